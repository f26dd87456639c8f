/** Finds the numbers that keep constraints, in exact decimal arithmetic. */
import type { Constraint } from "../constraints.js";

/** The numbers `count * factor / divisor`, for each whole `count` from `least` to `most`. */
export interface Multiples {
  least: bigint;
  most: bigint;
  factor: bigint;
  divisor: bigint;
}

/** A number of up to 15 digits is written as it was meant, whatever power of ten it is divided by. */
const MOST_DIGITS = 10n ** 15n - 1n;
/** The largest power of ten that a number holds exactly. */
const MOST_DIVISOR = 10n ** 22n;

type Fraction = [numerator: bigint, denominator: bigint];

function fractionOf(text: string): Fraction {
  const [, whole = "", decimals = "", exponent = "0"] =
    /^(-?\d+)\.?(\d*)(?:e(.+))?$/.exec(text) ?? [];
  const shift = Number(exponent) - decimals.length;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? [BigInt(whole + decimals), power] : [BigInt(whole + decimals) * power, 1n];
}

function floorOf(numerator: bigint, denominator: bigint): bigint {
  return numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
}

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** The smallest step that is a multiple of all. */
function commonStep(steps: readonly Fraction[]): Fraction {
  const divisor = steps.map(([, denominator]) => denominator).reduce(larger);
  const factors = steps.map(([numerator, denominator]) => (numerator * divisor) / denominator);
  return [factors.reduce((a, b) => (a * b) / gcd(a, b)), divisor];
}

/** A side without a bound ends `reach` from zero, or from the other side. */
function multiplesOf(
  constraints: readonly Constraint[],
  [factor, divisor]: Fraction,
  reach: bigint,
): Multiples {
  const [lows, highs]: [bigint[], bigint[]] = [[], []];
  for (const each of constraints) {
    if (!("limit" in each)) continue;
    const [numerator, denominator] = fractionOf(each.limit);
    const floor = floorOf(numerator * divisor, denominator * factor);
    const ceiling = -floorOf(-numerator * divisor, denominator * factor);
    if (each.name === "minimum") lows.push(ceiling);
    if (each.name === "exclusiveMinimum") lows.push(floor + 1n);
    if (each.name === "maximum") highs.push(floor);
    if (each.name === "exclusiveMaximum") highs.push(ceiling - 1n);
  }
  const far = larger(reach / factor, 10n);
  const beyond = (bound: bigint): bigint => (bound < far ? far : bound + far);
  const least = lows.length > 0 ? lows.reduce(larger) : -beyond(-highs.reduce(smaller, 0n));
  const most = highs.length > 0 ? highs.reduce(smaller) : beyond(least);
  return { least, most, factor, divisor };
}

function stepsIn(constraints: readonly Constraint[]): Fraction[] {
  return constraints.flatMap((each): Fraction[] => {
    if (each.name === "integer") return [[1n, 1n]];
    return each.name === "multipleOf" ? [fractionOf(each.limit)] : [];
  });
}

export function numbersKeeping(constraints: readonly Constraint[]): Multiples | undefined {
  const within = (step: Fraction): Multiples | undefined => {
    const found = clamped(multiplesOf(constraints, step, 10n ** 6n), MOST_DIGITS);
    return found && found.divisor <= MOST_DIVISOR ? found : undefined;
  };
  const steps = stepsIn(constraints);
  if (steps.length > 0) return within(commonStep(steps));
  // Hundredths, or finer where the range is narrow.
  for (let divisor = 100n; divisor <= MOST_DIVISOR; divisor *= 10n) {
    const found = within([1n, divisor]);
    if (found && found.most - found.least >= 10n) return found;
  }
  return within([1n, 1n]);
}

/** `prefersSafe` keeps to the integers that a JSON number holds, if the bounds have any. */
export function bigintsKeeping(
  constraints: readonly Constraint[],
  prefersSafe: boolean,
): Multiples | undefined {
  const all = multiplesOf(
    constraints,
    commonStep([[1n, 1n], ...stepsIn(constraints)]),
    2n ** 63n - 1n,
  );
  const safe = prefersSafe ? clamped(all, BigInt(Number.MAX_SAFE_INTEGER)) : undefined;
  return safe ?? (all.least <= all.most ? all : undefined);
}

function clamped(multiples: Multiples, limit: bigint): Multiples | undefined {
  const least = larger(multiples.least, -limit / multiples.factor);
  const most = smaller(multiples.most, limit / multiples.factor);
  return least <= most ? { ...multiples, least, most } : undefined;
}

/** For bounds too large, too small or too close for `numbersKeeping`: values to be tested. */
export function numbersNear(constraints: readonly Constraint[]): number[] {
  const limits = constraints.flatMap((each) => ("limit" in each ? Number(each.limit) : []));
  const between = limits.flatMap((a) => limits.map((b) => a / 2 + b / 2));
  const near = [...limits, ...between, ...limits.flatMap((limit) => [limit * 2, limit / 2])];
  return [...new Set(near.map((value) => value + 0))].filter(Number.isFinite);
}
