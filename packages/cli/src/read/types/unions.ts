/** Reads a union that the checker made. Its own order depends on what it happened to resolve first. */
import { ts } from "ts-morph";
import type { Type } from "../../model/model.js";
import { writtenMembersOf } from "../compiler/internals.js";
import { compareNodes, compareText, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { boundNode } from "./generics.js";
import { readNode, sourcesOf } from "./type-nodes.js";
import type { Hint } from "./type-nodes.js";
import { readComputed } from "./types.js";

export function readUnion(reader: Reader, type: ts.UnionType, hint: Hint): Type {
  const left = new Set(type.types);
  const members: Type[] = [];
  const claim = (part: ts.Type): boolean => {
    const parts = unionParts(part);
    return (
      part !== type &&
      parts.every((each) => left.has(each)) &&
      parts.every((each) => left.delete(each))
    );
  };

  const seen = new Set<ts.Node>();
  const visit = (written: ts.TypeNode): void => {
    if (seen.has(written)) return;
    seen.add(written);
    const node = boundNode(reader, written, hint.bindings);
    if (claim(reader.checker.getTypeFromTypeNode(node))) members.push(readNode(reader, node));
    else sourcesOf(reader, written, hint.bindings).forEach(visit);
  };
  hint.nodes.forEach(visit);

  const named = writtenMembersOf(type).filter(claim);
  for (const part of [...named, ...left].sort((a, b) => compareTypes(reader, a, b)))
    members.push(
      readComputed(reader, part, {
        ...hint,
        nodes: hint.nodes.filter(
          (node) => !ts.isTypeAliasDeclaration(node.parent) || ts.isUnionTypeNode(node),
        ),
      }),
    );

  const node = hint.nodes[0];
  return {
    kind: "union",
    members,
    ...(node &&
      reader.isDependency(node.getSourceFile()) && { dependencySpan: reader.spanOf(node) }),
  };
}

function declarationsOf(type: ts.Type): ts.Node[] {
  if (type.isIntersection()) return type.types.flatMap(declarationsOf);
  return (type.aliasSymbol ?? type.getSymbol())?.declarations?.slice(0, 1) ?? [];
}

function compareTypes(reader: Reader, a: ts.Type, b: ts.Type): number {
  const [first, second] = [declarationsOf(a), declarationsOf(b)];
  for (const [index, node] of first.entries()) {
    const other = second[index];
    const order = other ? compareNodes(node, other) : 1;
    if (order !== 0) return order;
  }
  if (a.isNumberLiteral() && b.isNumberLiteral()) return a.value - b.value;
  return first.length - second.length || compareText(sortKey(reader, a), sortKey(reader, b));
}

/** A type's text with its words sorted, since the unions inside it print in the checker's order. */
function sortKey(reader: Reader, type: ts.Type): string {
  const text = reader.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return type.isLiteral()
    ? text
    : text
        .split(/[\s;|,()]+/)
        .sort()
        .join(" ");
}
