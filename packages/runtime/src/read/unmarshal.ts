import { unmarshalText } from "../codec/run.js";
import type { Step } from "../core/place.js";
import { giveUp } from "../fast/probe.js";
import { textOf } from "../text/text.js";
import { copyText, createTextBuffer, PIECE_LENGTH } from "./bytes.js";
import type { TextBuffer } from "./bytes.js";
import { afterSpace, nextByte } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { WINDOW_LENGTH } from "./strings.js";

/** A type's reader, and how well it has done of late. */
export interface Scanner {
  readonly read: Reader;
  /** Falls as the reader fails. Below zero, it counts the calls that go without the reader. */
  credit: number;
}

export function scannerOf(read: Reader): Scanner {
  return { read, credit: 16 };
}

let spareBuffer: TextBuffer | undefined;

function bufferFor({ length }: string): TextBuffer {
  // The reader may look a little past the end.
  const size = length + PIECE_LENGTH + 256;
  if (spareBuffer && spareBuffer.size >= size && !spareBuffer.isBusy) return spareBuffer;
  const buffer = createTextBuffer(size);
  return size < 2 ** 20 ? (spareBuffer = buffer) : buffer;
}

/** The value, or nothing if the reader has given up. */
export function scanWhole(json: string | Uint8Array, text: string, scanner: Scanner): unknown {
  const { length } = text;
  let buffer: TextBuffer | undefined;
  let scan: Scan | undefined;
  try {
    (buffer = bufferFor(text)).isBusy = true;
    // Bytes that are as many as their characters are ASCII.
    if (typeof json !== "string" && json.length === length) buffer.bytes.set(json);
    else copyText(text, buffer);
    const { view } = buffer;
    view.setInt32(length, 0, true);
    const window = length < WINDOW_LENGTH ? text : "";
    // prettier-ignore
    scan = { text, view, pos: 0, depth: 0, window, windowStart: 0, valuesByDepth: window ? undefined : [], wasted: 0, searched: 0, guessed: undefined, rivals: undefined };
    nextByte(scan);
    const value = scanner.read(scan);
    if (scan.pos < length && afterSpace(view, scan.pos) < length) giveUp();
    buffer.isBusy = false;
    if (scan.wasted * 2 > length) lowerCredit(scanner);
    else if (scanner.credit < 16) scanner.credit++;
    return value;
  } catch {
    // The steps will meet the same fault, and report it.
    if (buffer) buffer.isBusy = false;
    if (scan?.guessed) scan.guessed.pause = length * 16;
    return lowerCredit(scanner);
  }
}

function lowerCredit(scanner: Scanner): undefined {
  if ((scanner.credit -= 2) < 0) scanner.credit = -32;
}

/** The steps have far less code to compile, which is what counts in a process that reads once. */
let isFirstRead = true;

export function unmarshalScanning<T>(
  json: string | Uint8Array,
  fromJson: Step,
  scanner: Scanner,
): T {
  // A string's byte-order mark is left to the steps, since it is rare and looking takes time.
  const text = typeof json === "string" ? json : textOf(json);
  let value: unknown;
  if (isFirstRead) isFirstRead = false;
  else if (scanner.credit < 0) scanner.credit++;
  else value = scanWhole(json, text, scanner);
  return value !== undefined
    ? (value as T)
    : unmarshalText(text === json ? textOf(text) : text, fromJson);
}
