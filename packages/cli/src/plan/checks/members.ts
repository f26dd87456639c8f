/** Rules for the members of a union, and their options. */
import { isLiteral } from "../lower/choices.js";
import type { Resolved } from "../state/resolved.js";
import { spanOfOption } from "../state/styling.js";
import type { Styling } from "../state/styling.js";
import { isCatchAll } from "../styles/catch-all.js";
import { namingsOf, tagFieldsOf } from "../styles/names.js";
import type { Rule } from "./report.js";

function isTagged({ style }: Styling): boolean {
  return style !== "plain" && style !== "untagged";
}

export const memberIsNotLeftOut: Rule<"leftOutMember"> = (
  { problem, fix, fixInDependency },
  report,
) =>
  report.warn(
    undefined,
    `a member of ${report.site.path} is left out: ${problem}`,
    fixInDependency ?? `${fix}\nOr leave the member out with Exclude.`,
  );

export const defaultAndFallbackHaveTags: Rule<"union"> = ({ styling, members, styled }, report) => {
  const { style, objects, union } = styling;
  for (const option of ["default", "fallback"] as const) {
    const [first, second] = members.filter(
      (member) =>
        member.options[option] &&
        !(option === "fallback" && isLiteral(member) && !styled.includes(member)),
    );
    if (second)
      report.error(
        second.spans[option],
        `only one member can be the ${option}`,
        "Remove one of them.",
      );
    if (!first) continue;
    if (!isTagged(styling) || !styled.includes(first))
      report.error(
        first.spans[option],
        `"${option}" needs a member with a tag, and in ${union.context.path} this one has none`,
        "Give the members a literal field, or the union a tagged style.",
      );
    else if (option === "default" && style !== "inline" && style !== "adjacent")
      report.error(
        first.spans[option],
        `under style=${style} the tag cannot be absent, so "default" cannot work`,
        "Remove it, or use inline or adjacent.",
      );
    else if (option === "fallback" && !objects.has(first))
      report.error(
        first.spans[option],
        "a fallback must be an object",
        "Use an object with a /** @json raw */ field.",
      );
  }
};

export const memberOptionsHaveEffect: Rule<"union"> = ({ styling, members, styled }, report) => {
  const { objects } = styling;
  for (const member of members) {
    // A declared member may have its options for the sake of another union.
    const isInPlace = (option: "name" | "alias" | "transparent"): boolean =>
      member.options[option] !== undefined &&
      member.named?.annotations.options[option] === undefined;
    const hasName = (isTagged(styling) && styled.includes(member)) || isLiteral(member);
    const idle = hasName ? undefined : (["name", "alias"] as const).find(isInPlace);
    if (idle)
      report.error(
        member.spans[idle],
        `"${idle}" has no effect, since this member has no tag on the wire`,
        "Remove it, or give the union a tagged style.",
      );
    if (member.options.transparent && !objects.has(member) && member.type.kind !== "unsupported")
      report.error(
        member.spans.transparent,
        '"transparent" needs an object with one data field',
        "Remove it: this member is written as its value already.",
      );
  }
};

export const fallbackHasOneRawField: Rule<"union"> = ({ styling }, report) => {
  for (const [member, { fields }] of styling.objects) {
    const raws = member.options.fallback ? fields.filter(({ options }) => options.raw) : [];
    for (const extra of raws.slice(1))
      report.error(
        extra.property.annotations.spans.raw,
        "a fallback has one raw field, for the whole value's text",
        "Remove one of them.",
      );
  }
};

export const untaggedHasOneTagValue: Rule<"union"> = ({ styling }, report) => {
  for (const name of styling.style === "untagged" ? styling.tags.names : [])
    for (const { tags } of styling.objects.values()) {
      const tag = tags.get(name);
      if (tag && (tag.open || tag.choices.length > 1))
        report.error(
          tag.field.property.span,
          `style=untagged does not write ${name}, so it cannot tell which of its values to restore`,
          "Give this member one literal value, or use a tagged style.",
        );
    }
};

export const membersHaveNames: Rule<"union"> = ({ styling, styled }, report) => {
  const { union, style } = styling;
  for (const member of isTagged(styling) ? styled : []) {
    const [tag] = tagFieldsOf(styling, member);
    const { name, alias } = member.options;
    if (tag && !tag.open && tag.choices.length > 1 && (name ?? alias) !== undefined)
      report.error(
        member.spans.name ?? member.spans.alias,
        "this member has several tag values, and one name cannot stand for them all",
        "Split it into one member per value.",
      );
    if (!tag && needsName(styling, member) && styling.declaredNames.get(member) === undefined)
      report.error(
        spanOfOption(union, "style", "tag", "content", "preset"),
        `a member of ${union.context.path} has no name to write under style=${style}`,
        "Give each member a literal tag field, a declared name or /** @json name=… */; or use style=untagged.",
      );
  }
};

/** A fallback that keeps the text or the tags that it was read from is written with those. */
function needsName(styling: Styling, member: Resolved): boolean {
  if (!isCatchAll(styling, member)) return true;
  const fields = styling.objects.get(member)?.fields ?? [];
  const hasTag = (name: string): boolean => fields.some(({ key }) => key.name === name);
  return (
    !fields.some(({ options }) => options.raw) && !styling.keys.every(({ name }) => hasTag(name))
  );
}

/** Members may share a tag's value, but renaming must not merge values that differ. */
export const namesDiffer: Rule<"union"> = ({ styling, styled }, report, planner) => {
  const owners = new Map<string, string>();
  for (const member of isTagged(styling) ? styled : []) {
    if (member.options.fallback || tagFieldsOf(styling, member)[0]?.open) continue;
    const fields = tagFieldsOf(styling, member);
    if (styling.style === "inline" && fields[0]?.choices.length === 0) continue;
    for (const { tags, restored } of namingsOf(styling, member)) {
      const [first, ...rest] = tags;
      const owner =
        restored.length > 0
          ? JSON.stringify(restored.map(({ value }) => value))
          : `${planner.idOf(member.named ?? member.type)}`;
      for (const name of first?.wire ? [first.wire, ...first.aliases] : []) {
        if (styling.style === "keyed" && String(name) === styling.keys[0]?.name)
          report.error(
            member.spans.name ?? member.spans.alias ?? spanOfOption(styling.union, "tag", "style"),
            `under style=keyed, a member called ${JSON.stringify(name)} would take the tag's own key`,
            "Give the member another name=, or the union another tag=.",
          );
        const key = JSON.stringify([name, rest.map(({ wire }) => wire)]);
        if ((owners.get(key) ?? owner) !== owner) {
          const span =
            member.spans.name ??
            member.spans.alias ??
            member.named?.span ??
            spanOfOption(styling.union, "renameVariants");
          report.error(
            span,
            `two members of ${styling.union.context.path} are both ${JSON.stringify(name)} on the wire`,
            "Give one of them another name=.",
          );
        }
        owners.set(key, owner);
      }
    }
  }
};
