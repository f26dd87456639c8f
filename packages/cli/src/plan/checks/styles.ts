/** Rules for the options of a union. */
import { nearest } from "../../diagnostics/suggest.js";
import type { OptionName } from "../../model/options.js";
import { isLiteral } from "../lower/choices.js";
import type { Planner } from "../state/planner.js";
import { spanOfOption } from "../state/styling.js";
import type { Styling } from "../state/styling.js";
import { hasTagAt } from "../unions/tag-inference.js";
import type { Rule } from "./report.js";

/** A rule that blames one option of the union, or else its style. */
function styleRule(
  test: (
    styling: Styling,
    fail: (option: OptionName, problem: string, fix: string) => void,
    planner: Planner,
  ) => void,
): Rule<"union"> {
  return ({ styling }, report, planner) =>
    test(
      styling,
      (option, problem, fix) =>
        report.error(spanOfOption(styling.union, option, "style", "preset"), problem, fix),
      planner,
    );
}

export const discriminatorIsLiteral = styleRule(({ union, examined }, fail, planner) => {
  const name = union.options.discriminator?.find(
    (each) => !examined.every(({ tags }) => tags.has(each)),
  );
  const lacking = name && examined.find((member) => !hasTagAt(planner, member, name));
  if (!lacking) return;
  const guess = nearest(name, [...lacking.tags.keys()]);
  fail(
    "discriminator",
    `${lacking.object.named?.name ?? "a member"} has no field "${name}" of a literal type`,
    guess
      ? `Did you mean "${guess}"?`
      : "Give every member this field, with a literal or enum value.",
  );
});

export const tagAndContentSuitStyle = styleRule(({ union: { options }, style, keys }, fail) => {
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
});

export const packageIsNamed = styleRule(({ style, preset, prefix }, fail) => {
  if (style === "keyed" && preset?.needsPackage && !prefix)
    fail("preset", "preset=mkunion needs the name of the Go package", "Add package=<name>.");
});

export const inlineHasObjects = styleRule(({ union, style, objects }, fail) => {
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
});

export const tagsFitStyle = styleRule(({ union: { options }, style, keys, tags }, fail) => {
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
});

export const tagHasNoRival = styleRule((styling, fail) => {
  const { union, style, preset, prefix, tags, objects } = styling;
  const { options } = union;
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
});

export const renamedVariantsHaveNames: Rule<"union"> = ({ styling, members }, report) => {
  const { union, style } = styling;
  const hasNames = (style !== "plain" && style !== "untagged") || members.some(isLiteral);
  if (union.options.renameVariants && !hasNames)
    report.error(
      union.spans.renameVariants,
      '"renameVariants" has no effect, since no member of this union has a name on the wire',
      "Remove it, or add a style.",
    );
};
