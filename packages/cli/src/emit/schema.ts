/** Prints a plan as JSON Schema 2020-12, which describes what the generated code reads. */
import type { ModulePlan } from "../plan/plan.js";
import { schemaOfBody } from "./schema/bodies.js";
import { Definitions } from "./schema/definitions.js";

export function emitSchema(plan: ModulePlan): object {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    $defs: new Definitions(plan, schemaOfBody).printAll(),
  };
}
