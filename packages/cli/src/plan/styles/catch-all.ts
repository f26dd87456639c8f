/** The members that take unknown tags: a `fallback`, and one whose tag is plain `string`. */
import type { CatchAllBody, Member, Restored, WireLiteral } from "../../wire/shapes.js";
import { isLiteral } from "../lower/choices.js";
import { lowerField } from "../objects/entries.js";
import { dataFieldsOf, lowerObject } from "../objects/object.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import type { Styling, TaggedObject } from "../state/styling.js";
import { envelopedMembers, tagLocators } from "./envelopes.js";
import { inlineMembers } from "./inline.js";
import { namingsOf, tagFieldsOf } from "./names.js";

export function isCatchAll(styling: Styling, member: Resolved): boolean {
  if (styling.style === "plain" || styling.style === "untagged" || !styling.objects.has(member))
    return false;
  // Under `inline`, a string tag is a field like any other.
  return (
    member.options.fallback === true ||
    (styling.style !== "inline" && tagFieldsOf(styling, member)[0]?.open === true)
  );
}

export function catchAllMembers(
  planner: Planner,
  styling: Styling,
  tagged: TaggedObject,
  others: readonly Resolved[],
): Member[] {
  const { style, union } = styling;
  const { object, fields } = tagged;
  const isFallback = object.options.fallback === true;
  const raws = isFallback ? fields.filter(({ options }) => options.raw) : [];
  const raw = raws[0]?.property.name;

  const restored: Restored[] = [];
  const tags = tagLocators(styling).map((locator, index): CatchAllBody["tags"][number] => {
    const name = index < styling.tags.shared ? styling.tags.names[index] : undefined;
    const field = dataFieldsOf(fields, []).find(({ property, key }) =>
      name === undefined
        ? key.name === styling.keys[index]?.name && property.name !== raw
        : property.name === name,
    );
    if (!field || !isLiteral(field.type))
      return {
        locator,
        field: field && { name: field.property.name, shape: lowerField(planner, field) },
      };
    restored.push({
      name: field.property.name,
      value: field.type.type.value,
      optional: field.presence !== "required",
    });
    return { locator, field: undefined };
  });

  const lifted = [
    ...restored.map(({ name }) => name),
    ...tags.flatMap(({ field }) => field?.name ?? []),
    ...(raw === undefined ? [] : [raw]),
  ];
  const hasData = dataFieldsOf(fields, lifted).length + object.type.indexes.length > 0;
  const place =
    style === "inline"
      ? { at: "inline" as const }
      : style === "adjacent"
        ? { at: "key" as const, key: union.options.content ?? "" }
        : { at: style === "array" ? ("second" as const) : ("tag" as const) };
  const content = lowerObject(
    planner,
    { ...object, label: undefined, codecs: [] },
    {
      lifted,
      restored,
      fieldsOnly: true,
      ...(isFallback &&
        (raw !== undefined || object.context.options.unknownKeys === "reject") && {
          dropsUnknown: true,
        }),
      ...(object.options.transparent && { transparent: style === "inline" ? "flatten" : "box" }),
    },
  );
  const head = { span: object.context.span, label: object.label };
  const body: CatchAllBody = {
    kind: "catchAll",
    tags,
    place,
    content,
    hasData,
    raw,
    known: [...knownTags(styling, others), ...(raw === undefined ? unusableTags(styling) : [])],
    isFallback,
  };
  const { readAs, class: info = readAs } = object.type;
  const shape = info
    ? planner.share(head, {
        kind: "instance",
        class: info,
        inner: planner.share({ span: head.span }, body),
      })
    : planner.share(head, body);
  const label = isFallback ? "fallback" : "other";

  // With neither the text nor the tags that it was read from, a fallback is written under its own name.
  if (raw !== undefined || tags.every(({ field }) => field))
    return [{ shape, readOnly: false, label }];
  return [
    ...(style === "inline"
      ? inlineMembers(planner, styling, tagged)
      : envelopedMembers(planner, styling, object)),
    { shape, readOnly: true, label },
  ];
}

/** A `keyed` body under the tag's own key would replace the tag. */
function unusableTags({ style, keys }: Styling): WireLiteral[][] {
  return style === "keyed" ? keys.map(({ name }) => [name]) : [];
}

function knownTags(styling: Styling, members: readonly Resolved[]): WireLiteral[][] {
  const asKey = styling.style === "external" || styling.style === "keyed";
  return members
    .filter((member) => !tagFieldsOf(styling, member)[0]?.open)
    .flatMap((member) => namingsOf(styling, member))
    .flatMap(({ tags }) =>
      tags.reduce<WireLiteral[][]>(
        (lists, { wire, aliases }) =>
          lists.flatMap((list) =>
            [wire, ...aliases].map((each) => [...list, asKey ? String(each) : each]),
          ),
        [[]],
      ),
    );
}
