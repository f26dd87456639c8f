/** JSON as data. A bigint stands for bare digits that a number would round. */
import { isArray, isObject } from "@polycodegen/runtime";

export type Json = null | boolean | number | bigint | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

/** Keys of objects, and indexes of arrays. */
export type Path = readonly (string | number)[];

export function isJsonArray(json: Json | undefined): json is readonly Json[] {
  return isArray(json);
}

export function isJsonObject(json: Json | undefined): json is JsonObject {
  return isObject(json);
}

export function kindOf(json: Json): string {
  if (json === null) return "null";
  return isJsonArray(json) ? "array" : typeof json === "bigint" ? "number" : typeof json;
}

export function valueAt(json: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(json, key) ? json[key] : undefined;
}

export function objectOf(entries: Iterable<readonly [string, Json]>): JsonObject {
  return Object.fromEntries(entries);
}

export function keepKeys(json: JsonObject, test: (key: string) => boolean): JsonObject {
  return objectOf(Object.entries(json).filter(([key]) => test(key)));
}

export function textOf(json: Json): string {
  if (typeof json === "bigint") return String(json);
  if (isJsonArray(json)) return `[${json.map(textOf).join()}]`;
  if (!isJsonObject(json)) return JSON.stringify(json);
  const entries = Object.entries(json).map(([key, item]) => `${textOf(key)}:${textOf(item)}`);
  return `{${entries.join()}}`;
}

export function parseJson(text: string): Json {
  return /^-?\d+$/.test(text) ? integer(BigInt(text)) : (JSON.parse(text) as Json);
}

export function integer(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** A copy with `value` at the path. All that is beside the path is shared. */
export function replaceAt(json: Json, [key, ...rest]: Path, value: Json): Json {
  if (key === undefined) return value;
  if (isJsonArray(json))
    return json.map((item, index) => (index === key ? replaceAt(item, rest, value) : item));
  const object = json as JsonObject;
  return { ...object, [key]: replaceAt(object[key] ?? null, rest, value) };
}

export function pathText(path: Path): string {
  const step = (key: Path[number]): string =>
    typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${textOf(key)}]`;
  return `$${path.map(step).join("")}`;
}
