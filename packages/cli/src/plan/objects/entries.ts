/** Plans what one field of an object is on the wire. */
import { definitionIn } from "../../wire/graph.js";
import { scalar } from "../../wire/shapes.js";
import type { FieldEntry, FlattenEntry, ObjectBody, Shape, WireKey } from "../../wire/shapes.js";
import { constrain } from "../lower/constraints.js";
import { lower } from "../lower/lower.js";
import type { Planner } from "../planner.js";
import { isPrimitive, membersOf } from "../resolve/members.js";
import { checkDefault, planAbsence } from "./absence.js";
import { blockerOf } from "./fields.js";
import type { Field } from "./fields.js";

export function shapeOf(planner: Planner, { options, type, property }: Field): Shape {
  if (!options.raw) return lower(planner, type);
  const members = membersOf(planner, type).filter((member) => !isPrimitive(member, "undefined"));
  if (members.length !== 1 || !members.every((member) => isPrimitive(member, "string")))
    planner.diagnostics.error(
      property.annotations.spans.raw,
      '"raw" needs a field of type string',
      'Make it a string. It holds the JSON text, so null arrives as "null".',
    );
  return members[0] ? constrain(planner, scalar("raw"), members[0]) : scalar("raw");
}

export function fieldEntry(
  planner: Planner,
  field: Field,
  changes: { key?: WireKey; shape?: Shape; absent?: string } = {},
): FieldEntry {
  const { property, options, presence } = field;
  const shape = changes.shape ?? shapeOf(planner, field);
  const { examples } = property.annotations;
  const entry: FieldEntry = {
    role: "field",
    key: changes.key ?? field.key,
    name: property.name,
    shape,
    presence,
    absent: changes.absent ?? (typeof options.default === "string" ? options.default : undefined),
    nullIsAbsent: false,
    omitted: [],
    ...(examples && { examples }),
    description: property.annotations.description ?? aliasDescription(field, shape),
    span: property.span,
  };
  planAbsence(planner, entry, field);
  return entry;
}

/** An enum, or an alias of a primitive, has no definition to carry its description. */
function aliasDescription({ type }: Field, shape: Shape): string | undefined {
  return definitionIn(shape)?.description ? undefined : type.named?.annotations.description;
}

export function flattenEntry(planner: Planner, field: Field): FlattenEntry {
  const { property, options, presence, type } = field;
  let shape = lower(planner, type);
  const isNullable = shape.kind === "nullable";
  while (shape.kind === "nullable" || shape.kind === "orEmpty") shape = shape.inner;
  const members = membersOf(planner, type).filter((member) => !isPrimitive(member, "undefined"));
  const isRecord = members.every(
    ({ type }) =>
      type.kind === "map" ||
      type.kind === "converted" ||
      (type.kind === "object" && type.indexes.length > 0),
  );
  if (options.rest && !isRecord)
    planner.diagnostics.error(
      property.annotations.spans.rest,
      '"rest" needs a field of type Record<string, …>',
      'To merge an object with fixed keys, use "flatten".',
    );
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
  { property, options, presence, type }: Field,
): ObjectBody["unread"] {
  if (!options.skip) return [];
  if (typeof options.default === "string") {
    const unread = { name: property.name, json: options.default };
    if (isPrimitive(type, "never", "undefined") || blockerOf(planner, type)) return [unread];
    const shape = lower(planner, type);
    checkDefault(planner, shape, options.default, property);
    return [{ ...unread, shape }];
  }
  if (presence === "required" && !property.hasInitializer)
    planner.diagnostics.error(
      property.annotations.spans.skip,
      `${property.name} is skipped, so reading would leave it without a value`,
      "Make it optional, or give it a default= or an initializer.",
    );
  return [];
}
