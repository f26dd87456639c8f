/** Prints a plan as JSON Schema 2020-12, which describes what the generated code reads. */
import type { ModulePlan } from "../../wire/module.js";
import { schemaOfBody } from "./bodies.js";
import { Definitions } from "./definitions.js";

export function emitSchema(plan: ModulePlan): object {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    $defs: new Definitions(plan, schemaOfBody).printAll(),
  };
}
