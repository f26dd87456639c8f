// Chooses among the members of a union that no tag tells apart, so that no declared key is lost.
import type { Key } from "../core/error.js";
import type { Notes } from "../core/notes.js";
import type { Place, Step } from "../core/place.js";
import { COMPARED_DEPTH, isFuller, isOfSubject, rescuedBy } from "./compare.js";
import type { Drop } from "./compare.js";
import { withDeclaredKeys } from "./kept-keys.js";
import { merged } from "./merge.js";
import { endSearch, nextStep, recordOutcome, startSearch } from "./trial.js";
import type { Outcome, Search } from "./trial.js";

/** What is left of a merged result's score, so that one member that keeps it all still wins. */
const MERGE_COST = 2 ** -10;

/**
 * Runs the member that fits and drops the fewest keys. `likely` leaves out members that cannot fit.
 * Of the `mergeable` ones that fit, all keys are kept: their own, or with `isDeep` those at any depth.
 */
export function chooseMember(
  members: readonly Step[],
  likely: readonly Step[],
  value: unknown,
  parent: Place,
  key: Key,
  mergeable?: readonly Step[],
  isDeep = false,
): unknown {
  const search = startSearch(members, members, likely, value, parent, true);
  if (mergeable) search.mergeable = mergeable;
  for (let step; (step = nextStep(search));) recordOutcome(search, step, step(value, parent, key));
  const { outcomes = [], outer, run } = search;
  if (run.keptKeys && search.best?.dropped && outcomes.length > 1)
    search.best = withDeclaredKeys(search, search.best, isDeep ? COMPARED_DEPTH : 1);
  const { best } = search;
  if (best?.faults === 0 && best.notes?.length && outcomes.length > 1)
    search.best = withoutLoss(search, best, best.notes, isDeep);
  else if (outer && best && best.faults > 0 && outcomes.some(fitsItsType))
    search.best = asOverruling(best);
  const outcome = endSearch(search);
  if (outcome.faults === 0 || outer) return outcome.result;

  // The closest member runs again, this time to report its faults.
  const { isReporting } = run;
  run.isReporting = true;
  const result = outcome.step(value, parent, key);
  run.isReporting = isReporting;
  return result;
}

/** Whether the compiler would take the value, which it does where only a fuller member objects. */
function fitsItsType({ faults, overruling }: Outcome): boolean {
  return faults === overruling;
}

function asOverruling(outcome: Outcome): Outcome {
  return { ...outcome, overruling: outcome.faults };
}

/** The winner with what other members keep of its dropped keys, or a fuller member with its faults. */
function withoutLoss(search: Search, winner: Outcome, notes: Notes, isDeep: boolean): Outcome {
  const { members, mergeable, value, parent, run } = search;
  const subject = { value, depth: parent.depth };
  const others = (search.outcomes ?? [])
    .filter((each) => each !== winner)
    .sort((a, b) => members.indexOf(a.step) - members.indexOf(b.step));
  const rescued = new Set<Drop>();
  let { result, dropped } = winner;
  const partners = mergeable.includes(winner.step)
    ? others.filter((each) => fitsItsType(each) && mergeable.includes(each.step))
    : [];
  const keptOnlyBy = (other: Outcome): Drop[] =>
    rescuedBy(other.notes ?? [], notes, subject).filter(
      (drop) => !rescued.has(drop) && (isDeep || isOfSubject(drop, subject)),
    );
  for (const other of partners.filter(({ faults }) => faults === 0)) {
    const drops = keptOnlyBy(other);
    if (drops.length > 0)
      result = merged(result, other.result, isDeep ? COMPARED_DEPTH : 1, { run });
    for (const drop of drops) {
      rescued.add(drop);
      dropped -= drop.weight;
    }
  }

  const [fuller] = others
    .filter((each) => each.faults > 0 && isFuller(each.notes ?? [], notes, rescued, subject))
    .sort((a, b) => a.dropped - b.dropped || a.faults - b.faults);
  const spoilt = fuller ?? partners.find((each) => each.faults > 0 && keptOnlyBy(each).length > 0);
  if (spoilt) return asOverruling(spoilt);
  if (rescued.size === 0) return winner;
  return {
    ...winner,
    result,
    dropped: Math.max(dropped, 0) + MERGE_COST,
    notes: without(rescued, notes, subject.depth + COMPARED_DEPTH),
  };
}

function without(rescued: ReadonlySet<unknown>, notes: Notes, depth: number): Notes {
  const left: Notes = [];
  for (const note of notes) {
    if (note.kind !== "nested" || note.depth >= depth) {
      if (!rescued.has(note)) left.push(note);
      continue;
    }
    const inner = without(rescued, note.notes, depth);
    if (inner.length > 0) left.push({ ...note, notes: inner });
  }
  return left;
}
