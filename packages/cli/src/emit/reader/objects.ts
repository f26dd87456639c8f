/** Prints the readers of objects and envelopes: a table of their keys, and how the value is built. */
import type { Entry, FieldEntry, ObjectBody } from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Part } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { list, literal, propertyName } from "../code/syntax.js";
import { valueOfText } from "../steps/call.js";
import { valueParts } from "../steps/value-parts.js";
import { flatPartOf } from "./layout.js";
import type { Layout, ObjectEnvelope, Slot } from "./layout.js";
import { emptyValue, expectedOf, readerOf } from "./values.js";

const LONGEST_ARRAY_PATTERN = 16;

export function readObject(
  printer: Printer,
  stem: string,
  body: ObjectBody | ObjectEnvelope,
  layout: Layout,
): string[] {
  const slots = inTableOrder(layout.slots);
  const used = new Set<string>();
  const variables = new Map(
    slots.flatMap(({ use, key }) => {
      if (!use) return [];
      const name =
        use === body ? "content" : printer.scope.local("name" in use ? use.name : key.name, used);
      return [[use, name] as const];
    }),
  );
  const others =
    typeof layout.others === "object" ? printer.scope.local("others", used) : undefined;
  const names = [...slots.map(({ use }) => use && variables.get(use)), others];
  while (names.length > 0 && !names.at(-1)) names.pop();
  const call = printer.call("scanFields", "scan", tableOf(printer, stem, slots, layout));
  const lines = [names.length > 0 ? `const ${patternOf(names)} = ${call};` : `${call};`];

  if (body.kind === "envelope") {
    const isOptional = slots.some(({ use, need }) => use && need !== "required");
    const empty = isOptional
      ? `content === undefined ? ${emptyValue(printer, body.content)} : `
      : "";
    return [...lines, `return ${empty}content;`];
  }
  const build = (object: ObjectBody, variable: string, last: Part[]): string => {
    const parts = object.entries.flatMap((entry) => partsOf(entry));
    const built = buildObject(printer, variable, [...valueParts(printer, object, parts), ...last]);
    lines.push(...built.lines);
    return built.result;
  };
  const partsOf = (entry: Entry): Part[] => {
    const variable = variables.get(entry) ?? "";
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

/** An array pattern changes least with the type, but engines are slow to optimize a long one. */
function patternOf(names: readonly (string | undefined)[]): string {
  if (names.length <= LONGEST_ARRAY_PATTERN) return `[${names.join(", ")}]`;
  return `{ ${names.flatMap((name, index) => (name ? `${index}: ${name}` : [])).join(", ")} }`;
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

/** The table is an object, which puts integer keys first. What is only checked needs no variable at the end. */
function inTableOrder(slots: readonly Slot[]): Slot[] {
  const sorted = [...slots.filter(({ use }) => use), ...slots.filter(({ use }) => !use)];
  return Object.values(Object.fromEntries(sorted.map((slot) => [slot.key.name, slot])));
}

function tableOf(printer: Printer, stem: string, slots: readonly Slot[], layout: Layout): string {
  const rules = slots.map((slot) => `${propertyName(slot.key.name)}: ${ruleOf(printer, slot)}`);
  const table = printer.call(
    "fieldTable",
    `() => ({ ${rules.join(", ")} })`,
    ...othersOf(printer, layout),
  );
  return printer.constant(stem, "Table", `/* @__PURE__ */ ${table}`);
}

function ruleOf(printer: Printer, { key, shape, need }: Slot): string {
  const reader = shape
    ? (need === "loose" ? readerOf : expectedOf)(printer, shape)
    : printer.runtime("skipValue");
  const rule = need === "required" ? reader : printer.call(need, reader);
  return key.aliases.length > 0 ? printer.call("aliased", rule, ...key.aliases.map(literal)) : rule;
}

function othersOf(printer: Printer, { others, reserved }: Layout): string[] {
  if (others === "reject") return [printer.runtime("giveUp")];
  const reader = others === "skip" ? [] : [`() => ${readerOf(printer, others)}`];
  return reserved.length > 0
    ? [`/* @__PURE__ */ ${printer.call("othersExcept", list(reserved), ...reader)}`]
    : reader;
}
