// Finds a union's tag by looking ahead. The member's reader then starts over, and checks it all.
import { giveUp } from "../fast/probe.js";
import { scanIndex } from "./choices.js";
import { nextKey } from "./keys.js";
import { continues, descendInto, nextByte, opens, rewind } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { findWord, wordTable } from "./words.js";
import type { MaybeWord, WordTable } from "./words.js";

export interface TagTable {
  readonly tags: WordTable;
  readonly keys: WordTable;
  /** What `guessTag` searches for. A search is quick when its first character is rare, which a quote is not. */
  readonly keyEnd: string;
}

/** `key` is where the tags are, in an object. */
export function tagTable(tags: readonly unknown[], key = ""): TagTable {
  return { tags: wordTable(...tags), keys: wordTable(key), keyEnd: `${key}":` };
}

function findTag(scan: Scan, { tags }: TagTable, pos: number): MaybeWord {
  scan.pos = pos;
  nextByte(scan);
  return (scan.tag = findWord(scan, tags, (scan.tagAt = scan.pos)));
}

/** The tag that is there. An unknown one gives NaN, which equals no `case`. */
export function scanTag(scan: Scan, table: TagTable): unknown {
  const tag = findTag(scan, table, scan.pos);
  const index = tag ? tag.index : scanIndex(scan, table.tags);
  return index < 0 ? NaN : table.tags.names[index];
}

/** The tag of an object, which is `undefined` if there is none. */
export function peekTag(scan: Scan, table: TagTable): unknown {
  const { pos } = scan;
  let key;
  while ((key = nextKey(scan, table.keys, key))?.index === -1) skipValue(scan);
  const tag = key && scanTag(scan, table);
  scan.pos = pos;
  return tag;
}

/** Like `peekTag`, but it may find a nested object's tag. For members that accept only their own. */
export function guessTag(scan: Scan, table: TagTable): unknown {
  if (scan.reach <= 0) return peekTag(scan, table);
  const { text, view, pos } = scan;
  const { first } = table.keys;
  let tag: MaybeWord;
  if (first?.index === 0) tag = findTag(scan, table, pos + first.size);
  else if (pos === 0 && view.getUint8(text.length - 2) === 34) {
    // Go writes the tag last, and the outermost object ends where the text does.
    let quote = text.length - 3;
    while (quote > 0 && view.getUint8(quote) !== 34) quote--;
    tag = findTag(scan, table, quote);
  }
  if (!tag && first?.index !== 0) {
    const found = text.indexOf(table.keyEnd, pos);
    scan.reach -= found < 0 ? text.length : found - pos;
    tag = findTag(scan, table, found + table.keyEnd.length);
  }
  scan.pos = pos;
  return tag ? tag.name : peekTag(scan, table);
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
export function openSoleKey(scan: Scan, tags: WordTable): unknown {
  const { pos } = scan;
  const key = nextKey(scan, tags);
  if (key && key.index >= 0) {
    descendInto(scan);
    return key.name;
  }
  scan.pos = pos;
  return undefined;
}

export function closeSoleKey(scan: Scan, content: unknown): unknown {
  return continues(scan, 123) ? giveUp() : content;
}

export function peekKind(scan: Scan): string {
  const byte = scan.view.getUint8(scan.pos);
  if (byte < 58) return byte === 34 ? "string" : "number";
  return byte === 123 ? "object" : byte === 91 ? "array" : byte === 110 ? "null" : "boolean";
}
