// Writes arrays of numbers as bytes, which saves making a string of each number.
import { isArray } from "./json.js";
import { giveUp } from "./probe.js";
import { POWERS_OF_TEN } from "./read-number.js";
import { textOf } from "./text.js";
import { writeNumber } from "./write.js";

const NUMBER_BUFFER_SIZE = 65_536;
let numberBuffer: Uint8Array | undefined;
let writingNumbers = false;
let flushedNumbers = "";

function flushNumbers(bytes: Uint8Array, end: number): number {
  flushedNumbers += textOf(bytes.subarray(0, end));
  return 0;
}

/** Writes at least `least` digits of a 32-bit integer. */
function putDigits(bytes: Uint8Array, pos: number, value: number, least: number): number {
  let length = least;
  while (value >= (POWERS_OF_TEN[length] ?? Infinity)) length++;
  for (let index = pos + length - 1; index >= pos; index--) {
    const rest = (value / 10) | 0;
    bytes[index] = 48 + value - rest * 10;
    value = rest;
  }
  return pos + length;
}

function putNumber(bytes: Uint8Array, pos: number, value: number): number {
  const size = Math.abs(value);
  // A decimal of at most 15 digits that reads back as the number is the shortest that does.
  const places = size < 1e6 ? 9 : 5;
  const scale = size < 1e6 ? 1e9 : 1e5;
  const scaled = Math.round(size * scale);
  if (size < 2e9 && scaled / scale === size && (size >= 1e-6 || size === 0)) {
    if (value < 0) bytes[pos++] = 45;
    const whole = size | 0;
    const fraction = (scaled - whole * scale) | 0;
    pos = putDigits(bytes, pos, whole, 1);
    if (fraction === 0) return pos;
    bytes[pos] = 46;
    pos = putDigits(bytes, pos + 1, fraction, places);
    while (bytes[pos - 1] === 48) pos--;
    return pos;
  }
  if (!Number.isFinite(value)) giveUp();
  const text = `${value}`;
  for (let index = 0; index < text.length; index++) bytes[pos++] = text.charCodeAt(index);
  return pos;
}

function putArray(
  bytes: Uint8Array,
  pos: number,
  value: unknown,
  lengths: readonly number[],
  level: number,
): number {
  if (!isArray(value) || (lengths[level] && value.length !== lengths[level])) return giveUp();
  const holdsNumbers = level === lengths.length - 1;
  bytes[pos++] = 91;
  for (let index = 0; index < value.length; index++) {
    if (pos > NUMBER_BUFFER_SIZE) pos = flushNumbers(bytes, pos);
    if (index > 0) bytes[pos++] = 44;
    const item = value[index];
    if (!holdsNumbers) pos = putArray(bytes, pos, item, lengths, level + 1);
    else pos = typeof item === "number" ? putNumber(bytes, pos, item) : giveUp();
  }
  bytes[pos] = 93;
  return pos + 1;
}

/** `lengths` has one entry per level of nesting: a tuple's length, or 0 for an array. */
export function writeNumbers(value: unknown, lengths: readonly number[]): string {
  if (lengths.length === 1 && !lengths[0] && isArray(value) && value.length < 12) {
    let json = "[";
    for (let index = 0; index < value.length; index++)
      json += (index > 0 ? "," : "") + writeNumber(value[index]);
    return json + "]";
  }
  // A getter or proxy could call a codec while the buffer is in use.
  if (writingNumbers) giveUp();
  writingNumbers = true;
  try {
    const bytes = (numberBuffer ??= new Uint8Array(NUMBER_BUFFER_SIZE + 256));
    flushNumbers(bytes, putArray(bytes, 0, value, lengths, 0));
    return flushedNumbers;
  } finally {
    writingNumbers = false;
    flushedNumbers = "";
  }
}
