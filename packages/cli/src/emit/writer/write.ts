/** Prints the fast writers, which check a value and put its text into a buffer in one pass. */
import { reachableFrom } from "../../wire/graph.js";
import { isRecordBody } from "../../wire/objects.js";
import type { Body, Definition, Shape } from "../../wire/shapes.js";
import type { Emitter, Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { tableOf } from "../steps/call.js";
import { hasWriter } from "./coverage.js";
import { exactCheck, putObject, restoredChecks } from "./objects.js";
import { putEnvelope, putUnion } from "./unions.js";
import { allOf, put, writerOf } from "./values.js";
import { isSparse, isWide, wideWriter } from "./wide-objects.js";

/** The body of `marshal`, where the type has a fast writer. */
export function fastMarshal(printer: Printer, definition: Definition): string | undefined {
  if (!hasWriter({ kind: "ref", definition })) return undefined;
  const { bulky, tables } = printer.contents;
  const winsEverywhere =
    bulky.has(definition) ||
    tables.has(definition) ||
    [...reachableFrom([definition])].some(({ body }) => body.kind === "object" && isSparse(body));
  return printer.call(
    "marshalDirectly",
    "value",
    printer.functionOf(definition, "toJson"),
    printer.functionOf(definition, "write"),
    ...(winsEverywhere ? ["true"] : []),
  );
}

export const printWriter: Emitter = (printer, definition, name) => {
  const { body, home } = definition;
  const define = (lines: readonly string[]): string =>
    `function ${name}(key: ${printer.runtime("FixedText")}, value: unknown): boolean {\n${lines.join("\n")}\n}`;
  if (body.kind !== "object" || !isWide(body)) return define(linesOf(printer, definition, body));
  const writer = wideWriter(printer, body);
  if (!home) return `const ${name}: ${printer.runtime("Put")} = ${writer};`;
  // In a circle of imports, a codec can be called before its file's constants exist.
  const table = printer.constant(name, "Fields", writer, printer.runtime("Put"));
  return define([`return ${table}(key, value);`]);
};

function linesOf(printer: Printer, definition: Definition, body: Body): string[] {
  const self: Shape = { kind: "ref", definition };
  const returns = (...conditions: string[]): string[] => [`return ${allOf(conditions)};`];
  const putItem = (shape: Shape, input: string): string =>
    put(printer, shape, printer.runtime("NO_KEY"), input);
  if (tableOf(printer, self, "writing")) return returns(put(printer, self, "key", "value"));
  switch (body.kind) {
    case "alias":
    case "constrained":
    case "instance":
      return returns(put(printer, body.inner, "key", "value"));
    case "converted":
      // Only the step can tell the converter's values from those of another member.
      if (printer.contents.scored.has(definition))
        return returns(
          printer.call("putByStep", "key", "value", printer.functionOf(definition, "toJson")),
        );
      return [
        "if (value === undefined) return false;",
        `const content: unknown = ${printer.scope.source(body.converter)}.encode(${printer.call("checked", "value")});`,
        ...returns(put(printer, body.inner, "key", "content")),
      ];
    case "box": {
      const names = [...body.restored.map(({ name }) => name), body.name];
      return returns(
        printer.call("isObject", "value"),
        ...restoredChecks(printer, body.restored, "value"),
        ...exactCheck(printer, definition, names, "value"),
        put(printer, body.inner, "key", printer.get("value", body.name)),
      );
    }
    case "array": {
      const item = writerOf(printer, body.element);
      if (body.collection === "array")
        return returns(printer.call("putArray", "key", "value", item));
      return returns(
        printer.call(body.collection === "Set" ? "isSet" : "isMap", "value"),
        printer.call("putArray", "key", "Array.from(value)", item),
      );
    }
    case "tuple":
      return returns(
        printer.call("isArray", "value"),
        `value.length === ${body.items.length}`,
        printer.call("openArray", "key"),
        ...body.items.map((item, index) => putItem(item, `value[${index}]`)),
        printer.call("closeArray"),
      );
    case "object": {
      const [values] = body.dynamic;
      if (!values || !isRecordBody(body)) return putObject(printer, definition, body);
      const rest = [writerOf(printer, values.value), ...(values.optional ? ["true"] : [])];
      return returns(printer.call("putRecord", "key", "value", ...rest));
    }
    case "envelope":
      return returns(...putEnvelope(printer, body));
    case "union":
      return putUnion(printer, definition, body);
    case "unit":
      return returns(`value === ${literal(body.value)}`, printer.call("putAscii", "key", '"{}"'));
    case "catchAll":
    case "map":
    case "template":
      throw new Error(`a ${body.kind} has no fast writer`);
  }
}
