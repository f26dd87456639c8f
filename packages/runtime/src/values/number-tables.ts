// Arrays of numbers, at any depth. `lengths` has one entry per level: a tuple's length, or 0 for any.
import type { Key } from "../core/error.js";
import { isArray } from "../core/json.js";
import { enter, MAX_DEPTH, mismatch } from "../core/place.js";
import type { Place } from "../core/place.js";
import { checkLength } from "./collections.js";
import { numberToJson } from "./scalars.js";

export function hasLength(value: unknown, length: number | undefined): value is unknown[] {
  return isArray(value) && (!length || value.length === length);
}

/** `JSON.stringify` would write such an array as something else. */
function hasToJson(items: object): boolean {
  return (items as { toJSON?: unknown }).toJSON !== undefined;
}

// Apart from its caller, because an engine boxes the numbers of arrays that share code with others.
function areFinite(items: unknown, length: number | undefined): boolean {
  if (!hasLength(items, length) || hasToJson(items)) return false;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    // Not `Number.isFinite`, which only the last of the engine's compilers makes quick.
    if (typeof item !== "number" || item * 0 !== 0) return false;
  }
  return true;
}

function areRows(rows: readonly unknown[], length: number | undefined): boolean {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    // Most rows are pairs, which need no loop.
    const fits =
      isArray(row) && row.length === 2 && (length || 2) === 2
        ? Number.isFinite(row[0]) && Number.isFinite(row[1]) && !hasToJson(row)
        : areFinite(row, length);
    if (!fits) return false;
  }
  return true;
}

export function areNumbers(value: unknown, lengths: readonly number[], level = 0): boolean {
  if (level === lengths.length - 1) return areFinite(value, lengths[level]);
  if (!hasLength(value, lengths[level]) || hasToJson(value)) return false;
  if (level === lengths.length - 2) return areRows(value, lengths[level + 1]);
  for (let index = 0; index < value.length; index++)
    if (!areNumbers(value[index], lengths, level + 1)) return false;
  return true;
}

function copyNumbers(
  [length, ...inner]: readonly number[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  if (length === undefined) return numberToJson(value, parent, key);
  if (!isArray(value)) return mismatch("array", value, parent, key);
  if (length > 0 && !checkLength(value, length, length, parent, key)) return undefined;
  const at = enter(value, parent, key);
  return Array.from(value, (item, index) => copyNumbers(inner, item, at, index));
}

/** Returns the arrays that it was given, when all is well. */
export function checkNumbers(
  lengths: readonly number[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  const fits = parent.depth + lengths.length <= MAX_DEPTH && areNumbers(value, lengths);
  return fits ? value : copyNumbers(lengths, value, parent, key);
}

export function numbersToJson(
  lengths: readonly number[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  return (parent.run.stringify ? checkNumbers : copyNumbers)(lengths, value, parent, key);
}
