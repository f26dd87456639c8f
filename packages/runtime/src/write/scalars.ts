import { insertText, output, outputBytes, startValue } from "./output.js";
import type { FixedText } from "./output.js";

/** The engine copies a longer string faster than a loop does. */
const MAX_COPIED_LENGTH = 128;

export function putFixed(text: FixedText): true {
  output.end = startValue(text);
  return true;
}

/** For the text of a number or a literal. */
export function putAscii(key: FixedText, text: string): true {
  let end = startValue(key);
  for (let index = 0; index < text.length; index++) outputBytes[end++] = text.charCodeAt(index);
  output.end = end;
  return true;
}

export function putBoolean(key: FixedText, value: unknown): boolean {
  return typeof value === "boolean" && putAscii(key, value ? "true" : "false");
}

export function putNull(key: FixedText): true {
  return putAscii(key, "null");
}

export function putString(key: FixedText, value: unknown): boolean {
  if (typeof value !== "string") return false;
  const start = startValue(key);
  const { length } = value;
  if (length > MAX_COPIED_LENGTH) return insertString(start, value);
  outputBytes[start] = 34;
  for (let index = 0; index < length; index++) {
    const code = value.charCodeAt(index);
    if (code < 32 || code > 127 || code === 34 || code === 92) return insertString(start, value);
    outputBytes[start + 1 + index] = code;
  }
  outputBytes[start + 1 + length] = 34;
  output.end = start + 2 + length;
  return true;
}

export function putOneOf(key: FixedText, value: unknown, strings: readonly unknown[]): boolean {
  return strings.includes(value) && putString(key, value);
}

function insertString(start: number, value: string): true {
  const needsEscapes = /[^ !#-[\]-\ud7ff\ue000-\uffff]/.test(value);
  return insertText(start, needsEscapes ? JSON.stringify(value) : `"${value}"`);
}

/** Exactly `count` digits of an integer below 2^31. */
export function setDigits(start: number, value: number, count: number): number {
  for (let index = start + count - 1; index >= start; index--) {
    const rest = (value / 10) | 0;
    outputBytes[index] = 48 + value - rest * 10;
    value = rest;
  }
  return start + count;
}

function setWhole(start: number, value: number): number {
  if (value >= 1e8) {
    const high = Math.floor(value / 1e8);
    return setDigits(setWhole(start, high), (value - high * 1e8) | 0, 8);
  }
  let count = 1;
  for (let limit = 10; limit <= value; limit *= 10) count++;
  return setDigits(start, value | 0, count);
}

export function putNumber(key: FixedText, value: unknown): boolean {
  if (typeof value !== "number") return false;
  const size = Math.abs(value);
  const whole = Math.floor(size);
  const millionths = Math.floor(size * 1e6 + 0.5);
  // A decimal of at most 15 digits that reads back as the number is the shortest that does.
  const isShort = whole === size ? size < 1e15 : size < 1e9 && millionths / 1e6 === size;
  if (!isShort) return size < Infinity && putAscii(key, `${value}`);
  let end = startValue(key);
  outputBytes[end] = 45;
  end = setWhole(end + +(value < 0), whole);
  if (whole !== size) {
    outputBytes[end] = 46;
    end = setDigits(end + 1, (millionths - whole * 1e6) | 0, 6);
    while (outputBytes[end - 1] === 48) end--;
  }
  output.end = end;
  return true;
}

/** Writes nothing, and returns false, for an array or an object. */
export function putScalar(key: FixedText, json: unknown): boolean {
  if (json === null) return putNull(key);
  return putString(key, json) || putNumber(key, json) || putBoolean(key, json);
}
