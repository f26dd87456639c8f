/** Prints what `derive=schema` needs: the JSON Schemas of an output's types, as code. */
import { isArray, isObject } from "@polycodegen/runtime";
import type { Literal } from "../../model/model.js";
import { derives } from "../../wire/module.js";
import type { ModulePlan } from "../../wire/module.js";
import type { Printer } from "../code/printer.js";
import { literal, propertyName } from "../code/syntax.js";
import { emitDefinitions } from "../schema/document.js";

export const SCHEMAS_FUNCTION = "jsonSchemas";

/** A function, so that nothing is built until a tool asks, and each caller may change what it gets. */
export function printJsonSchemas(printer: Printer, plan: ModulePlan): string[] {
  const codecs = plan.codecs.filter(({ declaration }) => derives(declaration, "schema"));
  if (codecs.length === 0) return [];
  const definitions = emitDefinitions({ ...plan, codecs }, (index) => ({
    $ref: `#/$parameters/${index}`,
  }));
  return [
    `function ${SCHEMAS_FUNCTION}(): ${printer.runtime("Fields")} {\nreturn ${codeOf(definitions)};\n}`,
  ];
}

function codeOf(json: unknown): string {
  if (isArray(json)) return `[${json.map(codeOf).join(", ")}]`;
  if (!isObject(json)) return literal(json as Literal);
  const properties = Object.entries(json).flatMap(([key, value]) =>
    value === undefined ? [] : `${propertyName(key)}: ${codeOf(value)}`,
  );
  return `{ ${properties.join(", ")} }`;
}
