import type { Key } from "../core/error.js";
import { isDateObject } from "../core/kinds.js";
import { mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";
import { noteOtherSpelling } from "../core/spelling.js";
import {
  DAY_MS,
  describeRefusedTime,
  isWritableTime,
  STANDARD_TIMESTAMP,
  timeOfDay,
  timeOfTimestamp,
} from "./timestamps.js";

/** Nothing after a fault. */
type Valid<T> = T | undefined;

/** The time in a Date, or NaN. A subclass may override `getTime`, as it may `toISOString`. */
export function timeOfDate(date: Date): number {
  try {
    return Date.prototype.getTime.call(date);
  } catch {
    // It only looks like a Date.
    return NaN;
  }
}

function checkedTime(value: unknown, parent: Place, key: Key): Valid<number> {
  if (!isDateObject(value)) return mismatch("Date", value, parent, key);
  const time = timeOfDate(value);
  if (isWritableTime(time)) return time;
  const problem = "expected a valid Date in the years 0000 to 9999";
  return report("type", problem, value, parent, key);
}

export function dateFromJson(json: unknown, parent: Place, key: Key, isNaive = false): unknown {
  const expected = isNaive ? "a date and time" : "an RFC 3339 date and time";
  if (typeof json !== "string") return mismatch(expected, json, parent, key);
  const time = timeOfTimestamp(json, !isNaive);
  if (!isWritableTime(time)) {
    const problem = `expected ${expected}, got ${describeRefusedTime(json, false)}`;
    return report("type", problem, json, parent, key);
  }
  if (parent.run.trial?.scores && !STANDARD_TIMESTAMP.test(json)) noteOtherSpelling(parent);
  return new Date(time);
}

export function dateToJson(date: unknown, at: Place, key: Key): Valid<string> {
  const time = checkedTime(date, at, key);
  return time === undefined ? undefined : new Date(time).toISOString();
}

export function naiveFromJson(json: unknown, parent: Place, key: Key): unknown {
  return dateFromJson(json, parent, key, true);
}

export function naiveToJson(value: unknown, parent: Place, key: Key): unknown {
  return dateToJson(value, parent, key)?.slice(0, -1);
}

export function dayFromJson(json: unknown, parent: Place, key: Key): unknown {
  const expected = "a day as YYYY-MM-DD";
  if (typeof json !== "string") return mismatch(expected, json, parent, key);
  const time = timeOfDay(json);
  if (isWritableTime(time)) return new Date(time);
  const problem = `expected ${expected}, got ${describeRefusedTime(json, true)}`;
  return report("type", problem, json, parent, key);
}

export function dayToJson(value: unknown, parent: Place, key: Key): unknown {
  const time = checkedTime(value, parent, key);
  if (time === undefined) return undefined;
  if (time % DAY_MS === 0) return new Date(time).toISOString().slice(0, 10);
  const problem = "expected a Date at midnight UTC, since only its day is written";
  return report("type", problem, value, parent, key);
}

function epochFromJson(unitMs: number, json: unknown, parent: Place, key: Key): unknown {
  if (typeof json !== "number") return mismatch("a Unix time", json, parent, key);
  // 1.001 * 1000 is just under 1001, so a whole millisecond is tried before rounding down.
  const nearest = Math.round(json * unitMs);
  const time = nearest / unitMs === json ? nearest : Math.floor(json * unitMs);
  if (isWritableTime(time)) return new Date(time);
  return report("type", "expected a Unix time in the years 0000 to 9999", json, parent, key);
}

export function unixFromJson(json: unknown, parent: Place, key: Key): unknown {
  return epochFromJson(1000, json, parent, key);
}

export function unixToJson(value: unknown, parent: Place, key: Key): number | undefined {
  const time = checkedTime(value, parent, key);
  return time && Math.floor(time / 1000);
}

export function unixMsFromJson(json: unknown, parent: Place, key: Key): unknown {
  return epochFromJson(1, json, parent, key);
}

export function unixMsToJson(value: unknown, parent: Place, key: Key): number | undefined {
  return checkedTime(value, parent, key);
}
