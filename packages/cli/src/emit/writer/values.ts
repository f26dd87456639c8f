/** Prints the expression that writes one value under a key, and is false if the value does not fit. */
import type { ScalarName } from "../../wire/scalars.js";
import type { ChoicesShape, Shape, WireLiteral } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import type { Printer } from "../code/printer.js";
import type { RuntimeName } from "../code/scope.js";
import { camelCase, literal } from "../code/syntax.js";
import { skipAliases, stepOf, tableOf, valuesOf } from "../steps/call.js";
import { hasWriter } from "./coverage.js";

const SCALAR_WRITERS: Partial<Record<ScalarName, RuntimeName>> = {
  string: "putString",
  number: "putNumber",
  boolean: "putBoolean",
  bigint: "putBigint",
  bareBigint: "putBareBigint",
  date: "putDate",
};

export function keyConstant(printer: Printer, name: string): string {
  const text = printer.call("keyText", literal(name));
  return printer.constant(camelCase(name), "Key", `/* @__PURE__ */ ${text}`);
}

/** Writes a value that never changes, with its key if it has one. */
export function putConstant(printer: Printer, value: WireLiteral, key?: string): string {
  const text = (key === undefined ? "" : `${JSON.stringify(key)}:`) + JSON.stringify(value);
  const made = `/* @__PURE__ */ ${printer.call("fixedText", literal(text))}`;
  return printer.call(
    "putFixed",
    printer.constant(camelCase(`${key ?? ""} ${value}`), "Text", made),
  );
}

/** Joins conditions. Each must bind at least as tightly as `&&`. */
export function allOf(conditions: readonly string[]): string {
  return conditions.join(" && ");
}

/** Past what only reading cares about. */
function written(printer: Printer, aliased: Shape): Shape {
  const shape = skipAliases(printer, aliased);
  if (shape.kind === "orEmpty") return written(printer, shape.inner);
  if (shape.kind !== "ref" || printer.contents.imported.has(shape.definition)) return shape;
  const { body } = shape.definition;
  return body.kind === "constrained" ? written(printer, body.inner) : shape;
}

/** The item of a plain array, which needs no function of its own. */
function itemOf(printer: Printer, shape: Shape): Shape | undefined {
  if (shape.kind !== "ref" || printer.contents.imported.has(shape.definition)) return undefined;
  const { body } = shape.definition;
  if (body.kind !== "array" || body.collection !== "array") return undefined;
  // An array of arrays may be an array of itself.
  const item = written(printer, body.element);
  const inner = item.kind === "nullable" ? written(printer, item.inner) : item;
  return inner.kind === "ref" && inner.definition.body.kind === "array" ? undefined : item;
}

function areStrings(shape: ChoicesShape): boolean {
  return isIdentity(shape) && shape.choices.every(({ wire }) => typeof wire === "string");
}

export function put(printer: Printer, aliased: Shape, key: string, input: string): string {
  const shape = written(printer, aliased);
  if (shape.kind === "nullable")
    return `(${input} === null ? ${printer.call("putNull", key)} : ${put(printer, shape.inner, key, input)})`;
  if (shape.kind === "choices" && areStrings(shape))
    return printer.call("putOneOf", key, input, valuesOf(printer, shape));
  const lengths = tableOf(printer, shape, "writing");
  if (lengths) return printer.call("putNumbers", key, input, lengths);
  const item = itemOf(printer, shape);
  if (item) return printer.call("putArray", key, input, writerOf(printer, item));
  const named = namedWriter(printer, shape);
  return named
    ? `${named}(${key}, ${input})`
    : printer.call("putByStep", key, input, stepOf(printer, shape, "toJson"));
}

/** The same as a function, to pass around. */
export function writerOf(printer: Printer, aliased: Shape): string {
  const shape = written(printer, aliased);
  if (shape.kind === "nullable") return printer.call("orNull", writerOf(printer, shape.inner));
  if (shape.kind === "choices" && areStrings(shape))
    return printer.call("oneOf", valuesOf(printer, shape));
  const item = !tableOf(printer, shape, "writing") && itemOf(printer, shape);
  if (item) return printer.call("arrayOf", writerOf(printer, item));
  return namedWriter(printer, shape) ?? printer.call("byStep", stepOf(printer, shape, "toJson"));
}

function namedWriter(printer: Printer, shape: Shape): string | undefined {
  if (shape.kind === "ref" && hasWriter(shape))
    return printer.functionOf(shape.definition, "write");
  const name = shape.kind === "scalar" ? SCALAR_WRITERS[shape.scalar] : undefined;
  return name && printer.runtime(name);
}
