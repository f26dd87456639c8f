// Measures how much of a value a member of an untagged union would drop.
import { isArray } from "./json.js";
import type { Fields } from "./json.js";
import { isRecord } from "./kinds.js";
import { noteOpenKeys } from "./notes.js";
import { notesOf } from "./notes.js";
import type { Place, TrialRun } from "./place.js";

/** The keys in a value, at any depth that could decide between members. */
export function countKeys(value: unknown, run: TrialRun, depth = 0): number {
  if (depth > 64 || !(isArray(value) || isRecord(value))) return 0;
  const counts = (run.keyCounts ??= new Map<object, number>());
  let count = counts.get(value);
  if (count === undefined) {
    counts.set(value, (count = 0));
    const weight = isArray(value) ? 0 : 1;
    for (const item of Object.values(value)) {
      if (item !== undefined) count += weight + countKeys(item, run, depth + 1);
    }
    counts.set(value, count);
  }
  return count;
}

/**
 * `kept` lists the keys that are used, or is the result, when that has the same keys. Returns
 * whether another member has done better already, so that this one need not go on.
 */
export function countDropped(at: Place, kept: Fields | readonly string[]): boolean {
  return at.run.trial?.scores === true && addDropped(at.run, at.value as Fields, kept, at.parent);
}

/** Keys that `unknownKeys=keep` keeps count against a member too, so that the one that knows them wins. */
export function countKept(at: Place, declared: readonly string[], result: Fields): void {
  const run: TrialRun = at.run;
  if (!run.trial?.scores) return;
  const input = at.value as Fields;
  addDropped(run, input, declared, undefined);
  const keys = new Set(
    Object.keys(input).filter((key) => input[key] !== undefined && !declared.includes(key)),
  );
  (run.keptKeys ??= new Map()).set(result, { input, keys });
  noteOpenKeys(at, declared);
}

// Without the object's own `Place`, the engine need not allocate one for an object that holds only
// scalars. `parent` is given for the keys that are really lost.
function addDropped(
  run: TrialRun,
  object: Fields,
  kept: Fields | readonly string[],
  parent: Place | undefined,
): boolean {
  const { trial } = run;
  if (!trial || (!isArray(kept) && sizeOf(object) === sizeOf(kept as Fields))) return false;
  for (const key of Object.keys(object)) {
    const used = isArray(kept)
      ? kept.includes(key)
      : Object.prototype.hasOwnProperty.call(kept, key);
    if (used || object[key] === undefined) continue;
    const weight = trial.dropped >= trial.allowed ? 1 : 1 + countKeys(object[key], run);
    trial.dropped += weight;
    if (parent)
      notesOf(trial)?.push({ kind: "dropped", holder: { value: object, parent }, key, weight });
    if (trial.dropped <= trial.allowed) continue;
    run.faults++;
    return true;
  }
  return false;
}

/** Counts keys without making a list of them. */
function sizeOf(object: Fields): number {
  let size = 0;
  for (const key in object) if (object[key] !== undefined) size++;
  return size;
}
