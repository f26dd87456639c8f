// Long arrays of numbers, which are worth a quicker way to find the digits of a double.
import { HAS_FAST_STRINGIFY } from "../core/engine.js";
import { isArray } from "../core/json.js";
import { findShortestDigits } from "../fast/doubles.js";
import type { Digits } from "../fast/doubles.js";
import { areNumbers, hasLength } from "../values/number-tables.js";
import {
  digitsOf,
  FOUR_ZEROS,
  isShortDecimal,
  putEight,
  putNumber,
  putTrailing,
} from "./numbers.js";
import { insertText, makeRoom, misfit, outputView, putChar } from "./output.js";

const longDigits: Digits = { firstNine: 0, lastEight: 0, places: 0 };

/** For a number with a fraction. */
function putDigits(at: number, { firstNine, lastEight, places }: Digits): number {
  const view = outputView;
  // Room for the point, or for "0." and the zeros after it.
  const start = at + (places < 17 ? 1 : places - 15);
  const first = (firstNine / 1e8) | 0;
  view.setInt32(at, FOUR_ZEROS);
  view.setInt32(at + 4, FOUR_ZEROS);
  let end = putEight(putChar(start, 48 + first), firstNine - first * 1e8);
  const point = start + 16 - places;
  if (lastEight > 0) end = putTrailing(end, lastEight);
  else while (view.getUint8(end - 1) === 48) end--;
  if (places < 17) for (; at < point; at++) view.setUint8(at, view.getUint8(at + 1));
  view.setUint8(point, 46);
  return end;
}

/** `digitsOf` each number below 10,000. Only a long array repays the table's place in the cache. */
const DIGIT_GROUPS = /* @__PURE__ */ new Int32Array(10_000);

/** Up to eight digits, without leading zeros. It has no branch, which mixed lengths would mispredict. */
function putWhole(view: DataView, at: number, value: number): number {
  const high = (value / 10_000) | 0;
  const first = DIGIT_GROUPS[high] ?? 0;
  const second = DIGIT_GROUPS[value - high * 10_000] ?? 0;
  const firstZeros = Math.clz32(first) >> 3;
  const secondZeros = (Math.clz32(second | 1) >> 3) * (firstZeros >> 2);
  view.setInt32(at, (first | FOUR_ZEROS) << (firstZeros << 3));
  view.setInt32(at + 4 - firstZeros, (second | FOUR_ZEROS) << (secondZeros << 3));
  return at + 8 - firstZeros - secondZeros;
}

function putOtherItem(view: DataView, at: number, value: number): number {
  const size = Math.abs(value);
  const whole = Math.floor(size);
  view.setUint8(at, 45);
  const start = at + +(value < 0);
  if (whole === size) return putNumber(at, value);
  if (!isShortDecimal(size))
    return findShortestDigits(size, longDigits)
      ? putDigits(start, longDigits)
      : putNumber(at, value);
  const point = putWhole(view, start, whole | 0);
  view.setUint8(point, 46);
  return putTrailing(point + 1, (Math.floor(size * 1e8 + 0.5) - whole * 1e8) | 0);
}

function putLevel(at: number, value: unknown, lengths: readonly number[], level: number): number {
  if (!hasLength(value, lengths[level])) return misfit(at);
  const view = outputView;
  const holdsNumbers = level === lengths.length - 1;
  view.setUint8(at++, 91);
  for (let index = 0; index < value.length; index++) {
    at = makeRoom(at);
    if (holdsNumbers) {
      const item = value[index];
      if (typeof item !== "number") return misfit(at);
      const isSmall = (item | 0) === item && item >= 0 && item < 1e8;
      at = isSmall ? putWhole(view, at, item | 0) : putOtherItem(view, at, item);
    } else at = putLevel(at, value[index], lengths, level + 1);
    view.setUint8(at++, 44);
  }
  // The bracket takes the place of the last comma.
  if (view.getUint8(at - 1) === 44) at--;
  view.setUint8(at, 93);
  return at + 1;
}

/** Whether this file is quicker than `JSON.stringify` on numbers like this one. */
function isQuickToPut(value: unknown): boolean {
  const size = typeof value === "number" ? Math.abs(value) : NaN;
  if (!(size < 1e15)) return false;
  return Number.isInteger(size) || (HAS_FAST_STRINGIFY ? isShortDecimal(size) : size >= 1e-6);
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function putNumbers(at: number, value: unknown, lengths: readonly number[]): number {
  if (!DIGIT_GROUPS[1])
    for (let group = 1; group < 10_000; group++) DIGIT_GROUPS[group] = digitsOf(group);
  let sample = value;
  for (let level = 0; level < lengths.length && isArray(sample); level++)
    sample = sample[sample.length >> 1];
  return !isQuickToPut(sample) && areNumbers(value, lengths)
    ? insertText(at, JSON.stringify(value))
    : putLevel(at, value, lengths, 0);
}
