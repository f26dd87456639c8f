import { giveUp } from "../fast/probe.js";
import type { Scan } from "./scan.js";

function endOfDigits(view: DataView, start: number): number {
  let pos = start;
  while ((view.getUint8(pos) ^ 48) < 10) pos++;
  return pos > start ? pos : giveUp();
}

/** Nothing follows a leading zero, so that the caller finds the rest of `01` out of place. */
export function endOfInteger(view: DataView, pos: number): number {
  if (view.getUint8(pos) === 45) pos++;
  return view.getUint8(pos) === 48 ? pos + 1 : endOfDigits(view, pos);
}

export function skipNumber(scan: Scan): void {
  const { view } = scan;
  let pos = endOfInteger(view, scan.pos);
  if (view.getUint8(pos) === 46) pos = endOfDigits(view, pos + 1);
  if ((view.getUint8(pos) | 32) === 101) {
    const sign = view.getUint8(++pos);
    pos = endOfDigits(view, sign === 43 || sign === 45 ? pos + 1 : pos);
  }
  scan.pos = pos;
}

// The point and the letter e, as `^ 48` leaves them when it makes a digit into its value.
const POINT = 46 ^ 48;
const EXPONENT = 69 ^ 48;

export function scanNumber(scan: Scan): number {
  const { view } = scan;
  const isNegative = view.getUint8(scan.pos) === 45;
  let pos = isNegative ? scan.pos + 1 : scan.pos;
  let small = view.getUint8(pos) ^ 48;
  let digit: number;
  if (small > 9) giveUp();
  // Most numbers are small integers, whose arithmetic is quicker, and which need no box.
  while ((digit = view.getUint8(++pos) ^ 48) < 10 && small > 0 && small < 1e8)
    small = (small * 10 + digit) | 0;
  if (digit > 9 && digit !== POINT && (digit | 32) !== EXPONENT) {
    scan.pos = pos;
    return isNegative ? -small : small;
  }
  let value = small;
  let scale = 1;
  for (; digit < 10 && small > 0; digit = view.getUint8(++pos) ^ 48) value = value * 10 + digit;
  if (digit === POINT)
    for (; (digit = view.getUint8(++pos) ^ 48) < 10; scale *= 10) value = value * 10 + digit;
  const isPlain = (digit | 32) !== EXPONENT && view.getUint8(pos - 1) !== 46;
  if (!isPlain || value > 9e15 || scale > 1e22) return parseNumber(scan);
  scan.pos = pos;
  // Both are exact, so dividing rounds once, as parsing does.
  return (isNegative ? -value : value) / scale;
}

/** Leaves a number with many digits or an exponent to the engine. */
export function parseNumber(scan: Scan): number {
  const { pos } = scan;
  skipNumber(scan);
  scan.wasted += scan.pos - pos;
  const value = Number(scan.text.slice(pos, scan.pos));
  return Number.isFinite(value) ? value : giveUp();
}

/** Reads an integer that is bare, or in quotes. */
export function scanBigint(scan: Scan): bigint {
  const { view } = scan;
  const quotes = +(view.getUint8(scan.pos) === 34);
  const start = scan.pos + quotes;
  const end = endOfInteger(view, start);
  if (end - start > 100 || (quotes && view.getUint8(end) !== 34)) giveUp();
  scan.pos = end + quotes;
  return BigInt(scan.text.slice(start, end));
}
