import type { Input } from "./read.js";

/** Each is exact, so dividing a safe integer by one rounds once, as parsing does. */
export const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

const NUMBER_TEXT = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;

export function readNumber(input: Input): number | undefined {
  const { text, pos: start } = input;
  const negative = text.charCodeAt(start) === 45;
  const first = negative ? start + 1 : start;
  let pos = first;
  let digits = 0;
  let code = text.charCodeAt(pos);
  for (; code >= 48 && code <= 57; code = text.charCodeAt(++pos))
    digits = digits * 10 + (code - 48);
  if (pos === first || (pos > first + 1 && text.charCodeAt(first) === 48)) return undefined;
  let places = 0;
  if (code === 46) {
    const fraction = ++pos;
    for (; (code = text.charCodeAt(pos)) >= 48 && code <= 57; pos++)
      digits = digits * 10 + (code - 48);
    if ((places = pos - fraction) === 0) return undefined;
  }
  if (digits > Number.MAX_SAFE_INTEGER || places > 15 || (code | 32) === 101)
    return readLongNumber(input);
  input.pos = pos;
  return (negative ? -digits : digits) / (POWERS_OF_TEN[places] ?? NaN);
}

function readLongNumber(input: Input): number | undefined {
  const { text, pos } = input;
  NUMBER_TEXT.lastIndex = pos;
  NUMBER_TEXT.test(text);
  input.pos = NUMBER_TEXT.lastIndex;
  input.wasted += input.pos - pos;
  const value = Number(text.slice(pos, input.pos));
  return Number.isFinite(value) ? value : undefined;
}
