import { marshalWith } from "../codec/run.js";
import { IS_JAVASCRIPT_CORE, isV8Before } from "../core/engine.js";
import type { Step } from "../core/place.js";
import { output, takeOutput } from "./output.js";
import type { Put } from "./output.js";

/** From V8 13, in Node 24, `JSON.stringify` copies prose quicker than a loop can. */
const COPIES_PROSE_FASTER = /* @__PURE__ */ (() => !isV8Before(13))();
const MIN_PAUSE = 16;
const MAX_PAUSE = 4096;

/** A writer whose document was much prose leaves its next calls to the steps, more of them each time. */
let pauses: WeakMap<Put, { length: number; left: number }> | undefined;

/** `onEveryEngine` marks a writer that also beats the fastest `JSON.stringify`. */
export function marshalDirectly(
  value: unknown,
  toJson: Step,
  put: Put,
  onEveryEngine = false,
): string {
  const pause = pauses?.get(put);
  if (pause?.left) pause.left--;
  // A converter or a getter can call a codec while the buffer is in use.
  else if (!output.isInUse && (onEveryEngine || !IS_JAVASCRIPT_CORE)) {
    output.isInUse = true;
    output.offset = output.depth = output.prose = output.wasted = 0;
    let text: string | undefined;
    try {
      const last = takeOutput(put(0, value));
      text = output.chunks.length > 0 ? [...output.chunks.splice(0), last].join("") : last;
    } catch {
      // The steps will meet the same fault, and report it.
      output.chunks.length = output.inserts.length = output.start = 0;
      output.attempt = undefined;
    }
    output.isInUse = false;
    if (COPIES_PROSE_FASTER && !onEveryEngine && output.prose > output.offset / 4) {
      const length = pause ? Math.min(pause.length * 2, MAX_PAUSE) : MIN_PAUSE;
      (pauses ??= new WeakMap()).set(put, { length, left: length });
    } else if (pause && !(pause.length >>= 1)) pauses?.delete(put);
    if (text) return text;
  }
  return marshalWith(value, toJson);
}
