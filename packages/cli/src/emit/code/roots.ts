import { definitionIn } from "../../wire/graph.js";
import type { ModulePlan } from "../../wire/module.js";
import type { Definition, Shape } from "../../wire/shapes.js";

export function definitionsIn(shapes: readonly (Shape | undefined)[]): Definition[] {
  return shapes.flatMap((shape) => (shape && definitionIn(shape)) ?? []);
}

/** The members that `match*` tells apart by trying them. */
export function matchedIn({ codecs }: ModulePlan): Definition[] {
  return codecs.flatMap(({ match }) =>
    match?.by === "type" ? definitionsIn(match.members.map(({ shape }) => shape)) : [],
  );
}

/** The definitions that a file's exports call. */
export function rootsOf(plan: ModulePlan): Definition[] {
  return [...plan.codecs.map(({ definition }) => definition), ...matchedIn(plan)];
}
