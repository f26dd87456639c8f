// Under `number=nonFinite`, the three numbers that JSON lacks are strings.
import type { Key } from "../core/error.js";
import { malformed, mismatch } from "../core/place.js";
import type { Place } from "../core/place.js";

export function nonFiniteFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (Number.isFinite(json)) return json;
  if (json === "NaN" || json === "Infinity" || json === "-Infinity") return Number(json);
  return malformed('a number, "NaN", "Infinity" or "-Infinity"', json, parent, key);
}

export function nonFiniteToJson(value: unknown, parent: Place, key: Key): unknown {
  if (typeof value !== "number") return mismatch("number", value, parent, key);
  // Adding 0 turns -0 into 0, which is what the text would say.
  return Number.isFinite(value) ? value + 0 : String(value);
}
