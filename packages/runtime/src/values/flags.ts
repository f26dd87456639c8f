import { kindOf } from "../core/kinds.js";
import { Refusal } from "./convert.js";
import type { Converter } from "./convert.js";

/** Passes the numbers that `|` can make of an enum's members, and 0. */
export function flagsConverter(members: readonly number[]): Converter<number> {
  const check = (value: unknown): number => {
    if (typeof value !== "number")
      throw new Refusal("type", `expected number, got ${kindOf(value)}`);
    if (isCombination(members, value)) return value + 0;
    throw new Refusal("unknown_variant", `${value} is no combination of the known flags`);
  };
  return { encode: check, decode: check };
}

function isCombination(members: readonly number[], value: number): boolean {
  if (!Number.isSafeInteger(value)) return false;
  // The operators take 32 bits, so the rest are compared apart.
  const highOf = (bits: number): number => Math.floor(bits / 2 ** 32);
  const high = highOf(value);
  let lowFound = 0;
  let highFound = 0;
  for (const member of members) {
    if ((member & ~value) !== 0 || (highOf(member) & ~high) !== 0) continue;
    lowFound |= member;
    highFound |= highOf(member);
  }
  return lowFound === (value | 0) && highFound === high;
}
