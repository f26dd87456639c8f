// Writes text that `JSON.stringify` cannot: bare big integers and raw JSON.
import { isArray, isObject, setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import type { Place } from "../core/place.js";
import { endOfValue, indexChildren, startOfValue } from "./scan.js";

/** Valid JSON text that stands for a value in an encoded tree. */
export class ExactText {
  declare readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export function exactText(text: string, place: Place): ExactText {
  place.run.stringify = stringifyExact;
  return new ExactText(text);
}

function stringifyExact(json: unknown): string {
  if (json instanceof ExactText) return json.text;
  let text = "";
  if (isArray(json)) {
    for (const item of json) text += (text && ",") + stringifyExact(item);
    return `[${text}]`;
  }
  if (!isObject(json)) return JSON.stringify(json);
  for (const key of Object.keys(json))
    text += `${text && ","}${JSON.stringify(key)}:${stringifyExact(json[key])}`;
  return `{${text}}`;
}

/** Opens exact text by one level, for code that must see an object's keys. */
export function openExact(json: unknown): unknown {
  if (!(json instanceof ExactText)) return json;
  const { text } = json;
  const children = indexChildren(text, startOfValue(text, 0));
  if (!(children instanceof Map)) return JSON.parse(text);
  const fields: Fields = {};
  for (const [key, start] of children)
    setOwn(fields, key, new ExactText(text.slice(start, endOfValue(text, start))));
  return fields;
}
