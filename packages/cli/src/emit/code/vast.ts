/** Which types are too large for a fast path to pay. */
import { reachableFrom } from "../../wire/graph.js";
import type { Definition } from "../../wire/shapes.js";

/**
 * A fast path doubles a type's code, and wins only once the engine has optimised it. In a type
 * with more fields than this, few functions run often enough for that.
 */
export const MOST_FAST_FIELDS = 6000;

function countFields(roots: readonly Definition[]): number {
  return [...reachableFrom(roots)].reduce(
    (sum, { body }) => sum + (body.kind === "object" ? body.entries.length : 0),
    0,
  );
}

/** What holds a vast type is vast too, so no output imports a fast path that another lacks. */
export function vastAmong(definitions: readonly Definition[]): Set<Definition> {
  const isVast = (roots: readonly Definition[]): boolean => countFields(roots) > MOST_FAST_FIELDS;
  return new Set(isVast(definitions) ? definitions.filter((each) => isVast([each])) : []);
}
