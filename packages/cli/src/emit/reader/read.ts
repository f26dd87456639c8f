/** Prints the fast readers, which scan the text's bytes and give up on whatever the steps must judge. */
import { isRecordBody } from "../../wire/objects.js";
import type { Definition, EnvelopeBody, Shape } from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Emitter, Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { stepOf, tableOf } from "../steps/call.js";
import { collectItems } from "../steps/collections.js";
import { constraintChecks } from "../steps/constraints.js";
import { creatorOf } from "../steps/instance.js";
import { valueParts } from "../steps/value-parts.js";
import { hasReader, scalarReaderOf } from "./coverage.js";
import { contentOf, layoutOf, literalsShape } from "./layout.js";
import { readObject } from "./objects.js";
import { readUnion } from "./unions.js";
import { emptyValue, probePlace, read, readByStep, readerFunction, readerOf } from "./values.js";

/** The body of `unmarshal`, where the type has a fast reader. */
export function fastUnmarshal(printer: Printer, definition: Definition): string | undefined {
  if (!hasReader(definition)) return undefined;
  const scanner = printer.call(
    "scannerOf",
    printer.functionOf(definition, "read"),
    printer.functionOf(definition, "fromJson"),
  );
  return printer.call(
    "unmarshalScanning",
    "json",
    printer.constant(printer.stemOf(definition), "Scanner", `/* @__PURE__ */ ${scanner}`),
  );
}

export const printReader: Emitter = (printer, definition, name) =>
  readerFunction(printer, name, linesOf(printer, definition));

function linesOf(printer: Printer, definition: Definition): string[] {
  const { body } = definition;
  const self: Shape = { kind: "ref", definition };
  const returns = (value: string): string[] => [`return ${value};`];
  const checked = (shape: Shape): string => printer.call("checked", read(printer, shape));
  const lengths = tableOf(printer, self, "reading");
  if (lengths) return returns(printer.call("scanNumbers", "scan", lengths));
  switch (body.kind) {
    case "alias":
      return returns(read(printer, body.inner));
    case "template":
    case "catchAll":
      return returns(readByStep(printer, self));
    case "constrained":
      if (scalarReaderOf(self)) return returns(readByStep(printer, self));
      return [
        `const value: unknown = ${read(printer, body.inner)};`,
        ...constraintChecks(printer, body, "value", "value", probePlace(printer)),
        "return value;",
      ];
    case "instance":
      return returns(`${creatorOf(printer, body.class)}(${checked(body.inner)})`);
    case "converted": {
      const value = `${printer.scope.source(body.converter)}.decode(${checked(body.inner)})`;
      return returns(printer.call("defined", value));
    }
    case "box": {
      const data = { name: body.name, value: read(printer, body.inner) };
      const parts = valueParts(printer, { restored: body.restored, unread: [] }, [data]);
      return returns(buildObject(printer, "value", parts).result);
    }
    case "unit":
      return [
        `${printer.call("scanRecord", "scan", printer.runtime("skipValue"))};`,
        ...returns(literal(body.value)),
      ];
    case "array": {
      const items = printer.call("scanArray", "scan", readerOf(printer, body.element));
      return returns(
        collectItems(printer, body.collection, body.element, items, () => probePlace(printer)),
      );
    }
    case "tuple": {
      const { items, required, rest } = body;
      return returns(readTuple(printer, items, required, rest));
    }
    case "map": {
      const key = stepOf(printer, body.key, "fromJson");
      return returns(printer.call("scanMap", "scan", key, readerOf(printer, body.value)));
    }
    case "object": {
      const [entries] = body.dynamic;
      if (!entries || !isRecordBody(body)) break;
      const check = entries.keyCheck ? [stepOf(printer, entries.keyCheck, "fromJson")] : [];
      return returns(
        printer.call("scanRecord", "scan", readerOf(printer, entries.value), ...check),
      );
    }
    case "envelope":
      if (body.container === "object") break;
      return readNamed(printer, body);
    case "union":
      return readUnion(printer, definition, body);
  }
  const layout = layoutOf(body);
  return layout
    ? readObject(printer, definition, body, layout)
    : returns(readByStep(printer, self));
}

function readTuple(
  printer: Printer,
  items: readonly Shape[],
  required: number,
  rest?: Shape,
): string {
  const readers = `[${items.map((item) => readerOf(printer, item)).join(", ")}]`;
  const more = rest ? [readerOf(printer, rest)] : [];
  const least = rest || required < items.length ? [String(required)] : [];
  return printer.call("scanTuple", "scan", readers, ...least, ...more);
}

/** Reads `[name, content]`, or the name alone. */
function readNamed(
  printer: Printer,
  body: Exclude<EnvelopeBody, { container: "object" }>,
): string[] {
  const name = literalsShape([body.name, ...body.aliases]);
  if (body.container === "bare")
    return [`${read(printer, name)};`, `return ${emptyValue(printer, body.content)};`];
  const empty = body.hasData
    ? ""
    : `content === undefined ? ${emptyValue(printer, body.content)} : `;
  return [
    `const [, content] = ${readTuple(printer, [name, contentOf(body)], body.hasData ? 2 : 1)};`,
    `return ${empty}content;`,
  ];
}
