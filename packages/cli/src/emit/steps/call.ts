/** Prints the expression that converts a shape, to or from JSON. */
import { upperFirst } from "../../model/case.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { ChoicesShape, Definition, Shape } from "../../wire/shapes.js";
import { isIdentity, numberArrayLengths } from "../../wire/verbatim.js";
import type { Printer } from "../code/printer.js";
import { camelCase, list, literal, operand } from "../code/syntax.js";

export type Direction = "fromJson" | "toJson";

/** The name of a step's first parameter. */
export const INPUT: Record<Direction, string> = { fromJson: "json", toJson: "value" };

/** The last two arguments of a step say where its value is. These pass on the place of the step's own value. */
export const HERE = "parent, key";

/** What an alias of this file stands for, so that no function only passes its arguments on. */
export function skipAliases(printer: Printer, shape: Shape): Shape {
  if (
    shape.kind !== "ref" ||
    shape.definition.body.kind !== "alias" ||
    printer.contents.imported.has(shape.definition)
  )
    return shape;
  return printer.contents.remembered.has(shape.definition)
    ? shape
    : skipAliases(printer, shape.definition.body.inner);
}

/** The expression that converts `input`, and reports its faults at `place`. */
export function convert(
  printer: Printer,
  aliased: Shape,
  direction: Direction,
  input: string,
  place: string,
): string {
  const shape = skipAliases(printer, aliased);
  switch (shape.kind) {
    case "ref":
      return (
        convertNumbers(printer, shape, direction, input, place) ??
        `${printer.functionOf(shape.definition, direction)}(${input}, ${place})`
      );
    case "scalar":
      return printer.call(SCALARS[shape.scalar][direction], input, place);
    case "argument":
      return printer.call(
        direction === "fromJson" ? "argumentFromJson" : "argumentToJson",
        String(shape.index),
        input,
        place,
      );
    case "nullable":
      return convertNullable(printer, skipAliases(printer, shape.inner), direction, input, place);
    case "orEmpty":
      return convert(
        printer,
        shape.inner,
        direction,
        direction === "fromJson" ? `${operand(input)} === null ? ${shape.empty} : ${input}` : input,
        place,
      );
    case "choices":
      return convertChoices(printer, shape, direction, input, place);
  }
}

function convertNullable(
  printer: Printer,
  inner: Shape,
  direction: Direction,
  input: string,
  place: string,
): string {
  const scalar = inner.kind === "scalar" && inner.scalar;
  if (scalar === "string" || scalar === "number" || scalar === "boolean") {
    const suffix = direction === "fromJson" ? "FromJson" : "ToJson";
    return printer.call(`${scalar}OrNull${suffix}`, input, place);
  }
  const step = convert(printer, inner, direction, input, place);
  return `${operand(input)} === null ? null : ${direction === "fromJson" ? mentioningNull(printer, step, place) : step}`;
}

/** A step gives `undefined` for a fault, so this costs a valid value nothing. */
export function mentioningNull(printer: Printer, step: string, place: string): string {
  return `${operand(step)} ?? ${printer.call("mentionNull", place)}`;
}

/** Long arrays of numbers, at any depth, need no functions of their own. */
export function convertNumbers(
  printer: Printer,
  shape: Shape,
  direction: Direction,
  input: string,
  place: string,
): string | undefined {
  const table = tableOf(printer, shape, direction === "fromJson" ? "reading" : "writing");
  return (
    table &&
    printer.call(direction === "fromJson" ? "checkNumbers" : "numbersToJson", table, input, place)
  );
}

/** Gives the name of a table's lengths, such as `numberPairArray` for the `[0, 2]` of `[number, number][]`. */
export function tableOf(
  printer: Printer,
  shape: Shape,
  use: "reading" | "writing",
): string | undefined {
  const lengths =
    shape.kind === "ref" &&
    printer.contents.tables.has(shape.definition) &&
    numberArrayLengths(shape, use);
  if (!lengths) return undefined;
  const words = [...lengths]
    .reverse()
    .map((length) => (length === 0 ? "Array" : length === 2 ? "Pair" : `Tuple${length}`));
  return printer.sharedConstant(`number${words.join("")}`, list(lengths));
}

export function valuesOf(printer: Printer, { choices, label }: ChoicesShape): string {
  const values = list(choices.map(({ value }) => value));
  return label === undefined && values.length < 40
    ? values
    : printer.constant(choicesStem({ choices, label }), "Values", values);
}

export function choicesStem({
  choices,
  label,
}: {
  choices: ChoicesShape["choices"];
  label: string | undefined;
}): string {
  return camelCase(
    label ??
      choices
        .slice(0, 2)
        .map(({ value }) => String(value).slice(0, 16))
        .join(" or "),
  );
}

