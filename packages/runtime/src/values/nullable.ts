// The commonest nullable fields, each as one call in generated code.
import type { Key } from "../core/error.js";
import { mentionNull, mismatch } from "../core/place.js";
import type { Place } from "../core/place.js";
import { checkBoolean, checkNumber, checkString } from "./scalars.js";

export function stringOrNullFromJson(json: unknown, parent: Place, key: Key): unknown {
  return json === null ? null : (checkString(json, parent, key) ?? mentionNull(parent, key));
}

export function numberOrNullFromJson(json: unknown, parent: Place, key: Key): unknown {
  return json === null ? null : (checkNumber(json, parent, key) ?? mentionNull(parent, key));
}

export function booleanOrNullFromJson(json: unknown, parent: Place, key: Key): unknown {
  return json === null ? null : (checkBoolean(json, parent, key) ?? mentionNull(parent, key));
}

export function stringOrNullToJson(value: unknown, parent: Place, key: Key): unknown {
  if (value === null || typeof value === "string") return value;
  return mismatch("string or null", value, parent, key);
}

export function numberOrNullToJson(value: unknown, parent: Place, key: Key): unknown {
  // Adding 0 turns -0 into 0, which is what the text would say.
  if (Number.isFinite(value)) return (value as number) + 0;
  return value === null ? null : mismatch("number or null", value, parent, key);
}

export function booleanOrNullToJson(value: unknown, parent: Place, key: Key): unknown {
  if (value === null || typeof value === "boolean") return value;
  return mismatch("boolean or null", value, parent, key);
}
