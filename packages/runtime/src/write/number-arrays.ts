// Long arrays of numbers, which are worth a quicker way to make digits.
import { isArray } from "../core/json.js";
import { areNumbers, hasLength } from "../values/number-tables.js";
import { isQuickToPack, packNumber, prepareDigits } from "./digits.js";
import { insertText, output, OUTPUT_FULL, outputView, startValue, takeOutput } from "./output.js";
import type { FixedText } from "./output.js";

/** Returns where the array ends, or -1. Each item is followed by a comma, and the last becomes the bracket. */
function packArray(pos: number, value: unknown, lengths: readonly number[], level: number): number {
  if (!hasLength(value, lengths[level])) return -1;
  const holdsNumbers = level === lengths.length - 1;
  outputView.setUint8(pos++, 91);
  for (let index = 0; index < value.length; index++) {
    if (pos > OUTPUT_FULL) {
      output.end = pos;
      output.chunks?.push(takeOutput());
      pos = 0;
    }
    if (holdsNumbers) {
      const item = value[index];
      pos = typeof item === "number" ? packNumber(outputView, pos, item) : -1;
    } else pos = packArray(pos, value[index], lengths, level + 1);
    if (pos < 0) return pos;
    outputView.setUint8(pos++, 44);
  }
  if (value.length > 0) pos--;
  outputView.setUint8(pos, 93);
  return pos + 1;
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function putNumbers(key: FixedText, value: unknown, lengths: readonly number[]): boolean {
  let sample = value;
  for (let level = 0; level < lengths.length && isArray(sample); level++)
    sample = sample[sample.length >> 1];
  if (!isQuickToPack(sample) && areNumbers(value, lengths))
    return insertText(startValue(key), JSON.stringify(value));
  prepareDigits();
  const end = packArray(startValue(key), value, lengths, 0);
  if (end >= 0) output.end = end;
  return end >= 0;
}
