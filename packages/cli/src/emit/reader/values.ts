/** Prints how a shape is read: as a call, or as a function to pass around. */
import { upperFirst } from "../../model/case.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { ScalarName } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { ChoicesShape, Shape } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import { buildObject } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import type { RuntimeName } from "../code/scope.js";
import { literal } from "../code/syntax.js";
import { choicesStem, convert, skipAliases, stepOf, valueOfText, valuesOf } from "../steps/call.js";
import { valueParts } from "../steps/value-parts.js";
import { hasReader, scalarReaderOf } from "./coverage.js";
import { isClosed } from "./layout.js";

const SCALAR_READERS: Partial<Record<ScalarName, RuntimeName>> = {
  string: "scanString",
  number: "scanNumber",
  boolean: "scanBoolean",
  bigint: "scanBigint",
  bareBigint: "scanBigint",
  date: "scanDate",
  raw: "scanRaw",
  unknown: "scanUnknown",
  exactUnknown: "scanExactUnknown",
};

export function readerFunction(printer: Printer, name: string, lines: readonly string[]): string {
  return `function ${name}(scan: ${printer.runtime("Scan")}): unknown {\n${lines.join("\n")}\n}`;
}

/** The last two arguments of a step that the scanner calls, where any fault makes it give up. */
export function probePlace(printer: Printer): string {
  return `${printer.runtime("probe")}, 0`;
}

export function readByStep(printer: Printer, shape: Shape): string {
  const reader = scalarReaderOf(shape);
  return reader
    ? convert(printer, shape, "fromJson", printer.call(reader, "scan"), probePlace(printer))
    : printer.call("scanByStep", "scan", stepOf(printer, shape, "fromJson"));
}

/** The expression that reads a shape from `scan`. */
export function read(printer: Printer, aliased: Shape): string {
  const shape = skipAliases(printer, aliased);
  const [only, ...more] = shape.kind === "choices" && isList(shape) ? shape.choices : [];
  if (only && more.length === 0) return printer.call("scanLiteral", "scan", literal(only.wire));
  const name = ownReaderOf(printer, shape);
  if (name) return `${name}(scan)`;
  if (shape.kind === "nullable" || shape.kind === "orEmpty") {
    const whenNull =
      shape.kind === "nullable" ? "null" : emptyValue(printer, shape.inner, shape.empty);
    return `${printer.call("takesNull", "scan")} ? ${whenNull} : ${read(printer, shape.inner)}`;
  }
  return readByStep(printer, shape);
}

/** The name of a function that reads a shape. */
export function readerOf(printer: Printer, aliased: Shape): string {
  const shape = skipAliases(printer, aliased);
  return (
    ownReaderOf(printer, shape) ??
    printer.helper(`read ${fingerprint(shape)}`, `scan${wordsFor(printer, shape)}`, "", (name) =>
      readerFunction(printer, name, [`return ${read(printer, shape)};`]),
    )
  );
}

/** Like `readerOf`, for a field's table, which takes a list of literals too. */
export function expectedOf(printer: Printer, aliased: Shape): string {
  const shape = skipAliases(printer, aliased);
  return shape.kind === "choices" && isList(shape)
    ? valuesOf(printer, shape)
    : readerOf(printer, shape);
}

/** Whether it is a list of literals that are the same on both sides, and takes nothing else. */
function isList(shape: Shape): boolean {
  return shape.kind === "choices" && isIdentity(shape) && isClosed(shape);
}

function ownReaderOf(printer: Printer, shape: Shape): string | undefined {
  if (shape.kind === "ref")
    return hasReader(shape.definition) ? printer.functionOf(shape.definition, "read") : undefined;
  if (shape.kind === "choices") {
    const reader = `/* @__PURE__ */ ${choicesReader(printer, shape)}`;
    return printer.constant(`scan${wordsFor(printer, shape)}`, "", reader);
  }
  const name = shape.kind === "scalar" && SCALAR_READERS[shape.scalar];
  return name ? printer.runtime(name) : undefined;
}

function choicesReader(printer: Printer, shape: ChoicesShape): string {
  const wires = shape.choices.flatMap(({ wire, aliases }) => [wire, ...aliases]).map(literal);
  return isList(shape)
    ? printer.call("literalReader", ...wires)
    : printer.call("choiceReader", stepOf(printer, shape, "fromJson"), ...wires);
}

function wordsFor(printer: Printer, aliased: Shape): string {
  const shape = skipAliases(printer, aliased);
  switch (shape.kind) {
    case "ref":
      return upperFirst(printer.stemOf(shape.definition));
    case "scalar":
      return upperFirst(shape.scalar);
    case "choices":
      return upperFirst(choicesStem({ choices: shape.choices, label: shape.label }));
    case "argument":
      return "Parameter";
    default:
      return `${wordsFor(printer, shape.inner)}Or${shape.kind === "nullable" ? "Null" : "Empty"}`;
  }
}

/** The value that a JSON text from the plan stands for. A member with no data needs no parsing. */
export function emptyValue(printer: Printer, shape: Shape, text = "{}"): string {
  const body = bodyOf(shape);
  if (text === "{}" && body.kind === "unit") return literal(body.value);
  if (
    text === "{}" &&
    body.kind === "object" &&
    body.entries.length === 0 &&
    body.unread.every((each) => !each.shape)
  )
    return buildObject(printer, "", valueParts(printer, body, [])).result;
  const value = valueOfText(printer, shape, text);
  return body.kind === "converted" || body.kind === "union"
    ? printer.call("defined", value)
    : value;
}
