/** Conditions on a union's tag, wherever its style keeps it. */
import type { Locator } from "../../wire/dispatch.js";
import { plainKey } from "../../wire/shapes.js";
import type { WireKey } from "../../wire/shapes.js";
import { allOf, anyOf, not } from "./combine.js";
import type { Schema } from "./combine.js";
import { ALL_KEYS, hasKey, schemaOfNames, schemaOfKeys } from "./keys.js";
import type { View } from "./keys.js";

export function tagIs(locator: Locator, tag: Schema, view: View): Schema {
  switch (locator.at) {
    case "self":
      return tag;
    case "first":
      return { type: "array", prefixItems: [tag], minItems: 1 };
    case "key":
      return [locator.key, ...locator.nested.map(plainKey)].reduceRight(under, tag);
    case "soleKey":
      return soleKeyIs(tag, view);
    case "keyed":
      return anyOf(
        under(tag, plainKey(locator.key)),
        allOf(not({ required: [locator.key] }), soleKeyIs(tag, view)),
      );
  }
}

export function tagIsAbsent(locator: Locator): Schema {
  return locator.at !== "key" || allOf({ type: "object" }, not(hasKey(locator.key)));
}

function under(schema: Schema, key: WireKey): Schema {
  return schemaOfKeys({ properties: [{ key, schema, required: true }] });
}

function soleKeyIs(name: Schema, view: View): Schema {
  const keys = { type: "object", propertyNames: anyOf(name, schemaOfNames(view.hidden)) };
  // The keys of a flattened part cannot be counted apart from its parent's.
  return view === ALL_KEYS
    ? { ...keys, minProperties: 1, maxProperties: 1 }
    : allOf(keys, not(schemaOfKeys({ rejectsUnknown: true }, view)));
}
