import type { Input } from "./read.js";

const NUMBER_TEXT = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;

/** The value of a captured `<number>`. For a short one, this is quicker than the engine's conversion. */
export function numberOf(captured = ""): number {
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < captured.length; index++) {
    const digit = captured.charCodeAt(index) - 48;
    if (digit === -2) scale = 1;
    else if (digit < 0 || digit > 9 || index > 14) return Number(captured);
    else {
      digits = digits * 10 + digit;
      scale *= 10;
    }
  }
  return scale > 0 ? digits / scale : digits;
}

/** NaN stands for no number, since `undefined` would make the engine box every result. */
export function takeNumber(input: Input): number {
  const { text } = input;
  let { pos } = input;
  let code = text.charCodeAt(pos);
  const isNegative = code === 45;
  if (isNegative) code = text.charCodeAt(++pos);
  let digits = code - 48;
  let scale = 1;
  if (!(digits >= 0 && digits <= 9)) return NaN;
  // Nothing follows a leading zero, so that the caller finds the rest of `01` out of place.
  while ((code = text.charCodeAt(++pos)) >= 48 && code <= 57 && digits > 0)
    digits = digits * 10 + (code - 48);
  if (code === 46) {
    for (; (code = text.charCodeAt(++pos)) >= 48 && code <= 57; scale *= 10)
      digits = digits * 10 + (code - 48);
    if (scale === 1) return NaN;
  }
  if (digits > Number.MAX_SAFE_INTEGER || scale > 1e22 || (code | 32) === 101)
    return takeLongNumber(input);
  input.pos = pos;
  if (isNegative) digits = -digits;
  // Both are exact, so dividing rounds once, as parsing does.
  return scale > 1 ? digits / scale : digits;
}

function takeLongNumber(input: Input): number {
  const { text, pos } = input;
  NUMBER_TEXT.lastIndex = pos;
  NUMBER_TEXT.test(text);
  const value = Number(text.slice(pos, NUMBER_TEXT.lastIndex));
  if (!Number.isFinite(value)) return NaN;
  input.pos = NUMBER_TEXT.lastIndex;
  input.wasted += input.pos - pos;
  return value;
}

export function readNumber(input: Input): number | undefined {
  const value = takeNumber(input);
  return Number.isNaN(value) ? undefined : value;
}
