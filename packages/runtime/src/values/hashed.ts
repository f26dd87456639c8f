// Builds each `Set` and `Map` from input. V8 hashes a very long string by its length alone, and a
// bigint by its lowest 64 bits, so adding many such keys would take quadratic time.
import type { Key } from "../core/error.js";
import { isArray } from "../core/json.js";
import { report } from "../core/place.js";
import type { Place } from "../core/place.js";

const MAX_ALIKE_KEYS = 1024;
const LONGEST_HASHED_STRING = 16_383;

/** What the engine hashes a key by, where that is not all of it. */
function hashedPartOf(key: unknown): number | bigint | undefined {
  if (typeof key === "string") return key.length > LONGEST_HASHED_STRING ? key.length : undefined;
  if (typeof key !== "bigint" || BigInt.asIntN(64, key) === key) return undefined;
  return BigInt.asUintN(64, key < 0 ? -key : key);
}

/** Reports the collection if too many of its different keys would collide. */
function checkSpread(keys: readonly unknown[], parent: Place, place: Key): boolean {
  if (keys.length <= MAX_ALIKE_KEYS) return true;
  const groups = new Map<unknown, unknown[]>();
  for (const key of keys) {
    const part = hashedPartOf(key);
    if (part === undefined) continue;
    const group = groups.get(part);
    if (!group) groups.set(part, [key]);
    else if (!group.includes(key) && group.push(key) > MAX_ALIKE_KEYS) {
      const alike =
        typeof key === "string"
          ? `strings of one length above ${LONGEST_HASHED_STRING}`
          : "integers with the same lowest 64 bits";
      report("limit", `more than ${MAX_ALIKE_KEYS} keys are ${alike}`, keys, parent, place);
      return false;
    }
  }
  return true;
}

export function setFromItems(items: readonly unknown[], parent: Place, key: Key): unknown {
  return checkSpread(items, parent, key) ? new Set(items) : undefined;
}

/** A pair that failed its check is not an array, and has been reported. */
export function mapFromPairs(items: readonly unknown[], parent: Place, key: Key): unknown {
  const pairs = items.filter(isArray) as [unknown, unknown][];
  const keys = pairs.map(([first]) => first);
  return checkSpread(keys, parent, key) ? new Map(pairs) : undefined;
}
