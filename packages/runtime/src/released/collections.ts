import { isArray } from "../core/json.js";

/** A pair that failed its check is not an array, and has been reported. */
export function mapOfPairs(pairs: readonly unknown[]): Map<unknown, unknown> {
  return new Map(pairs.filter(isArray).map(([key, value]) => [key, value]));
}
