// The fast writer's tools. A writer gives up on a value that does not match its type.
import { DAY_MS, isWritableTime } from "./dates.js";
import { rootPlace } from "./place.js";
import type { Step } from "./place.js";
import { giveUp, HANDOVER_DEPTH } from "./probe.js";
import { marshalWith, runStep } from "./run.js";

export type Writer = (value: unknown, depth: number) => string;

// The engines that have this method also have a `JSON.stringify` that concatenation cannot beat.
const HAS_FAST_STRINGIFY = /* @__PURE__ */ (() => "fromBase64" in Uint8Array)();

/** `onEveryEngine` marks a writer that does better than concatenation. */
export function marshalFast(
  value: unknown,
  toJson: Step,
  write: Writer,
  onEveryEngine = false,
): string {
  if (onEveryEngine || !HAS_FAST_STRINGIFY) {
    try {
      return write(value, 0);
    } catch {
      // The steps will meet the same fault, and report it.
    }
  }
  return marshalWith(value, toJson);
}

/** Leaves one value, for which there is no writer, to its step and `JSON.stringify`. */
export function writeSlowly(value: unknown, toJson: Step): string {
  return runStep(toJson, value, rootPlace(undefined, JSON.stringify, HANDOVER_DEPTH)) as string;
}

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** A string's JSON text without its quotes, which the caller writes with the text around them. */
export function escapeString(value: unknown): string {
  if (typeof value !== "string") return giveUp();
  return NEEDS_ESCAPE.test(value) ? JSON.stringify(value).slice(1, -1) : value;
}

export function writeNumber(value: unknown): string {
  return Number.isFinite(value) ? `${value as number}` : giveUp();
}

export function writeBoolean(value: unknown): string {
  return value === true ? "true" : value === false ? "false" : giveUp();
}

/** For strings that need no escapes; the caller writes the quotes. */
export function writeOneOf(literals: readonly string[], value: unknown): string {
  for (let index = 0; index < literals.length; index++)
    if (literals[index] === value) return value as string;
  return giveUp();
}

export function writeBigint(value: unknown): string {
  return typeof value === "bigint" && BigInt.asIntN(256, value) === value ? `${value}` : giveUp();
}

/** What `toISOString` returns, several times as fast. */
export function writeDate(value: unknown): string {
  const time = value instanceof Date ? value.getTime() : NaN;
  if (!isWritableTime(time)) return giveUp();
  const ms = time - Math.floor(time / DAY_MS) * DAY_MS;
  // Days since March 1 of the year -400, so that leap days come last and nothing is negative.
  const days = (time - ms) / DAY_MS + 865_565;
  const century = ((4 * days + 3) / 146_097) | 0;
  const ofCentury = days - ((146_097 * century) >> 2);
  const years = ((4 * ofCentury + 3) / 1461) | 0;
  const ofYear = ofCentury - ((1461 * years) >> 2);
  const months = ((5 * ofYear + 2) / 153) | 0;
  const year = century * 100 + years - (months < 10 ? 400 : 399);
  const month = ((months + 2) % 12) + 1;
  const day = ofYear - (((153 * months + 2) / 5) | 0) + 1;
  const hour = (ms / 3_600_000) | 0;
  // prettier-ignore
  return String.fromCharCode(
    digit(year / 1000), digit(year / 100), digit(year / 10), digit(year), 45,
    digit(month / 10), digit(month), 45, digit(day / 10), digit(day), 84,
    digit(hour / 10), digit(hour), 58, digit((ms / 600_000) % 6), digit(ms / 60_000), 58,
    digit((ms / 10_000) % 6), digit(ms / 1000), 46, digit(ms / 100), digit(ms / 10), digit(ms), 90,
  );
}

/** The character code of the last digit before the point. */
function digit(value: number): number {
  return 48 + ((value | 0) % 10);
}
