/** Reports the options of a union, and of its members, that cannot work together. */
import { isLiteral } from "../lower/choices.js";
import type { Resolved } from "../resolve/resolve.js";
import { namingsOf, tagFieldsOf } from "../styles/names.js";
import { spanOfOption } from "../styles/style.js";
import type { Styling } from "../styles/style.js";

export function checkStyleOptions({
  planner,
  union,
  style,
  preset,
  prefix,
  tags,
  keys,
  objects,
}: Styling): void {
  const { options } = union;
  const fail = (span: Parameters<typeof spanOfOption>[1], problem: string, fix: string): void =>
    planner.diagnostics.error(spanOfOption(union, span, "style", "preset"), problem, fix);
  const hasTagKey = style === "inline" || style === "adjacent" || style === "keyed";

  if (options.tag && !hasTagKey)
    fail(
      "tag",
      `style=${style} has no key for its tag, so "tag" cannot work`,
      "Remove it, or use inline, adjacent or keyed.",
    );
  if (options.content !== undefined && style !== "adjacent")
    fail(
      "content",
      `"content" belongs to style=adjacent, not to style=${style}`,
      "Remove one of them.",
    );
  if (style === "adjacent" && options.content === undefined)
    fail("style", "style=adjacent needs the key of the body", "Add content=<key>.");
  if (style === "adjacent" && keys.some(({ name }) => name === options.content))
    fail("content", "the tag and the content have the same key", "Give them different keys.");
  if (style === "keyed" && preset?.needsPackage && !prefix)
    fail("preset", "preset=mkunion needs the name of the Go package", "Add package=<name>.");
  if (
    style === "inline" &&
    objects.size === 0 &&
    union.type.kind === "union" &&
    !union.type.members.some(({ kind }) => kind === "reference")
  )
    fail(
      "tag",
      "style=inline puts a tag into objects, and this union has none",
      "Remove the option, or use another style.",
    );
  if (keys.length > 1 && style !== "inline" && style !== "adjacent" && style !== "untagged")
    fail(
      options.tag ? "tag" : "discriminator",
      `style=${style} has room for one tag, not ${keys.length}`,
      "Name one field, or use inline or adjacent.",
    );
  else if (options.tag && options.tag.length !== Math.max(tags.shared, 1))
    fail(
      "tag",
      `the keys in "tag" (${options.tag.length}) do not match the literal fields that the members share (${tags.shared})`,
      "Give every member a literal field for each key, and name the fields with @discriminator if their names differ.",
    );
  if (tags.nested && options.discriminator && style !== "plain")
    fail(
      "discriminator",
      `a tag inside a nested object stays where it is, which style=${style} and "tag" cannot do`,
      "Remove the other options, or move the tag to the members themselves.",
    );

  const isMoved =
    style !== "inline" ||
    options.tag !== undefined ||
    preset?.tag !== undefined ||
    options.renameVariants !== undefined ||
    prefix !== "";
  const isRenamed = [...objects.keys()].some(
    (member) =>
      member.options.name ??
      member.options.alias ??
      member.options.default ??
      member.options.fallback,
  );
  if (tags.rival !== undefined && (isMoved || isRenamed))
    fail(
      "style",
      `either "${tags.names[0]}" or "${tags.rival}" could be the tag, and the wire form depends on which`,
      `Choose one with "@discriminator ${tags.names[0]}".`,
    );
}

export function checkMemberOptions(
  styling: Styling,
  members: readonly Resolved[],
  styled: readonly Resolved[],
): void {
  const { planner, style, objects, union } = styling;
  const { diagnostics } = planner;
  const isTagged = style !== "plain" && style !== "untagged";

  for (const option of ["default", "fallback"] as const) {
    const [first, second] = members.filter(
      (member) =>
        member.options[option] &&
        !(option === "fallback" && isLiteral(member) && !styled.includes(member)),
    );
    if (second)
      diagnostics.error(
        second.spans[option],
        `only one member can be the ${option}`,
        "Remove one of them.",
      );
    if (!first) continue;
    if (!isTagged || !styled.includes(first))
      diagnostics.error(
        first.spans[option],
        `"${option}" needs a member with a tag, and in ${union.context.path} this one has none`,
        "Give the members a literal field, or the union a tagged style.",
      );
    else if (option === "default" && style !== "inline" && style !== "adjacent")
      diagnostics.error(
        first.spans[option],
        `under style=${style} the tag cannot be absent, so "default" cannot work`,
        "Remove it, or use inline or adjacent.",
      );
    else if (option === "fallback" && !objects.has(first))
      diagnostics.error(
        first.spans[option],
        "a fallback must be an object",
        "Use an object with a /** @json raw */ field.",
      );
  }

  for (const member of members) {
    // A declared member may have its options for the sake of another union.
    const isInPlace = (option: "name" | "alias" | "transparent"): boolean =>
      member.options[option] !== undefined &&
      member.named?.annotations.options[option] === undefined;
    const hasName = (isTagged && styled.includes(member)) || isLiteral(member);
    const idle = hasName ? undefined : (["name", "alias"] as const).find(isInPlace);
    if (idle)
      diagnostics.error(
        member.spans[idle],
        `"${idle}" has no effect, since this member has no tag on the wire`,
        "Remove it, or give the union a tagged style.",
      );
    if (member.options.transparent && !objects.has(member) && member.type.kind !== "unsupported")
      diagnostics.error(
        member.spans.transparent,
        '"transparent" needs an object with one data field',
        "Remove it: this member is written as its value already.",
      );
  }
  if (isTagged) checkNamesDiffer(styling, styled);
}

/** Members may share a tag's value, but renaming must not merge values that differ. */
function checkNamesDiffer(styling: Styling, members: readonly Resolved[]): void {
  const owners = new Map<string, string>();
  for (const member of members) {
    if (member.options.fallback || tagFieldsOf(styling, member)[0]?.open) continue;
    const fields = tagFieldsOf(styling, member);
    if (styling.style === "inline" && fields[0]?.choices.length === 0) continue;
    for (const { tags, restored } of namingsOf(styling, member)) {
      const [first, ...rest] = tags;
      const owner =
        restored.length > 0
          ? JSON.stringify(restored.map(({ value }) => value))
          : `${styling.planner.idOf(member.named ?? member.type)}`;
      for (const name of first?.wire ? [first.wire, ...first.aliases] : []) {
        if (styling.style === "keyed" && String(name) === styling.keys[0]?.name)
          styling.planner.diagnostics.error(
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
          styling.planner.diagnostics.error(
            span,
            `two members of ${styling.union.context.path} are both ${JSON.stringify(name)} on the wire`,
            "Give one of them another name=.",
          );
        }
        owners.set(key, owner);
      }
    }
  }
}
