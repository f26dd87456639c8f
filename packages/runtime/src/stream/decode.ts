import { builtinName } from "../core/kinds.js";
import { inputError } from "../text/syntax.js";
import { encodingOf } from "../text/text.js";
import { pipe } from "./pipe.js";
import type { Transform } from "./pipe.js";
import type { Source } from "./source.js";

/** Strings or bytes: all at once, or in chunks that are cut anywhere. */
export type TextSource = string | Uint8Array | Source<string | Uint8Array>;

interface Decoder {
  decode(bytes: Uint8Array): string;
}
declare const TextDecoder: new (
  encoding: string,
  options: { fatal?: boolean; ignoreBOM: boolean },
) => Decoder;

/**
 * Stands for bytes that are wrong for the encoding, so that only their own record fails. It is valid
 * nowhere in JSON, and no valid bytes decode to it.
 */
export const BAD_BYTES = "\0\udfff";
export const BAD_BYTES_CAUSE = "not UTF-8 or UTF-16";

/** Larger chunks are cut to this, which bounds the text in memory. */
const PIECE_LENGTH = 65_536;

/** Feeds `transform` whole characters, without the byte-order mark. */
export function pipeText<T>(
  source: TextSource,
  transform: Transform<string, T>,
): AsyncIterableIterator<T> {
  const decoder = new ChunkDecoder();
  const isWhole = typeof source === "string" || builtinName(source) === "Uint8Array";
  return pipe<unknown, T>(isWhole ? [source] : source, {
    *push(chunk) {
      for (const text of decoder.push(chunk)) yield* transform.push(text);
    },
    *end() {
      yield* transform.push(decoder.flush());
      yield* transform.end();
    },
  });
}

class ChunkDecoder {
  private encoding = "";
  private strict: Decoder | undefined;
  private atStart = true;
  /** The start of a character that the next chunk completes. */
  private heldBytes = new Uint8Array();
  private heldSurrogate = "";

  *push(chunk: unknown): Generator<string> {
    if (typeof chunk === "string") {
      for (let at = 0; at < chunk.length; at += PIECE_LENGTH) {
        const text = this.flush() + chunk.slice(at, at + PIECE_LENGTH);
        const isCut = isHighSurrogate(text.charCodeAt(text.length - 1));
        if (isCut) this.heldSurrogate = text.slice(-1);
        yield this.skipMark(isCut ? text.slice(0, -1) : text);
      }
    } else if (builtinName(chunk) === "Uint8Array") {
      const bytes = chunk as Uint8Array;
      if (this.heldSurrogate) yield this.flush();
      for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
        yield this.pushBytes(bytes.subarray(at, at + PIECE_LENGTH));
      }
    } else {
      throw inputError("type", `expected a string or Uint8Array chunk, got ${builtinName(chunk)}`);
    }
  }

  /** Whatever is held back. */
  flush(): string {
    const text = this.heldSurrogate;
    const bytes = this.heldBytes;
    this.heldSurrogate = "";
    if (bytes.length === 0) return text;
    this.heldBytes = new Uint8Array();
    this.encoding ||= detectEncoding(bytes);
    return this.decode(bytes);
  }

  private pushBytes(piece: Uint8Array): string {
    let bytes = piece;
    if (this.heldBytes.length > 0) {
      bytes = new Uint8Array(this.heldBytes.length + piece.length);
      bytes.set(this.heldBytes);
      bytes.set(piece, this.heldBytes.length);
    }
    if (bytes.length >= signatureLength(bytes)) this.encoding ||= detectEncoding(bytes);
    const end = this.encoding ? wholeCharactersEnd(bytes, this.encoding) : 0;
    // A copy, since a source may reuse its buffer.
    this.heldBytes = new Uint8Array(bytes.subarray(end));
    return end > 0 ? this.decode(bytes.subarray(0, end)) : "";
  }

  /** The decoder's own `stream` option is slower, and cannot go on after a bad byte. */
  private decode(bytes: Uint8Array): string {
    this.strict ??= new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
    try {
      return this.skipMark(this.strict.decode(bytes));
    } catch {
      this.strict = undefined;
      return this.skipMark(decodeDamaged(bytes, this.encoding));
    }
  }

  private skipMark(text: string): string {
    if (!this.atStart || text === "") return text;
    this.atStart = false;
    return text.startsWith("\ufeff") ? text.slice(1) : text;
  }
}

function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** How many bytes tell the encoding. UTF-8 must not wait for four: `1\n` is a whole record. */
function signatureLength([first, second]: Uint8Array): number {
  return first && second && first !== 0xff ? 2 : 4;
}

function detectEncoding(bytes: Uint8Array): string {
  return encodingOf(bytes.subarray(0, signatureLength(bytes)));
}

function wholeCharactersEnd(bytes: Uint8Array, encoding: string): number {
  if (encoding !== "UTF-8") {
    const end = bytes.length - (bytes.length % 2);
    const highByte = bytes[end - (encoding === "UTF-16LE" ? 1 : 2)] ?? 0;
    return isHighSurrogate(highByte << 8) ? end - 2 : end;
  }
  for (let present = 1; present <= 3; present++) {
    const byte = bytes[bytes.length - present] ?? 0;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const needed = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    return present < needed ? bytes.length - present : bytes.length;
  }
  return bytes.length;
}

function decodeDamaged(bytes: Uint8Array, encoding: string): string {
  const lenient = new TextDecoder(encoding, { ignoreBOM: true });
  // Here a real U+FFFD becomes U+FFFC, so that those left mark the faults.
  const masked = lenient.decode(bytes.map((b) => (b === 0xbd || b === 0xfd ? b - 1 : b)));
  return lenient
    .decode(bytes)
    .replace(/\ufffd/g, (char, at: number) => (masked[at] === char ? BAD_BYTES : char));
}
