// Reads arrays of numbers, at any depth.
import { nearestDouble } from "../fast/doubles.js";
import { skipSpace } from "./read.js";
import type { Input } from "./read.js";
import { takeNumber } from "./read-number.js";

// The engines that have this function also parse long numbers and integers quicker than we can.
const HAS_FAST_NUMBER_PARSING = /* @__PURE__ */ (() => "escape" in RegExp)();

/** Rows are gathered here and copied at their exact length, which is quicker than growing each. */
let rowBuffer: number[] = [];

function takeGathered(length: number): unknown[] {
  if (length === 2) return [rowBuffer[0], rowBuffer[1]];
  return rowBuffer.slice(0, length);
}

/** Goes on with a fraction at `input.pos`, after as many digits as a double holds. */
function takeLastDigits(input: Input, digits: number, scale: number): number {
  const { text } = input;
  let { pos } = input;
  let low = 0;
  let shift = 1;
  for (let code; (code = text.charCodeAt(pos)) >= 48 && code <= 57; pos++, shift *= 10)
    low = low * 10 + (code - 48);
  input.pos = pos;

  return shift <= 1e4 && scale * shift <= 1e22
    ? nearestDouble(digits, shift, low, scale * shift)
    : NaN;
}

/** Reads the innermost array, from after its bracket. Plain decimals are scanned here, without a call. */
function readRow(input: Input): unknown[] | undefined {
  const { text } = input;
  const row = rowBuffer;
  let { pos } = input;
  let length = 0;
  for (;;) {
    const start = pos;
    let code = text.charCodeAt(pos);
    const isNegative = code === 45;
    if (isNegative) code = text.charCodeAt(++pos);
    let value = code - 48;
    if (!(value >= 0 && value <= 9)) {
      input.pos = start;
      skipSpace(input);
      if ((pos = input.pos) > start) continue;
      return undefined;
    }
    while ((code = text.charCodeAt(++pos)) >= 48 && code <= 57 && value > 0)
      value = value * 10 + (code - 48);
    let isExact = value <= Number.MAX_SAFE_INTEGER;
    if (code === 46) {
      let scale = 1;
      for (; (code = text.charCodeAt(++pos)) >= 48 && code <= 57 && value < 9e14; scale *= 10)
        value = value * 10 + (code - 48);
      if (code >= 48 && code <= 57) {
        input.pos = pos;
        value = takeLastDigits(input, value, scale);
        code = text.charCodeAt((pos = input.pos));
      } else value /= scale;
      isExact &&= scale > 1 && scale <= 1e22 && value >= 0;
    }
    if (isExact && (code | 32) !== 101) row[length++] = isNegative ? -value : value;
    else {
      input.pos = start;
      if (Number.isNaN((row[length++] = takeNumber(input)))) return undefined;
      code = text.charCodeAt((pos = input.pos));
    }
    if (code !== 44) {
      input.pos = pos;
      code = skipSpace(input);
      pos = input.pos;
      if (code !== 44) break;
    }
    pos++;
  }
  input.pos = pos + 1;
  return text.charCodeAt(pos) === 93 ? takeGathered(length) : undefined;
}

/** Counts a row of long numbers, or a long row of integers, so that `JSON.parse` gets the next text. */
function weighRow(input: Input, size: number, row: readonly unknown[]): void {
  const isOfIntegers = row.length > 40 && Number.isInteger(row[0]) && Number.isInteger(row[40]);
  if (isOfIntegers || size > row.length * 15) input.wasted += size;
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
  } else if (level < lengths.length - 1) items = readRows(input, lengths, level + 1);
  else {
    const { pos } = input;
    items = readRow(input);
    if (rowBuffer.length > 65_536) rowBuffer = [];
    if (HAS_FAST_NUMBER_PARSING && items) weighRow(input, input.pos - pos, items);
  }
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
