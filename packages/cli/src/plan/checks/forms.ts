/** Plans something twice, apart from the real plan, to see whether an option makes a difference. */
import type { Model } from "../../model/model.js";
import { finish } from "../finish/finish.js";
import { firstEquals } from "../finish/variants.js";
import { Planner } from "../state/planner.js";
import type { DefinitionDraft } from "../state/planner.js";

export type Lowering = (planner: Planner) => DefinitionDraft["ref"];

export function formsDiffer(...sides: [Model, Lowering][]): boolean {
  const plans = sides.map(([model, lower]) => {
    const planner = new Planner(model);
    return { root: lower(planner), drafts: finish(planner) };
  });
  const all = plans.flatMap(({ drafts }) => drafts.map(({ definition }) => definition));
  const firsts = firstEquals(new Map(all.map((each) => [each, ""])));
  return new Set(plans.map(({ root }) => firsts.get(root.definition))).size > 1;
}
