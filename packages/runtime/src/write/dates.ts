import { isDateObject } from "../core/kinds.js";
import { timeOfDate } from "../values/dates.js";
import { DAY_MS, isWritableTime } from "../values/timestamps.js";
import { putFour } from "./numbers.js";
import { misfit, putChar } from "./output.js";

/** Two digits of the number's whole part, and then a separator. */
function putPair(at: number, value: number, separator: string): number {
  const tens = (value / 10) | 0;
  at = putChar(putChar(at, 48 + tens), 48 + (value | 0) - tens * 10);
  return putChar(at, separator.charCodeAt(0));
}

/** What `toISOString` gives, several times as fast. */
export function putDate(at: number, value: unknown): number {
  const time = isDateObject(value) ? timeOfDate(value) : NaN;
  if (!isWritableTime(time)) return misfit(at);
  const ms = (time - Math.floor(time / DAY_MS) * DAY_MS) | 0;
  // Days since March 1 of the year -400, so that leap days come last and nothing is negative.
  const days = (time - ms) / DAY_MS + 865_565;
  const century = ((4 * days + 3) / 146_097) | 0;
  const ofCentury = days - ((146_097 * century) >> 2);
  const years = ((4 * ofCentury + 3) / 1461) | 0;
  const ofYear = ofCentury - ((1461 * years) >> 2);
  const months = ((5 * ofYear + 2) / 153) | 0;
  at = putFour(putChar(at, 34), century * 100 + years - 400 + +(months > 9));
  at = putPair(putChar(at, 45), ((months + 2) % 12) + 1, "-");
  at = putPair(at, ofYear - (((153 * months + 2) / 5) | 0) + 1, "T");
  at = putPair(putPair(at, ms / 3_600_000, ":"), ((ms / 60_000) | 0) % 60, ":");
  at = putPair(at, ((ms / 1000) | 0) % 60, ".");
  at = putChar(at, 48 + (ms % 1000) / 100);
  return putChar(putPair(at, ms % 100, "Z"), 34);
}
