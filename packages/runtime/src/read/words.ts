// Recognises keys, tags and literals by their bytes, without making a string. A table starts with
// names alone, and learns each spelling when it first meets it.
import { skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { endOfPlainText, scanString } from "./strings.js";

/** A string as the text spells it. For a key, that includes the punctuation and spaces around it. */
export interface Word {
  /** Its place among the table's names. An unknown one has -1, and an empty `name`. */
  readonly index: number;
  readonly name: unknown;
  /** 0 for one that the table has not kept. */
  readonly size: number;
  /** Its first and last eight bytes as numbers, or four of a shorter one, and those between. */
  readonly head: number;
  readonly tail: number;
  readonly middle: readonly number[];
  readonly sameBucket: Word | undefined;
  /** The key that came after this one last time. */
  next: Word | undefined;
}

export type MaybeWord = Word | undefined;

export interface WordTable {
  readonly names: readonly unknown[];
  readonly buckets: (Word | undefined)[];
  /** How many more words it learns before it forgets them all. */
  room: number;
  /** The key that came first last time. */
  first: Word | undefined;
}

export function wordTable(...names: unknown[]): WordTable {
  return { names, buckets: new Array<Word>(64), room: 0, first: undefined };
}

/** Eight ASCII bytes are never NaN or zero, so they are equal exactly when their doubles are. */
export function isAt(view: DataView, pos: number, word: Word): boolean {
  const end = pos + word.size;
  if (word.size < 8) {
    if (view.getInt32(pos, true) !== word.head) return false;
    return view.getInt32(Math.max(pos, end - 4), true) === word.tail;
  }
  if (view.getFloat64(pos, true) !== word.head) return false;
  for (let index = 0; (pos += 8) < end - 8;)
    if (view.getFloat64(pos, true) !== word.middle[index++]) return false;
  return view.getFloat64(end - 8, true) === word.tail;
}

/** Among few names, a string's start is enough, which saves looking for its end. */
function bucketOf({ view, pos }: Scan, table: WordTable, at: number): number {
  const end = table.names.length > 16 ? endOfPlainText(view, pos + 1) : 0;
  const tail = end > 2 ? view.getInt32(end - 3, true) : 0;
  const sum = view.getUint8(at) + view.getInt32(pos, true) + tail;
  return Math.imul(sum, 0x9e3779b1) >>> 26;
}

/** Takes the string that is there, as a word from `at` on, if the table has learned it. */
export function findWord(scan: Scan, table: WordTable, at: number): Word | undefined {
  if (scan.view.getUint8(scan.pos) !== 34) return undefined;
  let word = table.buckets[bucketOf(scan, table, at)];
  while (word && !isAt(scan.view, at, word)) word = word.sameBucket;
  if (word) scan.pos = at + word.size;
  return word;
}

/** Takes any string. With a `keyStart`, the word begins there, and goes on to the key's value. */
export function learnWord(scan: Scan, table: WordTable, keyStart = -1): Word {
  const { view, pos } = scan;
  const { names, buckets } = table;
  const start = keyStart < 0 ? pos : keyStart;
  const bucket = bucketOf(scan, table, start);
  const index = names.indexOf(scanString(scan));
  if (keyStart >= 0) skipColon(scan);
  let size = scan.pos - start;
  // An unknown value is unlikely to come again. Beyond ASCII, equal bytes do not mean equal text.
  if (size > 100 || (index < 0 && keyStart < 0)) size = 0;
  for (let at = 0; at < size; at++) if (view.getUint8(start + at) > 126) size = 0;
  if (size && table.room-- < 1) {
    table.room = names.length * 8 + 64;
    table.first = buckets.fill(undefined)[0];
  }
  const get = size < 8 ? "getInt32" : "getFloat64";
  const head = view[get](start, true);
  const tail = view[get](start + Math.max(size - (size < 8 ? 4 : 8), 0), true);
  const middle: number[] = [];
  for (let at = 8; at < size - 8; at += 8) middle.push(view[get](start + at, true));
  // prettier-ignore
  const word = { index, name: names[index] ?? "", size, head, tail, middle, sameBucket: buckets[bucket], next: undefined };
  return size ? (buckets[bucket] = word) : word;
}
