import type { Key } from "../core/error.js";
import type { Place, Step } from "../core/place.js";
import { endSearch, nextStep, recordOutcome, startSearch } from "../unions/trial.js";

/** Runs the member that fits and drops the fewest keys. Its callers count kept keys as dropped. */
export function bestFit(
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  const search = startSearch(members, members, likely, value, parent, false);
  for (let step; (step = nextStep(search));) recordOutcome(search, step, step(value, parent, key));
  const outcome = endSearch(search);
  return outcome.faults === 0 || search.outer ? outcome.result : outcome.step(value, parent, key);
}
