/** Lowers a `@codec` type by itself, with its type parameters left to the codecs given at run time. */
import type { Type } from "../../model/model.js";
import type { Shape } from "../../wire/shapes.js";
import { startingOptions } from "../options/inherited.js";
import { resolveType } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Argument, Resolved, TypeContext } from "../state/resolved.js";
import { homeOf } from "./define.js";
import { lowerPresent } from "./lower.js";

export function lowerCodec(
  planner: Planner,
  id: number,
): { ref: Extract<Shape, { kind: "ref" }>; resolved: Resolved } {
  const declaration = planner.declaration(id);
  const { name = "", span, parameters } = declaration;
  const scope = new Map<string, Argument>(
    parameters.map((parameter, index) => [
      parameter.id,
      { index, key: -1 - index, label: "", depth: 0 },
    ]),
  );
  const defaults = startingOptions(declaration);
  const context: TypeContext = { options: defaults, defaults, scope, span, path: name };
  const type: Type = {
    kind: "reference",
    id,
    arguments: parameters.map((each) => ({ kind: "parameter", id: each.id, name: each.name })),
  };
  return {
    ref: homeOf(planner, declaration, lowerPresent(planner, type, context)),
    resolved: resolveType(planner, type, context),
  };
}
