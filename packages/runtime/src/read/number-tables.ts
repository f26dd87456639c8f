// Reads long arrays of numbers, at any depth.
import { isV8Before } from "../core/engine.js";
import { nearestDouble } from "../fast/doubles.js";
import { giveUp } from "../fast/probe.js";
import { parseNumber } from "./numbers.js";
import { continues, opens } from "./scan.js";
import type { Scan } from "./scan.js";

/** From Node 24 on, `JSON.parse` is the quicker one at numbers of many digits. */
const PARSES_LONG_NUMBERS_FAST = /* @__PURE__ */ (() => !isV8Before(13.6))();

/** Rows are gathered here and copied at their exact length, which is quicker than growing each. */
let gathered: number[] = [];

/** Goes on with a fraction at `scan.pos`, after as many digits as a double holds. NaN if unsure. */
function scanLastDigits(scan: Scan, digits: number, scale: number): number {
  const { view } = scan;
  let { pos } = scan;
  let low = 0;
  let shift = 1;
  for (let digit; (digit = view.getUint8(pos) ^ 48) < 10; pos++, shift *= 10)
    low = low * 10 + digit;
  scan.pos = pos;
  return shift <= 1e4 && scale * shift <= 1e22
    ? nearestDouble(digits, shift, low, scale * shift)
    : NaN;
}

/** Reads an innermost array's items. Numbers are scanned here, since a call would box each. */
function gatherRow(scan: Scan): number {
  const { view } = scan;
  const row = gathered;
  let { pos } = scan;
  for (let length = 0; ;) {
    const start = pos;
    const isNegative = view.getUint8(pos) === 45;
    if (isNegative) pos++;
    let value = view.getUint8(pos) ^ 48;
    let digit: number;
    if (value > 9) giveUp();
    while ((digit = view.getUint8(++pos) ^ 48) < 10 && value > 0) value = value * 10 + digit;
    let isExact = value < 9e15;
    if (digit === (46 ^ 48)) {
      let scale = 1;
      for (; (digit = view.getUint8(++pos) ^ 48) < 10 && value < 9e14; scale *= 10)
        value = value * 10 + digit;
      if (digit < 10) {
        scan.pos = pos;
        value = scanLastDigits(scan, value, scale);
        digit = view.getUint8((pos = scan.pos)) ^ 48;
      } else value /= scale;
      isExact &&= scale > 1 && scale <= 1e22 && value >= 0;
    }
    if (isExact && (digit | 32) !== (69 ^ 48)) row[length++] = isNegative ? -value : value;
    else {
      scan.pos = start;
      row[length++] = parseNumber(scan);
      pos = scan.pos;
    }
    const after = view.getUint8(pos);
    if (after === 44 && view.getUint8(pos + 1) > 32) pos++;
    else if (after === 93) {
      scan.pos = pos + 1;
      scan.depth--;
      return length;
    } else {
      scan.pos = pos;
      if (!continues(scan, 91)) return length;
      pos = scan.pos;
    }
  }
}

function scanRow(scan: Scan): unknown[] {
  try {
    const { pos } = scan;
    const length = opens(scan, 91) ? gatherRow(scan) : 0;
    if (PARSES_LONG_NUMBERS_FAST && scan.pos - pos > length * 16) scan.wasted += scan.pos - pos;
    return length === 2 ? [gathered[0], gathered[1]] : gathered.slice(0, length);
  } finally {
    if (gathered.length > 16_384) gathered = [];
  }
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function scanNumbers(scan: Scan, lengths: readonly number[], level = 0): unknown[] {
  let items: unknown[];
  if (level === lengths.length - 1) items = scanRow(scan);
  else {
    items = [];
    for (let more = opens(scan, 91); more; more = continues(scan, 91))
      items[items.length] = scanNumbers(scan, lengths, level + 1);
  }
  return lengths[level] && items.length !== lengths[level] ? giveUp() : items;
}
