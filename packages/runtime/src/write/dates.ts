import { dateToJson, timeOfDate } from "../values/dates.js";
import { DAY_MS, isWritableTime } from "../values/timestamps.js";
import { putByStep } from "./by-step.js";
import { putFour } from "./numbers.js";
import { putChar, putText } from "./output.js";

/** A separator, and then two digits. */
function putDatePart(at: number, separator: string, value: number): number {
  const tens = (value / 10) | 0;
  return putChar(
    putChar(putChar(at, separator.charCodeAt(0)), 48 + tens),
    48 + (value | 0) - tens * 10,
  );
}

/** What `toISOString` gives, several times as fast. */
export function putDate(at: number, value: unknown): number {
  const time = value instanceof Date ? timeOfDate(value) : NaN;
  if (!isWritableTime(time)) return putByStep(at, value, dateToJson);
  const ms = (time - Math.floor(time / DAY_MS) * DAY_MS) | 0;
  // Days since March 1 of the year -400, so that leap days come last and nothing is negative.
  const days = (time - ms) / DAY_MS + 865_565;
  const century = ((4 * days + 3) / 146_097) | 0;
  const ofCentury = days - ((146_097 * century) >> 2);
  const years = ((4 * ofCentury + 3) / 1461) | 0;
  const ofYear = ofCentury - ((1461 * years) >> 2);
  const months = ((5 * ofYear + 2) / 153) | 0;
  at = putFour(putChar(at, 34), century * 100 + years - (months < 10 ? 400 : 399));
  at = putDatePart(at, "-", ((months + 2) % 12) + 1);
  at = putDatePart(at, "-", ofYear - (((153 * months + 2) / 5) | 0) + 1);
  at = putDatePart(at, "T", ms / 3_600_000);
  at = putDatePart(at, ":", ((ms / 60_000) | 0) % 60);
  at = putDatePart(at, ":", ((ms / 1000) | 0) % 60);
  at = putDatePart(at, ".", (ms % 1000) / 10);
  return putText(putChar(at, 48 + (ms % 10)), 'Z"');
}
