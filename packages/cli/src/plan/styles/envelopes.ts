/** The styles that put a member's body inside something: `adjacent`, `external`, `array` and `keyed`. */
import { keyLocator } from "../../wire/dispatch.js";
import type { Locator } from "../../wire/dispatch.js";
import { plainKey } from "../../wire/shapes.js";
import type { EnvelopeBody, Member, Shape, TagEntry, WireKey } from "../../wire/shapes.js";
import { isLiteral } from "../lower/choices.js";
import { lower } from "../lower/lower.js";
import { dataFieldsOf, lowerObject } from "../objects/object.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import type { Styling } from "../state/styling.js";
import { labelOf, namingsOf, tagFieldsOf } from "./names.js";
import type { Naming } from "./names.js";

/** Where the style keeps its tags on the wire. */
export function tagLocators({ style, keys }: Styling): Locator[] {
  switch (style) {
    case "inline":
    case "adjacent":
      return keys.map(keyLocator);
    case "external":
      return [{ at: "soleKey" }];
    case "array":
      return [{ at: "first" }];
    case "keyed":
      return [{ at: "keyed", key: keys[0]?.name ?? "" }];
    default:
      return [];
  }
}

export function envelopedMembers(planner: Planner, styling: Styling, member: Resolved): Member[] {
  const label = labelOf(styling, member);
  const namings = namingsOf(styling, member);
  return namings.flatMap((naming) => {
    const { content, hasData } = contentOf(planner, styling, member, naming);
    const head = {
      span: member.context.span,
      label:
        member.label && `${styling.style === "array" ? "paired" : styling.style} ${member.label}`,
    };
    return envelopesOf(styling, member, naming, content, hasData).map((body, index) => ({
      shape: planner.share(head, body),
      readOnly: index > 0,
      label,
    }));
  });
}

function contentOf(
  planner: Planner,
  styling: Styling,
  member: Resolved,
  { restored }: Naming,
): { content: Shape; hasData: boolean } {
  const { objects } = styling;
  if (
    isLiteral(member) &&
    (member.options.name !== undefined || typeof member.type.value === "string")
  )
    return {
      content: planner.share(
        { span: member.context.span },
        { kind: "unit", value: member.type.value },
      ),
      hasData: false,
    };
  const object = objects.get(member);
  if (!object) return { content: lower(planner, member), hasData: true };
  const lifted = tagFieldsOf(styling, member).map(({ field }) => field.property.name);
  const hasData =
    dataFieldsOf(object.fields, lifted).length + object.object.type.indexes.length > 0;
  const { transparent } = member.options;
  if (lifted.length === 0 && !transparent) return { content: lower(planner, member), hasData };
  return {
    content: lowerObject(
      planner,
      { ...member, codecs: [] },
      { lifted, restored, ...(transparent && { transparent: "box" }) },
    ),
    hasData,
  };
}

/** The form that is written, and then the others that are read. */
function envelopesOf(
  styling: Styling,
  member: Resolved,
  { tags }: Naming,
  content: Shape,
  hasData: boolean,
): EnvelopeBody[] {
  const { style, keys, union } = styling;
  const { wire = "", aliases = [] } = tags[0] ?? {};
  const names = [wire, ...aliases].map(String);
  const base = { kind: "envelope", content, hasData } as const;
  const object = {
    ...base,
    container: "object",
    writesContent: true,
    rejectsUnknown: union.context.options.unknownKeys === "reject",
  } as const;
  const [locator] = tagLocators(styling) as [Locator];
  const tagEntry = (key: WireKey, tag: Naming["tags"][number], optional: boolean): TagEntry => ({
    role: "tag",
    key,
    value: tag.wire,
    aliases: tag.aliases,
    optional,
  });

  switch (style) {
    case "adjacent": {
      const entries = tags.flatMap((tag, index) =>
        keys[index] ? tagEntry(keys[index], tag, member.options.default === true) : [],
      );
      const key = {
        ...plainKey(union.options.content ?? ""),
        anyCase: union.context.options.ignoreCase,
      };
      return [{ ...object, tags: entries, key, writesContent: hasData, identity: undefined }];
    }
    case "array":
      return [{ ...base, container: "array", name: wire, aliases }];
    case "keyed":
      return names.map((name) => ({
        ...object,
        tags: [tagEntry(plainKey(keys[0]?.name ?? ""), { wire: name, aliases: [] }, true)],
        key: plainKey(name),
        identity: { locator, name },
      }));
    default: {
      const wrapped = names.map((name): EnvelopeBody => ({
        ...object,
        tags: [],
        key: plainKey(name),
        identity: { locator, name },
      }));
      return hasData
        ? wrapped
        : [{ ...base, container: "bare", name: String(wire), aliases: names.slice(1) }, ...wrapped];
    }
  }
}
