/** Prints the expression that writes one value at a position, and gives where it ends. */
import type { ScalarName } from "../../wire/scalars.js";
import type { ChoicesShape, Shape, WireLiteral } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import type { Printer } from "../code/printer.js";
import type { RuntimeName } from "../code/scope.js";
import { literal } from "../code/syntax.js";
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

export function putConstant(printer: Printer, at: string, value: WireLiteral): string {
  return printer.call("putText", at, literal(JSON.stringify(value)));
}

export function returnMisfit(printer: Printer): string {
  return `return ${printer.call("misfit", "at")};`;
}

/** Leaves the function if the value has one of these faults. */
export function refuseIf(printer: Printer, ...faults: string[]): string[] {
  return faults.length > 0 ? [`if (${faults.join(" || ")}) ${returnMisfit(printer)}`] : [];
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

export function put(printer: Printer, aliased: Shape, at: string, input: string): string {
  const shape = written(printer, aliased);
  if (shape.kind === "nullable")
    return printer.call("putOrNull", at, input, writerOf(printer, shape.inner));
  if (shape.kind === "choices" && areStrings(shape))
    return printer.call("putOneOf", at, input, valuesOf(printer, shape));
  const lengths = tableOf(printer, shape, "writing");
  if (lengths) return printer.call("putNumbers", at, input, lengths);
  const item = itemOf(printer, shape);
  if (item) return printer.call("putArray", at, input, writerOf(printer, item));
  const named = namedWriter(printer, shape);
  return named
    ? `${named}(${at}, ${input})`
    : printer.call("putByStep", at, input, stepOf(printer, shape, "toJson"));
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
