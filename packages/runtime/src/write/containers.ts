import { isArray } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { isRecord } from "../core/kinds.js";
import { giveUp } from "../fast/probe.js";
import { otherKeys } from "../values/keys.js";
import { makeRoom, misfit, output, outputView, putChar } from "./output.js";
import type { Put } from "./output.js";
import { putString } from "./scalars.js";

/** Deeper values are left to the steps, which alone know the exact limit. */
const MAX_OUTPUT_DEPTH = 200;

/** Counts a level of a type that may hold itself. */
export function descend(): void {
  if (++output.depth > MAX_OUTPUT_DEPTH) giveUp();
}

export function ascend(end: number): number {
  output.depth--;
  return end;
}

export function openObject(at: number): number {
  return putChar(at, 123);
}

export function closeObject(at: number): number {
  return putChar(at, 125);
}

export function putArray(at: number, value: unknown, putItem: Put): number {
  if (!isArray(value) || output.attempt === "failed") return misfit(at);
  const view = outputView;
  descend();
  view.setUint8(at++, 91);
  for (let index = 0; index < value.length; index++) {
    at = putItem(makeRoom(at), value[index]);
    view.setUint8(at++, 44);
  }
  // The bracket takes the place of the last comma.
  if (view.getUint8(at - 1) === 44) at--;
  view.setUint8(at, 93);
  return ascend(at + 1);
}

function putEntry(at: number, name: string, value: unknown, putValue: Put): number {
  if (outputView.getUint8(at - 1) !== 123) at = putChar(at, 44);
  return putValue(putChar(putString(makeRoom(at), name), 58), value);
}

/** With `isOptional`, a value of `undefined` stands for an absent key. */
export function putRecord(at: number, value: unknown, putValue: Put, isOptional = false): number {
  if (!isRecord(value) || output.attempt === "failed") return misfit(at);
  descend();
  at = openObject(at);
  for (const name of Object.keys(value)) {
    const item = value[name];
    if (!isOptional || item !== undefined) at = putEntry(at, name, item, putValue);
  }
  return ascend(closeObject(at));
}

/** Writes the properties that are not among `names`. `taken` are the keys that renamed fields have. */
export function putOtherKeys(
  at: number,
  value: Fields,
  names: readonly string[],
  putValue: Put,
  taken: readonly string[] = [],
): number {
  for (const name of otherKeys(value, names)) {
    // An object lists integer keys first, so they belong before what has been written.
    if (/^\d/.test(name) || taken.includes(name)) giveUp();
    at = putEntry(at, name, value[name], putValue);
  }
  return at;
}
