// Makes one result of what two members of an untagged union made of the same value.
import { isArray, own, setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { isMap, isSet } from "../core/kinds.js";
import type { TrialRun } from "../core/place.js";

export interface Merge {
  readonly run: TrialRun;
  /** Set once a key that was only kept gets the value of a member that declares it. */
  hasReplaced?: true;
}

/** An instance of a class cannot be copied. The prototype may be that of another realm. */
function isPlain(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy of `mine` with the keys that only `theirs` has. Either may be part of the input. */
export function merged(mine: unknown, theirs: unknown, depth: number, merge: Merge): unknown {
  if (mine === theirs || depth === 0 || typeof mine !== "object") return mine;
  const pairwise = (items: readonly unknown[], others: readonly unknown[], below: number) =>
    items.map((item, index) => merged(item, others[index], below, merge));
  if (isArray(mine) && isArray(theirs)) return pairwise(mine, theirs, depth - 1);
  if (isPlain(mine) && isPlain(theirs)) return mergedFields(mine, theirs, depth, merge);
  // Both have their items in the order of the input, unless one took two of them for the same.
  if (isSet(mine) && isSet(theirs) && mine.size === theirs.size)
    return new Set(pairwise([...mine], [...theirs], depth - 1));
  if (isMap(mine) && isMap(theirs) && mine.size === theirs.size)
    return new Map(pairwise([...mine], [...theirs], depth) as [unknown, unknown][]);
  return mine;
}

function mergedFields(mine: Fields, theirs: Fields, depth: number, merge: Merge): Fields {
  const { keptKeys } = merge.run;
  const [myKept, theirKept] = [keptKeys?.get(mine), keptKeys?.get(theirs)];
  // Where both keep what they do not know, each knows the rest, perhaps under another name.
  const bothKeep = myKept?.input === theirKept?.input;
  const isKnownToThem = (name: string): boolean =>
    !theirKept?.keys.has(name) && (bothKeep || own(theirs, name) !== undefined);

  const fields: Fields = {};
  for (const name of Object.keys(mine)) {
    if (myKept?.keys.has(name) && isKnownToThem(name)) merge.hasReplaced = true;
    else setOwn(fields, name, mine[name]);
  }
  for (const name of Object.keys(theirs)) {
    if (bothKeep && theirKept?.keys.has(name)) continue;
    const held = own(fields, name);
    const value = held === undefined ? theirs[name] : merged(held, theirs[name], depth - 1, merge);
    setOwn(fields, name, value);
  }
  if (myKept) {
    const keys = new Set([...myKept.keys].filter((name) => !isKnownToThem(name)));
    keptKeys?.set(fields, { input: myKept.input, keys });
  }
  return fields;
}
