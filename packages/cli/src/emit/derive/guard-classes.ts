/** The guards of instances, and of values that go through a converter. */
import type { ClassInfo } from "../../model/model.js";
import { temporalClassOf } from "../../wire/built-in-converters.js";
import { unwrap } from "../../wire/samples/supply.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { ownType } from "../steps/converted.js";
import { kindTest } from "../steps/dispatch.js";
import { allOf, ALWAYS, anyOf, NEVER } from "./conditions.js";
import type { Family } from "./family.js";
import { testOf } from "./guards.js";

type ConvertedBody = Extract<Body, { kind: "converted" }>;

export function instanceTest(printer: Printer, { exported, isStructural }: ClassInfo): string {
  if (isStructural) return ALWAYS;
  return exported.provider === "global" && exported.name === "Error"
    ? printer.call("isError", "value")
    : `value instanceof ${printer.scope.source(exported)}`;
}

export function convertedTest(family: Family, body: ConvertedBody): string {
  const { printer } = family;
  const { converter, inner, valueClass, valueForms, valueKinds } = body;
  if (valueClass && converter.provider === "runtime") {
    // An instance always has a JSON form, so only a tag of the user's is worth the copy that encoding makes.
    const isConstrained = bodyOf(inner).kind === "constrained";
    return allOf([
      builtInTest(printer, body, valueClass),
      isConstrained ? wireTest(family, body) : ALWAYS,
    ]);
  }
  const isOwn = valueClass
    ? instanceTest(printer, valueClass)
    : valueForms
      ? printer.call("hasOwnType", ownType(printer, valueForms), "value")
      : anyOf(valueKinds?.map((kind) => kindTest(printer, kind, "value")) ?? [ALWAYS]);
  return allOf([isOwn, wireTest(family, body)]);
}

/** The constraints are those of the JSON, and the plan knows only the outline of what a converter takes. */
function wireTest(family: Family, { converter, inner }: ConvertedBody): string {
  const { printer } = family;
  const test = testOf(family, inner, "wire");
  if (test === ALWAYS || test === NEVER) return test;
  return printer.call("encodesTo", printer.scope.source(converter), "value", `(wire) => ${test}`);
}

/** By name, as writing does it: another realm, or a second copy of a polyfill, has classes of its own. */
function builtInTest(
  printer: Printer,
  { converter, inner }: ConvertedBody,
  info: ClassInfo,
): string {
  if (info.exported.name === "Buffer") return instanceTest(printer, info);
  const temporalClass = temporalClassOf(converter);
  const name = temporalClass ? `Temporal.${temporalClass}` : info.exported.name;
  const { body } = unwrap(inner);
  const item = body.kind === "array" ? unwrap(body.element).body : undefined;
  const mustBeFinite =
    name.startsWith("Float") && item?.kind === "scalar" && item.scalar !== "nonFinite";
  return printer.call(mustBeFinite ? "isFiniteFloats" : "isBuiltin", "value", literal(name));
}
