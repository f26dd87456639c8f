// Recognises known strings, such as keys and tags, by their bytes, without making a string.
import { skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { cutOut, skipString } from "./strings.js";

export interface Word<T> {
  readonly meaning: T;
  readonly size: number;
  /** Its bytes as numbers of four each: the last four, and those before. */
  readonly tail: number;
  readonly quads: readonly number[];
  readonly sameBucket: Word<T> | undefined;
  /** The word that came after this one last time. */
  next: Word<T> | undefined;
}

export interface Words<T> {
  readonly meanings: ReadonlyMap<unknown, T>;
  /** By two bytes at `offset`: the end of the shortest word, where a shared prefix is over. */
  readonly buckets: (Word<T> | undefined)[];
  readonly offset: number;
  /** Whether each meaning has a word. */
  readonly hasAll: boolean;
}

function bucketAt(view: DataView, pos: number): number {
  return Math.imul(view.getUint16(pos, true), 0x9e3779b1) >>> 26;
}

/** Only ASCII strings become words, each as its JSON text and the `suffix`. */
export function wordsOf<T>(pairs: readonly (readonly [unknown, T])[], suffix = ""): Words<T> {
  const meanings = new Map(pairs);
  const offset = Math.min(64, ...pairs.map(([name]) => String(name).length || 1)) - 1;
  const words = { meanings, buckets: new Array<Word<T> | undefined>(64), offset, hasAll: true };
  for (const [name, meaning] of meanings)
    if (!addWord(words, JSON.stringify(name) + suffix, meaning)) words.hasAll = false;
  return words;
}

export function addWord<T>({ buckets, offset }: Words<T>, text: string, meaning: T): boolean {
  const size = text.length;
  if (!/^"[ -~]{3,}$/.test(text) || size < offset + 2) return false;
  const view = new DataView(Uint8Array.from(text, (char) => char.charCodeAt(0)).buffer);
  const tail = view.getInt32(size - 4, true);
  const quads: number[] = [];
  for (let pos = 0; pos < size - 4; pos += 4) quads.push(view.getInt32(pos, true));
  const bucket = bucketAt(view, offset);
  buckets[bucket] = { meaning, size, tail, quads, sameBucket: buckets[bucket], next: undefined };
  return true;
}

export function literalWords(literals: readonly unknown[]): Words<unknown> {
  return wordsOf(literals.map((each) => [each, each]));
}

export function isAt(view: DataView, pos: number, word: Word<unknown>): boolean {
  const { quads } = word;
  if (view.getInt32(pos + word.size - 4, true) !== word.tail) return false;
  for (let index = 0; index < quads.length; index++)
    if (view.getInt32(pos + index * 4, true) !== quads[index]) return false;
  return true;
}

/** The word that is at `pos`, unless it is unknown or spelt in another way. */
export function findWord<T>(view: DataView, pos: number, words: Words<T>): Word<T> | undefined {
  let word = words.buckets[bucketAt(view, pos + words.offset)];
  while (word !== undefined && !isAt(view, pos, word)) word = word.sameBucket;
  return word;
}

export function takeWord<T>(scan: Scan, words: Words<T>): Word<T> | undefined {
  const word = findWord(scan.view, scan.pos, words);
  if (word !== undefined) scan.pos += word.size;
  return word;
}

/**
 * Moves past a key that is none of the words, and its colon. Returns the key if it `isWanted`, or if
 * it may be one of their meanings after all.
 */
export function skipKey(
  scan: Scan,
  { hasAll }: Words<unknown>,
  isWanted = false,
): string | undefined {
  const { pos } = scan;
  let key = skipString(scan);
  if (isWanted || !hasAll || scan.view.getUint8(scan.pos) !== 58)
    key ??= cutOut(scan, pos + 1, scan.pos - 1);
  skipColon(scan);
  return key;
}
