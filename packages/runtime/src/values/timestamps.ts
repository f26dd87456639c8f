// Dates and times as text. Both paths read them through these functions.

export const DAY_MS = 86_400_000;

/** RFC 3339, and what Python, Java and Postgres write. The offset is optional here. */
const TIMESTAMP =
  /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/i;
const DAY = /^\d{4}-\d\d-\d\d$/;

/** Whether a time falls in the years 0000 to 9999, which are all that RFC 3339 can write. */
export function isWritableTime(time: number): boolean {
  return time >= -62_167_219_200_000 && time < 253_402_300_800_000;
}

function twoDigitsAt(text: string, index: number): number {
  return text.charCodeAt(index) * 10 + text.charCodeAt(index + 1) - 528;
}

/** The time at which the `YYYY-MM-DD` that starts `text` begins, or NaN. */
function startOfDay(text: string): number {
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  return timeOfMidnight(year, twoDigitsAt(text, 5), twoDigitsAt(text, 8));
}

/** NaN if there is no such day. Engines accept February 30. */
export function timeOfMidnight(year: number, month: number, day: number): number {
  const leapDay = year % (year % 100 ? 4 : 400) ? 0 : 1;
  const days = month === 2 ? 28 + leapDay : 30 + ((month + (month >> 3)) & 1);
  if (!(year >= 0 && month > 0 && month < 13 && day > 0 && day <= days)) return NaN;
  // Counting from March puts the leap day last; the extra 400 years keep the count positive.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const sinceMarch = (((((month + 9) % 12) * 153 + 2) / 5) | 0) + day;
  return (years * 365 + leapDays + sinceMarch - 865_566) * DAY_MS;
}

/** The time of `YYYY-MM-DD`, or NaN. */
export function timeOfDay(text: string): number {
  return DAY.test(text) ? startOfDay(text) : NaN;
}

/** The time of a timestamp, or NaN. One without an offset is in UTC, unless it `needsOffset`. */
export function timeOfTimestamp(text: string, needsOffset: boolean): number {
  if (!TIMESTAMP.test(text)) return NaN;
  const { length } = text;
  let minutes = twoDigitsAt(text, 11) * 60 + twoDigitsAt(text, 14);
  let zone = length - 1;
  if (text.charCodeAt(zone) < 58) {
    // It ends in a digit and not in Z, so look for the sign: "+" and "-" come before ".".
    for (zone = 16; zone < length && text.charCodeAt(zone) > 45;) zone++;
    if (zone < length) {
      const rest = length - zone > 3 ? twoDigitsAt(text, length - 2) : 0;
      const offset = twoDigitsAt(text, zone + 1) * 60 + rest;
      minutes += text[zone] === "-" ? offset : -offset;
    } else if (needsOffset) return NaN;
  }
  // A Date has no leap second.
  let time = minutes * 60;
  if (zone > 16) time += Math.min(twoDigitsAt(text, 17), 59);
  for (let index = 20; index < 23; index++)
    time = time * 10 + (index < zone ? text.charCodeAt(index) - 48 : 0);
  return startOfDay(text) + time;
}

/** A valid timestamp that is spelt as in RFC 3339, apart from a missing offset. */
export const STANDARD_TIMESTAMP = /^.{10}T.{5}:[0-5][\d.]+(?:Z|[+-]..:..)?$/i;

/** What a text is instead, when it was refused as a timestamp or as a day. */
export function describeRefusedTime(text: string, wantsDay: boolean): string {
  if (!DAY.test(text) && !TIMESTAMP.test(text)) return "another string";
  if (Number.isNaN(startOfDay(text))) return "no such day";
  if (wantsDay) return "a time as well";
  if (DAY.test(text)) return "only a day (see date=day)";
  if (isNaN(timeOfTimestamp(text, true))) return "no UTC offset (see date=naive)";
  return "a time outside the years 0000 to 9999";
}
