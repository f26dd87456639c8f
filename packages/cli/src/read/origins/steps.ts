/** What each kind of syntax is made from, one step at a time, without entering fields or items. */
import { ts } from "ts-morph";
import { declaredTypeNodes, heritageOf, NAMED_TYPE, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { conditionalSteps } from "./conditionals.js";
import { trace } from "./layers.js";
import { mappedSteps } from "./mapped-types.js";
import { declared, lost, written } from "./origin.js";
import type { Declared, Origin, Written } from "./origin.js";
import { accessedOrigins, findPart, spreadOf } from "./parts.js";
import { recoveredSteps } from "./recovery.js";

/**
 * How a type relates to one that it is made from:
 * - `same`: a value of it is a value of that one, or of another `same` one;
 * - `part`: that one is a part of this intersection;
 * - `operand`: it maps that one, as `Partial` does;
 * - `base`: it takes some of its fields from that one.
 */
export type Link = "same" | "part" | "operand" | "base";

export interface Step {
  link: Link;
  origin: Origin;
}

export function linked(link: Link, origins: readonly Origin[]): Step[] {
  return origins.map((origin) => ({ link, origin }));
}

export function stepsOf(reader: Reader, origin: Origin): readonly Step[] {
  return reader.once(stepsOf, origin, () => {
    switch (origin.kind) {
      case "written":
        return writtenSteps(reader, origin);
      case "declared":
        return declaredSteps(reader, origin);
      case "lost":
        return recoveredSteps(reader, origin);
      default:
        return linked(origin.kind === "some" ? "same" : "part", origin.origins);
    }
  });
}

function writtenSteps(reader: Reader, origin: Written): Step[] {
  const { node, scope, type } = origin;
  const to = (link: Link, nodes: readonly ts.TypeNode[]): Step[] =>
    linked(
      link,
      nodes.map((each) => written(reader, each, scope)),
    );

  if (ts.isUnionTypeNode(node)) return to("same", node.types);
  if (ts.isIntersectionTypeNode(node)) return to("part", node.types);
  if (ts.isConditionalTypeNode(node)) return conditionalSteps(reader, origin, node);
  if (ts.isMappedTypeNode(node)) return mappedSteps(reader, origin, node);
  if (ts.isIndexedAccessTypeNode(node))
    return linked("same", accessedOrigins(reader, origin, node));
  if (ts.isParenthesizedTypeNode(node) || ts.isOptionalTypeNode(node))
    return to("same", [node.type]);
  if (ts.isTypeOperatorNode(node))
    return node.operator === ts.SyntaxKind.ReadonlyKeyword ? to("same", [node.type]) : [];
  if (ts.isNamedTupleMember(node) || ts.isRestTypeNode(node)) {
    const spread = spreadOf(node);
    return to("same", [spread && ts.isArrayTypeNode(spread) ? spread.elementType : node.type]);
  }
  if (ts.isTupleTypeNode(node)) {
    const spread = node.elements.length === 1 && node.elements[0] && spreadOf(node.elements[0]);
    return spread ? to("same", [spread]) : [];
  }
  if (ts.isTypeQueryNode(node)) {
    const value = reader.checker.getSymbolAtLocation(node.exprName);
    const declaration = value && reader.resolveAlias(value).valueDeclaration;
    if (declaration && ts.isFunctionLike(declaration)) return [];
    const nodes = declaredTypeNodes(declaration ? [declaration] : []);
    return nodes.length > 0
      ? to("same", nodes)
      : linked("same", [lost(type, declaration ?? origin)]);
  }

  const symbol = reader.referencedSymbol(node);
  const argument = symbol && scope.get(symbol);
  if (argument) return linked("same", [argument]);
  if (symbol && symbol.flags & NAMED_TYPE && symbol.declarations?.length) {
    const given = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
    const args = given.map((each) => written(reader, each, scope));
    return linked("same", [declared(reader, symbol, args, type)]);
  }
  // A class that extends what a function returns.
  return ts.isExpressionWithTypeArguments(node) ? linked("same", [lost(type, origin)]) : [];
}

function declaredSteps(reader: Reader, { symbol, nodes, scope, args }: Declared): Step[] {
  const isBuiltin = reader.isBuiltin(symbol);
  // `NoInfer` has no body, and that of `Awaited` goes by callbacks.
  if (isBuiltin && args[0] && ["NoInfer", "Awaited"].includes(symbol.name))
    return linked("same", [
      args[0],
      ...(symbol.name === "Awaited" ? promised(reader, args[0]) : []),
    ]);
  const alias = nodes.find(ts.isTypeAliasDeclaration);
  if (alias)
    return alias.type.kind === ts.SyntaxKind.IntrinsicKeyword
      ? []
      : linked("same", [written(reader, alias.type, scope)]);
  const bases = (isBuiltin ? [] : heritageOf(symbol)).filter(
    ({ parent }) => (parent as ts.HeritageClause).token === ts.SyntaxKind.ExtendsKeyword,
  );
  return linked(
    "base",
    bases.map((base) => written(reader, base, scope)),
  );
}

function promised(reader: Reader, origin: Origin): Origin[] {
  return unionParts(origin.type).flatMap((type) => {
    const isPromise = type.getSymbol()?.name === "Promise";
    const value =
      isPromise && findPart(reader, trace(reader, origin, type), { of: "argument", index: 0 });
    return value ? [value, ...promised(reader, value)] : [];
  });
}
