// Keys that are not known one by one: aliases, any case, unknown keys and flattened parts.
import { quote } from "../core/error.js";
import { isArray, isObject, own, setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { kindOf } from "../core/kinds.js";
import { report } from "../core/place.js";
import type { Place } from "../core/place.js";
import { openExact } from "../text/exact.js";

/** The first of a field's keys that is present, or else the first, for the error. */
export function findKey(json: Fields, keys: readonly [string, ...string[]]): string {
  return keys.find((key) => own(json, key) !== undefined) ?? keys[0];
}

export function findKeyInAnyCase(
  json: Fields,
  keys: readonly [string, ...string[]],
  taken: readonly string[] = [],
): string {
  const exact = findKey(json, keys);
  if (own(json, exact) !== undefined) return exact;
  const found = keysInAnyCase(json, keys).filter((key) => !taken.includes(key));
  return found[found.length - 1] ?? exact;
}

export function keysInAnyCase(json: Fields, keys: readonly string[]): string[] {
  const wanted = keys.map((key) => key.toLowerCase());
  return Object.keys(json).filter((key) => wanted.includes(key.toLowerCase()));
}

/** The keys of `object` that are not `claimed`. */
export function otherKeys(object: Fields, claimed: readonly string[]): string[] {
  const set = claimed.length > 16 && new Set(claimed);
  return Object.keys(object).filter(
    (key) => object[key] !== undefined && !(set ? set.has(key) : claimed.includes(key)),
  );
}

export function unknownKey(value: unknown, parent: Place, key: string): undefined {
  return report("unknown_key", "unknown key", value, parent, key);
}

export function rejectOtherKeys(at: Place, claimed: readonly string[]): void {
  const json = at.value as Fields;
  for (const key of otherKeys(json, claimed)) unknownKey(json[key], at, key);
}

export function pickKeys(object: Fields, keys: readonly string[]): Fields {
  const copy: Fields = {};
  for (const key of keys) if (own(object, key) !== undefined) setOwn(copy, key, object[key]);
  return copy;
}

export function omitKeys(json: Fields, claimed: readonly string[]): Fields {
  return pickKeys(json, otherKeys(json, claimed));
}

/** Copies what a step returned into `target`; a step that failed has nothing to copy. */
export function assignFields<T extends object>(
  target: T,
  source: unknown,
  except: readonly string[] = [],
): T {
  if (isObject(source)) {
    for (const key of Object.keys(source)) {
      // An instance that has frozen itself may hold the value already.
      const isHeld =
        source[key] !== undefined && Object.is(own(target as Fields, key), source[key]);
      if (!isHeld && !except.includes(key)) setOwn(target as Fields, key, source[key]);
    }
  }
  return target;
}

/** Sets a dynamic key, unless it would take the place of a declared one. */
export function setUnclaimed(
  target: Fields,
  key: string,
  value: unknown,
  claimed: readonly string[],
  at: Place,
): void {
  if (!claimed.includes(key)) setOwn(target, key, value);
  else report("unknown_key", `the key ${quote(key)} belongs to a declared field`, value, at, key);
}

/** Writes the keys of a flattened part into its parent, which is at `at`. */
export function flattenInto(
  json: Fields,
  part: unknown,
  claimed: readonly string[],
  at: Place,
  anyCase: readonly string[] = [],
): void {
  const fields = openExact(part);
  if (isObject(fields)) {
    const taken = anyCase.length > 0 ? [...claimed, ...keysInAnyCase(fields, anyCase)] : claimed;
    for (const key of Object.keys(fields)) setUnclaimed(json, key, fields[key], taken, at);
  } else if (fields !== undefined) {
    report(
      "type",
      `expected object to flatten, got ${kindOf(fields)}`,
      fields,
      at.parent ?? at,
      at.key,
    );
  }
}

/** A flattened `external` member with no data is a key without a value. */
export function unitAsKey(part: unknown): unknown {
  return typeof part === "string" ? { [part]: null } : part;
}

export function isEmptyArray(json: unknown): boolean {
  return isArray(json) && json.length === 0;
}

export function isEmptyObject(json: unknown): boolean {
  return isObject(json) && Object.keys(json).length === 0;
}
