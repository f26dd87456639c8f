// Chooses among the members of a union that no tag tells apart, by trying them.
import type { IssueCode, Key } from "./error.js";
import { isArray } from "./json.js";
import type { Fields } from "./json.js";
import { isRecord } from "./kinds.js";
import type { Place, Run, Step, Trial } from "./place.js";

interface Outcome {
  readonly step: Step;
  readonly result: unknown;
  readonly faults: number;
  readonly dropped: number;
}

interface Memory {
  /** By the codecs in scope, the union or step, and the value. This keeps nested unions linear. */
  readonly outcomes: Map<unknown, Map<object, Map<object, Outcome>>>;
  readonly keyCounts: Map<object, number>;
}

const MEMORY_BY_RUN = /* @__PURE__ */ new WeakMap<Run, Memory>();

function entryOf<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

function memoryOf(run: Run): Memory {
  return entryOf(MEMORY_BY_RUN, run, () => ({ outcomes: new Map(), keyCounts: new Map() }));
}

function outcomesOf(run: Run, owner: object): Map<object, Outcome> {
  const byOwner = entryOf(
    memoryOf(run).outcomes,
    run.codecs,
    () => new Map<object, Map<object, Outcome>>(),
  );
  return entryOf(byOwner, owner, () => new Map<object, Outcome>());
}

/** The keys in a value, at any depth that could decide between members. */
export function countKeys(value: unknown, run: Run, depth = 0): number {
  if (depth > 64 || !(isArray(value) || isRecord(value))) return 0;
  const { keyCounts } = memoryOf(run);
  let count = keyCounts.get(value);
  if (count === undefined) {
    keyCounts.set(value, (count = 0));
    const weight = isArray(value) ? 0 : 1;
    for (const item of Object.values(value))
      if (item !== undefined) count += weight + countKeys(item, run, depth + 1);
    keyCounts.set(value, count);
  }
  return count;
}

/** `kept` lists the keys that were used, or is the result, when that has the same keys. */
export function countDropped(at: Place, kept: Fields | readonly string[]): void {
  const { run } = at;
  if (!run.trial?.scores) return;
  const object = at.value as Fields;
  for (const key of Object.keys(object)) {
    const used = isArray(kept)
      ? kept.includes(key)
      : Object.prototype.hasOwnProperty.call(kept, key);
    if (!used && object[key] !== undefined) run.trial.dropped += 1 + countKeys(object[key], run);
  }
}

class MemberTrial implements Trial {
  declare readonly scores: boolean;
  declare dropped: number;
  declare readonly run: Run;

  constructor(run: Run, scores: boolean) {
    this.scores = scores;
    this.dropped = 0;
    this.run = run;
  }

  // The closest member is the one that recognises most: a bad value counts less than a dropped key,
  // and a wrong literal, which is most likely another member's tag, counts more.
  onFault(code: IssueCode, value: unknown): void {
    if (!this.scores || code === "missing") return;
    this.dropped += code === "unknown_variant" ? 2 : code === "unknown_key" ? 1 : 0.5;
    this.dropped += countKeys(value, this.run);
  }
}

function tryStep(step: Step, scores: boolean, value: unknown, parent: Place, key: Key): Outcome {
  const { run } = parent;
  const { trial: outer, faults } = run;
  const trial = (run.trial = new MemberTrial(run, scores));
  const result = step(value, parent, key);
  const outcome = { step, result, faults: run.faults - faults, dropped: trial.dropped };
  run.trial = outer;
  run.faults = faults;
  return outcome;
}

function isBetter(a: Outcome, b: Outcome): boolean {
  if ((a.faults === 0) !== (b.faults === 0)) return a.faults === 0;
  return a.dropped === b.dropped ? a.faults < b.faults : a.dropped < b.dropped;
}

function choose(
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): Outcome {
  let best: Outcome | undefined;
  // The members that cannot fit are tried only to find the closest one for the error.
  for (let index = 0; index < likely.length + members.length; index++) {
    if (best?.faults === 0 && (best.dropped === 0 || index >= likely.length)) break;
    const step = likely[index] ?? members[index - likely.length];
    if (!step || (index >= likely.length && likely.includes(step))) continue;
    const outcome = tryStep(step, true, value, parent, key);
    if (!best || isBetter(outcome, best)) best = outcome;
  }
  return best as Outcome;
}

function adopt(outcome: Outcome, value: unknown, parent: Place, key: Key): unknown {
  const { run } = parent;
  if (!run.trial) return outcome.faults === 0 ? outcome.result : outcome.step(value, parent, key);
  run.faults += outcome.faults;
  run.trial.dropped += outcome.dropped;
  return outcome.result;
}

function bestOutcome(
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): Outcome {
  const { run } = parent;
  const remembers =
    typeof value === "object" && value !== null && (run.trial || MEMORY_BY_RUN.has(run));
  let outcome = remembers ? outcomesOf(run, members).get(value) : undefined;
  if (outcome) return outcome;
  if (likely.length === 1 && likely[0] && !run.trial?.scores) {
    outcome = tryStep(likely[0], false, value, parent, key);
    if (outcome.faults === 0) return outcome;
  }
  outcome = choose(members, likely, value, parent, key);
  if (remembers && run.trial) outcomesOf(run, members).set(value, outcome);
  return outcome;
}

/** Runs the member that fits and drops the fewest keys. `likely` leaves out members that cannot fit. */
export function bestFit(
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  return adopt(bestOutcome(members, likely, value, parent, key), value, parent, key);
}

/** The index of the member that `bestFit` would run. */
export function bestFitIndex(
  members: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): number {
  return members.indexOf(bestOutcome(members, members, value, parent, key).step);
}

/** Runs a recursive step that several members, at several depths, may try on the same value. */
export function remembered(step: Step, value: unknown, parent: Place, key: Key): unknown {
  const { run } = parent;
  if (!run.trial || typeof value !== "object" || value === null) return step(value, parent, key);
  const outcomes = outcomesOf(run, step);
  let outcome = outcomes.get(value);
  if (!outcome) outcomes.set(value, (outcome = tryStep(step, true, value, parent, key)));
  return adopt(outcome, value, parent, key);
}
