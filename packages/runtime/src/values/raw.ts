import type { Key } from "../core/error.js";
import { mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";
import { exactText } from "../text/exact.js";
import { detach } from "../text/scan.js";
import { sourceText, subsetText } from "../text/source.js";
import { unknownFromJson } from "./unknown.js";

function rawText(text: string | undefined, json: unknown, parent: Place, key: Key): unknown {
  if (json === undefined) return mismatch("a JSON value", json, parent, key);
  if (text !== undefined) return detach(text);
  const { faults } = parent.run;
  unknownFromJson(json, parent, key);
  return parent.run.faults === faults ? JSON.stringify(json) : undefined;
}

export function rawFromJson(json: unknown, parent: Place, key: Key): unknown {
  return rawText(sourceText(parent, key), json, parent, key);
}

/** The text of a whole fallback member. */
export function fallbackFromJson(json: unknown, parent: Place, key: Key): unknown {
  return rawText(subsetText(json, parent, key), json, parent, key);
}

export function rawToJson(value: unknown, parent: Place, key: Key): unknown {
  return fallbackToJson(value, () => true, parent, key);
}

/** `isForeign` tells whether the text would be read back as the fallback member. */
export function fallbackToJson(
  value: unknown,
  isForeign: (json: unknown) => boolean,
  parent: Place,
  key: Key,
): unknown {
  if (typeof value !== "string") return mismatch("JSON text", value, parent, key);
  let json: unknown;
  try {
    json = JSON.parse(value);
  } catch {
    return report("syntax", "raw text is not valid JSON", value, parent, key);
  }
  if (!isForeign(json))
    return report("type", "a fallback's raw text must carry an unknown tag", value, parent, key);
  return parent.run.stringify ? exactText(value, parent) : unknownFromJson(json, parent, key);
}
