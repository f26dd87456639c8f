/** Puts schemas together, in the plainest form that means the same. */
import { isArray } from "@polycodegen/runtime";
import type { WireLiteral } from "../../wire/shapes.js";

export type Keywords = Record<string, unknown>;
export type Schema = boolean | Keywords;

/** The keywords whose meaning depends on others beside them, and those others. */
const NEIGHBOURS = [
  ["additionalProperties", "properties"],
  ["additionalProperties", "patternProperties"],
  ["items", "prefixItems"],
] as const;

function canMerge(a: Keywords, b: Keywords): boolean {
  const clashes = (key: string): boolean => key in a && a[key] !== b[key];
  return (
    !Object.keys(b).some(clashes) &&
    !NEIGHBOURS.some(([one, other]) => (one in a && other in b) || (one in b && other in a))
  );
}

export function allOf(...schemas: Schema[]): Schema {
  if (schemas.includes(false)) return false;
  let merged: Keywords = {};
  const apart: unknown[] = [];
  for (const { allOf: nested, ...schema } of schemas.filter((each) => typeof each === "object")) {
    if (canMerge(merged, schema)) merged = { ...merged, ...schema };
    else apart.push(schema);
    if (isArray(nested)) apart.push(...nested);
  }
  if (apart.length > 0) return { ...merged, allOf: apart };
  return Object.keys(merged).length === 0 || merged;
}

export function anyOf(...schemas: Schema[]): Schema {
  if (schemas.includes(true)) return true;
  const flat = schemas.flatMap<Schema>((schema) =>
    typeof schema === "object" && Object.keys(schema).join() === "anyOf"
      ? (schema["anyOf"] as Schema[])
      : schema || [],
  );
  const distinct = [...new Map(flat.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? false);
}

export function not(schema: Schema): Schema {
  return typeof schema === "boolean" ? !schema : { not: schema };
}

export function orNull(schema: Schema): Schema {
  return anyOf(schema, { type: "null" });
}

export function oneOfValues(values: readonly WireLiteral[]): Schema {
  const distinct = [...new Set(values)];
  const [first] = distinct;
  if (first === undefined) return false;
  if (distinct.length === 1) return first === null ? { type: "null" } : { const: first };
  const hasOneType = distinct.every((value) => typeof value === typeof first);
  return { ...(hasOneType && { type: typeof first }), enum: distinct };
}

/** Adds keywords that check nothing. They replace those of the same name. */
export function annotate(schema: Schema, annotations: Keywords): Schema {
  const given = Object.entries(annotations).filter(([, value]) => value !== undefined);
  if (given.length === 0 || schema === false) return schema;
  const notes = Object.fromEntries(given);
  // Spreading them first as well puts them on top.
  return { ...notes, ...(schema === true ? {} : schema), ...notes };
}
