/** Questions about a resolved type and its members. */
import { UNION_OPTIONS } from "../../model/options.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import { MAX_ARGUMENT_DEPTH, resolveType, start, typeKey } from "./resolve.js";

export function hasUnionOptions({ options }: Resolved): boolean {
  return UNION_OPTIONS.some((name) => options[name] !== undefined);
}

/** The first field of an object that could be the tag of a union. */
export function literalFieldOf({ type }: Resolved): string | undefined {
  return (type.kind === "object" ? type.properties : []).find(
    ({ type: each }) =>
      each.kind === "enumMember" || (each.kind === "literal" && typeof each.value === "string"),
  )?.name;
}

/** A union of one member is that member to the compiler, so `type T = A` may carry a union's options. */
export function takesUnionOptions(resolved: Resolved): boolean {
  const { type, named, owner } = resolved;
  if (type.kind !== "object") return ["union", "wrapped", "unsupported"].includes(type.kind);
  return named !== owner || literalFieldOf(resolved) !== undefined;
}

/** The members of a union, with nested unions opened where `opens` says so. A lone type is its own member. */
export function membersOf(
  planner: Planner,
  union: Resolved,
  opens: (nested: Resolved) => boolean = () => true,
  depth = 0,
  /** Unions that share a nested one would otherwise list it exponentially often. */
  opened = new Set<string>(),
): Resolved[] {
  if (union.type.kind !== "union") return [union];
  return union.type.members.flatMap((type) => {
    const {
      constraints,
      options: { removed },
      spans,
    } = union;
    let member = resolveType(
      planner,
      type,
      start(union.context, { options: {}, spans: {}, constraints }),
    );
    // A union's removed keys are those of its objects.
    if (removed && spans.removed && ["object", "wrapped", "union"].includes(member.type.kind)) {
      const passed = { options: { removed }, spans: { removed: spans.removed }, constraints };
      member = resolveType(planner, type, start(union.context, passed));
    }
    if (member.type.kind !== "union" || depth > MAX_ARGUMENT_DEPTH || !opens(member))
      return [member];
    const key = `${typeKey(planner, member.type, member.context)} ${member.constraints.length} ${member.options.removed?.join()}`;
    if (opened.has(key)) return [];
    return membersOf(planner, member, opens, depth + 1, opened.add(key));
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
