// Long arrays of numbers, which are worth a quicker way to find the digits of a double.
import { HAS_FAST_STRINGIFY } from "../core/engine.js";
import { isArray } from "../core/json.js";
import { findShortestDigits } from "../fast/doubles.js";
import type { Digits } from "../fast/doubles.js";
import { areNumbers, hasLength } from "../values/number-tables.js";
import { FOUR_ZEROS, isShortDecimal, putEight, putNumber, putTrailing } from "./numbers.js";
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

function putAnyNumber(at: number, value: number): number {
  const size = Math.abs(value);
  if (Math.floor(size) === size || isShortDecimal(size) || !findShortestDigits(size, longDigits))
    return putNumber(at, value);
  return putDigits(putChar(at, 45) - +(value >= 0), longDigits);
}

function putLevel(at: number, value: unknown, lengths: readonly number[], level: number): number {
  if (!hasLength(value, lengths[level])) return misfit(at);
  const holdsNumbers = level === lengths.length - 1;
  at = putChar(at, 91);
  for (let index = 0; index < value.length; index++) {
    if (index > 0) at = makeRoom(putChar(at, 44));
    if (holdsNumbers) {
      const item = value[index];
      if (typeof item !== "number") return misfit(at);
      at = putAnyNumber(at, item);
    } else at = putLevel(at, value[index], lengths, level + 1);
  }
  return putChar(at, 93);
}

/** Whether this file is quicker than `JSON.stringify` on numbers like this one. */
function isQuickToPut(value: unknown): boolean {
  const size = typeof value === "number" ? Math.abs(value) : NaN;
  if (!(size < 1e15)) return false;
  return Number.isInteger(size) || (HAS_FAST_STRINGIFY ? isShortDecimal(size) : size >= 1e-6);
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function putNumbers(at: number, value: unknown, lengths: readonly number[]): number {
  let sample = value;
  for (let level = 0; level < lengths.length && isArray(sample); level++)
    sample = sample[sample.length >> 1];
  return !isQuickToPut(sample) && areNumbers(value, lengths)
    ? insertText(at, JSON.stringify(value))
    : putLevel(at, value, lengths, 0);
}
