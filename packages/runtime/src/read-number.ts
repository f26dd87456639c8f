import { skipSpace } from "./read.js";
import type { Input } from "./read.js";

const NUMBER_TEXT = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;

/** NaN stands for no number, since `undefined` would make the engine box every result. */
function scanNumber(input: Input): number {
  const { text, pos: start } = input;
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  let pos = first;
  let digits = 0;
  let scale = 1;
  let code = text.charCodeAt(pos);
  for (; code >= 48 && code <= 57; code = text.charCodeAt(++pos))
    digits = digits * 10 + (code - 48);
  if (pos === first || (pos > first + 1 && text.charCodeAt(first) === 48)) return NaN;
  if (code === 46) {
    for (; (code = text.charCodeAt(++pos)) >= 48 && code <= 57; scale *= 10)
      digits = digits * 10 + (code - 48);
    if (scale === 1) return NaN;
  }
  if (digits > Number.MAX_SAFE_INTEGER || scale > 1e22 || (code | 32) === 101)
    return scanLongNumber(input);
  input.pos = pos;
  // Both are exact, so dividing rounds once, as parsing does.
  return (first > start ? -digits : digits) / scale;
}

function scanLongNumber(input: Input): number {
  const { text, pos } = input;
  NUMBER_TEXT.lastIndex = pos;
  NUMBER_TEXT.test(text);
  input.pos = NUMBER_TEXT.lastIndex;
  input.wasted += input.pos - pos;
  const value = Number(text.slice(pos, input.pos));
  return Number.isFinite(value) ? value : NaN;
}

export function readNumber(input: Input): number | undefined {
  const value = scanNumber(input);
  return Number.isNaN(value) ? undefined : value;
}

/** Reads the innermost array, from after its bracket. A pair is made at once, with no room to grow. */
function readRow(input: Input): number[] | undefined {
  let row: number[] | undefined;
  let first = NaN;
  for (;;) {
    skipSpace(input);
    const value = scanNumber(input);
    if (Number.isNaN(value)) return undefined;
    if (row) row.push(value);
    else if (Number.isNaN(first)) first = value;
    else row = [first, value];
    const code = skipSpace(input);
    input.pos++;
    if (code !== 44) return code === 93 ? (row ?? [first]) : undefined;
  }
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function readNumbers(
  input: Input,
  lengths: readonly number[],
  level = 0,
): unknown[] | undefined {
  if (skipSpace(input) !== 91) return undefined;
  input.pos++;
  let items: unknown[] | undefined;
  if (skipSpace(input) === 93) {
    input.pos++;
    items = [];
  } else
    items = level === lengths.length - 1 ? readRow(input) : readRows(input, lengths, level + 1);
  return lengths[level] && items?.length !== lengths[level] ? undefined : items;
}

function readRows(input: Input, lengths: readonly number[], level: number): unknown[] | undefined {
  const rows: unknown[] = [];
  for (let row; (row = readNumbers(input, lengths, level));) {
    rows.push(row);
    const code = skipSpace(input);
    input.pos++;
    if (code !== 44) return code === 93 ? rows : undefined;
  }
  return undefined;
}
