// Chooses among the members of a union that no tag tells apart, by trying them.
import type { IssueCode, Key } from "../core/error.js";
import type { Place, Run, Step, Trial } from "../core/place.js";
import { countKeys } from "../core/score.js";

interface Outcome {
  readonly step: Step;
  readonly result: unknown;
  readonly faults: number;
  readonly dropped: number;
}

/** By the codecs in scope, the union or step, and the value. This keeps nested unions linear. */
type Outcomes = Map<unknown, Map<object, Map<unknown, Outcome>>>;

function outcomesOf(run: Run, owner: object): Map<unknown, Outcome> {
  const all = (run.outcomes ??= new Map()) as Outcomes;
  const byOwner = all.get(run.codecs) ?? new Map<object, Map<unknown, Outcome>>();
  let outcomes = byOwner.get(owner);
  if (!outcomes) {
    byOwner.set(owner, (outcomes = new Map<unknown, Outcome>()));
    all.set(run.codecs, byOwner);
  }
  return outcomes;
}

/** The search for one value's member. The caller runs each step, so that a level costs one stack frame. */
interface Search extends Trial {
  readonly run: Run;
  readonly outer: Trial | undefined;
  readonly faultsBefore: number;
  readonly owner: object;
  readonly members: readonly Step[];
  readonly likely: readonly Step[];
  readonly value: unknown;
  /** Counts through `likely`, and then `members`. */
  index: number;
  best: Outcome | undefined;
}

// The closest member is the one that recognises most: a bad value counts less than a dropped key,
// and a wrong literal, which is most likely another member's tag, counts more.
function weighFault(this: Search, code: IssueCode, value: unknown): void {
  if (!this.scores || code === "missing") return;
  const weight = code === "unknown_variant" ? 2 : code === "unknown_key" ? 1 : 0.5;
  this.dropped += weight + countKeys(value, this.run);
}

function startSearch(
  owner: object,
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  run: Run,
): Search {
  const { trial: outer, faults } = run;
  const isKnown = typeof value === "object" && run.outcomes;
  const best = isKnown ? outcomesOf(run, owner).get(value) : undefined;
  return {
    // With one member to try there is nothing to compare, unless it fails.
    scores: likely.length !== 1 || outer?.scores === true,
    dropped: 0,
    allowed: Infinity,
    entering: undefined,
    onFault: weighFault,
    run,
    outer,
    faultsBefore: faults,
    owner,
    members,
    likely,
    value,
    index: best ? Infinity : 0,
    best,
  };
}

function nextStep(search: Search): Step | undefined {
  const { members, likely, best } = search;
  const fits = best?.faults === 0;
  // The members that cannot fit are tried only to find the closest one for the error.
  while (search.index < likely.length + (fits ? 0 : members.length)) {
    const index = search.index++;
    const step = likely[index] ?? members[index - likely.length];
    if (!step || (index >= likely.length && likely.includes(step))) continue;
    if (fits && best.dropped === 0 && !precedes(search, step, best)) continue;
    search.dropped = 0;
    search.allowed = fits ? best.dropped : Infinity;
    search.run.trial = search;
    return step;
  }
  return undefined;
}

function precedes({ members }: Search, step: Step, other: Outcome): boolean {
  return members.indexOf(step) < members.indexOf(other.step);
}

function recordOutcome(search: Search, step: Step, result: unknown): void {
  const { run, best, dropped } = search;
  const faults = run.faults - search.faultsBefore;
  run.faults = search.faultsBefore;
  run.trial = search.outer;
  if (faults > 0 && !search.scores) {
    search.scores = true;
    search.index = 0;
    return;
  }
  const rank = !best
    ? -1
    : Math.sign(faults) - Math.sign(best.faults) ||
      dropped - best.dropped ||
      faults - best.faults ||
      (precedes(search, step, best) ? -1 : 1);
  if (rank < 0) search.best = { step, result, faults, dropped };
}

/** Remembers the outcome where an outer union may ask again, and adds it to that union's score. */
function endSearch({ run, outer, owner, value, scores, best }: Search): Outcome {
  const outcome = best as Outcome;
  if (!outer) return outcome;
  if (typeof value === "object" && scores && (outer.scores || outcome.faults > 0))
    outcomesOf(run, owner).set(value, outcome);
  run.faults += outcome.faults;
  outer.dropped += outcome.dropped;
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
  const search = startSearch(members, members, likely, value, parent.run);
  for (let step; (step = nextStep(search));) recordOutcome(search, step, step(value, parent, key));
  const outcome = endSearch(search);
  // The closest member runs again, this time to report its faults.
  return outcome.faults === 0 || search.outer ? outcome.result : outcome.step(value, parent, key);
}

/** The index of the member that `bestFit` would run. */
export function bestFitIndex(
  members: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): number {
  const search = startSearch(members, members, members, value, parent.run);
  for (let step; (step = nextStep(search));) recordOutcome(search, step, step(value, parent, key));
  return members.indexOf(endSearch(search).step);
}

/** Whether a recursive step must go through `remembered`, which then calls it again. */
export function mustRemember({ run: { trial } }: Place, step: Step): boolean {
  if (!trial?.scores) return false;
  if (trial.entering !== step) return true;
  trial.entering = undefined;
  return false;
}

/** Runs a recursive step that several members, at several depths, may try on the same value. */
export function remembered(step: Step, value: unknown, parent: Place, key: Key): unknown {
  const search = startSearch(step, [], [step], value, parent.run);
  search.entering = step;
  if (nextStep(search)) recordOutcome(search, step, step(value, parent, key));
  return endSearch(search).result;
}
