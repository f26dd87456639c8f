/** Constraint tags are about the value in memory, so they carry over only where the wire has that value. */
import type { Constraint } from "../../wire/constraints.js";
import { bodyOf, scalar } from "../../wire/shapes.js";
import type { Body, Shape } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import { allOf, anyOf, orNull } from "./combine.js";
import type { Schema } from "./combine.js";
import type { Definitions } from "./definitions.js";
import { NON_FINITE, QUOTED_INTEGER } from "./leaves.js";
import { inUnicodeMode } from "./patterns.js";

type Constrained = Extract<Body, { kind: "constrained" }>;

export function constrainedSchema(definitions: Definitions, body: Constrained): Schema {
  const { inner, constraints, subject } = body;
  const plain = bodyOf(inner);
  if (plain.kind === "orEmpty") {
    const schema = constrainedSchema(definitions, { ...body, inner: plain.inner });
    const needsItems = constraints.some((each) => each.name === "minItems" && each.limit !== "0");
    return needsItems ? schema : orNull(schema);
  }
  if (subject === "bigint" && plain.kind === "scalar") {
    const exact = constraints.filter(
      (each) => "limit" in each && Number.isSafeInteger(+each.limit),
    );
    return anyOf(allOf({ type: "integer" }, ...exact.map(keywordOf)), QUOTED_INTEGER);
  }
  if (plain.kind === "scalar" && plain.scalar === "nonFinite")
    return anyOf(constrainedSchema(definitions, { ...body, inner: scalar("number") }), NON_FINITE);
  if (!isItselfOnWire(inner)) return definitions.of(inner);
  const type = subject === "Set" ? "array" : subject;
  const isInteger = constraints.some(({ name }) => name === "integer");
  return allOf(
    { type: isInteger ? "integer" : type },
    plain.kind === "scalar" || definitions.of(inner),
    ...constraints.map(keywordOf),
  );
}

function isItselfOnWire(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "scalar") return body.scalar === "string" || body.scalar === "number";
  if (body.kind === "choices") return isIdentity(body);
  if (body.kind === "constrained") return isItselfOnWire(body.inner);
  return body.kind === "template" || body.kind === "array" || body.kind === "tuple";
}

function keywordOf(constraint: Constraint): Schema {
  switch (constraint.name) {
    case "integer":
      return true;
    case "uniqueItems":
      return { uniqueItems: true };
    case "format":
      return { format: constraint.format };
    case "pattern": {
      const { source, flags } = constraint;
      const pattern = flags === "u" ? source : inUnicodeMode(source);
      return pattern === undefined ? { $comment: `Must also match /${source}/.` } : { pattern };
    }
    default:
      return { [constraint.name]: Number(constraint.limit) };
  }
}
