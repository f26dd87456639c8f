import type { ObjectBody } from "../../wire/shapes.js";
import { isFixed } from "../code/build.js";
import type { Part } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { valueOfText } from "./call.js";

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
      value: shape ? valueOfText(printer, shape, json) : plainValue(json),
    })),
  ];
  const firstLoose = parts.findIndex((part) => !isFixed(part));
  const isSlow = firstLoose >= 0 && parts.slice(firstLoose).filter(isFixed).length > 3;
  return isSlow ? [...parts.filter(isFixed), ...parts.filter((part) => !isFixed(part))] : parts;
}

/** An array or object with content is parsed, since `__proto__` means something else in a literal. */
function plainValue(json: string): string {
  const value: unknown = JSON.parse(json);
  const hasContent = typeof value === "object" && Object.keys(value ?? {}).length > 0;
  return hasContent ? `JSON.parse(${literal(json)}) as unknown` : json;
}
