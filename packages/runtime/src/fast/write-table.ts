// Writes arrays of numbers as bytes, which saves making a string of each number.
import { isArray } from "../core/json.js";
import { decodeUtf8 } from "../text/text.js";
import { areNumbers, hasLength } from "../values/number-tables.js";
import { createNumberBuffer, isQuickToPut, putNumber } from "./number-bytes.js";
import { giveUp } from "./probe.js";
import { writeArray, writeNumber } from "./write.js";

const NUMBER_BUFFER_SIZE = 65_536;
let numberBuffer: DataView | undefined;
let flushedNumbers: string | undefined;

function flushNumbers(view: DataView, end: number): string {
  return (flushedNumbers =
    (flushedNumbers ?? "") + decodeUtf8(new Uint8Array(view.buffer, 0, end)));
}

/** Each item is followed by a comma, and the last comma becomes the bracket. */
function putArray(
  view: DataView,
  pos: number,
  value: unknown,
  lengths: readonly number[],
  level: number,
): number {
  if (!hasLength(value, lengths[level])) return giveUp();
  const holdsNumbers = level === lengths.length - 1;
  view.setUint8(pos++, 91);
  for (let index = 0; index < value.length; index++) {
    if (pos > NUMBER_BUFFER_SIZE) {
      flushNumbers(view, pos);
      pos = 0;
    }
    if (holdsNumbers) {
      const item = value[index];
      pos = typeof item === "number" ? putNumber(view, pos, item) : giveUp();
    } else pos = putArray(view, pos, value[index], lengths, level + 1);
    view.setUint8(pos++, 44);
  }
  if (value.length > 0) pos--;
  view.setUint8(pos, 93);
  return pos + 1;
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function writeNumbers(value: unknown, lengths: readonly number[]): string {
  if (lengths.length === 1 && hasLength(value, lengths[0]) && value.length < 9)
    return writeArray(value, writeNumber);
  let sample = value;
  for (let level = 0; level < lengths.length && isArray(sample); level++)
    sample = sample[sample.length >> 1];
  // A getter can call a codec while the buffer is in use.
  if (!isQuickToPut(sample) || flushedNumbers !== undefined)
    return areNumbers(value, lengths) ? JSON.stringify(value) : giveUp();
  flushedNumbers = "";
  try {
    const view = (numberBuffer ??= createNumberBuffer(NUMBER_BUFFER_SIZE + 256));
    return flushNumbers(view, putArray(view, 0, value, lengths, 0));
  } finally {
    flushedNumbers = undefined;
  }
}
