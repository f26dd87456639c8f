// Copies a text into a buffer, one byte for each character, so that a position is the same in both.
// ASCII stays as it is. Any other character becomes a byte that means nothing to JSON.
import { nodeBufferOf } from "../core/engine.js";

declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Uint8Array): { written: number };
};

export interface TextBuffer {
  readonly bytes: Uint8Array;
  readonly clamped: Uint8ClampedArray;
  readonly view: DataView;
  /** Its size, or 0 during a read, in which a converter may start another. */
  room: number;
}

export function createTextBuffer(room: number): TextBuffer {
  const bytes = new Uint8Array(room);
  const clamped = new Uint8ClampedArray(bytes.buffer);
  return { bytes, clamped, view: new DataView(bytes.buffer), room };
}

/** A long text is copied in pieces, so that a few wide characters do not slow all of it. */
const PIECE = 8192;
const codeUnits = /* @__PURE__ */ new Uint16Array(PIECE);
const unitWriter = /* @__PURE__ */ nodeBufferOf(codeUnits);
let utf8: InstanceType<typeof TextEncoder> | undefined;
/** So many more pieces are taken not to be ASCII, since trying costs more than it can save. */
let widePieces = 0;

export function copyText(text: string, { bytes, clamped }: TextBuffer): void {
  utf8 ??= new TextEncoder();
  for (let start = 0; start < text.length; start += PIECE) {
    const piece = text.length > PIECE ? text.slice(start, start + PIECE) : text;
    const target = start > 0 ? bytes.subarray(start) : bytes;
    if (widePieces > 0) widePieces--;
    else if (utf8.encodeInto(piece, target).written === piece.length) continue;
    else widePieces = 16 + (text.length >> 13);
    // The engine clamps a whole array many times as fast as a loop does.
    if (unitWriter?.ucs2Write?.(piece, 0)) clamped.set(codeUnits.subarray(0, piece.length), start);
    else utf8.encodeInto(piece.replace(/[\x80-\uffff]/g, "\x7f"), target);
  }
}
