/** What a member is called on the wire. */
import type { Choice, Restored, WireLiteral } from "../../wire/shapes.js";
import { choiceOf, isLiteral, wireNameLike } from "../lower/choices.js";
import { presetOf } from "../../model/presets.js";
import { protobufSpellings, variantSpellings } from "../options/spellings.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import type { Styling, TagField } from "../state/styling.js";

/** One combination of tags that stands for a member. */
export interface Naming {
  /** One for each of the union's tag keys. */
  tags: { wire: WireLiteral; aliases: readonly WireLiteral[] }[];
  restored: Restored[];
}

export function tagFieldsOf({ objects, tags }: Styling, member: Resolved): TagField[] {
  return tags.names
    .slice(0, tags.shared)
    .flatMap((name) => objects.get(member)?.tags.get(name) ?? []);
}

/** Applies `name=`, `alias=`, `renameVariants=` and `package=` to the values of a member's first tag. */
export function renamed(
  { union, prefix, style }: Styling,
  member: Resolved,
  choices: readonly Choice[],
): Choice[] {
  const { name, alias = [] } = member.options;
  const prefixed = (wire: WireLiteral): WireLiteral => (prefix ? prefix + String(wire) : wire);
  const { options } = union.context;
  const isKey = style === "external" || style === "keyed";
  const isOneof = style === "external" && presetOf(options)?.names === "protobuf";
  return choices.map((choice) => {
    const { wire, aliases } = choice;
    const [written, ...others] =
      name !== undefined
        ? [wireNameLike(name, wire)]
        : typeof wire === "string"
          ? [
              ...variantSpellings(wire, union.options.renameVariants, options),
              ...(isOneof ? protobufSpellings(wire) : []),
            ]
          : [wire];
    const read = new Set([
      // Where names are text, an enum's number has no place.
      ...aliases.filter((each) => !(isKey || prefix) || typeof each === typeof wire),
      ...alias.map((each) => wireNameLike(each, wire)),
      ...others.filter((other) => other !== written),
    ]);
    return { ...choice, wire: prefixed(written), aliases: [...read].map(prefixed) };
  });
}

export function namingsOf(styling: Styling, member: Resolved): Naming[] {
  const fields = tagFieldsOf(styling, member);
  if (!fields[0]?.choices.length) {
    const choice = { value: null, wire: styling.declaredNames.get(member) ?? "", aliases: [] };
    return [{ tags: renamed(styling, member, [choice]), restored: [] }];
  }
  return fields.reduce<Naming[]>(
    (namings, { field, choices }, index) =>
      namings.flatMap(({ tags, restored }) =>
        (index === 0 ? renamed(styling, member, choices) : choices).map(
          ({ value, wire, aliases, member }) => ({
            tags: [...tags, { wire, aliases }],
            restored: [
              ...restored,
              { name: field.property.name, value, member, optional: field.presence !== "required" },
            ],
          }),
        ),
      ),
    [{ tags: [], restored: [] }],
  );
}

/** The name of a member with no tag field, if it has one. */
export function declaredName(planner: Planner, member: Resolved): string | undefined {
  const literal = isLiteral(member)
    ? choiceOf(planner, { ...member, options: {} }).wire
    : undefined;
  return member.options.name ?? (typeof literal === "string" ? literal : member.named?.name);
}

/** What to call the functions of a member that has no declared name. */
export function labelOf(styling: Styling, member: Resolved): string | undefined {
  const values = styling.tags.names.flatMap((name) => {
    const choices = styling.objects.get(member)?.tags.get(name)?.choices ?? [];
    return choices
      .slice(0, 1)
      .map(({ value }) => (typeof value === "string" ? value : `${name} ${value}`));
  });
  return values.length > 0 ? values.join(" ") : member.options.name;
}
