import { isArray, isObject } from "../core/json.js";

/** The length that `@minLength` and `@maxLength` mean: a surrogate pair counts once. */
export function codePointLength(text: string): number {
  let length = text.length;
  for (let at = text.search(/[\ud800-\udbff]/); at >= 0 && at < text.length; at++) {
    if ((text.codePointAt(at) ?? 0) > 0xffff) length--;
  }
  return length;
}

/** For a `@pattern` that linters would fault as a literal, in a file that the user cannot edit. */
export function compilePattern(source: string, flags: string): RegExp {
  return new RegExp(source, flags);
}

/** Divides the numbers as they are written, in decimal, so that 0.3 is a multiple of 0.1. */
export function isMultipleOf(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  if (!Number.isFinite(value) || !Number.isFinite(step) || step === 0) return false;
  const [valueDigits, valueExponent] = decimalParts(value);
  const [stepDigits, stepExponent] = decimalParts(step);
  const scaled = (digits: string, zeros: number): bigint =>
    BigInt(digits + "0".repeat(Math.max(zeros, 0)));
  const shift = valueExponent - stepExponent;
  return !(scaled(valueDigits, shift) % scaled(stepDigits, -shift));
}

/** 1.25 is `["125", -2]`. */
function decimalParts(value: number): [digits: string, exponent: number] {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return [digits, Number(exponent) - digits.length + 1];
}

/** V8 hashes a much longer string by its length alone, which would make a `Set` quadratic. */
const LONGEST_HASHED_TEXT = 8192;

/** Gives the JSON that stands for an object, one level deep. */
type View = (value: object) => unknown;

/** Whether no two JSON values are deeply equal. The order of keys does not count. */
export function hasUniqueItems(items: readonly unknown[], view?: View): boolean {
  const scalars = new Set<unknown>();
  const others: unknown[] = [];
  for (const item of items) {
    const isLong = typeof item === "string" && item.length > LONGEST_HASHED_TEXT;
    // It hashes a bigint by its lowest bits, too.
    if (isLong || typeof item === "bigint" || (typeof item === "object" && item !== null))
      others.push(item);
    else scalars.add(item);
  }
  if (scalars.size + others.length < items.length) return false;

  // An item that is larger than all others equals none of them. Leaving it unread keeps arrays that
  // nest from reading the same data again at every level.
  let largest = others;
  for (let budget = 32; largest.length > 1; budget *= 4) {
    largest = largest.filter((item) => budgetAfter(item, budget, view) < 0);
  }
  const pieces = new Map<string, number>();
  const seen = new Set<string>();
  for (const item of others) {
    if (item !== largest[0]) seen.add(hashableText(canonicalText(item, view), pieces));
  }
  return seen.size + largest.length === others.length;
}

/** Subtracts the value's size from `budget`, and stops as soon as that is negative. */
function budgetAfter(value: unknown, budget: number, view?: View): number {
  if (view && typeof value === "object" && value) value = view(value);
  budget -= typeof value === "string" ? value.length + 1 : 1;
  if (budget < 0 || typeof value !== "object" || value === null) return budget;
  for (const child of isArray(value) ? value : Object.entries(value)) {
    if ((budget = budgetAfter(child, budget, view)) < 0) break;
  }
  return budget;
}

/** A text that is the same exactly for equal values. */
function canonicalText(value: unknown, view?: View): string {
  if (view && typeof value === "object" && value) value = view(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return `"${value.length}:${value}`;
  let text = "";
  if (isArray(value)) {
    for (const item of value) text += `${canonicalText(item, view)},`;
    return `[${text}]`;
  }
  if (!isObject(value)) return String(value);
  for (const key of Object.keys(value).sort()) {
    text += `${canonicalText(key)}${canonicalText(value[key], view)},`;
  }
  return `{${text}}`;
}

/** Shortens a long text, without collisions, by numbering its pieces. */
function hashableText(text: string, pieces: Map<string, number>): string {
  if (text.length <= LONGEST_HASHED_TEXT) return text;
  let prefix = -1;
  for (let at = 0; at < text.length; at += LONGEST_HASHED_TEXT) {
    const piece = `${prefix}:${text.slice(at, at + LONGEST_HASHED_TEXT)}`;
    prefix = pieces.get(piece) ?? pieces.size;
    pieces.set(piece, prefix);
  }
  return `#${prefix}`;
}
