import { marshalWith } from "../codec/run.js";
import { HAS_FAST_STRINGIFY, IS_JAVASCRIPT_CORE } from "../core/engine.js";
import type { Step } from "../core/place.js";
import { output, takeOutput } from "./output.js";
import type { Put } from "./output.js";

/**
 * A fast `JSON.stringify` copies prose quicker than a loop can. A writer whose document was much
 * of that leaves its next calls to the steps. Here is how many remain.
 */
let pauses: WeakMap<Put, number> | undefined;

/** `onEveryEngine` marks a writer that also beats the fastest `JSON.stringify`. */
export function marshalDirectly(
  value: unknown,
  toJson: Step,
  put: Put,
  onEveryEngine = false,
): string {
  const pause = pauses?.get(put);
  if (pause) pauses?.set(put, pause - 1);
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
    if (HAS_FAST_STRINGIFY && !onEveryEngine && output.prose > output.offset / 4)
      (pauses ??= new WeakMap()).set(put, 100);
    if (text) return text;
  }
  return marshalWith(value, toJson);
}
