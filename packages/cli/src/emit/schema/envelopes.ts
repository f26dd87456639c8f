/** What a union's style puts around its members. */
import { accepts } from "../../wire/accepts.js";
import { claimsOfKeys } from "../../wire/keys.js";
import { plainKey } from "../../wire/shapes.js";
import type { CatchAllBody, EnvelopeBody } from "../../wire/shapes.js";
import { schemaInView } from "./bodies.js";
import { allOf, anyOf, oneOfValues, orNull } from "./combine.js";
import type { Schema } from "./combine.js";
import type { Definitions } from "./definitions.js";
import { ALL_KEYS, hasKey, hiding, schemaOfKeys } from "./keys.js";
import type { View } from "./keys.js";
import { tagProperty } from "./objects.js";
import { tagIs } from "./tags.js";

export function envelopeSchema(definitions: Definitions, body: EnvelopeBody, view: View): Schema {
  const { hasData } = body;
  const content = (): Schema =>
    hasData ? definitions.of(body.content) : orNull(definitions.of(body.content));
  if (body.container === "object") {
    const { tags, key, identity, rejectsUnknown } = body;
    const isSoleKey = identity?.locator.at === "soleKey";
    const required = hasData || isSoleKey;
    const properties = [...tags.map(tagProperty), { key, schema: content(), required }];
    return allOf(
      schemaOfKeys({ properties, rejectsUnknown: rejectsUnknown || isSoleKey }, view),
      // A `keyed` member with no data is known by either of its two keys.
      required || !identity || anyOf(...properties.map((each) => hasKey(each.key))),
    );
  }
  // Only objects are flattened.
  if (view !== ALL_KEYS) return false;
  const name = oneOfValues([body.name, ...body.aliases]);
  if (body.container === "bare") return name;
  return { type: "array", prefixItems: [name, content()], minItems: hasData ? 2 : 1, maxItems: 2 };
}

/** The union adds that the tag is an unknown one. */
export function catchAllSchema(definitions: Definitions, body: CatchAllBody, view: View): Schema {
  const tags = body.tags.map(({ locator, field }) =>
    field ? tagIs(locator, definitions.of(field.shape), view) : true,
  );
  const [first] = body.tags;
  const takesBareName = first?.locator.at === "soleKey" && view === ALL_KEYS;
  return anyOf(
    allOf(catchAllContent(definitions, body, view), ...tags),
    takesBareName && (!body.hasData || body.raw !== undefined) && { type: "string" },
  );
}

function catchAllContent(definitions: Definitions, body: CatchAllBody, view: View): Schema {
  const { place, content, hasData, tags } = body;
  const schema = (): Schema => !hasData || definitions.of(content);
  switch (place.at) {
    case "inline": {
      const keys = tags.flatMap(({ locator }) => (locator.at === "key" ? [locator.key] : []));
      return schemaInView(definitions, content, hiding(view, claimsOfKeys(keys)));
    }
    case "key": {
      const property = { key: plainKey(place.key), schema: schema(), required: hasData };
      return schemaOfKeys({ properties: [property] }, view);
    }
    case "second":
      return { type: "array", ...(hasData && { prefixItems: [true, schema()], minItems: 2 }) };
    case "tag": {
      // A schema cannot look under the key that another key's value names.
      if (tags[0]?.locator.at === "keyed") return { type: "object" };
      const value = accepts(content, "{}") ? orNull(schema()) : schema();
      return schemaOfKeys({ dynamic: [{ key: { kind: "any" }, schema: value }] }, view);
    }
  }
}
