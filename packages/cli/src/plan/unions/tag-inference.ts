/** Finds the fields that tell the members of a union apart in memory. */
import { choiceOf, isLiteral, numbersOf } from "../lower/choices.js";
import { fieldsOf, isObjectType } from "../objects/fields.js";
import { isPrimitive, membersOf } from "../resolve/members.js";
import type { Planner } from "../state/planner.js";
import type { ObjectMember, Resolved } from "../state/resolved.js";
import type { InferredTags, TagField, TaggedObject } from "../state/styling.js";

export function examine(planner: Planner, object: ObjectMember): TaggedObject {
  const fields = fieldsOf(planner, object);
  const tags = new Map<string, TagField>();
  for (const field of fields) {
    if (field.options.skip ?? field.options.raw ?? field.options.flatten ?? field.options.path)
      continue;
    const members = membersOf(planner, field.type).filter(
      (member) => !isPrimitive(member, "undefined", "never"),
    );
    const isTagValue = (member: Resolved): boolean =>
      isPrimitive(member, "string") ||
      (isLiteral(member) && member.type.value !== null && typeof member.type.value !== "bigint");
    if (!members.every(isTagValue)) continue;
    const choices = members.filter(isLiteral).map((member) => {
      const choice = choiceOf(planner, member, field.type.options.renameVariants);
      return { ...choice, aliases: [...choice.aliases, ...numbersOf(member, choice)] };
    });
    tags.set(field.property.name, { field, choices, open: members.length > choices.length });
  }
  return { object, fields, tags };
}

function valuesKey(tag: TagField | undefined): string {
  return JSON.stringify([
    tag?.choices.map(({ value }) => `${typeof value} ${value}`).sort(),
    tag?.open,
  ]);
}

/** The fields that could be the tag, best first, with whether each tells every member from every other. */
function candidatesOf(members: readonly TaggedObject[]): { name: string; isComplete: boolean }[] {
  const scored = [...(members[0]?.tags.keys() ?? [])].flatMap((name) => {
    const tags = members.map((member) => member.tags.get(name));
    if (!tags.every((tag) => tag !== undefined) || !tags.some(({ choices }) => choices.length > 0))
      return [];
    const groups = new Set(tags.map(valuesKey)).size;
    if (
      tags.filter(({ field }) => field.presence !== "required").length > 1 ||
      (groups === 1 && members.length > 1)
    )
      return [];
    if (members.length === 1 && tags.some(({ choices, open }) => choices.length > 1 || open))
      return [];
    const values = tags.flatMap(({ choices }) => choices.map(({ value }) => value));
    const isComplete = new Set(values).size === values.length && tags.every(({ open }) => !open);
    return [{ name, isComplete, score: groups * 2 + Number(isComplete) }];
  });
  return scored.sort((a, b) => b.score - a.score);
}

function furtherTags(members: readonly TaggedObject[], name: string): string[] {
  const groups = new Map<string, TaggedObject[]>();
  for (const member of members)
    groups.set(valuesKey(member.tags.get(name)), [
      ...(groups.get(valuesKey(member.tags.get(name))) ?? []),
      member,
    ]);
  return [...groups.values()].flatMap((group) => {
    const next = group.length > 1 ? candidatesOf(group)[0]?.name : undefined;
    return next === undefined ? [] : [next, ...furtherTags(group, next)];
  });
}

function nestedTagOf(
  planner: Planner,
  members: readonly TaggedObject[],
  depth: number,
): string[] | undefined {
  for (const { property } of depth > 0 && members.length > 1 ? (members[0]?.fields ?? []) : []) {
    const types = members.map(
      ({ fields }) =>
        fields.find(
          (field) => field.property.name === property.name && field.presence === "required",
        )?.type,
    );
    if (
      !types.every((type) => type !== undefined && isObjectType(type)) ||
      new Set(types.map(({ type }) => type)).size === 1
    )
      continue;
    const inner = types.map((type) => examine(planner, type));
    const name = candidatesOf(inner)[0]?.name;
    const path = name === undefined ? nestedTagOf(planner, inner, depth - 1) : [name];
    if (path) return [property.name, ...path];
  }
  return undefined;
}

/** `members` leaves out the fallback; `tagKeys` are the wire keys that the union was given. */
export function inferTags(
  planner: Planner,
  union: Resolved,
  members: readonly TaggedObject[],
  tagKeys: readonly string[] | undefined,
): InferredTags {
  const named = (names: string[]): InferredTags => ({
    names,
    shared: names.length,
    rival: undefined,
    nested: undefined,
  });
  const { discriminator } = union.options;
  if (discriminator) {
    const nested = discriminator.find((name) => !members.every(({ tags }) => tags.has(name)));
    if (nested === undefined) return named(discriminator);
    const isShared = members.every((member) => hasTagAt(planner, member, nested));
    return { ...named([]), nested: isShared ? nested.split(".") : undefined };
  }

  const byKey = (tagKeys ?? []).map((key) => {
    const nameIn = ({ tags }: TaggedObject): string | undefined =>
      [...tags].find(([name, { field }]) => field.key.name === key || name === key)?.[0];
    const names = members.map(nameIn);
    const isTag =
      names[0] !== undefined &&
      members.some(({ tags }) => tags.get(names[0] ?? "")?.choices.length);
    return isTag && names.every((name) => name === names[0]) ? names[0] : undefined;
  });
  if (byKey.length > 0 && byKey.every((name) => name !== undefined)) return named(byKey);

  const [best, second] = candidatesOf(members);
  if (!best) return { ...named([]), nested: nestedTagOf(planner, members, 2) };
  const rival = best.isComplete && second?.isComplete ? second.name : undefined;
  return {
    names: [...new Set([best.name, ...furtherTags(members, best.name)])],
    shared: 1,
    rival,
    nested: undefined,
  };
}

/** `path` is a field's name, or names joined by dots. */
export function hasTagAt(planner: Planner, member: TaggedObject, path: string): boolean {
  if (member.tags.has(path)) return true;
  const [first, ...rest] = path.split(".");
  const type = member.fields.find(({ property }) => property.name === first)?.type;
  return (
    rest.length > 0 &&
    type !== undefined &&
    isObjectType(type) &&
    hasTagAt(planner, examine(planner, type), rest.join("."))
  );
}
