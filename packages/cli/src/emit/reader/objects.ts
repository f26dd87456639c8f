/** Prints the readers of objects and envelopes: how their keys are read, and how the value is built. */
import type { Definition, Entry, FieldEntry, ObjectBody } from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Part } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { valueOfText } from "../steps/call.js";
import { valueParts } from "../steps/value-parts.js";
import { flatPartOf } from "./layout.js";
import type { Layout, ObjectEnvelope, Slot } from "./layout.js";
import { hasOwnLoop, keyLoop } from "./narrow-objects.js";
import { emptyValue } from "./values.js";
import { tableCall } from "./wide-objects.js";

export function readObject(
  printer: Printer,
  definition: Definition,
  body: ObjectBody | ObjectEnvelope,
  layout: Layout,
): string[] {
  const { slots } = layout;
  const stem = printer.stemOf(definition);
  const used = new Set<string>();
  const nameOf = ({ use, key }: Slot): string =>
    use === body
      ? "content"
      : printer.scope.local(use && "name" in use ? use.name : key.name, used);
  const hasLoop = hasOwnLoop(printer, definition, layout);
  const variables = new Map(
    slots.flatMap((slot) =>
      slot.use || (hasLoop && slot.need === "required") ? [[slot, nameOf(slot)] as const] : [],
    ),
  );
  const others =
    typeof layout.others === "object" ? printer.scope.local("others", used) : undefined;
  const lines = hasLoop
    ? keyLoop(printer, definition, layout, variables)
    : [tableCall(printer, stem, layout, variables, others)];
  // The table has checked already that the required keys were there.
  const values = new Map(
    [...variables].map(([{ use, need }, name]) => [
      use,
      hasLoop && need === "required" ? printer.call("defined", name) : name,
    ]),
  );

  if (body.kind === "envelope") {
    const isOptional = slots.some(({ use, need }) => use && need !== "required");
    const empty = isOptional
      ? `content === undefined ? ${emptyValue(printer, body.content)} : `
      : "";
    return [...lines, `return ${empty}${values.get(body)};`];
  }
  const build = (object: ObjectBody, variable: string, last: Part[]): string => {
    const parts = object.entries.flatMap((entry) => partsOf(entry));
    const built = buildObject(printer, variable, [...valueParts(printer, object, parts), ...last]);
    lines.push(...built.lines);
    return built.result;
  };
  const partsOf = (entry: Entry): Part[] => {
    const variable = values.get(entry) ?? "";
    if (entry.role === "tag") return [];
    if (entry.role === "field") return [fieldPart(printer, entry, variable)];
    if (entry.role === "flatten")
      return [
        {
          name: entry.name,
          value: build(flatPartOf(entry), printer.scope.local(entry.name, used), []),
        },
      ];
    const isOptional = entry.optional || entry.nullIsAbsent;
    return [
      { merge: isOptional ? `${variable} ?? ${emptyValue(printer, entry.shape)}` : variable },
    ];
  };
  const result = build(body, "value", others ? [{ merge: others }] : []);
  return [...lines, `return ${result};`];
}

function fieldPart(
  printer: Printer,
  { name, shape, presence, absent }: FieldEntry,
  value: string,
): Part {
  if (absent !== undefined)
    return {
      name,
      value: `${value} === undefined ? ${valueOfText(printer, shape, absent)} : ${value}`,
    };
  return presence === "optional"
    ? { name, value, when: `${value} !== undefined` }
    : { name, value };
}
