// Under `unknownKeys=keep`, a key that one member only keeps may be one that another declares.
import type { Key } from "../core/error.js";
import type { NotingTrial } from "../core/notes.js";
import type { Place, Step } from "../core/place.js";
import { merged } from "./merge.js";
import type { Merge } from "./merge.js";
import type { Outcome, Search } from "./trial.js";

/** Stands in a result for a kept value that is no JSON, such as a bigint. */
const UNWRITTEN = {};

/** Writes the value of a kept key. In a trial, another member may yet know how to. */
export function keptToJson(toJson: Step, value: unknown, parent: Place, key: Key): unknown {
  const { run } = parent;
  const { faults } = run;
  const json = toJson(value, parent, key);
  const trial: NotingTrial | undefined = run.trial;
  if (!trial?.scores || run.faults === faults) return json;
  trial.keptFaults = (trial.keptFaults ?? 0) + run.faults - faults;
  return UNWRITTEN;
}

/** The results in which `isWritten` found no gap, so that nested unions look at each once. */
const written = /* @__PURE__ */ new WeakSet<object>();

function isWritten(json: unknown): boolean {
  if (typeof json !== "object" || json === null || written.has(json)) return true;
  return json !== UNWRITTEN && Object.values(json).every(isWritten) && !!written.add(json);
}

/** The best member, with each key that it only keeps converted by a member that declares it. */
export function withDeclaredKeys(search: Search, best: Outcome, depth: number): Outcome {
  const { run, members, mergeable, outcomes = [] } = search;
  const partners = outcomes
    .filter(({ step, faults, keptFaults }) => faults === keptFaults && mergeable.includes(step))
    .sort((a, b) => members.indexOf(a.step) - members.indexOf(b.step));
  const first = best.faults === 0 ? partners.find((each) => each === best) : partners[0];
  if (!first) return best;
  let { result } = first;
  for (const other of partners) {
    if (other === first) continue;
    const merge: Merge = { run };
    const both = merged(result, other.result, depth, merge);
    if (merge.hasReplaced) result = both;
  }
  if (result === first.result || (partners.some(({ faults }) => faults > 0) && !isWritten(result)))
    return best;
  const notes = first.notes?.filter(({ kind }) => kind !== "fault");
  const outcome = { ...first, result, faults: 0, keptFaults: 0, blame: 0, notes };
  outcomes[outcomes.indexOf(first)] = outcome;
  return outcome;
}
