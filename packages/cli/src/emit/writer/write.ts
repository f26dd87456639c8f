/** Prints the fast writers, which check a value and put its text into a buffer in one pass. */
import { edgesOf, reachableFrom } from "../../wire/graph.js";
import { isRecordBody } from "../../wire/objects.js";
import type { Body, Definition, Shape } from "../../wire/shapes.js";
import type { Emitter, Printer } from "../code/printer.js";
import type { RuntimeName } from "../code/scope.js";
import { literal } from "../code/syntax.js";
import { tableOf } from "../steps/call.js";
import { hasWriter } from "./coverage.js";
import { dropsKeys, putObject, restoredFaults } from "./objects.js";
import { Sequence } from "./sequence.js";
import { putEnvelope, putUnion } from "./unions.js";
import { put, refuseIf, writerOf } from "./values.js";
import { isSparse, isWide, wideWriter } from "./wide-objects.js";

/** The body of `marshal`, where the type has a fast writer. */
export function fastMarshal(printer: Printer, definition: Definition): string | undefined {
  if (!hasWriter({ kind: "ref", definition })) return undefined;
  const { bulky, tables } = printer.contents;
  const bodies = [...reachableFrom([definition])].map(({ body }) => body);
  const winsEverywhere =
    bulky.has(definition) ||
    tables.has(definition) ||
    bodies.some((body) => body.kind === "object" && isSparse(body));
  const hasProse = !winsEverywhere && bodies.flatMap(edgesOf).some(({ shape }) => isText(shape));
  return printer.call(
    hasProse ? "marshalUnlessProse" : "marshalDirectly",
    "value",
    printer.functionOf(definition, "toJson"),
    printer.functionOf(definition, "write"),
  );
}

function isText(shape: Shape): boolean {
  if (shape.kind === "nullable" || shape.kind === "orEmpty") return isText(shape.inner);
  return shape.kind === "scalar" && shape.scalar === "string";
}

export const printWriter: Emitter = (printer, definition, name) => {
  const { body, home } = definition;
  const define = (lines: readonly string[]): string =>
    `function ${name}(at: number, value: unknown): number {\n${lines.join("\n")}\n}`;
  if (body.kind !== "object" || !isWide(body)) return define(linesOf(printer, definition, body));
  const writer = wideWriter(printer, body);
  if (!home) return `const ${name}: ${printer.runtime("Put")} = ${writer};`;
  // In a circle of imports, a codec can be called before its file's constants exist.
  const table = printer.constant(name, "Fields", writer, printer.runtime("Put"));
  return define([`return ${table}(at, value);`]);
};

function linesOf(printer: Printer, definition: Definition, body: Body): string[] {
  const self: Shape = { kind: "ref", definition };
  const putAll = (shape: Shape, input: string): string =>
    `return ${put(printer, shape, "at", input)};`;
  const unless = (test: RuntimeName): string => `!${printer.call(test, "value")}`;
  if (tableOf(printer, self, "writing")) return [putAll(self, "value")];
  switch (body.kind) {
    case "alias":
    case "constrained":
    case "instance":
      return [putAll(body.inner, "value")];
    case "converted":
      // Only the step can tell the converter's values from those of another member.
      if (printer.contents.scored.has(definition))
        return [
          `return ${printer.call("putByStep", "at", "value", printer.functionOf(definition, "toJson"))};`,
        ];
      return [
        ...refuseIf(printer, "value === undefined"),
        `const content: unknown = ${printer.scope.source(body.converter)}.encode(${printer.call("checked", "value")});`,
        putAll(body.inner, "content"),
      ];
    case "box": {
      const names = [...body.restored.map(({ name }) => name), body.name];
      return [
        ...refuseIf(
          printer,
          unless("isObject"),
          ...restoredFaults(printer, body.restored, "value"),
          ...dropsKeys(printer, definition, names, "value"),
        ),
        putAll(body.inner, printer.get("value", body.name)),
      ];
    }
    case "array": {
      const putItems = (items: string): string =>
        `return ${printer.call("putArray", "at", items, writerOf(printer, body.element))};`;
      if (body.collection === "array") return [putItems("value")];
      return [
        ...refuseIf(printer, unless(body.collection === "Set" ? "isSet" : "isMap")),
        putItems("Array.from(value)"),
      ];
    }
    case "tuple": {
      const items = new Sequence(printer, definition, "[]");
      for (const [index, item] of body.items.entries())
        items.add(undefined, (at) => put(printer, item, at, `value[${index}]`));
      return [
        ...refuseIf(printer, unless("isArray"), `value.length !== ${body.items.length}`),
        ...items.finish(),
      ];
    }
    case "object": {
      const [values] = body.dynamic;
      if (!values || !isRecordBody(body)) return putObject(printer, definition, body);
      const rest = [writerOf(printer, values.value), ...(values.optional ? ["true"] : [])];
      return [`return ${printer.call("putRecord", "at", "value", ...rest)};`];
    }
    case "envelope":
      return putEnvelope(printer, definition, body);
    case "union":
      return putUnion(printer, definition, body);
    case "unit":
      return [
        ...refuseIf(printer, `value !== ${literal(body.value)}`),
        `return ${printer.call("putText", "at", '"{}"')};`,
      ];
    case "catchAll":
    case "map":
    case "template":
      throw new Error(`a ${body.kind} has no fast writer`);
  }
}
