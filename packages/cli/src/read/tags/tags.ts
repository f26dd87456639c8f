/** Splits a comment into tags, and the text of `@codec` and `@json` into options. */
import { OPTION_SPECS } from "../../model/options.js";
import { TAG_NAMES } from "./near-misses.js";

/** Offsets are into the comment. */
export interface Word {
  text: string;
  start: number;
}

export interface Tag extends Word {
  /** The options of `@codec` and `@json`; for other tags, their text as one word. */
  words: Word[];
}

/** A comment with blanks in place of its marks and its code examples, so that offsets hold. */
export function proseOf(comment: string): string {
  return comment
    .replace(/^\/\*+|^\/\/+|\*\/$/g, blank)
    .replace(/^[ \t]*\*(?=\s|@|$)/gm, blank)
    .replace(/```[^]*?```/g, blank);
}

export function parseTags(comment: string): Tag[] {
  const isDoc = comment.startsWith("/**");
  const text = proseOf(comment);
  const tags: Tag[] = [];
  const starts = /`[^`\n]*`|\{@[^}]*\}|(?<=\s)@(\w+[(:=]|\w+(?=\s|$))/g;
  for (let match; (match = starts.exec(text));) {
    const name = match[1];
    if (name === undefined || !(TAG_NAMES.includes(name) || meantTag(name))) continue;
    // In a plain comment, a tag in the middle of a sentence is only a mention.
    if (!isDoc && tags.length === 0 && text.slice(0, match.index).split("\n").at(-1)?.trim())
      continue;
    const takesOptions = name === "codec" || name === "json";
    const words = takesOptions
      ? optionWords(text, starts.lastIndex)
      : restOfTag(text, starts.lastIndex);
    tags.push({ text: name, start: match.index, words });
    const last = words.at(-1);
    if (last) starts.lastIndex = last.start + last.text.length;
  }
  return tags;
}

/** The tag that `@JSON` or `@json(` was meant to be. */
export function meantTag(name: string): string | undefined {
  return TAG_NAMES.includes(name) ? undefined : /^(json|codec)\W?$/.exec(name.toLowerCase())?.[1];
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

function restOfTag(text: string, from: number): Word[] {
  const [, space = "", rest = ""] =
    /^([ \t]*)((?!@\w+(?:\s|$)).*?)(?=[ \t]+@\w+(?:\s|$)|\s*$)/m.exec(
      text.slice(from).split("\n")[0] ?? "",
    ) ?? [];
  const value = /^\s*@\w+(\s|$)/.test(rest) ? "" : rest;
  return value ? [{ text: value, start: from + space.length }] : [];
}

function optionWords(text: string, from: number): Word[] {
  const words: Word[] = [];
  for (let pos = from; ;) {
    const space = /^\s*/.exec(text.slice(pos))?.[0] ?? "";
    pos += space.length;
    if (pos === text.length || text[pos] === "@") return words;
    if (space.includes("\n") && !continuesOptions(text.slice(pos).split("\n")[0] ?? ""))
      return words;
    const end = endOfWord(text, pos);
    words.push({ text: text.slice(pos, end), start: pos });
    pos = end;
  }
}

/** Whether a later line holds more options rather than prose. */
function continuesOptions(line: string): boolean {
  return line
    .trim()
    .split(/\s+/)
    .some(
      (word, index, words) =>
        (/^\w+=/.test(word) || index === words.length - 1) &&
        words
          .slice(0, word.includes("=") ? index : index + 1)
          .every((flag) => Object.hasOwn(OPTION_SPECS, flag)),
    );
}

/** A word ends at whitespace, unless that is inside a JSON value. */
function endOfWord(text: string, start: number): number {
  const isJson = /^\w+=(?:[[{"]|\S*,")/.test(text.slice(start));
  const pieces = isJson ? /"(?:[^"\\\n]|\\.)*"|[^]/y : /[^]/y;
  pieces.lastIndex = start;
  let depth = 0;
  for (let match; (match = pieces.exec(text));) {
    if (depth <= 0 && /^\s/.test(match[0])) return match.index;
    if (isJson && /^[[{]/.test(match[0])) depth++;
    if (isJson && /^[\]}]/.test(match[0])) depth--;
  }
  return text.trimEnd().length;
}
