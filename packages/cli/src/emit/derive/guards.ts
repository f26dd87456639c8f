/** Prints `derive=guard`: functions that tell whether a value in memory is of a type. */
import type { Literal } from "../../model/model.js";
import type { CodecPlan } from "../../wire/module.js";
import { SCALARS } from "../../wire/scalars.js";
import type { ScalarName } from "../../wire/scalars.js";
import { bodyOf, keptKindsOf } from "../../wire/shapes.js";
import type { Body, ChoicesShape, Definition, Shape, TupleBody } from "../../wire/shapes.js";
import { isPlainScalar } from "../../wire/verbatim.js";
import type { Printer } from "../code/printer.js";
import { camelCase, list, literal } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { ruleOf } from "../steps/constraints.js";
import { kindTest } from "../steps/dispatch.js";
import { allOf, ALWAYS, anyOf, demand, NEVER } from "./conditions.js";
import type { Family } from "./family.js";
import { convertedTest, instanceTest } from "./guard-classes.js";
import { boxTests, catchAllTests, objectGuard } from "./guard-objects.js";
import { unionGuard } from "./guard-unions.js";

/** More literals than this are looked up in a `Set`. */
const MOST_COMPARISONS = 6;

export function printGuards(family: Family): string[] {
  return family.printAll((definition, name, codec?: CodecPlan) => {
    const code = linesOf(family, definition).join("\n");
    const parameters = ["value: unknown"];
    if (family.argumentsOf(definition).length > 0)
      parameters.push(`guards: readonly ${family.printer.runtime("Guard")}[]`);
    const uses = (word: string): boolean =>
      new RegExp(`(?<![\\w."'\`])${word}(?![\\w"])`).test(code);
    const used = ["value", "guards"].slice(
      0,
      uses("guards") ? parameters.length : Number(uses("value")),
    );
    // A linter refuses a parameter that is not used.
    const declaration =
      used.length === parameters.length
        ? `function ${name}(${parameters.join(", ")}): boolean {\n${code}\n}`
        : `const ${name}: (${parameters.join(", ")}) => boolean = (${used.join(", ")}) => {\n${code}\n};`;
    return `${codec?.parameters.length === 0 ? "export " : ""}${declaration}`;
  });
}

/** The condition that `input` is a value of the shape. */
export function testOf(family: Family, aliased: Shape, input: string): string {
  const shape = family.skipAliases(aliased);
  switch (shape.kind) {
    case "scalar":
      return scalarTest(family.printer, shape.scalar, input);
    case "choices":
      return choicesTest(family.printer, shape, input);
    case "nullable":
      return anyOf([`${input} === null`, testOf(family, shape.inner, input)]);
    case "orEmpty":
      return testOf(family, shape.inner, input);
    case "argument":
      return `guards[${shape.index}]?.(${input}) === true`;
    case "ref": {
      const { body } = shape.definition;
      // An envelope is on the wire only.
      if (body.kind === "envelope" && !family.isNamed(shape.definition))
        return testOf(family, body.content, input);
      const guards = family.argumentsOf(shape.definition).length > 0 ? ", guards" : "";
      return `${family.nameOf(shape.definition)}(${input}${guards})`;
    }
  }
}

function scalarTest(printer: Printer, name: ScalarName, input: string): string {
  if (name === "raw") return printer.call("isJsonText", input);
  const tests = SCALARS[name].value?.map((kind) => {
    if (kind === "Date") return printer.call(name === "day" ? "isValidDay" : "isValidDate", input);
    if (kind === "number" && name !== "nonFinite") return `Number.isFinite(${input})`;
    return kindTest(printer, kind, input);
  });
  return tests ? anyOf(tests) : ALWAYS;
}

function choicesTest(printer: Printer, shape: ChoicesShape, input: string): string {
  const kept: string[] = keptKindsOf(shape);
  const known = shape.choices
    .map(({ value }) => value)
    .filter((value) => !kept.includes(typeof value));
  return anyOf([
    ...kept.map((kind) => scalarTest(printer, kind as ScalarName, input)),
    valuesTest(printer, [...new Set(known)], shape.label, input),
  ]);
}

function valuesTest(
  printer: Printer,
  values: Literal[],
  label: string | undefined,
  input: string,
): string {
  if (values.length <= MOST_COMPARISONS)
    return anyOf(values.map((value) => `${input} === ${literal(value)}`));
  const stem = camelCase(label ?? values.slice(0, 2).join(" or "));
  const set = printer.constant(stem, "Set", `/* @__PURE__ */ new Set<unknown>(${list(values)})`);
  return `${set}.has(${input})`;
}

