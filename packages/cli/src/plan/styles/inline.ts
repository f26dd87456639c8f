/** `{"kind":"square","width":4}` */
import { fingerprint } from "../../wire/fingerprint.js";
import type { Member, TagEntry } from "../../wire/shapes.js";
import { lower } from "../lower/lower.js";
import { lowerObject } from "../objects/object.js";
import type { Variant } from "../objects/object.js";
import type { Planner } from "../state/planner.js";
import type { Styling, TaggedObject } from "../state/styling.js";
import { labelOf, namingsOf, renamed, tagFieldsOf } from "./names.js";

export function inlineMembers(
  planner: Planner,
  styling: Styling,
  { object, fields, tags }: TaggedObject,
): Member[] {
  const { keys } = styling;
  const { default: isDefault, transparent } = object.options;
  const own = tagFieldsOf(styling, object);

  const changed = styling.tags.names.flatMap((name, index): NonNullable<Variant["tags"]> => {
    const tag = tags.get(name);
    if (!tag) return [];
    const key = index < styling.tags.shared ? keys[index] : undefined;
    const choices = index === 0 && !tag.open ? renamed(styling, object, tag.choices) : tag.choices;
    const absent =
      isDefault && index < styling.tags.shared && tag.field.presence === "required"
        ? choices[0]
        : undefined;
    return [
      {
        name,
        ...(key && fingerprint(key) !== fingerprint(tag.field.key) && { key }),
        ...(fingerprint(choices) !== fingerprint(tag.choices) && {
          shape: { kind: "choices", choices },
        }),
        ...(absent && { absent: JSON.stringify(absent.wire) }),
      },
    ];
  });
  const wireTags = (own.length > 0 ? [] : (namingsOf(styling, object)[0]?.tags ?? [])).flatMap(
    ({ wire, aliases }, index): TagEntry[] => {
      const key = keys[index];
      return key ? [{ role: "tag", key, value: wire, aliases, optional: isDefault === true }] : [];
    },
  );

  // A member that the union changes in no way keeps the functions that it has by itself.
  const isUnchanged =
    wireTags.length === 0 &&
    !transparent &&
    changed.every(
      (tag, index) => Object.keys(tag).length === 1 && fields[index]?.property.name === tag.name,
    );
  const variant: Variant = {
    tags: changed,
    wireTags,
    ...(transparent && { transparent: "flatten" }),
  };
  const shape = isUnchanged
    ? lower(planner, object)
    : lowerObject(planner, { ...object, codecs: [] }, variant);
  return [{ shape, readOnly: false, label: labelOf(styling, object) }];
}
