import type { Codec } from "../codec/codec.js";
import { CodecError } from "../core/error.js";
import { pipe } from "./pipe.js";
import { recordError } from "./record.js";
import type { Layout } from "./record.js";
import type { Source } from "./source.js";

/** Writes JSON Lines: one chunk for each value, with its line break. */
export function writeLines<T>(
  codec: Pick<Codec<T>, "marshal">,
  values: Source<NoInfer<T>>,
): AsyncIterableIterator<string> {
  let index = 0;
  return pipe<T, string>(values, {
    push(value) {
      const text = marshalRecord(codec, value, "lines", index++);
      // A raw field can hold line breaks. In JSON they are only ever whitespace.
      const hasBreak = text.includes("\n") || text.includes("\r");
      return [`${hasBreak ? text.replace(/[\n\r]/g, " ") : text}\n`].values();
    },
    end: () => [].values(),
  });
}

/** Writes one array: one chunk for each value, and one for the closing bracket. */
export function writeArray<T>(
  codec: Pick<Codec<T>, "marshal">,
  values: Source<NoInfer<T>>,
): AsyncIterableIterator<string> {
  let index = 0;
  return pipe<T, string>(values, {
    push(value) {
      const before = index === 0 ? "[" : ",";
      return [before + marshalRecord(codec, value, "array", index++)].values();
    },
    end: () => [index === 0 ? "[]" : "]"].values(),
  });
}

function marshalRecord<T>(
  codec: Pick<Codec<T>, "marshal">,
  value: T,
  layout: Layout,
  index: number,
): string {
  try {
    return codec.marshal(value);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    throw recordError(error, layout, index, {
      line: layout === "lines" ? index + 1 : 1,
      column: 1,
    });
  }
}
