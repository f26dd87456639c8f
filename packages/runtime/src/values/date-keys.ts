// Dates as the keys of an object.
import type { Key } from "../core/error.js";
import { own, setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { report } from "../core/place.js";
import type { Place, Step } from "../core/place.js";
import { unixFromJson, unixMsFromJson, unixMsToJson, unixToJson } from "./dates.js";
import { quotedNumberFromJson } from "./scalars.js";

function unquote(step: Step, json: unknown, parent: Place, key: Key): unknown {
  const number = quotedNumberFromJson(json, parent, key);
  return number === undefined ? undefined : step(number, parent, key);
}

export function quotedUnixFromJson(json: unknown, parent: Place, key: Key): unknown {
  return unquote(unixFromJson, json, parent, key);
}

export function quotedUnixToJson(value: unknown, parent: Place, key: Key): unknown {
  return unixToJson(value, parent, key)?.toString();
}

export function quotedUnixMsFromJson(json: unknown, parent: Place, key: Key): unknown {
  return unquote(unixMsFromJson, json, parent, key);
}

export function quotedUnixMsToJson(value: unknown, parent: Place, key: Key): unknown {
  return unixMsToJson(value, parent, key)?.toString();
}

/** Two Dates are two keys of a Map even when they have the same text. */
export function setDateKey(json: Fields, name: string, item: unknown, at: Place): void {
  if (own(json, name) === undefined) setOwn(json, name, item);
  else report("type", "two Dates of this Map are written as the same key", item, at, name);
}
