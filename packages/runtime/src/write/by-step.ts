// Leaves a value that has no writer to its step and `JSON.stringify`.
import { rootPlace } from "../core/place.js";
import type { Step } from "../core/place.js";
import { HANDOVER_DEPTH } from "../fast/probe.js";
import { putKey } from "./fixed-text.js";
import type { FixedText } from "./fixed-text.js";
import { putNumber } from "./numbers.js";
import { misfit, output, putText } from "./output.js";
import type { Put } from "./output.js";
import { putString } from "./scalars.js";

/** What a step's failure counts as among the wasted bytes, since its work cannot be seen. */
const FAILED_STEP_COST = 1000;

interface Stepped {
  readonly json: unknown;
  readonly stringify: (json: unknown) => string;
}

/** Runs a step with its faults muted, and gives nothing if there were any. */
function tryStep(value: unknown, toJson: Step): Stepped | undefined {
  if (output.attempt === "failed") return undefined;
  const place = rootPlace(undefined, JSON.stringify, HANDOVER_DEPTH);
  const { run } = place;
  const scores = output.attempt !== undefined;
  const trial = { scores, dropped: 0, allowed: 0, entering: undefined, onFault() {} };
  run.trial = trial;
  const json = toJson(value, place, 0);
  if (run.faults === 0 && !(scores && trial.dropped > 0))
    return { json, stringify: run.stringify ?? JSON.stringify };
  if (typeof value === "object") output.wasted += FAILED_STEP_COST;
  return undefined;
}

/** For a member whose tag is all that is written. */
export function fitsStep(value: unknown, toJson: Step): boolean {
  return tryStep(value, toJson) !== undefined;
}

export function putByStep(at: number, value: unknown, toJson: Step): number {
  const result = tryStep(value, toJson);
  if (!result) return misfit(at);
  const { json, stringify } = result;
  if (typeof json === "string") return putString(at, json);
  return Number.isFinite(json) ? putNumber(at, json) : putText(at, stringify(json));
}

export function byStep(toJson: Step): Put {
  return (at, value) => putByStep(at, value, toJson);
}

/** Writes a key and its value, or nothing if the value's text is among `omitted`. */
export function putUnlessOmitted(
  at: number,
  key: FixedText,
  value: unknown,
  toJson: Step,
  omitted: readonly string[],
): number {
  const result = tryStep(value, toJson);
  if (!result) return misfit(at);
  const text = result.stringify(result.json);
  // Exact text, which has its own `stringify`, is never empty.
  if (result.stringify === JSON.stringify && omitted.includes(text)) return at;
  return putText(putKey(at, key), text);
}
