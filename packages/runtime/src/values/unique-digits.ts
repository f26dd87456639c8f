import type { Key } from "../core/error.js";
import { isArray } from "../core/json.js";
import type { Place } from "../core/place.js";
import { hasUniqueItems } from "./constraints.js";
import { exactUnknownFromJson } from "./unknown.js";

/** Whether items that were parsed as equal differ in their text, as long integers can. */
export function differInDigits(items: unknown, parent: Place, key: Key): boolean {
  const exact = exactUnknownFromJson(items, parent, key);
  return isArray(exact) && hasUniqueItems(exact);
}
