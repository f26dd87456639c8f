/** Reads a type from its syntax, which keeps what the checker forgets: aliases, tags and order. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { Annotations, Type } from "../../model/model.js";
import { isErrorType } from "../compiler/internals.js";
import { NAMED_TYPE } from "../compiler/questions.js";
import { traceMembers } from "../origins/layers.js";
import { written } from "../origins/origin.js";
import { stepsOf } from "../origins/steps.js";
import type { Reader } from "../reader.js";
import { readComputed } from "./computed.js";
import { readConverted } from "../converters/converters.js";
import { readDeclared, referenceTo } from "./declarations.js";
import { onlySubstitutes } from "./generics.js";
import { withTagsLeftBehind } from "./left-behind.js";
import { withTakenValuesNoted } from "./taken-values.js";
import { findUnresolved, isOwnJsonValue, unresolved } from "../names/unresolved.js";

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
  const isDeclared =
    symbol && symbol.flags & NAMED_TYPE && symbol.declarations?.length && !reader.isBuiltin(symbol);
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
  const origin = written(reader, node);
  const named = isDeclared ? stepsOf(reader, origin)[0]?.origin : undefined;
  if (named?.kind !== "declared") return readComputed(reader, origin, isAliasBody(node));
  const instance = withTagsLeftBehind(reader, [node], readDeclared(reader, named));
  return named.symbol.flags & ts.SymbolFlags.TypeAlias
    ? withTakenValuesNoted(reader, traceMembers(reader, origin), instance)
    : instance;
}

function isAliasBody({ parent }: ts.Node): boolean {
  return ts.isParenthesizedTypeNode(parent) || ts.isTypeOperatorNode(parent)
    ? isAliasBody(parent)
    : ts.isTypeAliasDeclaration(parent);
}
