// Makes a number's text four digits at a time. A function may write a few bytes past its end.
import { misfit, outputView, putAscii, putChar } from "./output.js";

export const FOUR_ZEROS = 0x30303030;

/** The digits of a number below 10,000 as the bytes of a word, the first one highest. */
export function digitsOf(group: number): number {
  // Each product and shift divides: by 100, and then both halves by 10.
  const hundreds = (group * 5243) >> 19;
  const pairs = (hundreds << 16) | (group - hundreds * 100);
  return pairs + (((pairs * 103) >> 10) & 0x000f000f) * 246;
}

export function putFour(at: number, group: number): number {
  outputView.setInt32(at, digitsOf(group) | FOUR_ZEROS);
  return at + 4;
}

export function putEight(at: number, value: number): number {
  const high = (value / 10_000) | 0;
  return putFour(putFour(at, high), value - high * 10_000);
}

/** Up to eight digits, without leading zeros. */
function putLeading(at: number, value: number): number {
  const high = (value / 10_000) | 0;
  const digits = digitsOf(high || value);
  const zeros = Math.clz32(digits | 1) >> 3;
  outputView.setInt32(at, (digits | FOUR_ZEROS) << (zeros << 3));
  return high ? putFour(at + 4 - zeros, value - high * 10_000) : at + 4 - zeros;
}

/** Eight digits that are not all zeros, without the trailing ones. */
export function putTrailing(at: number, value: number): number {
  const high = (value / 10_000) | 0;
  const low = value - high * 10_000;
  if (low) at = putFour(at, high);
  const digits = digitsOf(low || high);
  outputView.setInt32(at, digits | FOUR_ZEROS);
  return at + 4 - ((31 - Math.clz32(digits & -digits)) >> 3);
}

/** A decimal of at most 15 digits that reads back as the number is the shortest that does. */
export function isShortDecimal(size: number): boolean {
  const isInRange = size >= 1e-6 && size < 1e7;
  return isInRange && Math.floor(size * 1e8 + 0.5) / 1e8 === size;
}

export function putNumber(at: number, value: unknown): number {
  if (typeof value !== "number") return misfit(at);
  const isSmall = (value | 0) === value && value >= 0 && value < 1e8;
  return isSmall ? putLeading(at, value | 0) : putOtherNumber(at, value);
}

function putOtherNumber(at: number, value: number): number {
  // The sign is kept without a branch, which mixed signs would keep mispredicting.
  at = putChar(at, 45) - +(value >= 0);
  const size = Math.abs(value);
  const whole = Math.floor(size);
  if (whole === size && size < 1e15) {
    const high = Math.floor(whole / 1e8);
    const low = (whole - high * 1e8) | 0;
    return high ? putEight(putLeading(at, high | 0), low) : putLeading(at, low);
  }
  if (!isShortDecimal(size)) return size < Infinity ? putAscii(at, `${size}`) : misfit(at);
  const fraction = Math.floor(size * 1e8 + 0.5) - whole * 1e8;
  return putTrailing(putChar(putLeading(at, whole | 0), 46), fraction | 0);
}
