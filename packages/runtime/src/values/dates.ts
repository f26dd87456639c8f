import type { Key } from "../core/error.js";
import { isDateObject } from "../core/kinds.js";
import { malformed, mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";

export const DAY_MS = 86_400_000;
const RFC_3339 =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

/** Whether a time falls in the years 0000 to 9999, which are all that RFC 3339 can write. */
export function isWritableTime(time: number): boolean {
  return time >= -62_167_219_200_000 && time < 253_402_300_800_000;
}

function twoDigitsAt(text: string, index: number): number {
  return text.charCodeAt(index) * 10 + text.charCodeAt(index + 1) - 528;
}

/** The time at which the `YYYY-MM-DD` that starts `text` begins, or NaN. Engines accept February 30. */
function startOfDay(text: string): number {
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  const leapDay = year % (year % 100 ? 4 : 400) ? 0 : 1;
  const days = month === 2 ? 28 + leapDay : 30 + ((month + (month >> 3)) & 1);
  if (month < 1 || month > 12 || day < 1 || day > days) return NaN;
  // Counting from March puts the leap day last; the extra 400 years keep the count positive.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return (
    (years * 365 + leapDays + (((((month + 9) % 12) * 153 + 2) / 5) | 0) + day - 865_566) * DAY_MS
  );
}

function timeOfText(text: string): number {
  let zone = text.length - 1;
  let minutes = twoDigitsAt(text, 11) * 60 + twoDigitsAt(text, 14);
  if (text.charCodeAt(zone) < 58) {
    zone -= 5;
    minutes +=
      (text[zone] === "-" ? 1 : -1) *
      (twoDigitsAt(text, zone + 1) * 60 + twoDigitsAt(text, zone + 4));
  }
  let time = minutes * 60 + twoDigitsAt(text, 17);
  for (let index = 20; index < 23; index++)
    time = time * 10 + (index < zone ? text.charCodeAt(index) - 48 : 0);
  return startOfDay(text) + time;
}

export function dateFromJson(json: unknown, parent: Place, key: Key): unknown {
  const time = typeof json === "string" && RFC_3339.test(json) ? timeOfText(json) : NaN;
  return isWritableTime(time)
    ? new Date(time)
    : malformed("an RFC 3339 date and time", json, parent, key);
}

function checkDate(value: unknown, parent: Place, key: Key): Date | undefined {
  if (!isDateObject(value)) return mismatch("Date", value, parent, key);
  if (isWritableTime(value.getTime())) return value;
  return report("type", "expected a valid Date in the years 0000 to 9999", value, parent, key);
}

export function dateToJson(value: unknown, parent: Place, key: Key): unknown {
  return checkDate(value, parent, key)?.toISOString();
}

export function dayFromJson(json: unknown, parent: Place, key: Key): unknown {
  const time = typeof json === "string" && /^\d{4}-\d\d-\d\d$/.test(json) ? startOfDay(json) : NaN;
  return isWritableTime(time)
    ? new Date(time)
    : malformed("a day as YYYY-MM-DD", json, parent, key);
}

export function dayToJson(value: unknown, parent: Place, key: Key): unknown {
  const date = checkDate(value, parent, key);
  if (!date || date.getTime() % DAY_MS === 0) return date?.toISOString().slice(0, 10);
  return report(
    "type",
    "expected a Date at midnight UTC, since only its day is written",
    value,
    parent,
    key,
  );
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

export function unixToJson(value: unknown, parent: Place, key: Key): unknown {
  const date = checkDate(value, parent, key);
  return date && Math.floor(date.getTime() / 1000);
}

export function unixMsFromJson(json: unknown, parent: Place, key: Key): unknown {
  return epochFromJson(1, json, parent, key);
}

export function unixMsToJson(value: unknown, parent: Place, key: Key): unknown {
  return checkDate(value, parent, key)?.getTime();
}
