/** Recognises tags that almost work, and those that only another tool honours. */
import { distance } from "fastest-levenshtein";
import { CONSTRAINT_NAMES } from "../../model/options.js";

export const TAG_NAMES: readonly string[] = ["codec", "json", "discriminator", ...CONSTRAINT_NAMES];

/** What other tools call our constraints, in lowercase and without separators. */
const SYNONYMS = new Map([
  ["min", "minimum"],
  ["max", "maximum"],
  ["minlen", "minLength"],
  ["maxlen", "maxLength"],
  ["int", "integer"],
  ["isint", "integer"],
  ["islong", "integer"],
  ["regex", "pattern"],
  ["regexp", "pattern"],
  ["jsonignore", "json skip"],
  ["jsonskip", "json skip"],
]);

/** Tags of schema generators that narrow or widen a type, and that we have no twin for. */
export const UNCHECKED_TAGS = ["minProperties", "maxProperties"];
export const TYPE_TAGS = ["type", "TJS-type", "asType"];
const FOREIGN_TAGS = ["nullable", ...TYPE_TAGS, ...UNCHECKED_TAGS];

/** Our tag that a name is, or is a slip for. */
export function intendedTag(name: string): string | undefined {
  const plain = name.toLowerCase().replace(/^tjs-|[-_]/g, "");
  const same = TAG_NAMES.find((tag) => tag.toLowerCase() === plain) ?? SYNONYMS.get(plain);
  if (same) return same;
  const sorted = (text: string): string => [...text].sort().join("");
  return TAG_NAMES.find((tag) => {
    const known = tag.toLowerCase();
    if (known[0] !== plain[0] || Math.abs(known.length - plain.length) > 1) return false;
    // A short name is one letter away from other words: @code, @jsx.
    const edits = distance(known, plain);
    return (edits === 1 && known.length > 5) || (edits === 2 && sorted(known) === sorted(plain));
  });
}

export function mayBeTag(name: string): boolean {
  return FOREIGN_TAGS.includes(name) || intendedTag(name) !== undefined;
}
