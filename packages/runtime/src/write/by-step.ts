// Leaves a value that has no writer to its step and `JSON.stringify`.
import { rootPlace } from "../core/place.js";
import type { Run, Step } from "../core/place.js";
import { HANDOVER_DEPTH } from "../fast/probe.js";
import { insertText, output, startValue } from "./output.js";
import type { FixedText, Put } from "./output.js";
import { putScalar } from "./scalars.js";

/** What a step's failure counts as among the wasted bytes, since its work cannot be seen. */
const FAILED_STEP_COST = 1000;

/** Runs a step with its faults muted, and gives nothing if there were any. */
function tryStep(value: unknown, toJson: Step): { json: unknown; run: Run } | undefined {
  const place = rootPlace(undefined, JSON.stringify, HANDOVER_DEPTH);
  const { run } = place;
  const scores = output.isExact;
  const trial = { scores, dropped: 0, allowed: 0, entering: undefined, onFault() {} };
  run.trial = trial;
  const json = toJson(value, place, 0);
  if (run.faults === 0 && !(scores && trial.dropped > 0)) return { json, run };
  if (typeof value === "object") output.wasted += FAILED_STEP_COST;
  return undefined;
}

/** For a member whose tag is all that is written. */
export function fitsStep(value: unknown, toJson: Step): boolean {
  return tryStep(value, toJson) !== undefined;
}

/** The key is left out if the value's text is among `omitted`. */
export function putByStep(
  key: FixedText,
  value: unknown,
  toJson: Step,
  omitted?: readonly string[],
): boolean {
  const result = tryStep(value, toJson);
  if (!result) return false;
  const { json, run } = result;
  if (!omitted && putScalar(key, json)) return true;
  const text = (run.stringify ?? JSON.stringify)(json);
  // Exact text, which has its own `stringify`, is never empty.
  const isOmitted = run.stringify === JSON.stringify && omitted?.includes(text);
  return isOmitted || insertText(startValue(key), text);
}

export function byStep(toJson: Step): Put {
  return (key, value) => putByStep(key, value, toJson);
}
