/** Decides what depends on the insides of other definitions. Each pass needs those before it. */
import type { DefinitionDraft, Planner } from "../state/planner.js";
import { planAbsence } from "./absence.js";
import { planClaims } from "./claims.js";
import { markCycles } from "./cycles.js";
import { planDispatches } from "./dispatches.js";
import { mergeVariants } from "./variants.js";

/** Gives the definitions that are left. Nothing changes them after this. */
export function finish(planner: Planner): DefinitionDraft[] {
  const drafts = planner.buildAll();
  const definitions = drafts.map(({ definition }) => definition);
  for (const { body } of definitions) if (body.kind === "object") planClaims(planner, body);
  for (const [entry, field] of planner.fields) planAbsence(planner, entry, field);
  planDispatches(planner, definitions);
  const merged = mergeVariants(drafts);
  markCycles(merged.map(({ definition }) => definition));
  return merged;
}
