/** Checks a value that has been read against its constraints. */
import { satisfies } from "../constraints.js";
import type { Constraint } from "../constraints.js";
import { isJsonArray, textOf } from "./json.js";
import type { Fault, Reading } from "./reading.js";

export function withViolations(reading: Reading, constraints: readonly Constraint[]): Reading {
  // A converter's result is not known here.
  const checked = reading.faults.length > 0 || reading.converters.length > 0 ? [] : constraints;
  const faults = checked
    .filter((constraint) => !holds(constraint, reading))
    .map((constraint): Fault => ({
      cause: constraint.name === "pattern" ? "pattern" : "value",
      expected: `a value that meets ${tagOf(constraint)}`,
    }));
  return {
    ...reading,
    faults: [...reading.faults, ...faults],
    constraints: [...reading.constraints, ...constraints],
  };
}

export function tagOf(constraint: Constraint): string {
  if (constraint.name === "pattern") return `@pattern ${constraint.source}`;
  if (constraint.name === "format") return `@format ${constraint.format}`;
  return `@${constraint.name}${"limit" in constraint ? ` ${constraint.limit}` : ""}`;
}

function holds(constraint: Constraint, { json, leaf, parts }: Reading): boolean {
  if (isJsonArray(json)) {
    const items = [...parts.values()].map(({ reading }) => identityOf(reading));
    return satisfies(constraint, constraint.name === "uniqueItems" ? items : json);
  }
  if (leaf?.kind === "bigint" && "limit" in constraint && /^-?\d+$/.test(constraint.limit)) {
    const [value, limit] = [BigInt(leaf.text), BigInt(constraint.limit)];
    if (constraint.name === "multipleOf") return value % limit === 0n;
    // The difference keeps its sign where the two numbers would round to one.
    return satisfies({ ...constraint, limit: "0" }, Number(value - limit));
  }
  return !leaf || satisfies(constraint, leaf.kind === "string" ? leaf.text : Number(leaf.text));
}

/** The same for two spellings of one leaf. */
function identityOf({ json, leaf, fallback }: Reading): string {
  return leaf && !fallback ? `${leaf.kind} ${leaf.text}` : textOf(json);
}
