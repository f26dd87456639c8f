/** Follows a conditional type into the branch that the checker took. */
import { ts } from "ts-morph";
import { collectionKindOf } from "../compiler/likeness.js";
import { findAll, isKeyof, isNominal, unparenthesized } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { allLayers, trace, traceMembers } from "./layers.js";
import {
  grouped,
  lost,
  narrowed,
  parametersIn,
  parameterSymbolOf,
  withArgument,
  written,
} from "./origin.js";
import type { Origin, Written } from "./origin.js";
import { findPart, itemOf, spreadOf } from "./parts.js";
import type { Part } from "./parts.js";
import { stepsOf } from "./steps.js";
import type { Step } from "./steps.js";

/** If `operand` is a type parameter that stands for a union: the same syntax, once for each member. */
export function distributed(
  reader: Reader,
  { node, scope }: Written,
  operand: ts.TypeNode,
): Step[] | undefined {
  const parameter = reader.referencedSymbol(unparenthesized(operand));
  const argument = parameter && scope.get(parameter);
  if (!argument?.type.isUnion() || !parameter) return undefined;
  return traceMembers(reader, argument).map(({ type }) => ({
    link: "same",
    origin: written(reader, node, withArgument(scope, parameter, narrowed(argument, type))),
  }));
}

export function conditionalSteps(
  reader: Reader,
  origin: Written,
  node: ts.ConditionalTypeNode,
): Step[] {
  const { checker } = reader;
  const members = distributed(reader, origin, node.checkType);
  if (members) return members;

  const checked = written(reader, node.checkType, origin.scope);
  const scope = new Map(origin.scope);
  const unknown = findAll(node.extendsType, ts.isInferTypeNode).flatMap((infer) => {
    const parameter = parameterSymbolOf(reader, infer.typeParameter);
    const found = inferred(reader, checked, node.extendsType, infer);
    scope.set(parameter, found ?? lost(checker.getAnyType()));
    return found ? [] : [parameter];
  });
  const holds = checker.isTypeAssignableTo(
    checked.type,
    written(reader, node.extendsType, scope).type,
  );
  const branch = holds ? node.trueType : node.falseType;
  if (parametersIn(reader, branch).some((parameter) => unknown.includes(parameter)))
    return [{ link: "same", origin: lost(origin.type, origin) }];

  const result = written(reader, branch, scope);
  const steps: Step[] = [{ link: "same", origin: result }];
  return holds && rebuilds(reader, lastBranchOf(reader, result), checked)
    ? [...steps, { link: "operand", origin: checked }]
    : steps;
}

/** The branch in which a chain of conditionals ends, as far as that is one. */
function lastBranchOf(reader: Reader, origin: Written): Written {
  const { node } = origin;
  if (!ts.isConditionalTypeNode(unparenthesized(node))) return origin;
  const [only, ...others] = stepsOf(reader, origin).filter(({ link }) => link === "same");
  return only?.origin.kind === "written" && others.length === 0
    ? lastBranchOf(reader, only.origin)
    : origin;
}

/** As `T extends (infer U)[] ? readonly Deep<U>[]` does, and `T extends Date ? Date`. */
function rebuilds(reader: Reader, result: Written, checked: Written): boolean {
  const { checker } = reader;
  if (result.type === checked.type && reader.isBuiltin(reader.referencedSymbol(result.node)))
    return isNominal(result.type);
  const kind = collectionKindOf(checker, checked.type);
  const isPassedOn = ts.isConditionalTypeNode(unparenthesized(result.node));
  return (
    kind !== undefined &&
    !isPassedOn &&
    result.scope.size > 0 &&
    kind === collectionKindOf(checker, result.type) &&
    depthOf(reader, result.type) === depthOf(reader, checked.type)
  );
}

/** Tells an array's item from the array, where both are arrays. */
function depthOf(reader: Reader, type: ts.Type, limit = 5): number {
  const item = limit > 0 && reader.checker.isArrayType(type) && type.getNumberIndexType();
  return item ? 1 + depthOf(reader, item, limit - 1) : 0;
}

