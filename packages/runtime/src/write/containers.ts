import { isArray } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { isRecord } from "../core/kinds.js";
import { giveUp } from "../fast/probe.js";
import { otherKeys } from "../values/keys.js";
import { NO_KEY, output, outputBytes, startValue } from "./output.js";
import type { FixedText, Put } from "./output.js";
import { putString } from "./scalars.js";

/** Deeper values are left to the steps, which alone know the exact limit. */
const MAX_OUTPUT_DEPTH = 256;

function openWith(key: FixedText, bracket: number): true {
  const start = startValue(key);
  outputBytes[start] = bracket;
  output.end = start + 1;
  output.comma = 0;
  return ++output.depth <= MAX_OUTPUT_DEPTH || giveUp();
}

function closeWith(bracket: number): true {
  outputBytes[output.end++] = bracket;
  output.comma = 1;
  output.depth--;
  return true;
}

export const openObject = (key: FixedText): true => openWith(key, 123);
export const closeObject = (): true => closeWith(125);
export const openArray = (key: FixedText): true => openWith(key, 91);
export const closeArray = (): true => closeWith(93);

export function putArray(key: FixedText, value: unknown, putItem: Put): boolean {
  if (!isArray(value)) return false;
  openArray(key);
  for (let index = 0; index < value.length; index++)
    if (!putItem(NO_KEY, value[index])) return false;
  return closeArray();
}

function putEntry(name: string, value: unknown, putValue: Put): boolean {
  putString(NO_KEY, name);
  outputBytes[output.end++] = 58;
  output.comma = 0;
  return putValue(NO_KEY, value);
}

/** With `isOptional`, a value of `undefined` stands for an absent key. */
export function putRecord(
  key: FixedText,
  value: unknown,
  putValue: Put,
  isOptional = false,
): boolean {
  if (!isRecord(value)) return false;
  openObject(key);
  for (const name of Object.keys(value)) {
    const item = value[name];
    if (!(isOptional && item === undefined) && !putEntry(name, item, putValue)) return false;
  }
  return closeObject();
}

/** Writes the properties that are not among `names`. `taken` are the keys that renamed fields have. */
export function putOtherKeys(
  value: Fields,
  names: readonly string[],
  putValue: Put,
  taken: readonly string[] = [],
): boolean {
  return otherKeys(value, names).every((name) =>
    // An object lists integer keys first, so they belong before what has been written.
    /^\d/.test(name) || taken.includes(name) ? giveUp() : putEntry(name, value[name], putValue),
  );
}
