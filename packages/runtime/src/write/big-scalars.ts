// Dates and big integers. What is unusual about one is left to its step.
import { bareBigintToJson, bigintToJson } from "../values/bigints.js";
import { dateToJson, timeOfDate } from "../values/dates.js";
import { DAY_MS, isWritableTime } from "../values/timestamps.js";
import { putByStep } from "./by-step.js";
import { output, outputBytes, startValue } from "./output.js";
import type { FixedText } from "./output.js";
import { putAscii, putString, setDigits } from "./scalars.js";

function isShortBigint(value: unknown): value is bigint {
  return typeof value === "bigint" && BigInt.asIntN(256, value) === value;
}

export function putBigint(key: FixedText, value: unknown): boolean {
  return isShortBigint(value) ? putString(key, `${value}`) : putByStep(key, value, bigintToJson);
}

export function putBareBigint(key: FixedText, value: unknown): boolean {
  return isShortBigint(value) ? putAscii(key, `${value}`) : putByStep(key, value, bareBigintToJson);
}

/** A separator, and then digits. */
function setDatePart(start: number, separator: string, value: number, count = 2): number {
  outputBytes[start] = separator.charCodeAt(0);
  return setDigits(start + 1, value | 0, count);
}

/** What `toISOString` gives, several times as fast. */
export function putDate(key: FixedText, value: unknown): boolean {
  const time = value instanceof Date ? timeOfDate(value) : NaN;
  if (!isWritableTime(time)) return putByStep(key, value, dateToJson);
  const ms = (time - Math.floor(time / DAY_MS) * DAY_MS) | 0;
  // Days since March 1 of the year -400, so that leap days come last and nothing is negative.
  const days = (time - ms) / DAY_MS + 865_565;
  const century = ((4 * days + 3) / 146_097) | 0;
  const ofCentury = days - ((146_097 * century) >> 2);
  const years = ((4 * ofCentury + 3) / 1461) | 0;
  const ofYear = ofCentury - ((1461 * years) >> 2);
  const months = ((5 * ofYear + 2) / 153) | 0;
  let end = setDatePart(startValue(key), '"', century * 100 + years - (months < 10 ? 400 : 399), 4);
  end = setDatePart(end, "-", ((months + 2) % 12) + 1);
  end = setDatePart(end, "-", ofYear - (((153 * months + 2) / 5) | 0) + 1);
  end = setDatePart(end, "T", ms / 3_600_000);
  end = setDatePart(end, ":", ((ms / 60_000) | 0) % 60);
  end = setDatePart(end, ":", ((ms / 1000) | 0) % 60);
  end = setDatePart(end, ".", ms % 1000, 3);
  output.end = setDatePart(setDatePart(end, "Z", 0, 0), '"', 0, 0);
  return true;
}
