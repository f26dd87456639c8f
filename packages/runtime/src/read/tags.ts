// Finds a union's tag by looking ahead. The member's reader then starts over, and checks it all.
import { giveUp } from "../fast/probe.js";
import { scanScalar } from "./scalars.js";
import { afterSpace, continues, nextByte, opens, rewind, skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { findWord, isAt, literalWords, skipKey, takeWord, wordsOf } from "./words.js";
import type { Word, Words } from "./words.js";

interface TagWords {
  readonly tags: Words<unknown>;
  readonly keys: Words<boolean>;
  /** The key, and the end of it that `guessTag` searches for. */
  readonly key: Word<boolean> | undefined;
  readonly keyEnd: string;
}

export interface TagTable {
  readonly tags: readonly unknown[];
  readonly key: string;
  /** Made at the first use. */
  words: TagWords | undefined;
  /** How many characters are searched with care, after a wrong guess. */
  pause: number;
}

/** `key` is where the tags are, in an object. */
export function tagTable(tags: readonly unknown[], key = ""): TagTable {
  return { tags, key, words: undefined, pause: 0 };
}

export function prepareTags(table: TagTable): TagWords {
  const keys = wordsOf([[table.key, true]], ":");
  const key = keys.buckets.find(Boolean);
  return (table.words = { tags: literalWords(table.tags), keys, key, keyEnd: `${table.key}"` });
}

/** Moves past any key, and returns whether it is the tag's. */
export function passesTagKey(scan: Scan, table: TagTable): boolean {
  const { key, keys } = table.words ?? prepareTags(table);
  if (!key || !isAt(scan.view, scan.pos, key)) return skipKey(scan, keys) === table.key;
  scan.pos += key.size;
  return true;
}

/** The tag that is there. An unknown one gives NaN, which equals no `case`. */
export function scanTag(scan: Scan, table: TagTable): unknown {
  nextByte(scan);
  const { tags } = table.words ?? prepareTags(table);
  const word = takeWord(scan, tags);
  if (word) return word.meaning;
  const tag = scanScalar(scan);
  return tags.meanings.has(tag) ? tag : NaN;
}

/** The tag of an object, which is `undefined` if there is none. */
export function peekTag(scan: Scan, table: TagTable): unknown {
  const { pos, depth } = scan;
  let more = opens(scan, 123);
  for (; more && !passesTagKey(scan, table); more = continues(scan, 123)) skipValue(scan);
  const tag = more ? scanTag(scan, table) : undefined;
  if (table.pause > 0) table.pause -= scan.pos - pos;
  rewind(scan, pos, depth);
  return tag;
}

/** Like `peekTag`, but it may find a nested object's tag. For members that accept only their own. */
export function guessTag(scan: Scan, table: TagTable): unknown {
  const { text, view, pos } = scan;
  const { key, keyEnd, tags } = table.words ?? prepareTags(table);
  if (!key || table.pause > 0) return peekTag(scan, table);
  scan.guessed = table;
  let word = findWord(view, pos + 1 + key.size, tags);
  if (word) return word.meaning;
  if (scan.depth === 0) {
    // Go writes the tag last, and the outermost object ends where the text does.
    let quote = text.length - 3;
    while (quote > key.size && view.getUint8(quote) !== 34) quote--;
    if (quote > key.size && isAt(view, quote - key.size, key)) word = findWord(view, quote, tags);
    if (word) return word.meaning;
  }
  // A search is quick when its first character is rare, which a quote is not.
  const found = text.indexOf(keyEnd, pos);
  // Many objects whose own key is escaped would each search up to the same distant one.
  if (found > 0 && (scan.searched += found - pos) < text.length * 4)
    word = findWord(view, afterSpace(view, found - 1 + key.size), tags);
  if (word) return word.meaning;
  table.pause = text.length * 16;
  return peekTag(scan, table);
}

/** The tag that is the value itself. */
export function peekValue(scan: Scan, table: TagTable): unknown {
  const { pos } = scan;
  const tag = scanTag(scan, table);
  scan.pos = pos;
  return tag;
}

export function peekFirstItem(scan: Scan, table: TagTable): unknown {
  const { pos, depth } = scan;
  const tag = opens(scan, 91) ? scanTag(scan, table) : NaN;
  rewind(scan, pos, depth);
  return tag;
}

/** Moves to the content of `{"square": …}`, if that key is a known tag. `closeSoleKey` must follow. */
export function openSoleKey(scan: Scan, table: TagTable): unknown {
  const { pos, depth } = scan;
  const tag = opens(scan, 123) ? scanTag(scan, table) : NaN;
  if (typeof tag !== "string") rewind(scan, pos, depth);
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
