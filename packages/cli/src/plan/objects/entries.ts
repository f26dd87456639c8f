/** Plans what one field of an object is on the wire. */
import { definitionIn } from "../../wire/graph.js";
import { scalar } from "../../wire/shapes.js";
import type { FieldEntry, FlattenEntry, ObjectBody, Shape, WireKey } from "../../wire/shapes.js";
import { constrain } from "../lower/constraints.js";
import { lower } from "../lower/lower.js";
import { isPrimitive, membersOf } from "../resolve/members.js";
import type { Planner } from "../state/planner.js";
import type { Field } from "../state/resolved.js";
import { blockerOf } from "./blockers.js";

export function lowerField(planner: Planner, { options, type }: Field): Shape {
  if (!options.raw) return lower(planner, type);
  const members = membersOf(planner, type).filter((member) => !isPrimitive(member, "undefined"));
  return members[0] ? constrain(planner, scalar("raw"), members[0]) : scalar("raw");
}

export function fieldEntry(
  planner: Planner,
  field: Field,
  changes: { key?: WireKey; shape?: Shape; absent?: string } = {},
): FieldEntry {
  const { property, options, presence } = field;
  const shape = changes.shape ?? lowerField(planner, field);
  const { examples } = property.annotations;
  const entry: FieldEntry = {
    role: "field",
    key: changes.key ?? field.key,
    name: property.name,
    ...(property.key?.kind === "enumMember" &&
      typeof property.key.value === "number" && { member: property.key.name }),
    shape,
    presence,
    absent: changes.absent ?? (typeof options.default === "string" ? options.default : undefined),
    nullIsAbsent: false,
    omitted: [],
    ...(examples && { examples }),
    description: property.annotations.description ?? aliasDescription(field, shape),
    span: property.span,
  };
  planner.fields.set(entry, field);
  return entry;
}

/** An enum, or an alias of a primitive, has no definition to carry its description. */
function aliasDescription({ type }: Field, shape: Shape): string | undefined {
  return definitionIn(shape)?.description ? undefined : type.named?.annotations.description;
}

export function flattenEntry(planner: Planner, field: Field): FlattenEntry {
  const { property, presence, type } = field;
  let shape = lower(planner, type);
  const isNullable = shape.kind === "nullable";
  while (shape.kind === "nullable" || shape.kind === "orEmpty") shape = shape.inner;
  const whenEmpty = presence !== "required" ? presence : isNullable ? "null" : undefined;
  return {
    role: "flatten",
    name: property.name,
    shape,
    whenEmpty,
    isNullable,
    claims: { keys: [], anyCase: [] },
    open: false,
    hasUnits: false,
    span: property.span,
  };
}

export function unreadOf(
  planner: Planner,
  { property, options, type }: Field,
): ObjectBody["unread"] {
  if (!options.skip || typeof options.default !== "string") return [];
  const span = property.annotations.spans.default ?? property.span;
  const unread = { name: property.name, json: options.default, span };
  const hasNoForm = isPrimitive(type, "never", "undefined") || blockerOf(planner, type);
  return [hasNoForm ? unread : { ...unread, shape: lower(planner, type) }];
}
