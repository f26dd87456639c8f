import { CodecError, createIssue, quote } from "./error.js";
import type { Issue, IssueCode, Key } from "./error.js";
import { isObject } from "./json.js";
import { kindOf } from "./kinds.js";

/** Twice the 1,000 levels that always work, since a level of a type can be two of JSON. */
export const MAX_DEPTH = 2048;
const MAX_ISSUES = 100;

type Stringify = (json: unknown) => string;

/** The state of one call of a codec. */
export interface Run {
  readonly issues: Issue[];
  /** Counts the faults that a trial keeps out of `issues`, too. */
  faults: number;
  /** When reading text: that text, for values that must be exact. */
  readonly text: string | undefined;
  /** When writing text: how the result becomes text. */
  stringify: Stringify | undefined;
  /** Set while a member of an untagged union is only being tried. */
  trial: Trial | undefined;
  /** The codecs for the type parameters in scope. */
  codecs: readonly object[] | undefined;
}

/** What untagged unions add to a run. */
export interface TrialRun extends Run {
  /** Set while the closest member runs again, to report its faults. */
  isReporting?: boolean | undefined;
  /** What trials remember: their outcomes, and the number of keys in a value. */
  outcomes?: object;
  keyCounts?: Map<object, number>;
  /** For each result in a trial under `unknownKeys=keep`: what it was made from, and its unknown keys. */
  keptKeys?: Map<object, { readonly input: unknown; readonly keys: ReadonlySet<string> }>;
}

export interface Trial {
  /** Whether `dropped` is needed, which it is only to compare members. */
  scores: boolean;
  dropped: number;
  /** How much of the value the member's faults are about. */
  blame?: number;
  /** What the best member so far has dropped. */
  allowed: number;
  /** The step that `remembered` is about to call. */
  entering: Step | undefined;
  onFault(code: IssueCode, value: unknown, parent: Place, key: Key): void;
  /** Precedes the fault of a value that is not the one literal allowed, or not among a few. */
  onMisfit?(isLone: boolean, value: unknown, parent: Place): void;
}

/** An object or array on the way from the root to a value. Paths are built only for faults. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly value: unknown;
  readonly depth: number;
  readonly run: Run;
}

/**
 * Converts the value that `parent` holds under `key`, to or from JSON. A step reports a fault and
 * returns `undefined` rather than throw, so that its caller goes on to find the other faults.
 */
export type Step = (value: unknown, parent: Place, key: Key) => unknown;

export function rootPlace(text?: string, stringify?: Stringify, depth = 0): Place {
  // prettier-ignore
  const run: Run = { issues: [], faults: 0, text, stringify, trial: undefined, codecs: undefined };
  return { parent: undefined, key: 0, value: undefined, depth, run };
}

export function enter(value: unknown, parent: Place, key: Key): Place {
  if (parent.depth >= MAX_DEPTH) throw tooDeep(pathOf(parent, key));
  return { parent, key, value, depth: parent.depth + 1, run: parent.run };
}

export function tooDeep(path: Key[]): CodecError {
  const issue = createIssue("limit", path, "nested too deeply, or cyclic");
  return new CodecError([issue]);
}

export function pathOf(place: Place, key: Key): Key[] {
  const path: Key[] = [];
  for (; place.parent; key = place.key, place = place.parent) path.push(key);
  return path.reverse();
}

export function report(
  code: IssueCode,
  problem: string,
  value: unknown,
  parent: Place,
  key: Key,
): undefined {
  const { run } = parent;
  run.faults++;
  if (run.trial) run.trial.onFault(code, value, parent, key);
  else run.issues.push(createIssue(code, pathOf(parent, key), problem));
  return run.issues.length >= MAX_ISSUES ? throwIssues(run) : undefined;
}

export function throwIssues({ issues }: Run): never {
  throw new CodecError(issues as [Issue, ...Issue[]]);
}

/** Reports a value that is absent or of another kind than `expected`. */
export function mismatch(
  expected: string,
  value: unknown,
  parent: Place,
  key: Key,
  hintIfAbsent = "",
): undefined {
  const isAbsent = value === undefined && typeof key === "string";
  const problem = isAbsent
    ? `missing, expected ${expected}${caseHint(parent, key)}${hintIfAbsent}`
    : `expected ${expected}, got ${kindOf(value)}`;
  return report(isAbsent ? "missing" : "type", problem, value, parent, key);
}

function caseHint({ run, value }: Place, key: string): string {
  if (run.trial || !isObject(value)) return "";
  for (const found of Object.keys(value).filter((each) => each !== key))
    if (found.toLowerCase() === key.toLowerCase() && value[found] !== undefined)
      return ` (found ${quote(found)}, which differs in case)`;
  return "";
}

/** Reports a string that is not in the format `expected`, or else a value that is no string. */
export function malformed(expected: string, value: unknown, parent: Place, key: Key): undefined {
  if (typeof value !== "string") return mismatch(expected, value, parent, key);
  const problem = `expected ${expected}, got another string`;
  return report("type", problem, value, parent, key);
}

/** Reports a value that breaks a constraint tag. */
export function violated(rule: string, parent: Place, key: Key): undefined {
  return report("constraint", `must ${rule}`, undefined, parent, key);
}
