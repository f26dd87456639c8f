import type { Codec } from "../codec/codec.js";
import { pipeText } from "./decode.js";
import type { TextSource } from "./decode.js";
import { RecordReader, SKIPPED } from "./record.js";
import type { ReadOptions } from "./record.js";

/** Reads JSON Lines: one value a line. Blank lines are skipped. */
export function readLines<T>(
  codec: Pick<Codec<T>, "unmarshal">,
  source: TextSource,
  options: ReadOptions = {},
): AsyncIterableIterator<T> {
  let line = 1;
  const records = new RecordReader(codec, "lines", () => ({ line, column: 1 }), options);
  /** A carriage return ended the last piece, and may belong to a line break. */
  let heldReturn = "";

  function* push(piece: string): Generator<T> {
    const text = heldReturn + piece;
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1, line++) {
      const hasReturn = end > start && text.charCodeAt(end - 1) === 0x0d;
      const value = records.finish(text.slice(start, hasReturn ? end - 1 : end));
      if (value !== SKIPPED) yield value;
    }
    heldReturn = text.endsWith("\r") ? "\r" : "";
    records.append(text.slice(start, text.length - heldReturn.length));
  }

  return pipeText(source, { push, end: () => push("\n") });
}
