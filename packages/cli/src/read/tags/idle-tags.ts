/** Finds what looks like a tag in a comment, and would silently do nothing. */
import type { Site } from "../../model/options.js";
import { intendedTag, TYPE_TAGS, UNCHECKED_TAGS } from "./near-misses.js";
import { parseOption } from "./option-values.js";
import type { Problem } from "./option-values.js";
import { proseOf } from "./tags.js";
import type { Tag, Word } from "./tags.js";

export interface IdleTag extends Word, Problem {
  /** Whether the tag asks for `null`, and so is settled by a type that has it. */
  wantsNull?: true;
}

const AS_TEXT = "If it is only text, put it in backticks.";

/** `tags` are those of the comment that were understood. */
export function findIdleTags(comment: string, tags: readonly Tag[], site: Site): IdleTag[] {
  const text = proseOf(comment);
  const found: IdleTag[] = [];
  for (const match of text.matchAll(/`[^`\n]*`|\{@[^}]*\}|@( ?)([\w-]+)(?=(.*))/g)) {
    const [written, space, name, rest = ""] = match;
    const { index: start } = match;
    if (name === undefined || tags.some((tag) => holds(tag, start))) continue;
    const lead = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const isPlaced =
      !lead.trim() || (/\s$/.test(lead) && (comment.startsWith("/**") || tags.length > 0));
    const problem =
      isPlaced && !space
        ? (foreignTag(name, rest, tags) ?? misspeltTag(name, rest))
        : misplacedTag(name, rest, space ? "space" : /\s$/.test(lead) ? "sentence" : "glued", site);
    if (problem) found.push({ text: written, start, ...problem });
  }
  return found;
}

function holds({ text, start, words }: Tag, offset: number): boolean {
  const isValue = (word: Word): boolean =>
    offset >= word.start && offset < word.start + word.text.length;
  return start === offset || (["pattern", "json", "codec"].includes(text) && words.some(isValue));
}

function foreignTag(
  name: string,
  rest: string,
  tags: readonly Tag[],
): Omit<IdleTag, keyof Word> | undefined {
  if (name === "nullable" && !/^\s*false\b/.test(rest))
    return {
      problem: "@nullable has no effect, so null is refused",
      fix: 'Add "| null" to the type, or remove the tag.',
      wantsNull: true,
    };
  if (UNCHECKED_TAGS.includes(name))
    return {
      problem: `@${name} is not checked`,
      fix: `Check it in a converter (@json with=), and remove the tag. ${AS_TEXT}`,
    };
  const type = TYPE_TAGS.includes(name) && /^\s+\{?(u?int(?:eger|\d+)?)\b/.exec(rest)?.[1];
  if (!type || tags.some(({ text }) => text === "integer")) return undefined;
  return {
    problem: `@${name} ${type} is not checked`,
    fix: "Put @integer beside it, and @minimum or @maximum for a range.",
  };
}

function misspeltTag(name: string, rest: string): Problem | undefined {
  const meant = intendedTag(name);
  // A package's name, such as @json/patch.
  if (!meant || /^(?:[/.]\w|[,;)'"])/.test(rest)) return undefined;
  if (meant === name && !/^[(:=]/.test(rest)) return undefined;
  const value = /^\s*[(:=]?\s*([^\s)@]*)/.exec(rest)?.[1] ?? "";
  return {
    problem: `@${name}${meant === name ? rest[0] : ""} has no effect`,
    fix: `Write "${`@${meant} ${value}`.trim()}". ${AS_TEXT}`,
  };
}

const MISPLACED = {
  space: ["there is a space after its @", "Remove the space."],
  glued: ["there is no space before its @", "Add one."],
  sentence: [
    "it follows other text in a plain comment",
    "Put it first on its line, or use /** */.",
  ],
} as const;

/** Only what reads as a whole tag counts, so that mail addresses and mentions pass. */
function misplacedTag(
  name: string,
  rest: string,
  fault: keyof typeof MISPLACED,
  site: Site,
): Problem | undefined {
  if (intendedTag(name) !== name || /^\S/.test(rest)) return undefined;
  const words = rest.replace(/\s@.*/, "").trim().split(/\s+/).filter(Boolean);
  const isWhole =
    name === "json" || name === "codec"
      ? words.every((word) => "value" in parseOption(word, site)) &&
        (words.length > 0 || (name === "codec" && fault === "glued"))
      : fault === "glued" || (words.length === 1 && /^[-\d^]/.test(words[0] ?? ""));
  const [cause, fix] = MISPLACED[fault];
  return isWhole
    ? { problem: `@${name} has no effect, since ${cause}`, fix: `${fix} ${AS_TEXT}` }
    : undefined;
}

/** A pattern is taken as it stands, so slashes or quotes around it would have to be in the data. */
export function wrappedPattern(text: string): Problem | undefined {
  const [, slashed, , quoted] = /^(?:\/(.+)\/[dgimsuvy]*|(["'`])(.+)\2)$/.exec(text) ?? [];
  const inner = slashed ?? quoted;
  if (inner === undefined) return undefined;
  const marks = slashed ? "slashes" : "quotes";
  return {
    problem: `the ${marks} around this @pattern are part of it, so a string must have them too`,
    fix: `Write "@pattern ${inner}". If the ${marks} are meant, write the first as [${text[0]}].`,
  };
}
