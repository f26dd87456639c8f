import type { Key } from "../core/error.js";
import { malformed, mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";
import { exactText } from "../text/exact.js";
import { mayHideFractions, sourceText } from "../text/source.js";

/** Converting digits takes more than linear time. */
const MAX_DIGITS = 4096;
export const INTEGER_TEXT = /^-?(?:0|[1-9]\d*)$/;

function withinDigitLimit(digits: string, parent: Place, key: Key): string | undefined {
  if (digits.length <= MAX_DIGITS + (digits.startsWith("-") ? 1 : 0)) return digits;
  return tooManyDigits(parent, key);
}

function tooManyDigits(parent: Place, key: Key): undefined {
  return report(
    "limit",
    `an integer may have at most ${MAX_DIGITS} digits`,
    undefined,
    parent,
    key,
  );
}

export function bigintOfDigits(digits: string, parent: Place, key: Key): bigint | undefined {
  return withinDigitLimit(digits, parent, key) === undefined ? undefined : BigInt(digits);
}

/** Whether a number's text, such as `1.0` or `1e3`, has no fraction. */
function isWhole(literal: string): boolean {
  const [, whole = "", fraction = "", exponent = "0"] =
    /(\d+)\.?(\d*)(?:e(.+))?/i.exec(literal) ?? [];
  return !/[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}

export function bigintFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (typeof json !== "number") {
    const valid = typeof json === "string" && INTEGER_TEXT.test(json);
    return valid ? bigintOfDigits(json, parent, key) : malformed("an integer", json, parent, key);
  }
  const safe = Number.isSafeInteger(json);
  const literal = safe && !mayHideFractions(parent.run) ? undefined : sourceText(parent, key);
  if (safe && (literal === undefined || isWhole(literal))) return BigInt(json);
  if (literal !== undefined && INTEGER_TEXT.test(literal))
    return bigintOfDigits(literal, parent, key);
  const problem =
    literal === undefined && Number.isInteger(json)
      ? "this integer has already lost precision; use unmarshal on the text, or send a string"
      : "expected an integer, got another number";
  return report("type", problem, json, parent, key);
}

export function bigintToJson(value: unknown, parent: Place, key: Key): string | undefined {
  if (typeof value !== "bigint") return mismatch("bigint", value, parent, key);
  // Refuses a huge value before the slow conversion: 4,096 digits fit in 13,700 bits.
  if (BigInt.asIntN(13_700, value) !== value) return tooManyDigits(parent, key);
  return withinDigitLimit(String(value), parent, key);
}

export function bareBigintToJson(value: unknown, parent: Place, key: Key): unknown {
  const digits = bigintToJson(value, parent, key);
  if (digits === undefined) return undefined;
  if (Number.isSafeInteger(+digits)) return +digits;
  if (parent.run.stringify) return exactText(digits, parent);
  return report(
    "type",
    "a number would lose digits of this integer; use marshal",
    value,
    parent,
    key,
  );
}
