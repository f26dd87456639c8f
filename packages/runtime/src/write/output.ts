// The fast writer's output: ASCII in one small buffer, with all other text kept beside it.
import { nodeBufferOf } from "../core/engine.js";
import { giveUp } from "../fast/probe.js";
import { decodeUtf8 } from "../text/text.js";

/** Writes a value at a position in the buffer, and returns where it ends. */
export type Put = (at: number, value: unknown) => number;

/** The buffer is emptied once it holds this much. It has room for one more key and value. */
const OUTPUT_FULL = 16_384;
export const outputView: DataView = /* @__PURE__ */ (() =>
  new DataView(new ArrayBuffer(OUTPUT_FULL + 1024)))();

export const output = {
  isInUse: false,
  /** The text that has left the buffer. */
  chunks: [] as string[],
  /** Where the bytes that are not yet among the chunks begin. */
  start: 0,
  /** Each position whose byte stands for a text, followed by that text. */
  inserts: [] as (number | string)[],
  /** Added to a position, gives the length of all text before it. */
  offset: 0,
  depth: 0,
  /** The length of the long and non-ASCII strings. */
  prose: 0,
  /** Set while a member of an untagged union is tried. */
  attempt: undefined as "fits" | "failed" | undefined,
  /** How much such attempts have written in vain. */
  wasted: 0,
};

/** For a value that does not match its type. An attempt goes on, since throwing is slow. */
export function misfit(at: number): number {
  output.attempt = output.attempt ? "failed" : giveUp();
  return at;
}

/** Node's decoder for one byte per character starts three times as fast as `TextDecoder`. */
const nodeBytes = /* @__PURE__ */ nodeBufferOf(outputView);

export function takeOutput(end: number): string {
  const { inserts } = output;
  let ascii = nodeBytes?.latin1Slice?.(0, end);
  ascii ??= decodeUtf8(new Uint8Array(outputView.buffer, 0, end));
  let text = "";
  let from = output.start;
  for (let index = 0; index < inserts.length; index += 2) {
    text += ascii.slice(from, inserts[index] as number) + inserts[index + 1];
    from = (inserts[index] as number) + 1;
  }
  if (text) output.inserts = [];
  output.start = 0;
  output.offset += end;
  return from ? text + ascii.slice(from) : ascii;
}

export function makeRoom(at: number, extra = 0): number {
  return at + extra < OUTPUT_FULL ? at : emptyBuffer(at);
}

function emptyBuffer(end: number): number {
  output.chunks.push(takeOutput(end));
  return 0;
}

export function putChar(at: number, code: number): number {
  outputView.setUint8(at, code);
  return at + 1;
}

export function insertText(at: number, text: string): number {
  output.inserts.push(at, text);
  output.offset += text.length - 1;
  return putChar(at, 32);
}

/** For a few ASCII characters. */
export function putAscii(at: number, text: string): number {
  for (let index = 0; index < text.length; index++)
    outputView.setUint8(at++, text.charCodeAt(index));
  return at;
}

/** For text that is JSON already. */
export function putText(at: number, text: string): number {
  if (text.length > 128) return insertText(at, text);
  const view = outputView;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return insertText(at, text);
    view.setUint8(at + index, code);
  }
  return at + text.length;
}
