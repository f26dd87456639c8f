/** Prints a plan as JSON Schema 2020-12, which describes what the generated code reads. */
import type { ModulePlan } from "../../wire/module.js";
import { schemaOfBody } from "./bodies.js";
import type { Schema } from "./combine.js";
import { Definitions } from "./definitions.js";

export function emitSchema(plan: ModulePlan): object {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    $defs: emitDefinitions(plan, () => true),
  };
}

/** `ofArgument` gives what stands for a type parameter. */
export function emitDefinitions(
  plan: ModulePlan,
  ofArgument: (index: number) => Schema,
): Record<string, Schema> {
  return new Definitions(plan, schemaOfBody, ofArgument).printAll();
}
