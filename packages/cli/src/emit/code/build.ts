/** Prints the construction of an object, with as much as possible in one literal, which engines build fastest. */
import type { Printer } from "./printer.js";
import { objectLiteral } from "./syntax.js";

export type Part =
  /** A property. It is set only `when` that condition holds, and after the statements in `before`. */
  | { name: string; value: string; when?: string; before?: string[] }
  /** Statements that add properties themselves. */
  | { lines: string[] }
  /** An object whose properties are copied. */
  | { merge: string };

/** Whether a part can stand in an object literal. */
export function isFixed(part: Part): part is Extract<Part, { name: string }> {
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
      part.when === undefined ? assignment : `if (${part.when}) ${assignment}`,
    ];
  });
  return {
    lines: [`const ${variable}: ${printer.runtime("Fields")} = ${head};`, ...lines],
    result: variable,
  };
}
