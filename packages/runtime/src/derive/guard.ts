// Tests of values in memory, for `derive=guard`. They may throw: the exported guard catches.
import { encodeWith, marshalWith } from "../codec/run.js";
import { isArray, isObject, own } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { builtinName, isDateObject, isMap, isRecord, isRegExp, isSet } from "../core/kinds.js";
import type { Step } from "../core/place.js";
import { hasUniqueItems } from "../values/constraints.js";
import { timeOfDate } from "../values/dates.js";
import { DAY_MS, isWritableTime } from "../values/timestamps.js";

export type Guard = (value: unknown) => boolean;

export function isValidDate(value: unknown): boolean {
  return isDateObject(value) && isWritableTime(timeOfDate(value));
}

export function isValidDay(value: unknown): boolean {
  return isValidDate(value) && timeOfDate(value as Date) % DAY_MS === 0;
}

export function isBuiltin(value: unknown, name: string): boolean {
  return builtinName(value) === name;
}

export function isFiniteFloats(value: unknown, name: string): boolean {
  return isBuiltin(value, name) && (value as Float64Array).every(Number.isFinite);
}

export function isError(value: unknown): boolean {
  return value instanceof Error || isBuiltin(value, "Error");
}

/** `isRecord`, with a short cut for object literals. */
export function isPlainRecord(value: unknown): value is Fields {
  return isObject(value) && (value.constructor === Object || isRecord(value));
}

export function isNumberKey(key: string): boolean {
  return Number.isFinite(Number(key)) && String(Number(key)) === key;
}

export function isJsonText(value: unknown): boolean {
  try {
    return typeof value === "string" && JSON.parse(value) !== undefined;
  } catch {
    return false;
  }
}

export function hasAnyKey(value: unknown, keys: readonly string[]): boolean {
  return isObject(value) && keys.some((key) => own(value, key) !== undefined);
}

/** The last word on a value that fits one member of a union, and has the keys of another. */
export function isWritable(value: unknown, toJson: Step): boolean {
  try {
    marshalWith(value, toJson);
    return true;
  } catch {
    return false;
  }
}

/** By union and by value, for as long as the outermost union is being judged. */
let unionVerdicts: Map<object, Map<unknown, boolean>> | undefined;

/** Judges a value once for a union, however many members of outer unions lead to it. */
export function judgedOnce(union: object, value: unknown, judge: () => boolean): boolean {
  if (!unionVerdicts) {
    unionVerdicts = new Map();
    try {
      return judge();
    } finally {
      unionVerdicts = undefined;
    }
  }
  const verdicts = unionVerdicts.get(union) ?? new Map<unknown, boolean>();
  unionVerdicts.set(union, verdicts);
  const verdict = verdicts.get(value) ?? judge();
  verdicts.set(value, verdict);
  return verdict;
}

/** Whether a converter takes a value, and gives what `fitsWire` wants. */
export function encodesTo(
  converter: { encode(value: never): unknown },
  value: unknown,
  fitsWire: Guard,
): boolean {
  let wire: unknown;
  try {
    wire = converter.encode(value as never);
  } catch {
    // Another member of a union may still fit.
    return false;
  }
  return fitsWire(wire);
}

/** Reading compares the JSON, in which items can be equal that differ in memory. */
export function hasUniqueJson(items: Iterable<unknown>, toJson: Step): boolean {
  try {
    return hasUniqueItems(Array.from(items, (item) => encodeWith(item, toJson)));
  } catch {
    // They hold a type parameter, or an integer that only text can hold.
    return hasUniqueValues(items);
  }
}

/** The same for a tuple, whose `toJson` takes the whole of it. */
export function hasUniquePlaces(tuple: readonly unknown[], toJson: Step): boolean {
  try {
    return hasUniqueItems(encodeWith(tuple, toJson) as unknown[]);
  } catch {
    return hasUniqueValues(tuple);
  }
}

/** `hasUniqueItems` for items that are not JSON, such as dates. */
export function hasUniqueValues(items: Iterable<unknown>): boolean {
  const identities = new Map<unknown, number>();
  const comparable = (value: unknown): unknown => {
    if (typeof value === "bigint") return { bigint: String(value) };
    if (typeof value !== "object" || value === null) return value;
    if (isArray(value) || isSet(value) || isMap(value)) return Array.from(value, comparable);
    if (isRegExp(value)) return String(value);
    const { toJSON } = value as Fields;
    if (typeof toJSON === "function") return toJSON.call(value) as unknown;
    const entries = Object.entries(value).filter(([, part]) => part !== undefined);
    if (entries.length > 0 || value.constructor === Object || ArrayBuffer.isView(value))
      return Object.fromEntries(entries.map(([key, part]) => [key, comparable(part)]));
    // Its state is hidden, so it is only known to equal itself.
    if (!identities.has(value)) identities.set(value, identities.size);
    return { identity: identities.get(value) };
  };
  return hasUniqueItems(Array.from(items, comparable));
}
