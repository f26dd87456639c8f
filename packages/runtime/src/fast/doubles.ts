// Converts between doubles and up to 19 decimal digits, by carrying each product's rounding error
// along. Where that is too close to call, the conversion is left to the engine.

/** These are exact. */
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);

const doubleBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Just over 2^-53, so that adding this share of a number gives the next double. */
const STEP_TO_NEIGHBOUR = 1.1102230246251568e-16;

/** Far above the error of the sums here, in units of the 17th digit. */
const MARGIN = 1e-6;

/** What rounding takes from `a * b`, exactly: halves of 26 bits multiply without loss (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * 134_217_729 - (a * 134_217_729 - a);
  const bHigh = b * 134_217_729 - (b * 134_217_729 - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The double nearest to `(high * shift + low) / scale`, or NaN. Each argument must be exact. */
export function nearestDouble(high: number, shift: number, low: number, scale: number): number {
  const guess = (high * shift + low) / scale;
  const errors = productError(high, shift) - productError(guess, scale);
  const correction = (high * shift - guess * scale + low + errors) / scale;
  const value = guess + correction * (1 + MARGIN);
  return value === guess + correction * (1 - MARGIN) ? value : NaN;
}

/** 17 digits, of which the last `places` follow the point. Trailing zeros are not significant. */
export interface Digits {
  firstNine: number;
  lastEight: number;
  places: number;
}

/** Fills in the fewest digits that read back as `size`, and of those the nearest, as the engine does. */
export function findShortestDigits(size: number, digits: Digits): boolean {
  const gap = size + size * STEP_TO_NEIGHBOUR - size;
  // A power of two is nearer to its lower neighbour.
  if (!(size >= 1e-6 && size < 1e15) || gap !== size - (size - size * STEP_TO_NEIGHBOUR))
    return false;
  doubleBits.setFloat64(0, size);
  // The binary exponent, times log10(2), gives the decimal one or one less.
  let places = 15 - ((((doubleBits.getInt32(0) >> 20) - 1023) * 1233) >> 12);
  places += +(size * (POWERS_OF_TEN[places] ?? NaN) < 1e16);
  const scale = POWERS_OF_TEN[places] ?? NaN;
  const first = Math.floor(size * scale * 1e-8);
  const exact = size * scale - first * 1e8 + productError(size, scale);

  // Whatever is within `reach` reads back: 15 digits may be, or else 16, and 17 always are.
  const reach = gap * scale * 0.5;
  const hundreds = Math.floor(exact * 0.01 + 0.5) * 100;
  const tens = Math.floor(exact * 0.1 + 0.5) * 10;
  const ones = Math.floor(exact + 0.5);
  const toHundreds = Math.abs(hundreds - exact);
  const toTens = Math.abs(tens - exact);
  const isTooClose =
    Math.abs(toHundreds - reach) < MARGIN ||
    Math.abs(toTens - reach) < MARGIN ||
    toTens > 5 - MARGIN ||
    Math.abs(ones - exact) > 0.5 - MARGIN;
  if (isTooClose) return false;
  const last = toHundreds < reach ? hundreds : ones + (tens - ones) * +(toTens < reach);
  const carry = last < 0 ? -1 : last < 1e8 ? 0 : 1;
  if (!(first + carry >= 1e8 && first + carry < 1e9)) return false;
  digits.firstNine = (first + carry) | 0;
  digits.lastEight = (last - carry * 1e8) | 0;
  digits.places = places;
  return true;
}
