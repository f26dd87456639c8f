/** Where the samples of a constrained value or a template come from. */
import type { Literal } from "../../model/model.js";
import { countsOf, satisfies } from "../constraints.js";
import type { Constraint, FORMATS } from "../constraints.js";
import { SCALARS } from "../scalars.js";
import { bodyOf } from "../shapes.js";
import type { Definition, Shape } from "../shapes.js";
import { bigintsKeeping, numbersKeeping, numbersNear } from "./numbers.js";
import type { Multiples } from "./numbers.js";
import { stringsKeeping } from "./strings.js";

export type Supply =
  /** Empty if nothing was found. */
  | { kind: "values"; values: Literal[] }
  | { kind: "text"; least: number; most: number }
  | { kind: "format"; format: keyof typeof FORMATS }
  | ({ kind: "numbers" | "bigints" } & Multiples);

/** How many strings are written out for a pattern or a template. */
const USUAL_COUNT = 8;
/** No sample of a format is longer. */
const LONGEST_FORMAT = 36;

export interface Unwrapped {
  body: Exclude<ReturnType<typeof bodyOf>, { kind: "constrained" | "orEmpty" }>;
  constraints: Constraint[];
}

/** What is left of a shape without its constraints, and all of those. */
export function unwrap(shape: Shape): Unwrapped {
  const body = bodyOf(shape);
  if (body.kind === "orEmpty") return unwrap(body.inner);
  if (body.kind !== "constrained") return { body, constraints: [] };
  const inner = unwrap(body.inner);
  return { body: inner.body, constraints: [...inner.constraints, ...body.constraints] };
}

const USUAL_SUPPLIES = new WeakMap<Definition, Supply | undefined>();

/** Absent for a shape that has parts, or no rule to keep. */
export function supplyOf(shape: Shape, wanted = 0): Supply | undefined {
  if (wanted > USUAL_COUNT) return findSupply(unwrap(shape), wanted);
  if (shape.kind !== "ref") return undefined;
  if (!USUAL_SUPPLIES.has(shape.definition))
    USUAL_SUPPLIES.set(shape.definition, findSupply(unwrap(shape), USUAL_COUNT));
  return USUAL_SUPPLIES.get(shape.definition);
}

function findSupply({ body, constraints }: Unwrapped, wanted: number): Supply | undefined {
  const those = (values: readonly Literal[]): Supply => ({
    kind: "values",
    values: values.filter((value) => constraints.every((each) => satisfies(each, value))),
  });
  if (body.kind === "template") return those(stringsKeeping(constraints, wanted, body));
  if (constraints.length === 0) return undefined;
  if (body.kind === "choices") return those(body.choices.map(({ value }) => value));
  if (body.kind !== "scalar") return undefined;
  if (body.scalar === "raw")
    return those(
      [...stringsKeeping(constraints, wanted), "0", "{}", "[]", '"a"'].filter(isJsonText),
    );

  const [kind] = SCALARS[body.scalar].value ?? [];
  if (kind === "string")
    return textSupply(constraints) ?? those(stringsKeeping(constraints, wanted));
  if (kind === "bigint") {
    const multiples = bigintsKeeping(constraints, body.scalar === "bareBigint");
    return multiples ? { kind: "bigints", ...multiples } : those([]);
  }
  const multiples = numbersKeeping(constraints);
  return multiples ? { kind: "numbers", ...multiples } : those(numbersNear(constraints));
}

/** The runtime can draw for lengths alone, and for a format whose lengths leave it free. */
function textSupply(constraints: readonly Constraint[]): Supply | undefined {
  const [least, most] = countsOf(constraints);
  const [rule, ...others] = constraints.filter((each) => !("limit" in each));
  if (!rule) return least <= most ? { kind: "text", least, most } : undefined;
  const isFree = others.length === 0 && least <= 8 && most >= LONGEST_FORMAT;
  return rule.name === "format" && isFree ? { kind: "format", format: rule.format } : undefined;
}

function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Whether `count` different values can be drawn. It errs towards yes. */
export function hasEnough(shape: Shape, count: number): boolean {
  const { body } = unwrap(shape);
  const supply = supplyOf(shape, count);
  if (supply?.kind === "values") return supply.values.length >= count;
  if (supply && "factor" in supply) return supply.most - supply.least + 1n >= count;
  if (body.kind === "nullable") return hasEnough(body.inner, count - 1);
  if (body.kind === "choices") return body.choices.length >= count;
  return body.kind !== "scalar" || body.scalar !== "boolean" || count <= 2;
}
