/** Where different JSON can be read as the same value. */
import type { Constraint } from "./constraints.js";
import { definitionIn, edgesOf, reachableFrom } from "./graph.js";
import { isPlainKey } from "./shapes.js";
import type { Body, Entry, Shape } from "./shapes.js";
import { isIdentity } from "./verbatim.js";

/** Whether `@uniqueItems` must compare the values too. That a fallback makes one of many is its purpose. */
export function comparesValues(list: Shape, constraints: readonly Constraint[]): boolean {
  const root = definitionIn(list);
  if (!root || !constraints.some(({ name }) => name === "uniqueItems")) return false;
  const parts = [...reachableFrom([root])].flatMap(({ body }) => [
    body,
    ...edgesOf(body).flatMap(({ shape }) => withInner(shape)),
  ]);
  return parts.some(hasSpellings) && !parts.some(isFallback);
}

function withInner(shape: Shape): Shape[] {
  return "inner" in shape ? [shape, ...withInner(shape.inner)] : [shape];
}

function isFallback(part: Shape | Body): boolean {
  return part.kind === "choices"
    ? part.fallback !== undefined
    : part.kind === "catchAll" && part.isFallback;
}

function hasSpellings(part: Shape | Body): boolean {
  if (part.kind === "scalar")
    return !["string", "number", "boolean", "unknown"].includes(part.scalar);
  if (part.kind === "choices") return !isIdentity(part);
  if (part.kind === "object") return part.entries.some(isReadLoosely);
  return ["orEmpty", "argument", "converted", "envelope"].includes(part.kind);
}

function isReadLoosely(entry: Entry): boolean {
  if (entry.role === "flatten") return false;
  if (!isPlainKey(entry.key)) return true;
  if (entry.role === "field") return entry.absent !== undefined || entry.nullIsAbsent;
  return entry.optional || (entry.role === "tag" && entry.aliases.length > 0);
}
