// Tries the members of a union that no tag tells apart, and ranks them.
import type { IssueCode, Key } from "../core/error.js";
import { isArray } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { notesOf } from "../core/notes.js";
import type { Notes, NotingTrial } from "../core/notes.js";
import type { Place, TrialRun, Step } from "../core/place.js";
import { countKeys } from "../core/score.js";

export interface Outcome {
  readonly step: Step;
  readonly result: unknown;
  readonly faults: number;
  /** Those of its faults that a fuller member brought, where another member fitted. */
  readonly overruling: number;
  /** Those of its faults that are in keys which it only keeps. */
  readonly keptFaults: number;
  readonly dropped: number;
  /** How much of the value its faults are about. */
  readonly blame: number;
  readonly notes: Notes | undefined;
}

/** By the codecs in scope, the union or step, and the value. This keeps nested unions linear. */
type Outcomes = Map<unknown, Map<object, Map<unknown, Outcome>>>;

function outcomesOf(run: TrialRun, owner: object): Map<unknown, Outcome> {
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
export interface Search extends NotingTrial {
  readonly run: TrialRun;
  readonly outer: NotingTrial | undefined;
  readonly faultsBefore: number;
  readonly owner: object;
  readonly members: readonly Step[];
  readonly likely: readonly Step[];
  readonly value: unknown;
  readonly parent: Place;
  /** Those that run to their end while the best one drops keys, since they may keep some. */
  mergeable: readonly Step[];
  /** Every member that ran to its end, where notes are kept. */
  readonly outcomes: Outcome[] | undefined;
  blame: number;
  overruling: number;
  keptFaults: number;
  /** Counts through `likely`, and then `members`. */
  index: number;
  best: Outcome | undefined;
}

const NO_STEPS: readonly Step[] = [];

// The closest member is the one that recognises most: a bad value counts less than a dropped key,
// and a wrong literal, which is most likely another member's tag, counts more.
function weighFault(this: Search, code: IssueCode, value: unknown, holder: Place, key: Key): void {
  if (!this.scores) return;
  const kind = code === "missing" ? code : "fault";
  this.notes?.push({ kind, holder, value });
  if (code === "missing") return;
  if (code === "unknown_key" && (holder.value as Fields)[key] === value)
    this.notes?.push({ kind: "dropped", holder, key, weight: 1 });
  const weight = code === "unknown_variant" ? 2 : code === "unknown_key" ? 1 : 0.5;
  this.blame += weight + countKeys(value, this.run) + (isArray(value) ? value.length / 2 : 0);
}

function noteMisfit(this: Search, isLone: boolean, value: unknown, holder: Place): void {
  this.notes?.push({ kind: isLone ? "literal" : "choice", holder, value });
}

export function startSearch(
  owner: object,
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  parent: Place,
  keepsNotes: boolean,
): Search {
  const run: TrialRun = parent.run;
  const { trial: outer, faults } = run;
  const isKnown = typeof value === "object" && run.outcomes;
  const best = isKnown ? outcomesOf(run, owner).get(value) : undefined;
  return {
    // With one member to try there is nothing to compare, unless it fails.
    scores: likely.length !== 1 || outer?.scores === true,
    dropped: 0,
    allowed: Infinity,
    entering: undefined,
    notes: undefined,
    onFault: weighFault,
    onMisfit: noteMisfit,
    run,
    outer,
    faultsBefore: faults,
    owner,
    members,
    likely,
    value,
    parent,
    mergeable: NO_STEPS,
    outcomes: keepsNotes ? [] : undefined,
    blame: 0,
    overruling: 0,
    keptFaults: 0,
    index: best ? Infinity : 0,
    best,
  };
}

export function nextStep(search: Search): Step | undefined {
  const { members, likely, best } = search;
  const fits = best?.faults === 0;
  // The members that cannot fit are tried only to find the closest one for the error.
  while (search.index < likely.length + (fits ? 0 : members.length)) {
    const index = search.index++;
    const step = likely[index] ?? members[index - likely.length];
    if (!step || (index >= likely.length && likely.includes(step))) continue;
    if (fits && best.dropped === 0 && !precedes(search, step, best)) continue;
    const mayAdd = !!best?.dropped && search.mergeable.includes(step);
    search.dropped = search.blame = search.overruling = search.keptFaults = 0;
    search.allowed = fits && !mayAdd ? best.dropped : Infinity;
    search.notes = search.outcomes && search.scores ? [] : undefined;
    search.run.trial = search;
    return step;
  }
  return undefined;
}

function precedes({ members }: Search, step: Step, other: Outcome): boolean {
  return members.indexOf(step) < members.indexOf(other.step);
}

export function recordOutcome(search: Search, step: Step, result: unknown): void {
  const { run, best, dropped, blame, overruling, keptFaults, notes } = search;
  const faults = run.faults - search.faultsBefore;
  run.faults = search.faultsBefore;
  run.trial = search.outer;
  if (faults > 0 && !search.scores) {
    search.scores = true;
    search.index = 0;
    return;
  }
  if (dropped > search.allowed) return;
  const outcome = { step, result, faults, overruling, keptFaults, dropped, blame, notes };
  search.outcomes?.push(outcome);
  const rank = !best
    ? -1
    : Math.sign(faults) - Math.sign(best.faults) ||
      dropped + blame - (best.dropped + best.blame) ||
      faults - best.faults ||
      (precedes(search, step, best) ? -1 : 1);
  if (rank < 0) search.best = outcome;
}

/** Remembers the outcome where an outer union may ask again, and adds it to that union's score. */
export function endSearch({ run, outer, owner, value, parent, scores, best }: Search): Outcome {
  const outcome = best as Outcome;
  if (!outer) return outcome;
  const { faults, overruling, keptFaults, dropped, blame, notes } = outcome;
  if (typeof value === "object" && scores && (outer.scores || faults > 0))
    outcomesOf(run, owner).set(value, outcome);
  run.faults += faults;
  outer.dropped += dropped;
  if (blame > 0) outer.blame = (outer.blame ?? 0) + blame;
  if (overruling > 0) outer.overruling = (outer.overruling ?? 0) + overruling;
  if (keptFaults > 0) outer.keptFaults = (outer.keptFaults ?? 0) + keptFaults;
  if (notes?.length) {
    const failedIn = faults > 0 ? parent : undefined;
    outer.notes?.push({ kind: "nested", depth: parent.depth, notes, failedIn });
  }
  return outcome;
}

/** The index of the member that fits and drops the fewest keys, or else of the closest. */
export function bestFitIndex(
  members: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
): number {
  const search = startSearch(members, members, members, value, parent, false);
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
  const search = startSearch(step, [], [step], value, parent, !!notesOf(parent.run.trial));
  search.entering = step;
  if (nextStep(search)) recordOutcome(search, step, step(value, parent, key));
  return endSearch(search).result;
}
