/** Plans an object, by itself or as the member of a union. */
import { integerKeysFirst } from "../../wire/keys.js";
import type {
  Body,
  Entry,
  ObjectBody,
  Restored,
  Shape,
  TagEntry,
  WireKey,
} from "../../wire/shapes.js";
import { isLiteral } from "../lower/choices.js";
import { dynamicOf, keptKeys } from "../lower/collections.js";
import { defineStructure } from "../lower/define.js";
import { isNull, membersOf } from "../resolve/members.js";
import type { Planner } from "../state/planner.js";
import type { Field, ObjectMember, Resolved } from "../state/resolved.js";
import { fieldEntry, flattenEntry, lowerField, unreadOf } from "./entries.js";
import { fieldsOf, isOneField } from "./fields.js";
import { removedKeysAt } from "./removed.js";

/** How a union changes the object that is its member. */
export interface Variant {
  /** The fields that are tags, and so come first, with what changes about each. */
  tags?: { name: string; key?: WireKey; shape?: Shape; absent?: string }[];
  wireTags?: TagEntry[];
  /** The fields that the envelope stands for. */
  lifted?: string[];
  restored?: Restored[];
  /** `flatten` is for `inline`, where the one data field's keys stand beside the tag. */
  transparent?: "box" | "flatten";
  /** The envelope's keys are beside the object's own, and are not unknown. */
  dropsUnknown?: true;
  /** The caller constructs the instance. */
  fieldsOnly?: true;
}

export function lowerObject(planner: Planner, resolved: Resolved, variant?: Variant): Shape {
  const object = resolved as ObjectMember;
  const { readAs, class: info = readAs, properties } = object.type;
  if (
    !variant &&
    object.options.transparent &&
    properties.length === 1 &&
    !fieldsOf(planner, object).some((field) => isLiteral(field.type))
  )
    variant = { transparent: "box" };
  if (!info || variant?.fieldsOnly)
    return defineStructure(planner, object, () => bodyFor(planner, object, variant ?? {}), variant);
  const fields = { ...object, label: undefined, codecs: [] };
  return defineStructure(
    planner,
    object,
    () => ({
      kind: "instance",
      class: info,
      inner: lowerObject(planner, fields, { ...variant, fieldsOnly: true }),
    }),
    variant,
  );
}

export function dataFieldsOf(fields: readonly Field[], except: readonly string[]): Field[] {
  return fields.filter(({ property, options }) => !options.skip && !except.includes(property.name));
}

function bodyFor(planner: Planner, object: ObjectMember, variant: Variant): Body {
  const { context, type } = object;
  const all = fieldsOf(planner, object);
  planner.check("object", { object, fields: all }, context);
  for (const field of all) planner.check("field", field, field.type.context);
  const tagNames = variant.tags?.map(({ name }) => name) ?? [];
  let data = dataFieldsOf(all, [...tagNames, ...(variant.lifted ?? [])]);
  // Dynamic keys are written last.
  data.sort((a, b) => Number(a.options.rest ?? false) - Number(b.options.rest ?? false));
  const restored = variant.restored ?? [];

  const isBox = variant.transparent === "box";
  if (variant.transparent) planner.check("transparent", { object, data, isBox }, context);
  const [only] = data;
  if (variant.transparent && only && isOneField(object, data)) {
    if (isBox)
      return { kind: "box", name: only.property.name, inner: lowerField(planner, only), restored };
    data = [{ ...only, options: { ...only.options, flatten: true } }];
  }

  const tags = (variant.tags ?? []).flatMap(({ name, ...changes }) => {
    const field = all.find(({ property }) => property.name === name);
    return field ? [fieldEntry(planner, field, changes)] : [];
  });
  const body = objectBody(planner, object, [...(variant.wireTags ?? []), ...tags], data, 0);
  const unread = all.flatMap((field) => unreadOf(planner, field));
  const dynamic = dynamicOf(planner, type.indexes, context);
  const keeps =
    !variant.dropsUnknown &&
    context.options.unknownKeys === "keep" &&
    dynamic.every(({ key }) => key.kind === "pattern");
  // A name is never taken for a dynamic key.
  const secrets = keeps || dynamic.length > 0 ? (type.secrets ?? []) : [];
  return {
    ...body,
    restored,
    names: [...all.map(({ property }) => property.name), ...(type.hidden ?? []), ...secrets],
    unread,
    dynamic: keeps ? [...dynamic, keptKeys(context)] : dynamic,
    rejectsUnknown: body.rejectsUnknown && !variant.dropsUnknown,
  };
}

function objectBody(
  planner: Planner,
  object: ObjectMember,
  tags: Entry[],
  fields: readonly Field[],
  depth: number,
): ObjectBody {
  const { options } = object.context;
  const entries = fields.flatMap((field): Entry[] => {
    const group = field.groups[depth];
    if (group === undefined)
      return [
        (field.options.flatten ?? field.options.rest)
          ? flattenEntry(planner, field)
          : fieldEntry(planner, field),
      ];
    const members = fields.filter(({ groups }) => groups[depth] === group);
    return members[0] === field ? [groupEntry(planner, object, group, members, depth)] : [];
  });
  return {
    kind: "object",
    entries: integerKeysFirst([...tags, ...entries]),
    restored: [],
    unread: [],
    dynamic: [],
    rejectsUnknown: options.unknownKeys === "reject",
    removed: removedKeysAt(object, fields[0]?.groups.slice(0, depth) ?? []),
    claims: { keys: [], anyCase: [] },
    names: fields.map(({ property }) => property.name),
    isGroup: depth > 0,
  };
}

function groupEntry(
  planner: Planner,
  object: ObjectMember,
  name: string,
  fields: Field[],
  depth: number,
): Entry {
  const [{ property, inherited }] = fields as [Field];
  const body = objectBody(planner, object, [], fields, depth + 1);
  const head = { span: property.span, site: object.context, origin: property };
  const shape = planner.define(`group ${planner.idOf(body)}`, head, () => body);
  const optional = fields.every((field) => mayBeAbsent(planner, field));
  return {
    role: "group",
    key: { name, aliases: [], anyCase: inherited.ignoreCase },
    shape,
    optional,
    nullIsAbsent: inherited.nulls === "loose" && optional,
    span: property.span,
  };
}

function mayBeAbsent(planner: Planner, { presence, options, inherited, type }: Field): boolean {
  const isNullable = membersOf(planner, type).some(isNull);
  return (
    presence !== "required" ||
    (options.default ?? options.omitEmpty ?? options.rest) !== undefined ||
    (inherited.nulls === "loose" && isNullable)
  );
}
