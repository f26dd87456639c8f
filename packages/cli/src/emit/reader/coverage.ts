/** Decides which definitions have a reader of their own. The others are left to their step. */
import { isRecordBody } from "../../wire/objects.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, Shape } from "../../wire/shapes.js";
import { isPlainScalar } from "../../wire/verbatim.js";
import { layoutOf } from "./layout.js";
import { routesOf } from "./routes.js";

/** It looks at one definition alone, since what that holds can be handed over in its turn. */
export function hasReader(definition: Definition): boolean {
  const body = bodyOf({ kind: "ref", definition });
  switch (body.kind) {
    case "catchAll":
    case "argument":
      return false;
    case "constrained": {
      // Uniqueness is judged on the JSON, which the reader has only where it equals the value.
      const list = bodyOf(body.inner);
      return (
        body.constraints.every(({ name }) => name !== "uniqueItems") ||
        (list.kind === "array" && list.collection === "array" && isPlainScalar(list.element))
      );
    }
    case "tuple":
      return body.tail.length === 0;
    case "map":
      return isKeyStep(body.key);
    case "object":
      return isRecordBody(body)
        ? body.dynamic.every(({ keyCheck }) => !keyCheck || isKeyStep(keyCheck))
        : layoutOf(body) !== undefined;
    case "envelope":
      return body.container !== "object" || layoutOf(body) !== undefined;
    case "union":
      return routesOf(body).route !== undefined;
    default:
      return true;
  }
}

function isKeyStep(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "converted" || body.kind === "constrained") return isKeyStep(body.inner);
  return body.kind === "choices" || body.kind === "template" || body.kind === "scalar";
}

/** The reader of the JSON that a shape's step needs, where that is one scalar and not its exact text. */
export function scalarReaderOf(
  shape: Shape,
): "scanString" | "scanNumber" | "scanScalar" | undefined {
  const body = bodyOf(shape);
  if (body.kind === "constrained") return scalarReaderOf(body.inner);
  if (body.kind === "template") return "scanString";
  if (body.kind !== "scalar") return undefined;
  const { wire, value, alsoReads } = SCALARS[body.scalar];
  if (
    !wire ||
    value?.includes("bigint") ||
    wire.some((kind) => kind === "array" || kind === "object")
  )
    return undefined;
  const only = wire.length === 1 && !alsoReads ? wire[0] : undefined;
  return only === "string" ? "scanString" : only === "number" ? "scanNumber" : "scanScalar";
}
