/** Decides which members of a trial are plain enough for their results to be merged. */
import { definitionIn, leadingTo } from "../../wire/graph.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Definition, Shape } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";

/** Whether an object that it gives, on either side, has other keys than those of the value. */
function reshapes(body: Body): boolean {
  if (body.kind !== "converted") return ["envelope", "catchAll", "box"].includes(body.kind);
  const kinds = [
    ...signaturesOf(body.inner, "wire").flatMap((each) => each.kinds),
    ...(body.valueClass ? [] : (body.valueKinds ?? ["object"])),
  ];
  return kinds.includes("object") || kinds.includes("array");
}

/** The definitions inside which two results must not be merged. */
export function reshapingAmong(definitions: readonly Definition[]): Set<Definition> {
  return leadingTo(definitions, ({ body }) => reshapes(body));
}

export function isMergeable(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "orEmpty" || body.kind === "constrained") return isMergeable(body.inner);
  if (body.kind !== "object") return ["array", "tuple", "map"].includes(body.kind);
  return body.restored.length === 0 && body.entries.every(({ role }) => role !== "tag");
}

export function isPlainThroughout(shape: Shape, reshaping: ReadonlySet<Definition>): boolean {
  const definition = definitionIn(shape);
  return !definition || !reshaping.has(definition);
}
