/** Reads a type from its syntax, which keeps what the checker forgets: aliases, tags and order. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { Annotations, Type } from "../../model/model.js";
import { isErrorType } from "../compiler/internals.js";
import { compareNodes, declaredTypeNodes, unionParts } from "../compiler/questions.js";
import { itemNodes } from "../origins/underlying.js";
import { NO_BINDINGS } from "../reader.js";
import type { Bindings, Reader } from "../reader.js";
import { readConverted } from "./converters.js";
import { instanceOf, referenceTo } from "./declarations.js";
import { bindArguments, boundNode, onlySubstitutes } from "./generics.js";
import { readComputed } from "./types.js";
import { findUnresolved, isOwnJsonValue, unresolved } from "./unresolved.js";

/** Syntax that a type may have been written with. */
export interface Hint {
  nodes: readonly ts.TypeNode[];
  bindings: Bindings;
}

export const NO_HINT: Hint = { nodes: [], bindings: NO_BINDINGS };

export function readNode(reader: Reader, node: ts.TypeNode): Type {
  const annotations = reader.annotations.of(node);
  if (annotations === NO_ANNOTATIONS) return readBareNode(reader, node);
  const type = applyTypeOptions(
    reader,
    annotations,
    node,
    reader.checker.getTypeFromTypeNode(node),
    () => readBareNode(reader, node),
  );
  return { kind: "annotated", annotations, type };
}

/** Applies the options that replace a type: `with=` and `path=`. */
export function applyTypeOptions(
  reader: Reader,
  annotations: Annotations,
  node: ts.Node,
  valueType: ts.Type,
  read: () => Type,
): Type {
  const { path } = annotations.options;
  const type = readConverted(reader, annotations, node, valueType) ?? read();
  return path ? { kind: "wrapped", path, type } : type;
}

function readBareNode(reader: Reader, node: ts.TypeNode): Type {
  if (ts.isParenthesizedTypeNode(node)) return readNode(reader, node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return readNode(reader, node.type);
  if (ts.isArrayTypeNode(node))
    return { kind: "array", element: readNode(reader, node.elementType) };
  if (ts.isUnionTypeNode(node)) {
    const members = node.types.map((member) => readNode(reader, member));
    return {
      kind: "union",
      members,
      ...(reader.isDependency(node.getSourceFile()) && { dependencySpan: reader.spanOf(node) }),
    };
  }

  if (isOwnJsonValue(reader, node)) return primitive("unknown");
  const type = reader.checker.getTypeFromTypeNode(node);
  const symbol = reader.referencedSymbol(node);
  const named =
    ts.SymbolFlags.TypeAlias |
    ts.SymbolFlags.Interface |
    ts.SymbolFlags.Class |
    ts.SymbolFlags.Enum;
  const isDeclared =
    symbol && symbol.flags & named && symbol.declarations?.length && !reader.isBuiltin(symbol);
  if (isDeclared && onlySubstitutes(reader, symbol)) {
    const args = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
    return referenceTo(
      reader,
      symbol,
      args.map((argument) => readNode(reader, argument)),
    );
  }

  const broken = findUnresolved(reader, node) ?? (isErrorType(type) ? node : undefined);
  if (broken) return unresolved(reader, broken);
  const hint = { nodes: [node], bindings: bindArguments(reader, node, NO_BINDINGS) };
  return isDeclared ? instanceOf(reader, symbol, type, hint) : readComputed(reader, type, hint);
}

/** Reads a type by the hint's syntax if that stands for the same type, and else asks the checker. */
export function readHinted(reader: Reader, type: ts.Type, hint: Hint, optional = false): Type {
  const wanted = definedParts(type, optional);
  for (const written of hint.nodes) {
    const node = boundNode(reader, written, hint.bindings);
    const parts = definedParts(reader.checker.getTypeFromTypeNode(node), optional);
    if (parts.length === wanted.length && parts.every((part) => wanted.includes(part)))
      return readNode(reader, node);
  }
  return readComputed(
    reader,
    optional && wanted.length === 1 && wanted[0] ? wanted[0] : type,
    hint,
  );
}

function definedParts(type: ts.Type, optional: boolean): readonly ts.Type[] {
  return optional
    ? unionParts(type).filter((part) => !(part.flags & ts.TypeFlags.Undefined))
    : unionParts(type);
}

/** The syntax that the result of a computed type may come from: its arguments, members and operands. */
export function sourcesOf(reader: Reader, written: ts.TypeNode, bindings: Bindings): ts.TypeNode[] {
  const node = boundNode(reader, written, bindings);
  if (node !== written) return [node];
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return [...node.types];
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return [node.type];
  if (ts.isArrayTypeNode(node)) return [];
  if (ts.isIndexedAccessTypeNode(node)) {
    const index = reader.checker.getTypeFromTypeNode(node.indexType);
    const owner = reader.checker.getTypeFromTypeNode(node.objectType);
    const declarations = unionParts(index).flatMap((key) =>
      key.isStringLiteral() ? (owner.getProperty(key.value)?.declarations?.[0] ?? []) : [],
    );
    return declarations.length > 0
      ? declaredTypeNodes(declarations.sort(compareNodes))
      : itemNodes(reader, node, bindings);
  }
  const symbol = reader.referencedSymbol(node);
  const args = (node as ts.NodeWithTypeArguments).typeArguments ?? [];
  if (!symbol || reader.isBuiltin(symbol))
    return symbol && symbol.flags & ts.SymbolFlags.TypeAlias ? args.slice(0, 1) : [];
  return declaredTypeNodes(symbol.declarations?.filter(ts.isTypeAliasDeclaration) ?? []);
}
