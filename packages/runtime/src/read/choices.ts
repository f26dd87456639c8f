import type { Step } from "../core/place.js";
import { giveUp, probe } from "../fast/probe.js";
import { scanScalar } from "./scalars.js";
import type { Reader, Scan } from "./scan.js";
import { findWord, learnWord, wordTable } from "./words.js";
import type { WordTable } from "./words.js";

/** Reads a scalar, and gives its place among the table's names, or -1. */
export function scanIndex(scan: Scan, table: WordTable): number {
  const { view, pos } = scan;
  if (view.getUint8(pos) !== 34) return table.names.indexOf(scanScalar(scan));
  return (findWord(scan, table, pos) ?? learnWord(scan, table)).index;
}

export function scanLiteral(scan: Scan, literal: unknown): unknown {
  const { pos, tag } = scan;
  // If it is a union's tag, looking ahead has just read it.
  if (pos === scan.tagAt && tag && tag.name === literal) scan.pos += tag.size;
  else if (scanScalar(scan) !== literal) giveUp();
  return literal;
}

/** Reads one of the literals. */
export function literalReader(...literals: unknown[]): Reader {
  if (literals.length === 1) return (scan) => scanLiteral(scan, literals[0]);
  const table = wordTable(...literals);
  return (scan) => {
    const index = scanIndex(scan, table);
    return index < 0 ? giveUp() : literals[index];
  };
}

/** Reads a scalar that `fromJson` converts. What it makes of the `known` ones is kept. */
export function choiceReader(fromJson: Step, ...known: unknown[]): Reader {
  const table = wordTable(...known);
  const values: unknown[] = [];
  return (scan) => {
    const { pos } = scan;
    const index = scanIndex(scan, table);
    if (index >= 0) return (values[index] ??= fromJson(known[index], probe, 0));
    scan.pos = pos;
    return fromJson(scanScalar(scan), probe, 0);
  };
}
