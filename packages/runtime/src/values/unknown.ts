import type { Key } from "../core/error.js";
import { isArray, isObject, setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { builtinName, isDateObject, isRecord } from "../core/kinds.js";
import { enter, mismatch, report } from "../core/place.js";
import type { Place, Step } from "../core/place.js";
import { sourceText } from "../text/source.js";
import { bareBigintToJson, bigintOfDigits, INTEGER_TEXT } from "./bigints.js";

function isJsonScalar(value: unknown): boolean {
  return (
    typeof value === "string" ||
    typeof value === "boolean" ||
    value === null ||
    Number.isFinite(value)
  );
}

/** Passes any JSON through, checking only what could not be written again. */
export function unknownFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (isJsonScalar(json)) return json;
  const at = enter(json, parent, key);
  if (isArray(json)) {
    for (let index = 0; index < json.length; index++) unknownFromJson(json[index], at, index);
  } else if (isObject(json)) {
    for (const name in json) if (json[name] !== undefined) unknownFromJson(json[name], at, name);
  } else return mismatch("a JSON value", json, parent, key);
  return json;
}

/** Like `unknownFromJson`, but an integer that a number cannot hold becomes a bigint. */
export function exactUnknownFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (typeof json === "number" && Math.abs(json) > Number.MAX_SAFE_INTEGER) {
    const literal = sourceText(parent, key);
    if (literal !== undefined && INTEGER_TEXT.test(literal))
      return bigintOfDigits(literal, parent, key);
  }
  return copyJson(exactUnknownFromJson, json, parent, key);
}

function copyJson(step: Step, value: unknown, parent: Place, key: Key): unknown {
  if (isJsonScalar(value)) return value;
  const at = enter(value, parent, key);
  if (isArray(value)) {
    const items: unknown[] = [];
    for (let index = 0; index < value.length; index++) items.push(step(value[index], at, index));
    return items;
  }
  if (!isRecord(value)) return mismatch("a JSON value", value, parent, key);
  const fields: Fields = {};
  for (const name of Object.keys(value)) {
    if (value[name] !== undefined) setOwn(fields, name, step(value[name], at, name));
  }
  return fields;
}

/** Does what `JSON.stringify` does to a value before it writes it. */
function writableForm(value: unknown, parent: Place, key: Key): unknown {
  if (typeof value !== "object" || value === null) return value === 0 ? 0 : value;
  const { toJSON } = value as Fields;
  if (typeof toJSON !== "function")
    return /^(Number|String|Boolean)$/.test(builtinName(value)) ? value.valueOf() : value;
  const form: unknown = toJSON.call(value, String(key));
  if (form === null && isDateObject(value))
    report("type", "expected a valid Date", value, parent, key);
  return form;
}

export function unknownToJson(value: unknown, parent: Place, key: Key): unknown {
  return copyJson(unknownToJson, writableForm(value, parent, key), parent, key);
}

export function exactUnknownToJson(value: unknown, parent: Place, key: Key): unknown {
  const form = writableForm(value, parent, key);
  return typeof form === "bigint"
    ? bareBigintToJson(form, parent, key)
    : copyJson(exactUnknownToJson, form, parent, key);
}
