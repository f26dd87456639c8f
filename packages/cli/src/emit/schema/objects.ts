import { mergeClaims } from "../../wire/keys.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Entry, FlattenEntry, ObjectBody, TagEntry } from "../../wire/shapes.js";
import { schemaInView } from "./bodies.js";
import { allOf, annotate, anyOf, oneOfValues, orNull } from "./combine.js";
import type { Schema } from "./combine.js";
import type { Definitions } from "./definitions.js";
import { hiding, schemaOfNames, NO_CLAIMS, schemaOfKeys, without } from "./keys.js";
import type { SchemaProperty, View } from "./keys.js";
import { QUOTED_INTEGER } from "./leaves.js";

export function objectSchema(definitions: Definitions, body: ObjectBody, view: View): Schema {
  const parts = body.entries.filter((entry) => entry.role === "flatten");
  const own = schemaOfKeys(
    {
      properties: body.entries.flatMap((entry) => propertyOf(definitions, entry) ?? []),
      delegated: mergeClaims([
        ...parts.map(({ claims }) => claims),
        { keys: body.removed, anyCase: [] },
      ]),
      dynamic: body.dynamic.map(({ key, value }) => ({ key, schema: definitions.of(value) })),
      reserved: body.names,
      rejectsUnknown: body.rejectsUnknown,
    },
    view,
  );
  const [{ key, keyCheck } = {}] = body.dynamic;
  const keys =
    keyCheck && key?.kind === "any" && !view.only
      ? {
          propertyNames: anyOf(
            definitions.of(keyCheck),
            schemaOfNames(mergeClaims([body.claims, view.hidden])),
          ),
        }
      : true;
  return allOf(own, keys, ...parts.map((part) => flattenedSchema(definitions, body, part, view)));
}

export function tagProperty({ key, value, aliases, optional }: TagEntry): SchemaProperty {
  return { key, schema: oneOfValues([value, ...aliases]), required: !optional };
}

function propertyOf(definitions: Definitions, entry: Entry): SchemaProperty | undefined {
  if (entry.role === "flatten") return undefined;
  if (entry.role === "tag") return tagProperty(entry);
  const { key, shape, nullIsAbsent } = entry;
  const schema = nullIsAbsent ? orNull(definitions.of(shape)) : definitions.of(shape);
  if (entry.role === "group") return { key, schema, required: !entry.optional };
  const { description, absent, presence } = entry;
  return {
    key,
    schema: annotate(schema, { description, default: absent && parseExactly(absent) }),
    required: presence === "required" && absent === undefined,
  };
}

/** Nothing, rather than a value that has lost digits. */
function parseExactly(text: string): unknown {
  let isExact = true;
  const json: unknown = JSON.parse(text, (_, value: unknown) => {
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) isExact = false;
    return value;
  });
  return isExact ? json : undefined;
}

function flattenedSchema(
  definitions: Definitions,
  parent: ObjectBody,
  { shape, claims, open, whenEmpty }: FlattenEntry,
  outer: View,
): Schema {
  const view = open
    ? hiding(outer, without(parent.claims, claims))
    : { hidden: NO_CLAIMS, only: claims };
  return anyOf(
    schemaInView(definitions, shape, view),
    whenEmpty !== undefined && schemaOfKeys({ rejectsUnknown: true }, view),
  );
}

export function mapSchema(
  definitions: Definitions,
  { key, value }: Extract<Body, { kind: "map" }>,
  view: View,
): Schema {
  const body = bodyOf(key);
  const scalar = body.kind === "scalar" ? body.scalar : undefined;
  const names = scalar === "bigint" ? QUOTED_INTEGER : definitions.of(key);
  return allOf(
    schemaOfKeys({ dynamic: [{ key: { kind: "any" }, schema: definitions.of(value) }] }, view),
    scalar === "string" || { propertyNames: anyOf(names, schemaOfNames(view.hidden)) },
  );
}
