// Samples of the types that have no parts.
import { rootPlace } from "../core/place.js";
import { urlFromJson } from "../values/scalars.js";
import { DAY_MS } from "../values/timestamps.js";
import { drawBelow, drawFrom } from "./random.js";
import type { Random } from "./random.js";

export function drawBoolean(random: Random): boolean {
  return drawBelow(random, 2) === 1;
}

/** Often a bound, or near zero, since faults gather there. The range is at most 2^53 wide. */
export function drawInteger(random: Random, least = -1e9, most = 1e9): number {
  const way = drawBelow(random, 8);
  if (way === 0) return drawBoolean(random) ? least : most;
  if (way > 4) return least + drawBelow(random, most - least + 1);
  const from = Math.max(least, Math.min(0, most - 100));
  return from + drawBelow(random, Math.min(most - from, way === 1 ? 2 : 100) + 1);
}

export function drawNumber(random: Random): number {
  return drawInteger(random) / drawFrom(random, [1, 1, 1, 100]);
}

/** For `number=nonFinite`. */
export function drawAnyNumber(random: Random): number {
  return drawBelow(random, 4) ? drawNumber(random) : drawFrom(random, [NaN, Infinity, -Infinity]);
}

/** The bounds are digits, as a bigint literal needs a newer target. */
export function drawBigint(random: Random, least: string, most: string): bigint {
  const [from, to] = [BigInt(least), BigInt(most)];
  const small = BigInt(drawInteger(random));
  if (small >= from && small <= to && drawBoolean(random)) return small;
  if (drawBelow(random, 4) === 0) return drawBoolean(random) ? from : to;
  return from + ((to - from + BigInt(1)) * BigInt(drawBelow(random, 2 ** 52))) / BigInt(2 ** 52);
}

/** Three syllables or more, so that it is no key or tag that a type declares. */
export function drawWord(random: Random): string {
  let word = "";
  for (let count = 3 + drawBelow(random, 2); count > 0; count--)
    word += "bdfgklmnprstvz".charAt(drawBelow(random, 14)) + "aeiou".charAt(drawBelow(random, 5));
  return word;
}

/** The lengths count characters, as the constraints do. */
export function drawString(random: Random, least = 0, most: number = Infinity): string {
  if (least === 0 && drawBelow(random, 16) === 0) return "";
  const chars = Array.from(drawWord(random));
  while (chars.length < least || drawBelow(random, 4) === 0)
    chars.push(
      drawFrom(random, [" ", " ", " ", "é", "語", "😀", '"', "\\", "\n"]),
      ...drawWord(random),
    );
  return chars.slice(0, most).join("");
}

/** From 1970 to 2037, in whole units of that many milliseconds. */
export function drawDate(random: Random, unitMs = 1): Date {
  return new Date(drawBelow(random, (24_800 * DAY_MS) / unitMs) * unitMs);
}

export function drawSecond(random: Random): Date {
  return drawDate(random, 1000);
}

export function drawDay(random: Random): Date {
  return drawDate(random, DAY_MS);
}

/** The text of a value of the Temporal class of that name. */
export function drawTemporalText(random: Random, name: string): string {
  const text = drawDateTimeText(random);
  const texts: Record<string, string> = {
    ZonedDateTime: `${text}[UTC]`,
    PlainDate: text.slice(0, 10),
    PlainTime: text.slice(11, -1),
    PlainDateTime: text.slice(0, -1),
    PlainYearMonth: text.slice(0, 7),
    PlainMonthDay: text.slice(5, 10),
    Duration: `P${drawBelow(random, 30)}DT${drawBelow(random, 24)}H${drawBelow(random, 60)}M`,
  };
  return texts[name] ?? text;
}

/** One member of bit flags, or a combination. `|` itself would keep only 32 bits. */
export function drawFlags(random: Random, members: readonly number[]): number {
  if (drawBoolean(random)) return drawFrom(random, members);
  const chosen = members.filter(() => drawBoolean(random));
  return Number(chosen.reduce((bits, member) => bits | BigInt(member), BigInt(0)));
}

export function drawBytes(random: Random): Uint8Array {
  return Uint8Array.from({ length: drawBelow(random, 9) }, () => drawBelow(random, 256));
}

export function drawRegExp(random: Random): RegExp {
  return new RegExp(`^${drawWord(random)}+`, drawFrom(random, ["", "i", "gu"]));
}

export function drawUrl(random: Random): unknown {
  return urlFromJson(drawUri(random), rootPlace(), 0);
}

// The formats. Hosts and addresses are those reserved for examples, so a test that uses one reaches nobody.

export function drawUri(random: Random): string {
  return `https://example.com/${drawWord(random)}`;
}

export function drawEmail(random: Random): string {
  return `${drawWord(random)}@example.com`;
}

function hexDigits(random: Random, pattern: string): string {
  return pattern.replace(/x/g, () => drawBelow(random, 16).toString(16));
}

export function drawUuid(random: Random): string {
  return hexDigits(random, "xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx");
}

export function drawIpv4(random: Random): string {
  return `${drawFrom(random, ["192.0.2", "198.51.100", "203.0.113"])}.${drawBelow(random, 256)}`;
}

export function drawIpv6(random: Random): string {
  return hexDigits(random, "2001:db8::xxxx:xxxx");
}

export function drawDateTimeText(random: Random): string {
  return drawDate(random).toISOString();
}

export function drawDayText(random: Random): string {
  return drawDateTimeText(random).slice(0, 10);
}
