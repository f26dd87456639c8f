/** Finds the parts of a dependency's types that have no JSON form, and are left out where they can be. */
import type { Type } from "../../model/model.js";
import { isPrimitive, membersOf } from "../resolve/members.js";
import { resolveType } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Blocker, Resolved } from "../state/resolved.js";

/** Why no value of a type has a JSON form, if that is so. */
export function blockerOf(
  planner: Planner,
  resolved: Resolved,
  seen = new Set<unknown>(),
): Blocker | undefined {
  const { type, context } = resolved;
  if (type.kind === "unsupported") return type.unresolved ? undefined : type;
  if (seen.has(type) || seen.size > 200) return undefined;
  seen.add(type);
  const inner = (child: Type): Blocker | undefined =>
    blockerOf(planner, resolveType(planner, child, context), seen);
  if (type.kind === "array" || type.kind === "set") return inner(type.element);
  if (type.kind === "map") return inner(type.key) ?? inner(type.value);
  if (type.kind === "object") {
    const needed = type.properties.filter(
      (each) => each.inDependency && !each.optional && each.type.kind !== "primitive",
    );
    return [...needed.map((each) => each.type), ...type.indexes.map((each) => each.value)].reduce<
      Blocker | undefined
    >((found, child) => found ?? inner(child), undefined);
  }
  if (type.kind !== "union") return undefined;
  let blocker: Blocker | undefined;
  for (const member of membersOf(planner, resolved).filter(
    (each) => !isPrimitive(each, "undefined"),
  )) {
    blocker = blockerOf(planner, member, seen);
    if (!blocker) break;
  }
  return blocker;
}
