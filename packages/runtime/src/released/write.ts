// The tools of 0.1's fast writers, which concatenate strings.
import { marshalWith, runStep } from "../codec/run.js";
import { HAS_FAST_STRINGIFY } from "../core/engine.js";
import { isArray } from "../core/json.js";
import { rootPlace } from "../core/place.js";
import type { Step } from "../core/place.js";
import { giveUp, HANDOVER_DEPTH } from "../fast/probe.js";
import { dateToJson } from "../values/dates.js";
import { putDate } from "../write/dates.js";
import { hasLength, numbersToJson } from "../values/number-tables.js";
import { putNumbers } from "../write/number-arrays.js";
import { marshalDirectly } from "../write/marshal.js";

export type Writer = (value: unknown, depth: number) => string;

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
  return runStep(toJson, value, rootPlace(undefined, JSON.stringify, HANDOVER_DEPTH));
}

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/** A string's JSON text without its quotes, which the caller writes with the text around them. */
export function escapeString(value: unknown): string {
  if (typeof value !== "string") return giveUp();
  // A short string is over before a regular expression would have started.
  let isPlain = value.length < 12;
  for (let index = 0; isPlain && index < value.length; index++) {
    const code = value.charCodeAt(index);
    isPlain = code >= 32 && code !== 34 && code !== 92 && code < 0xd800;
  }
  return isPlain || !NEEDS_ESCAPE.test(value) ? value : JSON.stringify(value).slice(1, -1);
}

// Joining pieces of three digits is quicker than the engine's conversion, whose cache data rarely hits.
const LEADING_DIGITS = /* @__PURE__ */ Array.from({ length: 1000 }, (_, value) => `${value}`);
const THREE_DIGITS = /* @__PURE__ */ LEADING_DIGITS.map((text) => text.padStart(3, "0"));
const THOUSANDTHS = /* @__PURE__ */ THREE_DIGITS.map((text) => `.${text}`.replace(/0+$/, ""));

function writeWhole(value: number): string {
  let digits = "";
  while (value >= 1000) {
    const thousands = Math.floor(value / 1000);
    digits = (THREE_DIGITS[(value - thousands * 1000) | 0] ?? "") + digits;
    value = thousands;
  }
  return (LEADING_DIGITS[value | 0] ?? "") + digits;
}

export function writeNumber(value: unknown): string {
  if (typeof value !== "number") return giveUp();
  if (value < 0) return "-" + writeNumber(-value);
  const whole = Math.floor(value);
  if (whole === value && value < 1e15) return writeWhole(whole);
  const thousandths = Math.round(value * 1000);
  if (value < 1e12 && thousandths / 1000 === value)
    return writeWhole(whole) + (THOUSANDTHS[(thousandths - whole * 1000) | 0] ?? "");
  return value < Infinity ? `${value}` : giveUp();
}

export function writeArray(value: unknown, write: Writer, depth = 0): string {
  if (!isArray(value)) return giveUp();
  let joined = "";
  let json = value.length > 0 ? "[" + write(value[0], depth) : "[";
  for (let index = 1; index < value.length; index++) {
    json += "," + write(value[index], depth);
    // Reading a character joins the pieces, which then need not survive garbage collection.
    if (json.length > 2000 && json.charCodeAt(0) > 0) [joined, json] = [joined + json, ""];
  }
  return joined + json + "]";
}

export function writeBoolean(value: unknown): string {
  return value === true ? "true" : value === false ? "false" : giveUp();
}

/** For strings that need no escapes; the caller writes the quotes. */
export function writeOneOf(literals: readonly string[], value: unknown): string {
  if (typeof value !== "string") return giveUp();
  for (let index = 0; index < literals.length; index++) if (literals[index] === value) return value;
  return giveUp();
}

export function writeBigint(value: unknown): string {
  return typeof value === "bigint" && BigInt.asIntN(256, value) === value ? `${value}` : giveUp();
}

export function writeDate(value: unknown): string {
  return marshalDirectly(value, dateToJson, putDate).slice(1, -1);
}

export function writeNumbers(value: unknown, lengths: readonly number[]): string {
  if (lengths.length === 1 && hasLength(value, lengths[0]) && value.length < 9)
    return writeArray(value, writeNumber);
  const toJson: Step = (items, parent, key) => numbersToJson(lengths, items, parent, key);
  return marshalDirectly(value, toJson, (at, items) => putNumbers(at, items, lengths));
}
