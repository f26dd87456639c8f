/** Prints the construction of an object, with as much as possible in one literal, which engines build fastest. */
import type { ObjectBody } from "../../wire/shapes.js";
import { valueOfText } from "../steps/call.js";
import type { Printer } from "./printer.js";
import { block, literal, objectLiteral } from "./syntax.js";

/** A property, which is set only `when` a condition holds, if it has one; statements that add properties; or an object to take them from. */
export type Part =
  | { name: string; value: string; when?: string; before?: string[] }
  | { lines: string[] }
  | { merge: string };

function isFixed(part: Part): part is Extract<Part, { name: string }> {
  return "name" in part && part.when === undefined && part.before === undefined;
}

/** Returns the statements, and the expression for the result, which is `variable` if there are any. */
export function buildObject(
  printer: Printer,
  variable: string,
  parts: readonly Part[],
  needsVariable = false,
): { lines: string[]; result: string } {
  const count = parts.findIndex((part) => !isFixed(part));
  const head = objectLiteral(
    (count < 0 ? parts : parts.slice(0, count))
      .filter(isFixed)
      .map(({ name, value }) => [name, value]),
  );
  if (count < 0 && !needsVariable) return { lines: [], result: head };
  const lines = (count < 0 ? [] : parts.slice(count)).flatMap((part) => {
    if ("lines" in part) return part.lines;
    if ("merge" in part) return `${printer.call("assignFields", variable, part.merge)};`;
    const assignment = printer.set(variable, part.name, part.value);
    return [
      ...(part.before ?? []),
      part.when === undefined ? assignment : block(`if (${part.when})`, [assignment]),
    ];
  });
  return {
    lines: [`const ${variable}: ${printer.runtime("Fields")} = ${head};`, ...lines],
    result: variable,
  };
}

/**
 * The parts of a value in memory. The order of its keys is as declared, unless many required fields
 * follow an optional one: adding them one by one is slow.
 */
export function valueParts(
  printer: Printer,
  { restored, unread }: Pick<ObjectBody, "restored" | "unread">,
  read: readonly Part[],
): Part[] {
  const parts: Part[] = [
    ...restored.map(({ name, value }) => ({ name, value: literal(value) })),
    ...read,
    ...unread.map(({ name, json, shape }) => ({
      name,
      value: shape
        ? valueOfText(printer, shape, json)
        : /^[[{]/.test(json) && !/^(?:\[\]|\{\})$/.test(json)
          ? `JSON.parse(${literal(json)}) as unknown`
          : json,
    })),
  ];
  const firstLoose = parts.findIndex((part) => !isFixed(part));
  const isSlow = firstLoose >= 0 && parts.slice(firstLoose).filter(isFixed).length > 3;
  return isSlow ? [...parts.filter(isFixed), ...parts.filter((part) => !isFixed(part))] : parts;
}
