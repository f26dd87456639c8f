// The fast writer's output: ASCII in one small buffer, with all other text kept beside it.
import { marshalWith } from "../codec/run.js";
import { IS_JAVASCRIPT_CORE } from "../core/engine.js";
import type { Step } from "../core/place.js";
import { decodeUtf8 } from "../text/text.js";

/** Text that is known beforehand, as words of eight bytes. Long or non-ASCII text has none. */
export interface FixedText {
  readonly text: string;
  readonly words: readonly number[] | undefined;
}

/** Writes a key and then a value, or returns false: the value does not match its type. */
export type Put = (key: FixedText, value: unknown) => boolean;

/** The buffer is emptied once it holds this much. It has room for one more key and value. */
export const OUTPUT_FULL = 16_384;
export const outputBytes = /* @__PURE__ */ new Uint8Array(OUTPUT_FULL + 1024);
export const outputView = /* @__PURE__ */ (() => new DataView(outputBytes.buffer))();

export const output = {
  /** The text that has left the buffer, or nothing between documents. */
  chunks: undefined as string[] | undefined,
  end: 0,
  /** Texts that belong between the buffer's bytes, and their positions there. */
  inserts: [] as [position: number, text: string][],
  /** The length of the chunks and inserts. */
  outside: 0,
  /** 1 if a comma must come before the next key or item. */
  comma: 0,
  depth: 0,
  /** Set while a member of an untagged union is tried, when a dropped key is a mismatch. */
  isExact: false,
  /** How much such tries have written in vain. */
  wasted: 0,
};

/** Node's decoder for one byte per character starts three times as fast as `TextDecoder`. */
const nodeBytes = /* @__PURE__ */ (() =>
  (globalThis as { Buffer?: NodeBuffer }).Buffer?.from(outputBytes.buffer))();
interface NodeBuffer {
  from(bytes: ArrayBufferLike): { latin1Slice?(start: number, end: number): string };
}

export function takeOutput(): string {
  const { end, inserts } = output;
  const ascii = nodeBytes?.latin1Slice?.(0, end) ?? decodeUtf8(outputBytes.subarray(0, end));
  output.outside += end;
  output.end = 0;
  if (inserts.length === 0) return ascii;
  let text = "";
  let start = 0;
  for (const [position, insert] of inserts) text += ascii.slice(start, (start = position)) + insert;
  output.inserts = [];
  return text + ascii.slice(start);
}

export function insertText(position: number, text: string): true {
  output.inserts.push([position, text]);
  output.outside += text.length;
  output.end = position;
  return true;
}

export function fixedText(text: string): FixedText {
  if (!/^[ -~]{0,128}$/.test(text)) return { text, words: undefined };
  const view = new DataView(new ArrayBuffer(text.length + 7));
  const words: number[] = [];
  for (let index = text.length - 1; index >= 0; index--) {
    view.setUint8(index, text.charCodeAt(index));
    if (index % 8 === 0) words.unshift(view.getFloat64(index, true));
  }
  return { text, words };
}

export function keyText(name: string): FixedText {
  return fixedText(`${JSON.stringify(name)}:`);
}

/** What an array's item has for a key. */
export const NO_KEY = /* @__PURE__ */ fixedText("");

/** Writes any comma and the key, and returns where the value goes. */
export function startValue({ text, words }: FixedText): number {
  if (output.end > OUTPUT_FULL) output.chunks?.push(takeOutput());
  outputBytes[output.end] = 44;
  const start = output.end + output.comma;
  output.comma = 1;
  if (!words) return insertText(start, text) && start;
  for (let index = 0; index < words.length; index++)
    outputView.setFloat64(start + index * 8, words[index] as number, true);
  return start + text.length;
}

/** `onEveryEngine` marks a writer that also beats the `JSON.stringify` of JavaScriptCore. */
export function marshalDirectly(
  value: unknown,
  toJson: Step,
  put: Put,
  onEveryEngine = false,
): string {
  // A converter or a getter can call a codec while the buffer is in use.
  if (!output.chunks && (onEveryEngine || !IS_JAVASCRIPT_CORE)) {
    const chunks = (output.chunks = [] as string[]);
    output.end = output.outside = output.comma = output.depth = output.wasted = 0;
    output.isExact = false;
    try {
      if (put(NO_KEY, value))
        return chunks.length > 0 ? chunks.join("") + takeOutput() : takeOutput();
    } catch {
      // The steps will meet the same fault, and report it.
    } finally {
      output.chunks = undefined;
      if (output.inserts.length > 0) output.inserts = [];
    }
  }
  return marshalWith(value, toJson);
}
