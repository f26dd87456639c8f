import { unmarshalText } from "../codec/run.js";
import type { Step } from "../core/place.js";
import { textOf } from "../text/text.js";
import { nextByte } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { WINDOW_LENGTH } from "./strings.js";

declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Uint8Array): { written: number };
};

/** A type's reader, and how well it has done of late. */
export interface Scanner {
  readonly read: Reader;
  /** Falls as the reader fails. Below zero, it counts the calls that go without the reader. */
  credit: number;
}

export function scannerOf(read: Reader): Scanner {
  return { read, credit: 16 };
}

/** The buffers that no read is using. A converter may start a read within another. */
const spareBuffers: { bytes: Uint8Array; view: DataView }[] = [];
let utf8Encoder: InstanceType<typeof TextEncoder> | undefined;

/** The value, or nothing if the reader has given up. */
export function scanWhole(json: string | Uint8Array, text: string, scanner: Scanner): unknown {
  // Bytes serve as they are, unless they have a byte-order mark or are UTF-16.
  const isUtf8 = typeof json !== "string" && json[0] === text.charCodeAt(0) && json[1] !== 0;
  // The reader may look a little past the end.
  const room = (isUtf8 ? json.length : text.length * 3) + 256;
  let buffer = spareBuffers.pop();
  let scan: Scan | undefined;
  let value: unknown;
  try {
    if (!buffer || buffer.bytes.length < room) {
      const bytes = new Uint8Array(room);
      buffer = { bytes, view: new DataView(bytes.buffer) };
    }
    const { bytes, view } = buffer;
    if (isUtf8) bytes.set(json);
    const size = isUtf8
      ? json.length
      : (utf8Encoder ??= new TextEncoder()).encodeInto(text, bytes).written;
    view.setInt32(size, 0);
    const window = text.length < WINDOW_LENGTH ? text : "";
    // prettier-ignore
    scan = { text, view, pos: 0, surplus: 0, depth: 0, window, windowStart: 0, wasted: 0, guessed: undefined };
    nextByte(scan);
    const result = scanner.read(scan);
    nextByte(scan);
    if (scan.pos === size) value = result;
  } catch {
    // The steps will meet the same fault, and report it.
    if (scan?.guessed) scan.guessed.pause = text.length * 16;
  }
  if (buffer && buffer.bytes.length < 2 ** 20 && spareBuffers.length < 3) spareBuffers.push(buffer);
  if (scan && value !== undefined && scan.wasted * 2 < text.length)
    scanner.credit = Math.min(scanner.credit + 1, 16);
  else if ((scanner.credit -= 2) < 0) scanner.credit = -32;
  return value;
}

export function unmarshalScanning<T>(
  json: string | Uint8Array,
  fromJson: Step,
  scanner: Scanner,
): T {
  const text = textOf(json);
  let value: unknown;
  if (scanner.credit < 0) scanner.credit++;
  else value = scanWhole(json, text, scanner);
  return value === undefined ? unmarshalText(text, fromJson) : (value as T);
}
