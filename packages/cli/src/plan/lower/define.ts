/** Makes the definition of a resolved type. */
import type { Declaration, Type } from "../../model/model.js";
import { UNION_OPTIONS } from "../../model/options.js";
import type { Dispatch, Locator } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Body, Member, Shape, UnionBody } from "../../wire/shapes.js";
import { typeKey } from "../resolve/resolve.js";
import type { DefinitionHead, Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";

/** To what it holds. */
export function passesConstraintsOn({ type }: Resolved): boolean {
  return type.kind === "converted"
    ? type.isList === true
    : ["union", "wrapped"].includes(type.kind);
}

export function headOf({ type, context, label, owner }: Resolved): DefinitionHead {
  const { description, examples } = owner?.annotations ?? {};
  return {
    span: owner?.span ?? context.span,
    site: context,
    label,
    description,
    examples: type.kind === "converted" ? type.examples : examples,
  };
}

/** Defines the structure of a type, once for all places where it has the same options. */
export function defineStructure(
  planner: Planner,
  resolved: Resolved,
  build: () => Body,
  extra?: unknown,
): Shape {
  const { type, context, options, constraints, owner, codecs } = resolved;
  const local = passesConstraintsOn(resolved)
    ? [UNION_OPTIONS.map((name) => options[name]), constraints]
    : [];
  const key = `${typeKey(planner, type as Type, context)} ${resolved.label} ${fingerprint([...local, options.removed, extra])}`;
  const isHome =
    extra === undefined && owner && owner === codecs.at(-1) && constraints.length === 0;
  return planner.define(
    `${key} ${isHome ? planner.idOf(owner) : ""}`,
    { ...headOf(resolved), home: isHome ? owner : undefined, origin: type },
    build,
  );
}

/** The definition that a `@codec` type's output exports. */
export function homeOf(
  planner: Planner,
  home: Declaration,
  inner: Shape,
): Extract<Shape, { kind: "ref" }> {
  if (inner.kind === "ref" && inner.definition.home === home) return inner;
  const { span, name, annotations } = home;
  const head = { span, label: name, home, description: annotations.description };
  return planner.define(`codec ${planner.idOf(home)}`, head, () => ({ kind: "alias", inner }));
}

/** Its dispatch is derived when the plan is finished, and the members' bodies exist. */
export function undispatchedUnion(
  members: Member[],
  wireTags: Locator[] = [],
  valueTags: Locator[] = [],
): UnionBody {
  const none: Dispatch = { by: "kind", cases: [] };
  return { kind: "union", members, wireTags, valueTags, reading: none, writing: none };
}
