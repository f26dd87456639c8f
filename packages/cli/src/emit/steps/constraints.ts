import { FORMATS } from "../../wire/constraints.js";
import type { Constraint } from "../../wire/constraints.js";
import { definitionIn, edgesOf, reachableFrom } from "../../wire/graph.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Shape } from "../../wire/shapes.js";
import { comparesValues } from "../../wire/spellings.js";
import type { Printer } from "../code/printer.js";
import { block, literal } from "../code/syntax.js";
import { HERE } from "./call.js";

type Constrained = Extract<Body, { kind: "constrained" }>;

/** The body of the step that reads `json` with `read`, and checks the result. */
export function constrainedFromJson(printer: Printer, body: Constrained, read: string): string[] {
  const countsFaults = comparesValues(body.inner, body.constraints);
  return [
    ...(countsFaults ? [`const faults = ${printer.call("faultCount", "parent")};`] : []),
    `const value = ${read};`,
    ...constraintChecks(printer, body, "value", "json", HERE),
    "return value;",
  ];
}

/** Statements that check a value that has been read. `json` is what it was read from. */
export function constraintChecks(
  printer: Printer,
  { constraints, subject, inner }: Constrained,
  value: string,
  json: string,
  place: string,
): string[] {
  const checks = constraints.map((constraint) => {
    const [test, rule] = ruleOf(printer, constraint, subject, value, json);
    const mayBeRounded = constraint.name === "uniqueItems" && json !== value && readsDigits(inner);
    const broken = mayBeRounded
      ? `${test} && !${printer.call("differInDigits", json, place)}`
      : test;
    // Items with faults are all `undefined`, and so equal.
    const orAsValues =
      json !== value && comparesValues(inner, [constraint])
        ? ` || (${printer.call("faultCount", "parent")} === faults && ${printer.call("hasEqualValues", value, json)})`
        : "";
    return `if (${orAsValues ? `(${broken})${orAsValues}` : broken}) ${printer.call("violated", literal(rule), place)};`;
  });
  // NaN is neither below nor above a bound, so it would pass them all.
  const body = bodyOf(inner);
  if (body.kind === "scalar" && body.scalar === "nonFinite")
    checks.push(
      `if (Number.isNaN(${value})) ${printer.call("violated", literal("not be NaN"), place)};`,
    );
  // A value of another type has been reported already.
  const isSubject =
    subject === "array"
      ? printer.call("isArray", value)
      : subject === "Set"
        ? printer.call("isSet", value)
        : `typeof ${value} === ${literal(subject)}`;
  return [block(`if (${isSubject})`, checks)];
}

/** Whether it holds an integer that is read from its text, and that parsing may have rounded. */
function readsDigits(shape: Shape): boolean {
  const isExact = (each: Shape): boolean =>
    each.kind === "nullable" || each.kind === "orEmpty"
      ? isExact(each.inner)
      : each.kind === "argument" ||
        (each.kind === "scalar" &&
          ["bigint", "bareBigint", "exactUnknown", "raw"].includes(each.scalar));
  const root = definitionIn(shape);
  return [...reachableFrom(root ? [root] : [])].some(({ body }) =>
    edgesOf(body).some((edge) => isExact(edge.shape)),
  );
}

/** The condition under which a value breaks a constraint, and the rule in words. */
export function ruleOf(
  printer: Printer,
  constraint: Constraint,
  subject: Constrained["subject"],
  value: string,
  json: string,
): [broken: string, rule: string] {
  const limit = "limit" in constraint ? constraint.limit : "";
  // No bigint literals, which Next.js's default target forbids.
  const bound =
    subject === "bigint" && !Number.isSafeInteger(+limit) ? `BigInt("${limit}")` : limit;
  const size = `${value}.${subject === "Set" ? "size" : "length"}`;
  const counted = (noun: string): string => `${limit} ${noun}${limit === "1" ? "" : "s"}`;
  switch (constraint.name) {
    case "minimum":
      return [`${value} < ${bound}`, `be at least ${limit}`];
    case "maximum":
      return [`${value} > ${bound}`, `be at most ${limit}`];
    case "exclusiveMinimum":
      return [`${value} <= ${bound}`, `be greater than ${limit}`];
    case "exclusiveMaximum":
      return [`${value} >= ${bound}`, `be less than ${limit}`];
    case "multipleOf":
      return [
        subject === "bigint"
          ? `${value} % BigInt("${limit}") !== BigInt(0)`
          : `!${printer.call("isMultipleOf", value, limit)}`,
        `be a multiple of ${limit}`,
      ];
    case "integer":
      return [`!Number.isInteger(${value})`, "be an integer"];
    // A character takes one or two code units, so the length alone settles most strings.
    case "minLength":
      return [
        `${size} < ${Number(limit) * 2} && ${printer.call("codePointLength", value)} < ${limit}`,
        `have at least ${counted("character")}`,
      ];
    case "maxLength":
      return [
        `${size} > ${limit} && ${printer.call("codePointLength", value)} > ${limit}`,
        `have at most ${counted("character")}`,
      ];
    case "pattern":
      return [
        `!${patternOf(printer, constraint)}.test(${value})`,
        `match the pattern ${constraint.source}`,
      ];
    case "format":
      return [
        `!${printer.call(FORMATS[constraint.format], value)}`,
        `have the format "${constraint.format}"`,
      ];
    case "minItems":
      return [`${size} < ${limit}`, `have at least ${counted("item")}`];
    case "maxItems":
      return [`${size} > ${limit}`, `have at most ${counted("item")}`];
    case "uniqueItems":
      return [
        `${json === value ? "" : `${printer.call("isArray", json)} && `}!${printer.call("hasUniqueItems", json)}`,
        "have no duplicate items",
      ];
  }
}

/** What a linter or an old target may refuse in a literal, such as a needless escape or a named group. */
const NEEDS_STRING = /\\[^dDsSwWbBnrtpP.\\/]|\[[^\]]*\\[.B]| {2}|\(\?[<a-z-]|\[\]|[^ -~]/;

function patternOf(printer: Printer, { source, flags }: { source: string; flags: string }): string {
  if (!NEEDS_STRING.test(source)) return `/${source}/${flags}`;
  const made = printer.call("compilePattern", literal(source), literal(flags));
  return printer.constant("pattern", "", `/* @__PURE__ */ ${made}`);
}
