/** The shapes that are the same in memory and as parsed JSON, and so need checking but no copy. */
import { fingerprint } from "./fingerprint.js";
import { bodyOf } from "./shapes.js";
import type { Shape } from "./shapes.js";

/** Whether every value is itself on the wire. */
export function isIdentity({ choices, fallback }: Extract<Shape, { kind: "choices" }>): boolean {
  return (
    fallback === undefined &&
    choices.every(({ value, wire, aliases }) => value === wire && aliases.length === 0)
  );
}

export function isPlainScalar(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "choices") return isIdentity(body);
  return body.kind === "scalar" && ["string", "number", "boolean"].includes(body.scalar);
}

/**
 * For nested arrays and tuples of plain numbers: the length at each level, or 0 for any. Writing
 * checks no constraints and reads no `null`, so more shapes count as such.
 */
export function numberArrayLengths(
  shape: Shape,
  use: "reading" | "writing",
  depth = 0,
): number[] | undefined {
  const body = bodyOf(shape);
  if (body.kind === "scalar") return body.scalar === "number" && depth > 0 ? [] : undefined;
  if (body.kind === "orEmpty" || body.kind === "constrained")
    return use === "writing" ? numberArrayLengths(body.inner, use, depth) : undefined;
  const isUniform =
    body.kind === "tuple" &&
    !body.rest &&
    body.required === body.items.length &&
    new Set(body.items.map(fingerprint)).size === 1;
  const item = isUniform
    ? body.items[0]
    : body.kind === "array" && body.collection === "array"
      ? body.element
      : undefined;
  const inner = item && depth < 8 ? numberArrayLengths(item, use, depth + 1) : undefined;
  return inner && [isUniform ? body.items.length : 0, ...inner];
}
