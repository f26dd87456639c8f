// Puts a number's text into a buffer, four digits at a time. Each function returns where it ends,
// and may write a few bytes past that.
import { HAS_FAST_STRINGIFY } from "../core/engine.js";
import { findShortestDigits } from "../fast/doubles.js";
import type { Digits } from "../fast/doubles.js";

const FOUR_ZEROS = 0x30303030;

/** For each number below 10,000, its digits as bytes, the first one highest. */
const DIGIT_GROUPS = /* @__PURE__ */ new Int32Array(10_000);

const longDigits: Digits = { firstNine: 0, lastEight: 0, places: 0 };

export function prepareDigits(): void {
  if (DIGIT_GROUPS[1]) return;
  for (let group = 1; group < 10_000; group++)
    DIGIT_GROUPS[group] = ((DIGIT_GROUPS[(group / 10) | 0] ?? 0) << 8) | (group % 10);
}

function packFour(view: DataView, pos: number, group: number): number {
  view.setInt32(pos, (DIGIT_GROUPS[group] ?? 0) | FOUR_ZEROS);
  return pos + 4;
}

function packEight(view: DataView, pos: number, value: number): number {
  const high = (value / 10_000) | 0;
  return packFour(view, packFour(view, pos, high), value - high * 10_000);
}

/** Up to eight digits, without leading zeros. It has no branch, which mixed lengths would mispredict. */
function packLeading(view: DataView, pos: number, value: number): number {
  const high = (value / 10_000) | 0;
  const highDigits = DIGIT_GROUPS[high] ?? 0;
  const lowDigits = DIGIT_GROUPS[value - high * 10_000] ?? 0;
  const highZeros = Math.clz32(highDigits) >> 3;
  const lowZeros = (Math.clz32(lowDigits | 1) >> 3) * (highZeros >> 2);
  view.setInt32(pos, (highDigits | FOUR_ZEROS) << (highZeros << 3));
  view.setInt32(pos + 4 - highZeros, (lowDigits | FOUR_ZEROS) << (lowZeros << 3));
  return pos + 8 - highZeros - lowZeros;
}

function packWhole(view: DataView, pos: number, whole: number): number {
  if (whole < 1e8) return packLeading(view, pos, whole | 0);
  const high = Math.floor(whole / 1e8);
  return packEight(view, packLeading(view, pos, high | 0), (whole - high * 1e8) | 0);
}

/** Eight digits that are not all zeros, without the trailing ones. */
function packTrailing(view: DataView, pos: number, value: number): number {
  const high = (value / 10_000) | 0;
  const low = value - high * 10_000;
  const end = low > 0 ? packFour(view, packFour(view, pos, high), low) : packFour(view, pos, high);
  const digits = DIGIT_GROUPS[low || high] ?? 0;
  return end - ((31 - Math.clz32(digits & -digits)) >> 3);
}

/** For a number with a fraction. */
function packDigits(view: DataView, pos: number, { firstNine, lastEight, places }: Digits): number {
  // Room for the point, or for "0." and the zeros after it.
  const start = pos + (places < 17 ? 1 : places - 15);
  const first = (firstNine / 1e8) | 0;
  view.setInt32(pos, FOUR_ZEROS);
  view.setInt32(pos + 4, FOUR_ZEROS);
  view.setUint8(start, 48 + first);
  let end = packEight(view, start + 1, firstNine - first * 1e8);
  const point = start + 16 - places;
  if (lastEight > 0) end = packTrailing(view, end, lastEight);
  else while (view.getUint8(end - 1) === 48) end--;
  if (places < 17) for (; pos < point; pos++) view.setUint8(pos, view.getUint8(pos + 1));
  view.setUint8(point, 46);
  return end;
}

/** A decimal of at most 15 digits that reads back as the number is the shortest that does. */
function isShortDecimal(size: number): boolean {
  return size >= 1e-6 && size < 1e7 && Math.floor(size * 1e8 + 0.5) / 1e8 === size;
}

function packText(view: DataView, pos: number, text: string): number {
  for (let index = 0; index < text.length; index++) view.setUint8(pos++, text.charCodeAt(index));
  return pos;
}

/** Returns -1 for a number that JSON cannot hold. */
export function packNumber(view: DataView, pos: number, value: number): number {
  return (value | 0) === value && value >= 0 && value < 1e8
    ? packLeading(view, pos, value | 0)
    : packOtherNumber(view, pos, value);
}

function packOtherNumber(view: DataView, pos: number, value: number): number {
  // Without a branch, which mixed signs would keep mispredicting.
  view.setUint8(pos, 45);
  pos += +(value < 0);
  const size = Math.abs(value);
  const whole = Math.floor(size);
  if (whole === size && size < 1e15) return packWhole(view, pos, whole);
  if (isShortDecimal(size)) {
    const scaled = Math.floor(size * 1e8 + 0.5);
    const point = packLeading(view, pos, whole | 0);
    view.setUint8(point, 46);
    return packTrailing(view, point + 1, (scaled - whole * 1e8) | 0);
  }
  if (findShortestDigits(size, longDigits)) return packDigits(view, pos, longDigits);
  return size < Infinity ? packText(view, pos, `${size}`) : -1;
}

/** Whether `packNumber` is quicker than `JSON.stringify` on numbers like this one. */
export function isQuickToPack(value: unknown): boolean {
  const size = typeof value === "number" ? Math.abs(value) : NaN;
  if (!(size < 1e15)) return false;
  return Number.isInteger(size) || (HAS_FAST_STRINGIFY ? isShortDecimal(size) : size >= 1e-6);
}
