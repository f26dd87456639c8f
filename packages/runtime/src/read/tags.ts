// Finds a union's tag by looking ahead. The member's reader then starts over, and checks it all.
import { giveUp } from "../fast/probe.js";
import { continues, nextByte, opens, rewind, skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { scanMeaning, skipKey, takeWord, wordsOf } from "./words.js";
import type { Words } from "./words.js";

export interface TagTable {
  readonly tags: readonly unknown[];
  readonly key: string;
  /** These are made at the first use. */
  words: Words<unknown> | undefined;
  keyWords: Words<boolean> | undefined;
  /** How many bytes are searched with care, after a wrong guess. */
  pause: number;
}

/** `key` is where the tags are, in an object. */
export function tagTable(tags: readonly unknown[], key = ""): TagTable {
  return { tags, key, words: undefined, keyWords: undefined, pause: 0 };
}

function tagWords(table: TagTable): Words<unknown> {
  return (table.words ??= wordsOf(table.tags.map((tag) => [tag, tag])));
}

function keyWords(table: TagTable): Words<boolean> {
  return (table.keyWords ??= wordsOf([[table.key, true]], ":"));
}

/** Moves past any key, and returns whether it is the tag's. */
export function passesTagKey(scan: Scan, table: TagTable): boolean {
  return takeWord(scan, keyWords(table)) !== undefined || skipKey(scan) === table.key;
}

/** The tag that is there. An unknown one gives NaN, which equals no `case`. */
export function scanTag(scan: Scan, table: TagTable): unknown {
  nextByte(scan);
  const tag = scanMeaning(scan, tagWords(table));
  return tag === undefined ? NaN : tag;
}

/** The tag of an object, which is `undefined` if there is none. */
export function peekTag(scan: Scan, table: TagTable): unknown {
  const { pos, surplus, depth } = scan;
  let more = opens(scan, 123);
  for (; more && !passesTagKey(scan, table); more = continues(scan, 123)) skipValue(scan);
  const tag = more ? scanTag(scan, table) : undefined;
  if (table.pause > 0) table.pause -= scan.pos - pos;
  rewind(scan, pos, surplus, depth);
  return tag;
}

/** Like `peekTag`, but it may find a nested object's tag. For members that accept only their own. */
export function guessTag(scan: Scan, table: TagTable): unknown {
  if (table.pause > 0) return peekTag(scan, table);
  const { text, pos, surplus } = scan;
  scan.pos++;
  if (!takeWord(scan, keyWords(table))) {
    scan.guessed = table;
    // A search is quick when its first character is rare, which a quote is not.
    scan.pos = Math.max(0, text.indexOf(`${table.key}"`, pos - surplus) + surplus - 1);
    if (!takeWord(scan, keyWords(table))) scan.pos = pos;
  }
  nextByte(scan);
  const word = takeWord(scan, tagWords(table));
  scan.pos = pos;
  if (word) return word.meaning;
  table.pause = text.length * 16;
  return peekTag(scan, table);
}

/** The tag that is the value itself. */
export function peekValue(scan: Scan, table: TagTable): unknown {
  const { pos, surplus } = scan;
  const tag = scanTag(scan, table);
  rewind(scan, pos, surplus);
  return tag;
}

export function peekFirstItem(scan: Scan, table: TagTable): unknown {
  const { pos, surplus, depth } = scan;
  const tag = opens(scan, 91) ? scanTag(scan, table) : NaN;
  rewind(scan, pos, surplus, depth);
  return tag;
}

/** Moves to the content of `{"square": …}`, if that key is a known tag. `closeSoleKey` must follow. */
export function openSoleKey(scan: Scan, table: TagTable): unknown {
  const { pos, surplus, depth } = scan;
  const tag = opens(scan, 123) ? scanTag(scan, table) : NaN;
  if (typeof tag !== "string") rewind(scan, pos, surplus, depth);
  else {
    skipColon(scan);
    nextByte(scan);
  }
  return tag;
}

export function closeSoleKey(scan: Scan, content: unknown): unknown {
  return continues(scan, 123) ? giveUp() : content;
}

export function peekKind(scan: Scan): string {
  const byte = scan.view.getUint8(scan.pos);
  if (byte < 58) return byte === 34 ? "string" : "number";
  return byte === 123 ? "object" : byte === 91 ? "array" : byte === 110 ? "null" : "boolean";
}
