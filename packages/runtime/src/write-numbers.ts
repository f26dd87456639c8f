// Writes arrays of numbers as bytes, which saves making a string of each number.
import { isArray } from "./json.js";
import { areNumbers, hasLength } from "./numbers.js";
import { giveUp } from "./probe.js";
import { decodeUtf8 } from "./text.js";
import { writeArray, writeNumber } from "./write.js";

const NUMBER_BUFFER_SIZE = 65_536;
let numberBuffer: Uint8Array | undefined;
let flushedNumbers: string | undefined;

function flushNumbers(bytes: Uint8Array, end: number): string {
  return (flushedNumbers = (flushedNumbers ?? "") + decodeUtf8(bytes.subarray(0, end)));
}

/** Writes the last digits of a 32-bit integer from `start` to `end`. */
function putDigits(bytes: Uint8Array, start: number, end: number, value: number): number {
  for (let pos = end; pos > start;) {
    const rest = (value / 10) | 0;
    bytes[--pos] = 48 + value - rest * 10;
    value = rest;
  }
  return end;
}

/** A decimal of at most 15 digits that reads back as the number is the shortest that does. */
function hasScale(size: number, scale: number): boolean {
  return size * scale < 1e15 && Math.floor(size * scale + 0.5) / scale === size;
}

/** The places that write a number exactly, or -1 where that is left to the engine. */
function placesOf(size: number): number {
  if ((size | 0) === size) return 0;
  if (!(size >= 1e-6 && size < 2e9)) return -1;
  return hasScale(size, 1e3) ? 3 : hasScale(size, 1e9) ? 9 : -1;
}

function putNumber(bytes: Uint8Array, pos: number, value: number): number {
  const size = Math.abs(value);
  const places = placesOf(size);
  if (places < 0) {
    const text = writeNumber(value);
    for (let index = 0; index < text.length; index++) bytes[pos++] = text.charCodeAt(index);
    return pos;
  }
  if (value < 0) bytes[pos++] = 45;
  const whole = size | 0;
  let end = pos + 1;
  for (let limit = 10; whole >= limit; limit *= 10) end++;
  putDigits(bytes, pos, end, whole);
  if (places === 0) return end;
  bytes[end++] = 46;
  end = putDigits(
    bytes,
    end,
    end + places,
    ((size - whole) * (places === 3 ? 1e3 : 1e9) + 0.5) | 0,
  );
  while (bytes[end - 1] === 48) end--;
  return end;
}

/** Each item is followed by a comma, and the last comma becomes the bracket. */
function putArray(
  bytes: Uint8Array,
  pos: number,
  value: unknown,
  lengths: readonly number[],
  level: number,
): number {
  if (!hasLength(value, lengths[level])) return giveUp();
  const holdsNumbers = level === lengths.length - 1;
  bytes[pos++] = 91;
  for (let index = 0; index < value.length; index++) {
    if (pos > NUMBER_BUFFER_SIZE) {
      flushNumbers(bytes, pos);
      pos = 0;
    }
    if (holdsNumbers) {
      const item = value[index];
      pos = typeof item === "number" ? putNumber(bytes, pos, item) : giveUp();
    } else pos = putArray(bytes, pos, value[index], lengths, level + 1);
    bytes[pos++] = 44;
  }
  if (bytes[pos - 1] === 44) pos--;
  bytes[pos] = 93;
  return pos + 1;
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function writeNumbers(value: unknown, lengths: readonly number[]): string {
  if (lengths.length === 1 && hasLength(value, lengths[0]) && value.length < 9)
    return writeArray(value, writeNumber);
  let sample = value;
  for (let level = 0; level < lengths.length && isArray(sample); level++)
    sample = sample[sample.length >> 1];
  // The engine is quicker with long numbers. A getter can call a codec while the buffer is in use.
  if (typeof sample !== "number" || placesOf(Math.abs(sample)) < 0 || flushedNumbers !== undefined)
    return areNumbers(value, lengths) ? JSON.stringify(value) : giveUp();
  flushedNumbers = "";
  try {
    const bytes = (numberBuffer ??= new Uint8Array(NUMBER_BUFFER_SIZE + 256));
    return flushNumbers(bytes, putArray(bytes, 0, value, lengths, 0));
  } finally {
    flushedNumbers = undefined;
  }
}
