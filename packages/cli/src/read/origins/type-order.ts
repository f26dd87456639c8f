/** An order for types that were written nowhere. The checker's depends on what it happened to resolve first. */
import { ts } from "ts-morph";
import { compareNodes, compareText } from "../compiler/questions.js";

function declarationsOf(type: ts.Type): ts.Node[] {
  if (type.isIntersection()) return type.types.flatMap(declarationsOf);
  return (type.aliasSymbol ?? type.getSymbol())?.declarations?.slice(0, 1) ?? [];
}

export function compareTypes(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): number {
  const [first, second] = [declarationsOf(a), declarationsOf(b)];
  for (const [index, node] of first.entries()) {
    const other = second[index];
    const order = other ? compareNodes(node, other) : 1;
    if (order !== 0) return order;
  }
  if (a.isNumberLiteral() && b.isNumberLiteral()) return a.value - b.value;
  return first.length - second.length || compareText(sortKey(checker, a), sortKey(checker, b));
}

/** A type's text with its words sorted, since the unions inside it print in the checker's order. */
function sortKey(checker: ts.TypeChecker, type: ts.Type): string {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return type.isLiteral()
    ? text
    : text
        .split(/[\s;|,()]+/)
        .sort()
        .join(" ");
}
