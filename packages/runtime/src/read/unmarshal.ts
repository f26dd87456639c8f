import { unmarshalText } from "../codec/run.js";
import type { Step } from "../core/place.js";
import { textOf } from "../text/text.js";
import type { Json } from "../text/text.js";
import { copyText, createTextBuffer } from "./bytes.js";
import type { TextBuffer } from "./bytes.js";
import { nextByte } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { WINDOW_LENGTH } from "./strings.js";

/** A type's reader, and how well it has done of late. */
export interface Scanner {
  readonly read: Reader;
  readonly fromJson: Step;
  /** Falls as the reader fails. Below zero, it counts the calls that go without the reader. */
  credit: number;
}

/** Tags are guessed only at this credit, since a wrong guess may be why the reader failed. */
const FULL_CREDIT = 64;

export function scannerOf(read: Reader, fromJson: Step): Scanner {
  return { read, fromJson, credit: FULL_CREDIT };
}

let spare: TextBuffer | undefined;

/** The value, or nothing if the reader has given up. */
export function scanWhole(json: Json, text: string, scanner: Scanner): unknown {
  const { length } = text;
  const { credit } = scanner;
  const window = length < WINDOW_LENGTH ? text : "";
  const reach = credit < FULL_CREDIT ? 0 : length * 4;
  // The reader may look a little past the end.
  let buffer = spare && spare.room > length + 256 ? spare : undefined;
  let value: unknown;
  let hasPaid = false;
  try {
    const { view, bytes } = (buffer ??= createTextBuffer(length + 8192));
    buffer.room = 0;
    // Bytes that are as many as their characters are ASCII.
    if (typeof json !== "string" && json.length === length) bytes.set(json);
    else copyText(text, buffer);
    view.setInt32(length, 0, true);
    // prettier-ignore
    const scan: Scan = { text, view, pos: 0, depth: 0, window, origin: 0, wasted: 0, reach, tag: undefined, tagAt: 0 };
    nextByte(scan);
    const result = scanner.read(scan);
    if (scan.pos < length) nextByte(scan);
    if (scan.pos === length) value = result;
    hasPaid = value !== undefined && scan.wasted * 2 <= length;
  } catch {
    // The steps will meet the same fault, and report it.
  }
  if (buffer && (buffer.room = buffer.bytes.length) < 2 ** 20) spare = buffer;
  if (!hasPaid) scanner.credit = credit < 2 ? -32 : Math.min(credit, 16) - 2;
  else if (credit < FULL_CREDIT) scanner.credit++;
  return value;
}

/** The steps have far less code to compile, which is what counts in a process that reads once. */
let isFirstRead = true;

export function unmarshalScanning<T>(json: Json, scanner: Scanner): T {
  // A string's byte-order mark is left to the steps, since it is rare and looking takes time.
  const text = typeof json === "string" ? json : textOf(json);
  let value: unknown;
  if (isFirstRead) isFirstRead = false;
  else if (scanner.credit < 0) scanner.credit++;
  else value = scanWhole(json, text, scanner);
  if (value !== undefined) return value as T;
  return unmarshalText(text === json ? textOf(text) : text, scanner.fromJson);
}
