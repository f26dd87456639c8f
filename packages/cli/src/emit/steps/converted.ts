/** Prints the call of a converter. */
import type { ValueForm } from "../../model/model.js";
import type { Body } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { list, literal } from "../code/syntax.js";
import { HERE, INPUT, stepOf } from "./call.js";
import type { StepContext } from "./call.js";

export function convertedStep(
  { printer, definition, direction }: StepContext,
  { converter, inner, valueForms }: Extract<Body, { kind: "converted" }>,
): string[] {
  const args = [
    printer.scope.source(converter),
    stepOf(printer, inner, direction),
    INPUT[direction],
    HERE,
  ];
  if (direction === "fromJson") return [`return ${printer.call("convertFromJson", ...args)};`];
  if (!valueForms || !printer.contents.scored.has(definition))
    return [`return ${printer.call("convertToJson", ...args)};`];
  // Not a constant of the file, whose class may not exist yet in a circle of imports.
  return [
    `const type: ${printer.runtime("OwnType")} = ${ownType(printer, valueForms)};`,
    `return ${printer.call("convertOwnToJson", "type", ...args)};`,
  ];
}

export function ownType(printer: Printer, forms: readonly ValueForm[]): string {
  const print = ({ kind, value, template, class: info, fields, items }: ValueForm): string => {
    const named = fields?.map(
      (field) =>
        `[${literal(field.name)}${field.forms ? `, ${ownType(printer, field.forms)}` : ""}]`,
    );
    const properties = [
      `kind: ${literal(kind)}`,
      value !== undefined && `value: ${literal(value)}`,
      template && `template: [${list(template.texts)}, ${list(template.holes)}]`,
      info && `class: ${printer.scope.source(info.exported)}`,
      named && `fields: [${named.join(", ")}]`,
      items && `items: ${ownType(printer, items)}`,
    ];
    return `{ ${properties.filter(Boolean).join(", ")} }`;
  };
  return `[${forms.map(print).join(", ")}]`;
}
