/** Questions about a resolved type and its members. */
import { UNION_OPTIONS } from "../../model/options.js";
import type { Planner } from "../planner.js";
import { MAX_ARGUMENT_DEPTH, resolve, start } from "./resolve.js";
import type { Resolved } from "./resolve.js";

export function hasUnionOptions({ options }: Resolved): boolean {
  return UNION_OPTIONS.some((name) => options[name] !== undefined);
}

/** The members of a union, with nested unions opened where `opens` says so. A lone type is its own member. */
export function membersOf(
  planner: Planner,
  union: Resolved,
  opens: (nested: Resolved) => boolean = () => true,
  depth = 0,
): Resolved[] {
  if (union.type.kind !== "union") return [union];
  return union.type.members.flatMap((type) => {
    const {
      constraints,
      options: { removed },
      spans,
    } = union;
    let member = resolve(
      planner,
      type,
      start(union.context, { options: {}, spans: {}, constraints }),
    );
    // A union's removed keys are those of its objects.
    if (removed && spans.removed && ["object", "wrapped", "union"].includes(member.type.kind)) {
      const passed = { options: { removed }, spans: { removed: spans.removed }, constraints };
      member = resolve(planner, type, start(union.context, passed));
    }
    if (member.type.kind !== "union" || depth > MAX_ARGUMENT_DEPTH || !opens(member))
      return [member];
    return membersOf(planner, member, opens, depth + 1);
  });
}

export function isPrimitive({ type }: Resolved, ...names: string[]): boolean {
  return type.kind === "primitive" && names.includes(type.name);
}

export function isNull({ type }: Resolved): boolean {
  return type.kind === "literal" && type.value === null;
}

export function allowsUndefined(planner: Planner, resolved: Resolved): boolean {
  return membersOf(planner, resolved).some((member) => isPrimitive(member, "undefined"));
}
