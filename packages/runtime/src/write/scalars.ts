import { insertText, misfit, output, outputView, putAscii, putChar } from "./output.js";
import type { Put } from "./output.js";

/** The engine copies a longer string faster than a loop does. */
const MAX_COPIED_LENGTH = 128;
const MIN_PROSE_LENGTH = 48;

export function putBoolean(at: number, value: unknown): number {
  return typeof value === "boolean" ? putAscii(at, value ? "true" : "false") : misfit(at);
}

export function putOrNull(at: number, value: unknown, put: Put): number {
  return value === null ? putAscii(at, "null") : put(at, value);
}

export function putString(at: number, value: unknown): number {
  if (typeof value !== "string") return misfit(at);
  const { length } = value;
  if (length > MAX_COPIED_LENGTH) return insertString(at, value);
  const view = outputView;
  let index = 0;
  for (; index + 3 < length; index += 4) {
    const a = value.charCodeAt(index);
    const b = value.charCodeAt(index + 1);
    const c = value.charCodeAt(index + 2);
    const d = value.charCodeAt(index + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    // A control character, a quote or a backslash sets the high bit of its byte.
    const special =
      (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
    if (special & 0x80808080 || (a | b | c | d) > 127) return insertString(at, value);
    view.setInt32(at + 1 + index, word, true);
  }
  for (; index < length; index++) {
    const code = value.charCodeAt(index);
    if (code < 32 || code > 127 || code === 34 || code === 92) return insertString(at, value);
    view.setUint8(at + 1 + index, code);
  }
  if (length >= MIN_PROSE_LENGTH) output.prose += length;
  view.setUint8(at, 34);
  view.setUint8(at + 1 + length, 34);
  return at + length + 2;
}

function insertString(at: number, value: string): number {
  output.prose += value.length;
  if (/[^ !#-[\]-\ud7ff\ue000-\uffff]/.test(value)) return insertText(at, JSON.stringify(value));
  return putChar(insertText(putChar(at, 34), value), 34);
}

export function putOneOf(at: number, value: unknown, strings: readonly unknown[]): number {
  for (let index = 0; index < strings.length; index++)
    if (strings[index] === value) return putString(at, value);
  return misfit(at);
}
