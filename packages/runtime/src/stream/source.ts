import { builtinName } from "../core/kinds.js";
import { inputError } from "../text/syntax.js";

interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** An array, a generator, a Node stream, a web stream… */
export type Source<T> = Iterable<T> | AsyncIterable<T> | WebStream<T>;

interface Step {
  done?: boolean | undefined;
  value?: unknown;
}

export interface OpenSource {
  read(): Step | Promise<Step>;
  /** Gives the source up before its end. `betweenReads`: one has finished, and none is waiting. */
  cancel(betweenReads: boolean): unknown;
}

export function openSource(source: unknown): OpenSource {
  const object = Object(source) as Partial<
    WebStream<unknown> & AsyncIterable<unknown> & Iterable<unknown> & { destroy(): void }
  >;
  // Web streams are not iterable in every browser, and only a reader can cancel a waiting read.
  if (object.getReader) return openWebStream(object.getReader());

  const iterator = object[Symbol.asyncIterator]?.() ?? object[Symbol.iterator]?.();
  if (!iterator) {
    throw inputError("type", `expected a stream or an iterable, got ${builtinName(source)}`);
  }
  return {
    read: () => iterator.next(),
    cancel(betweenReads) {
      // A Node stream's iterator closes it only between two reads.
      if (!betweenReads) object.destroy?.();
      return iterator.return?.();
    },
  };
}

function openWebStream(reader: ReturnType<WebStream<unknown>["getReader"]>): OpenSource {
  return {
    async read() {
      let step: Step = { done: true };
      try {
        return (step = await reader.read());
      } finally {
        if (step.done) reader.releaseLock();
      }
    },
    cancel: () => reader.cancel().finally(() => reader.releaseLock()),
  };
}
