/** Prints how an object is read by a table of its fields. */
import type { Printer } from "../code/printer.js";
import { list, literal, propertyName } from "../code/syntax.js";
import type { Layout, Slot } from "./layout.js";
import { expectedOf, readerOf } from "./values.js";

const LONGEST_ARRAY_PATTERN = 16;

/** The statement that declares `variables`: one for each slot that has a use, and then `others`. */
export function tableCall(
  printer: Printer,
  stem: string,
  layout: Layout,
  variables: ReadonlyMap<Slot, string>,
  others: string | undefined,
): string {
  const slots = inTableOrder(layout.slots);
  const names = [...slots.map((slot) => slot.use && variables.get(slot)), others];
  while (names.length > 0 && !names.at(-1)) names.pop();
  const call = printer.call("scanFields", "scan", tableOf(printer, stem, slots, layout));
  return names.length > 0 ? `const ${patternOf(names)} = ${call};` : `${call};`;
}

/** An array pattern changes least with the type, but engines are slow to optimize a long one. */
function patternOf(names: readonly (string | undefined)[]): string {
  if (names.length <= LONGEST_ARRAY_PATTERN) return `[${names.join(", ")}]`;
  return `{ ${names.flatMap((name, index) => (name ? `${index}: ${name}` : [])).join(", ")} }`;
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
