/** Tells the enums whose members are bits. */
import { ts } from "ts-morph";
import type { Reader } from "../reader.js";

const VERDICTS = new WeakMap<Reader, Map<ts.Symbol, boolean>>();

export function isFlagEnum(reader: Reader, symbol: ts.Symbol): boolean {
  const verdicts = VERDICTS.get(reader) ?? new Map<ts.Symbol, boolean>();
  VERDICTS.set(reader, verdicts);
  const verdict = verdicts.get(symbol) ?? judge(reader, symbol);
  verdicts.set(symbol, verdict);
  return verdict;
}

function judge(reader: Reader, symbol: ts.Symbol): boolean {
  const nodes = symbol.declarations?.filter(ts.isEnumDeclaration) ?? [];
  const members = nodes.flatMap((node) => [...node.members]);
  const { options, spans } = reader.annotations.ofAll(nodes);
  if (!options.flags && !members.some(shifts)) return false;
  const other = members.find(
    (node) => !Number.isSafeInteger(reader.checker.getConstantValue(node)),
  );
  if (other && options.flags)
    reader.diagnostics.error(
      spans.flags,
      `"flags" needs an enum of integers, and ${other.name.getText()} is not one`,
      "Remove it, or give each member a whole number.",
    );
  return !other;
}

function shifts(node: ts.Node): boolean {
  return (
    node.kind === ts.SyntaxKind.LessThanLessThanToken || (ts.forEachChild(node, shifts) ?? false)
  );
}
