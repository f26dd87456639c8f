// Copies a text into a buffer, one byte for each character, so that a position is the same in both.
// ASCII stays as it is. Any other character becomes a byte that means nothing to JSON.

/** Node's `Buffer` has the optional method. */
type Bytes = Uint8Array & { ucs2Write?(text: string, offset: number): number };

declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Bytes): { written: number };
};

let utf8Encoder: InstanceType<typeof TextEncoder> | undefined;

export interface TextBuffer {
  readonly bytes: Bytes;
  readonly view: DataView;
  readonly size: number;
  /** Set during a read, in which a converter may start another. */
  isBusy: boolean;
  /** Whether the last piece of text was not ASCII, as the next is then likely not to be. */
  wasWide: boolean;
}

export function createTextBuffer(size: number): TextBuffer {
  const buffer = new ArrayBuffer(size);
  const { Buffer } = globalThis as { Buffer?: { from(buffer: ArrayBuffer): Bytes } };
  return {
    bytes: Buffer?.from(buffer) ?? new Uint8Array(buffer),
    view: new DataView(buffer),
    size,
    isBusy: false,
    wasWide: false,
  };
}

/** A long text is copied in pieces, since a piece may first take two bytes for each character. */
export const PIECE_LENGTH = 8192;

/** There must be room for the text, a piece and a few more bytes. */
export function copyText(text: string, buffer: TextBuffer): void {
  utf8Encoder ??= new TextEncoder();
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const piece = text.length > PIECE_LENGTH ? text.slice(start, start + PIECE_LENGTH) : text;
    const bytes: Bytes = start > 0 ? buffer.bytes.subarray(start) : buffer.bytes;
    if (!buffer.wasWide && utf8Encoder.encodeInto(piece, bytes).written === piece.length) continue;
    if (bytes.ucs2Write?.(piece, 0)) buffer.wasWide = narrow(buffer.view, start, piece.length);
    else utf8Encoder.encodeInto(piece.replace(/[\x80-\uffff]/g, "\x7f"), bytes);
  }
}

/** Turns UTF-16 into bytes, four characters at a time. Returns whether any was not ASCII. */
function narrow(view: DataView, start: number, length: number): boolean {
  let seen = 0;
  view.setFloat64(start + length * 2, 0);
  for (let from = start, to = start, end = start + length; to < end; from += 8, to += 4) {
    const first = view.getInt32(from, true);
    const second = view.getInt32(from + 4, true);
    // Each low byte is kept, with its top bit set if the high byte is not zero.
    const lows = (first & 0xff00ff) | ((second & 0xff00ff) << 8);
    const highs = ((first >> 8) & 0xff00ff) | (second & 0xff00ff00);
    const quad = lows | ((((highs & 0x7f7f7f7f) + 0x7f7f7f7f) | highs) & 0x80808080);
    // They now stand in the order 1, 3, 2, 4.
    view.setInt32(to, (quad & 0xff0000ff) | ((quad >> 8) & 0xff00) | ((quad & 0xff00) << 8), true);
    seen |= quad;
  }
  return (seen & 0x80808080) !== 0;
}
