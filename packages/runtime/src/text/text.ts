import { builtinName } from "../core/kinds.js";
import { inputError, syntaxErrorAfter } from "./syntax.js";

/** JSON text, or its bytes. */
export type Json = string | Uint8Array;

type BytesDecoder = { decode(bytes: Uint8Array): string };
declare const TextDecoder: new (name: string, options?: object) => BytesDecoder;

let utf8Decoder: BytesDecoder | undefined;

/** Throws on bytes that are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  utf8Decoder ??= new TextDecoder("UTF-8", { fatal: true });
  return utf8Decoder.decode(bytes);
}

/** JSON starts with an ASCII character, so without a byte-order mark the zero bytes tell. */
export function encodingOf({ 0: a, 1: b, 2: c, 3: d }: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0))
    throw syntaxErrorAfter("", "not UTF-8 or UTF-16 (UTF-32?)");
  if (a === 0 || (a === 0xfe && b === 0xff)) return "UTF-16BE";
  return b === 0 || (a === 0xff && b === 0xfe) ? "UTF-16LE" : "UTF-8";
}

/** The text of a string or of bytes, without its byte-order mark. */
export function textOf(input: unknown): string {
  if (typeof input === "string") return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input;
  const name = builtinName(input);
  if (name === "Uint8Array") return decodeText(input as Uint8Array);
  const problem = `expected a string or Uint8Array, got ${name} (if parsed, use decode)`;
  throw inputError("type", problem);
}

function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    if (encoding === "UTF-8") return decodeUtf8(bytes);
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (bytes.length > 5e8) throw inputError("limit", "too long for a string");
    // A real U+FFFD becomes U+FFFC, so that the first one left marks the fault.
    const masked = bytes.map((byte) => byte - +((byte | 0x40) === 0xfd));
    const text = new TextDecoder(encoding).decode(masked);
    throw syntaxErrorAfter(text.split("\ufffd", 1).join(), `not ${encoding}`);
  }
}
