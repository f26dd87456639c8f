import { marshalWith } from "../codec/run.js";
import { IS_JAVASCRIPT_CORE, isV8Before } from "../core/engine.js";
import type { Step } from "../core/place.js";
import { output, takeOutput } from "./output.js";
import type { Put } from "./output.js";

/** As for the first read, the steps are over sooner. */
let isFirstWrite = true;

export function marshalDirectly(value: unknown, step: Step, put: Put): string {
  if (isFirstWrite) isFirstWrite = false;
  // A converter or a getter can call a codec while the buffer is in use.
  else if (!output.isInUse)
    try {
      output.isInUse = true;
      output.offset = output.depth = output.wasted = 0;
      const last = takeOutput(put(0, value));
      if (output.chunks.length === 0) return last;
      return [...output.chunks.splice(0), last].join("");
    } catch {
      // The steps will meet the same fault, and report it.
      output.chunks.length = output.inserts.length = output.start = 0;
      output.attempt = undefined;
    } finally {
      output.isInUse = false;
    }
  return marshalWith(value, step);
}

/** From V8 13, in Node 24, `JSON.stringify` copies prose quicker than a loop can. */
const COPIES_PROSE_FASTER = /* @__PURE__ */ (() => !isV8Before(13))();
const MIN_PAUSE = 16;
const MAX_PAUSE = 4096;

let pauses: WeakMap<Put, { length: number; left: number }> | undefined;

/** For a type with strings, which Bun copies faster. Elsewhere, after a document of much prose, the next go to the steps, more of them each time. */
export function marshalUnlessProse(value: unknown, toJson: Step, put: Put): string {
  if (IS_JAVASCRIPT_CORE) return marshalWith(value, toJson);
  const pause = pauses?.get(put);
  if (pause?.left) {
    pause.left--;
    return marshalWith(value, toJson);
  }
  output.prose = 0;
  const text = marshalDirectly(value, toJson, put);
  if (COPIES_PROSE_FASTER && output.prose > text.length / 4) {
    const length = pause ? Math.min(pause.length * 2, MAX_PAUSE) : MIN_PAUSE;
    (pauses ??= new WeakMap()).set(put, { length, left: length });
  } else if (pause && !(pause.length >>= 1)) pauses?.delete(put);
  return text;
}
