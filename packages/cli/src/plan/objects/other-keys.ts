/** Lets a field read the other keys that the far end of its preset may use for it. */
import { presetOf } from "../../model/presets.js";
import { protobufSpellings, serdeSpellings } from "../options/spellings.js";
import { isNull, membersOf } from "../resolve/members.js";
import type { Planner } from "../state/planner.js";
import type { Field, ObjectMember } from "../state/resolved.js";

export function withOtherKeys(planner: Planner, object: ObjectMember, fields: Field[]): Field[] {
  const taken = new Set(fields.flatMap(({ key, groups }) => [key.name, ...key.aliases, ...groups]));
  const keepsUnknownKeys =
    object.type.indexes.some(({ isImplied }) => !isImplied) ||
    object.context.options.unknownKeys === "keep" ||
    fields.some(({ options }) => options.rest);
  return fields.map((field) => {
    const spellings = spellingsOf(planner, field, keepsUnknownKeys);
    const free = [...new Set(spellings)].filter((key) => !taken.has(key));
    for (const key of free) taken.add(key);
    return free.length === 0
      ? field
      : { ...field, key: { ...field.key, aliases: [...field.key.aliases, ...free] } };
  });
}

function spellingsOf(planner: Planner, field: Field, keepsUnknownKeys: boolean): string[] {
  const { property, options, inherited, presence, type } = field;
  const names = presetOf(inherited)?.names;
  if (!names || (property.key ?? options.name ?? options.path) !== undefined) return [];
  if (names === "protobuf") return protobufSpellings(property.name);
  // A required key that is spelt otherwise is an error, and a kept one is data: neither is lost.
  const mayBeAbsent =
    presence !== "required" ||
    (options.default ?? options.omitEmpty) !== undefined ||
    membersOf(planner, type).some(isNull);
  return mayBeAbsent && !keepsUnknownKeys ? serdeSpellings(property.name, inherited.rename) : [];
}
