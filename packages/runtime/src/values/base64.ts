import { decodeUtf8 } from "../text/text.js";

const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BASE64_URL_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const HEX_DIGITS = "0123456789abcdef";
const BASE64_PADDING = 0x3d;

const BASE64_VALUES = /* @__PURE__ */ digitValues(BASE64_DIGITS, BASE64_URL_DIGITS);
const HEX_VALUES = /* @__PURE__ */ digitValues(HEX_DIGITS, "0123456789ABCDEF");

/** Each digit's value by its character code, and -1 for the rest of ASCII. */
function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const digits of alphabets) {
    for (let value = 0; value < digits.length; value++) values[digits.charCodeAt(value)] = value;
  }
  return values;
}

function digitAt(values: Int8Array, text: string, at: number): number {
  return values[text.charCodeAt(at)] ?? -1;
}

/** Padded. */
export function bytesToBase64(bytes: Uint8Array): string {
  return decodeUtf8(base64Codes(bytes, BASE64_DIGITS).fill(BASE64_PADDING, base64Length(bytes)));
}

/** Not padded. */
export function bytesToBase64Url(bytes: Uint8Array): string {
  return decodeUtf8(base64Codes(bytes, BASE64_URL_DIGITS)).slice(0, base64Length(bytes));
}

function base64Length(bytes: Uint8Array): number {
  return Math.ceil((bytes.length * 4) / 3);
}

/** Whole groups of four digits, as if zeros followed the bytes. */
function base64Codes(bytes: Uint8Array, digits: string): Uint8Array {
  const codes = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const bits =
      ((bytes[from] ?? 0) << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    codes[to++] = digits.charCodeAt(bits >> 18);
    codes[to++] = digits.charCodeAt((bits >> 12) & 63);
    codes[to++] = digits.charCodeAt((bits >> 6) & 63);
    codes[to++] = digits.charCodeAt(bits & 63);
  }
  return codes;
}

/** Reads both alphabets, fully padded or not at all. */
export function base64ToBytes(text: string): Uint8Array | undefined {
  let end = text.length;
  if (end % 4 === 0 && text.endsWith("=")) end -= text.endsWith("==") ? 2 : 1;
  if (end % 4 === 1) return undefined;
  const bytes = new Uint8Array(Math.floor((end * 3) / 4));
  for (let from = 0, to = 0; from < end; from += 4) {
    const bits =
      (digitAt(BASE64_VALUES, text, from) << 18) |
      (digitAt(BASE64_VALUES, text, from + 1) << 12) |
      (from + 2 < end ? digitAt(BASE64_VALUES, text, from + 2) << 6 : 0) |
      (from + 3 < end ? digitAt(BASE64_VALUES, text, from + 3) : 0);
    if (bits < 0) return undefined;
    bytes[to++] = bits >> 16;
    if (from + 2 < end) bytes[to++] = bits >> 8;
    if (from + 3 < end) bytes[to++] = bits;
  }
  return bytes;
}

/** Lowercase. */
export function bytesToHex(bytes: Uint8Array): string {
  const codes = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    codes[at * 2] = HEX_DIGITS.charCodeAt(byte >> 4);
    codes[at * 2 + 1] = HEX_DIGITS.charCodeAt(byte & 15);
  }
  return decodeUtf8(codes);
}

/** Reads either letter case. */
export function hexToBytes(text: string): Uint8Array | undefined {
  if (text.length % 2 !== 0) return undefined;
  const bytes = new Uint8Array(text.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    const byte = (digitAt(HEX_VALUES, text, at * 2) << 4) | digitAt(HEX_VALUES, text, at * 2 + 1);
    if (byte < 0) return undefined;
    bytes[at] = byte;
  }
  return bytes;
}