function convertChoices(
  printer: Printer,
  shape: ChoicesShape,
  direction: Direction,
  input: string,
  place: string,
): string {
  const { choices, fallback, keepsUnknown, label } = shape;
  const [only] = choices;
  if (isIdentity(shape) && keepsUnknown)
    return printer.call("keepOneOf", valuesOf(printer, shape), input, place);
  if (isIdentity(shape))
    return only && choices.length === 1
      ? printer.call("checkLiteral", literal(only.value), input, place)
      : printer.call("checkOneOf", valuesOf(printer, shape), input, place);
  const pairs = choices.flatMap(({ value, wire, aliases }) =>
    [wire, ...aliases].map((each) => list([each, value])),
  );
  const table = printer.constant(
    choicesStem({ choices, label }),
    "Choices",
    `[${pairs.join(", ")}]`,
    printer.runtime("Choices"),
  );
  if (keepsUnknown) {
    const step = direction === "toJson" ? "keepChoiceToJson" : "keepChoiceFromJson";
    return printer.call(step, table, input, place);
  }
  if (direction === "toJson") return printer.call("choiceToJson", table, input, place);
  return printer.call(
    "choiceFromJson",
    table,
    input,
    place,
    ...(fallback === undefined ? [] : [literal(fallback)]),
  );
}

export function stepFunction(
  printer: Printer,
  name: string,
  direction: Direction,
  lines: readonly string[],
  usesInput = true,
): string {
  return `function ${name}(${usesInput ? "" : "_"}${INPUT[direction]}: unknown, parent: ${printer.runtime("Place")}, key: ${printer.runtime("Key")}): unknown {\n${lines.join("\n")}\n}`;
}

/** The name of a function that converts a shape, to pass it around. */
export function stepOf(printer: Printer, aliased: Shape, direction: Direction): string {
  const shape = skipAliases(printer, aliased);
  if (shape.kind === "ref") return printer.functionOf(shape.definition, direction);
  if (shape.kind === "scalar") return printer.runtime(SCALARS[shape.scalar][direction]);
  const stem =
    shape.kind === "choices"
      ? choicesStem({ choices: shape.choices, label: shape.label })
      : shape.kind === "argument"
        ? "parameter"
        : `nullable${upperFirst(stemOfInner(printer, shape.inner))}`;
  return printer.helper(`${direction} ${fingerprint(shape)}`, stem, upperFirst(direction), (name) =>
    stepFunction(printer, name, direction, [
      `return ${convert(printer, shape, direction, INPUT[direction], HERE)};`,
    ]),
  );
}

function stemOfInner(printer: Printer, shape: Shape): string {
  return shape.kind === "ref"
    ? printer.stemOf(shape.definition)
    : shape.kind === "scalar"
      ? shape.scalar
      : "value";
}

/** The value that a JSON text from the plan stands for. Its faults are reported at `place`. */
export function valueOfText(printer: Printer, shape: Shape, text: string, place?: string): string {
  const json: unknown = JSON.parse(text);
  const body = bodyOf(shape);
  if (json === null && body.kind === "nullable") return "null";
  if (body.kind === "nullable" || (body.kind === "orEmpty" && json !== null))
    return valueOfText(printer, body.inner, text, place);
  if (body.kind === "scalar" && ["string", "number", "boolean"].includes(body.scalar))
    return literal(json as string);
  if (body.kind === "array" && body.collection === "array" && JSON.stringify(json) === "[]")
    return "[]";
  const choice = body.kind === "choices" && body.choices.find(({ wire }) => wire === json);
  if (choice) return literal(choice.value);
  const args = [literal(text), stepOf(printer, shape, "fromJson")];
  return place
    ? printer.call("defaultFromJson", ...args, place)
    : printer.call("unmarshalWith", ...args);
}

/** The step whose body is being printed. */
export interface StepContext {
  printer: Printer;
  definition: Definition;
  direction: Direction;
}

/** The statement that ends a step whose value is of another kind. */
export function guard(
  printer: Printer,
  test: "isObject" | "isRecord" | "isArray" | "isSet" | "isMap",
  input: string,
): string {
  const expected = {
    isObject: "object",
    isRecord: "object",
    isArray: "array",
    isSet: "Set",
    isMap: "Map",
  }[test];
  return `if (!${printer.call(test, input)}) return ${printer.call("mismatch", literal(expected), input, HERE)};`;
}

/** Declares `at`, the place of the values inside `input`. */
export function enter(printer: Printer, input: string): string {
  return `const at = ${printer.call("enter", input, HERE)};`;
}