/** The part of `origin` that stands where `infer` does in the pattern. Absent if that cannot be told. */
function inferred(
  reader: Reader,
  origin: Origin,
  pattern: ts.Node,
  infer: ts.Node,
  expanded: readonly ts.Symbol[] = [],
): Origin | undefined {
  if (pattern === infer) return origin;
  const inner = ts.findAncestor(infer, ({ parent }) => parent === pattern) as ts.Node;
  const isTransparent =
    ts.isParenthesizedTypeNode(pattern) ||
    ts.isPropertySignature(pattern) ||
    ts.isUnionTypeNode(pattern) ||
    (ts.isTypeOperatorNode(pattern) && pattern.operator === ts.SyntaxKind.ReadonlyKeyword);
  if (isTransparent)
    return ts.isUnionTypeNode(pattern) && inner === infer
      ? undefined
      : inferred(reader, origin, inner, infer, expanded);

  const found = (origin.type.isUnion() ? origin.type.types : [origin.type]).map((type) => {
    const layer = trace(reader, origin, type);
    if (ts.isArrayTypeNode(pattern)) return itemOf(reader, layer);
    const part = partAt(pattern, inner);
    if (part?.of !== "argument") return part && findPart(reader, layer, part);
    const symbol = reader.referencedSymbol(pattern);
    if (reader.isBuiltin(symbol) && symbol && symbol.flags & ts.SymbolFlags.Interface)
      return symbol.name.endsWith("Array") ? itemOf(reader, layer) : findPart(reader, layer, part);
    const named = allLayers(reader, layer).find(
      (each) => each.origin.kind === "declared" && each.origin.symbol === symbol,
    );
    if (named?.origin.kind === "declared") return [...named.origin.scope.values()][part.index];
    return symbol && !expanded.includes(symbol)
      ? inferredThrough(reader, narrowed(origin, type), symbol, part.index, expanded)
      : undefined;
  });
  const part = found.every((each) => each !== undefined) && grouped(reader, "some", found);
  return part ? inferred(reader, part, inner, infer, expanded) : undefined;
}

/** A pattern such as `List<infer U>` matches by the body of that alias, where its parameter stands. */
function inferredThrough(
  reader: Reader,
  origin: Origin,
  symbol: ts.Symbol,
  index: number,
  expanded: readonly ts.Symbol[],
): Origin | undefined {
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  const parameter = alias?.typeParameters?.[index];
  if (!alias || !parameter) return undefined;
  // The checker runs a mapped type backwards, and comes out with a copy of what it matched.
  const keys = ts.isMappedTypeNode(alias.type) && alias.type.typeParameter.constraint;
  if (keys && isKeyof(keys) && keys.type.getText() === parameter.name.text) return origin;
  for (const use of findAll(alias.type, ts.isTypeReferenceNode)) {
    const found =
      reader.referencedSymbol(use) === parameterSymbolOf(reader, parameter) &&
      inferred(reader, origin, alias.type, use, [...expanded, symbol]);
    if (found) return found;
  }
  return undefined;
}

function partAt(pattern: ts.Node, inner: ts.Node): Part | undefined {
  if (ts.isFunctionTypeNode(pattern)) return inner === pattern.type ? { of: "result" } : undefined;
  if (
    ts.isPropertySignature(inner) &&
    (ts.isIdentifier(inner.name) || ts.isStringLiteral(inner.name))
  )
    return { of: "field", name: inner.name.text };
  if (ts.isTypeReferenceNode(pattern))
    return { of: "argument", index: pattern.typeArguments?.indexOf(inner as ts.TypeNode) ?? 0 };
  if (!ts.isTupleTypeNode(pattern)) return undefined;
  const index = pattern.elements.indexOf(inner as ts.TypeNode);
  return pattern.elements.slice(0, index + 1).some(spreadOf) ? undefined : { of: "element", index };
}
