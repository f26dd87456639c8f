import type { Body, Shape, TupleBody } from "../../wire/shapes.js";
import { allOf, anyOf } from "./combine.js";
import type { Schema } from "./combine.js";
import { constrainedSchema } from "./constraints.js";
import { converterSchema } from "./converters.js";
import type { Definitions } from "./definitions.js";
import { catchAllSchema, envelopeSchema } from "./envelopes.js";
import { ALL_KEYS } from "./keys.js";
import type { View } from "./keys.js";
import { mapSchema, objectSchema } from "./objects.js";
import { template, whole } from "./patterns.js";
import { unionSchema } from "./unions.js";

/** A part that shares its object is written out, since what is unknown to it depends on the others. */
export function schemaInView(definitions: Definitions, shape: Shape, view: View): Schema {
  if (view !== ALL_KEYS && shape.kind === "orEmpty")
    return schemaInView(definitions, shape.inner, view);
  return view !== ALL_KEYS && shape.kind === "ref"
    ? schemaOfBody(definitions, shape.definition.body, view)
    : definitions.of(shape);
}

export function schemaOfBody(definitions: Definitions, body: Body, view: View = ALL_KEYS): Schema {
  switch (body.kind) {
    case "alias":
    case "box":
    case "instance":
      return schemaInView(definitions, body.inner, view);
    case "converted": {
      const inner = schemaInView(definitions, body.inner, view);
      const demands = converterSchema(body.converter, inner);
      return demands === true ? inner : allOf(inner, demands);
    }
    case "template":
      return { type: "string", pattern: whole([template(body.texts, body.holes)]) };
    case "constrained":
      return constrainedSchema(definitions, body);
    case "unit":
      return { type: "object" };
    case "array":
      return { type: "array", items: definitions.of(body.element) };
    case "tuple":
      return tupleSchema(definitions, body);
    case "map":
      return mapSchema(definitions, body, view);
    case "object":
      return objectSchema(definitions, body, view);
    case "envelope":
      return envelopeSchema(definitions, body, view);
    case "catchAll":
      return catchAllSchema(definitions, body, view);
    case "union":
      return unionSchema(definitions, body, view);
  }
}

function tupleSchema(definitions: Definitions, { items, required, rest, tail }: TupleBody): Schema {
  const of = (shape: Shape): Schema => definitions.of(shape);
  const minItems = required + tail.length;
  return {
    type: "array",
    ...(items.length > 0 && { prefixItems: items.map(of) }),
    // Items cannot be counted from the end.
    ...(rest ? { items: anyOf(...[rest, ...tail].map(of)) } : { maxItems: items.length }),
    ...(minItems > 0 && { minItems }),
  };
}
