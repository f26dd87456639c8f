import type { Key } from "../core/error.js";
import { isObject, own } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { enter, mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";
import { listOf, unknownVariant } from "../values/choices.js";

export function isTag(value: unknown): boolean {
  const kind = typeof value;
  return kind === "string" || kind === "number" || kind === "boolean";
}

export function nestedTag(value: unknown, path: readonly string[]): unknown {
  for (const key of path) value = isObject(value) ? own(value, key) : undefined;
  return value;
}

type Tags = readonly unknown[];

/** Reports the tag that an object has under `key` as unknown or missing. */
export function unknownTagIn(at: Place, key: string, known: Tags): undefined {
  const tag = own(at.value as Fields, key);
  if (isTag(tag)) return unknownVariant(known, tag, at, key);
  return mismatch(listOf(known), tag, at, key);
}

/** Reports the tag at `path` inside `value` as unknown or missing, or the object on its way that is. */
export function unknownTag(
  known: Tags,
  path: readonly Key[],
  value: unknown,
  parent: Place,
  key: Key,
  takesAnyNumber = false,
): undefined {
  for (const next of path) {
    if (typeof next === "string" && !isObject(value)) return mismatch("object", value, parent, key);
    parent = enter(value, parent, key);
    value = own(value as Fields, String((key = next)));
  }
  const isOfWrongKind = takesAnyNumber && typeof value !== "number";
  if (isTag(value) && !isOfWrongKind) return unknownVariant(known, value, parent, key);
  const list = isOfWrongKind ? "number" : listOf(known);
  if (value === undefined && path.length > 0 && typeof key === "number")
    return report("missing", `missing, expected ${list}`, value, parent, key);
  return mismatch(list, value, parent, key);
}

/** The tag of `{"square": …}`. */
export function soleKey(json: Fields): string | undefined {
  const keys = Object.keys(json);
  return keys.length === 1 ? keys[0] : undefined;
}

export function unknownSoleKey(known: Tags, json: Fields, parent: Place, key: Key): undefined {
  const tag = soleKey(json);
  if (tag !== undefined) return unknownVariant(known, tag, parent, key);
  const { length } = Object.keys(json);
  const problem = `expected an object with one key, ${listOf(known)}; got ${length} keys`;
  return report(length === 0 ? "missing" : "type", problem, json, parent, key);
}

/** The tag of `{"$type": "square", "square": …}`, where the first key may be left out. */
export function keyedTag(json: Fields, tagKey: string, known: Tags): unknown {
  const tag = own(json, tagKey);
  if (tag !== undefined) return tag;
  const keys = Object.keys(json);
  const found = keys.length === 1 ? keys : keys.filter((key) => known.includes(key));
  return found.length === 1 ? found[0] : undefined;
}

export function unknownKeyedTag(
  known: Tags,
  tagKey: string,
  json: Fields,
  parent: Place,
  key: Key,
): undefined {
  const tag = keyedTag(json, tagKey, known);
  return unknownTagIn(
    enter(tag === undefined ? json : { [tagKey]: tag }, parent, key),
    tagKey,
    known,
  );
}

/** Whether these tags would be read as the member that takes unknown tags. `known` has a list per member. */
export function areUnknownTags(
  known: readonly (readonly unknown[])[],
  tags: readonly unknown[],
): boolean {
  return isTag(tags[0]) && !known.some((list) => list.every((tag, index) => tag === tags[index]));
}

export function checkUnknownTags(
  known: readonly (readonly unknown[])[],
  tags: readonly unknown[],
  parent: Place,
  key: Key,
): void {
  if (tags[0] !== undefined && !areUnknownTags(known, tags))
    report("type", "this tag belongs to another member", tags[0], parent, key);
}