function linesOf(family: Family, definition: Definition): string[] {
  const { printer } = family;
  const { body } = definition;
  const returning = (...tests: string[]): string[] => [`return ${allOf(tests)};`];
  switch (body.kind) {
    case "alias":
      return returning(testOf(family, body.inner, "value"));
    case "envelope":
      return returning(testOf(family, body.content, "value"));
    case "template":
      return returning(
        printer.call("matchesTemplate", "value", list(body.texts), list(body.holes)),
      );
    case "constrained":
      return constrainedGuard(family, body);
    case "unit":
      return returning(`value === ${literal(body.value)}`);
    case "instance":
      return returning(instanceTest(printer, body.class), testOf(family, body.inner, "value"));
    case "converted":
      return returning(convertedTest(family, body));
    case "array":
      return arrayGuard(family, body);
    case "tuple":
      return tupleGuard(family, body);
    case "map":
      return [
        demand(printer.call("isMap", "value")),
        ...everyOf("value.keys()", "key", testOf(family, body.key, "key")),
        ...everyOf("value.values()", "item", testOf(family, body.value, "item")),
        "return true;",
      ];
    case "object":
      return objectGuard(family, body);
    case "box":
      return returning(...boxTests(family, body));
    case "catchAll":
      return returning(...catchAllTests(family, body));
    case "union":
      return unionGuard(family, definition, body);
  }
}

function constrainedGuard(family: Family, body: Extract<Body, { kind: "constrained" }>): string[] {
  const { printer } = family;
  const { inner, constraints, subject } = body;
  const plain = bodyOf(inner);
  const checks = constraints.map((constraint) => {
    if (constraint.name !== "uniqueItems")
      return `if (${ruleOf(printer, constraint, subject, "value", "value")[0]}) return false;`;
    if (plain.kind !== "array")
      return demand(printer.call("hasUniquePlaces", "value", stepOf(printer, inner, "toJson")));
    return demand(
      subject === "array" && isPlainScalar(plain.element)
        ? printer.call("hasUniqueItems", "value")
        : printer.call("hasUniqueJson", "value", stepOf(printer, plain.element, "toJson")),
    );
  });
  // NaN is neither below nor above a bound.
  if (plain.kind === "scalar" && plain.scalar === "nonFinite")
    checks.push("if (Number.isNaN(value)) return false;");
  const isSubject = allOf([kindTest(printer, subject, "value"), testOf(family, inner, "value")]);
  return [demand(isSubject), ...checks, "return true;"];
}

function everyOf(items: string, variable: string, test: string): string[] {
  if (test === NEVER) return [demand("value.size === 0")];
  return test === ALWAYS ? [] : [`for (const ${variable} of ${items}) ${demand(test)}`];
}

function everyIndex(from: number, end: string, test: string): string[] {
  if (test === ALWAYS) return [];
  if (test === NEVER) return [`if (${end} > ${from}) return false;`];
  return [`for (let index = ${from}; index < ${end}; index++) ${demand(test)}`];
}

function arrayGuard(family: Family, body: Extract<Body, { kind: "array" }>): string[] {
  const { element, collection } = body;
  return [
    demand(kindTest(family.printer, collection, "value")),
    ...(collection === "array"
      ? everyIndex(0, "value.length", testOf(family, element, "value[index]"))
      : everyOf("value", "item", testOf(family, element, "item"))),
    "return true;",
  ];
}

function tupleGuard(family: Family, { items, required, rest, tail }: TupleBody): string[] {
  const least = required + tail.length;
  const lengths =
    !rest && least === items.length
      ? [`value.length === ${least}`]
      : [
          ...(least > 0 ? [`value.length >= ${least}`] : []),
          ...(rest ? [] : [`value.length <= ${items.length}`]),
        ];
  const fixed = allOf([
    family.printer.call("isArray", "value"),
    ...lengths,
    ...items.map((shape, index) => {
      const test = testOf(family, shape, `value[${index}]`);
      return index < required ? test : anyOf([`value[${index}] === undefined`, test]);
    }),
    ...tail.map((shape, index) =>
      testOf(family, shape, `value[value.length - ${tail.length - index}]`),
    ),
  ]);
  if (!rest) return [`return ${fixed};`];
  const end = tail.length > 0 ? `value.length - ${tail.length}` : "value.length";
  return [
    demand(fixed),
    ...everyIndex(items.length, end, testOf(family, rest, "value[index]")),
    "return true;",
  ];
}
