import type { Key } from "../core/error.js";
import { report } from "../core/place.js";
import type { Place } from "../core/place.js";

export function checkLength(
  items: readonly unknown[],
  least: number,
  most: number,
  parent: Place,
  key: Key,
): boolean {
  if (items.length >= least && items.length <= most) return true;
  const wanted =
    least === most ? least : items.length < least ? `at least ${least}` : `at most ${most}`;
  report(
    "type",
    `expected an array of length ${wanted}, got length ${items.length}`,
    items,
    parent,
    key,
  );
  return false;
}
