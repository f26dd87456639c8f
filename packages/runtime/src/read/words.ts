// Recognises known strings, such as keys and tags, by their bytes, without making a string.
import { scanScalar } from "./scalars.js";
import { rewind, skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { scanString, skipString } from "./strings.js";

export interface Word<T> {
  readonly meaning: T;
  readonly size: number;
  /** Its bytes as numbers: the first and last eight (four, if it is shorter), and those between. */
  readonly head: number;
  readonly tail: number;
  readonly middle: readonly number[];
  readonly sameBucket: Word<T> | undefined;
  /** The word that came after this one last time. */
  next: Word<T> | undefined;
}

export interface Words<T> {
  readonly meanings: ReadonlyMap<unknown, T>;
  /** By two bytes at `offset`: the end of the shortest word, where a shared prefix is over. */
  readonly buckets: readonly (Word<T> | undefined)[];
  readonly offset: number;
}

function bucketAt(view: DataView, pos: number): number {
  return Math.imul(view.getUint16(pos, true), 0x9e3779b1) >>> 26;
}

/** Only ASCII strings become words, each as its JSON text and the `suffix`. */
export function wordsOf<T>(pairs: readonly (readonly [unknown, T])[], suffix = ""): Words<T> {
  const meanings = new Map(pairs);
  const buckets = new Array<Word<T> | undefined>(64);
  const offset = Math.min(64, ...pairs.map(([name]) => String(name).length || 1)) - 1;
  for (const [name, meaning] of meanings) {
    const text = JSON.stringify(name) + suffix;
    if (!/^"[ -\x7f]{3,}$/.test(text)) continue;
    const size = text.length;
    const view = new DataView(Uint8Array.from(text, (char) => char.charCodeAt(0)).buffer);
    const head = size < 8 ? view.getInt32(0, true) : view.getFloat64(0, true);
    const tail = size < 8 ? view.getInt32(size - 4, true) : view.getFloat64(size - 8, true);
    const middle: number[] = [];
    for (let pos = 8; pos < size - 8; pos += 8) middle.push(view.getFloat64(pos, true));
    const bucket = bucketAt(view, offset);
    const sameBucket = buckets[bucket];
    buckets[bucket] = { meaning, size, head, tail, middle, sameBucket, next: undefined };
  }
  return { meanings, buckets, offset };
}

export function isAt(view: DataView, pos: number, word: Word<unknown>): boolean {
  const { size, head, tail } = word;
  if (size < 8)
    return view.getInt32(pos, true) === head && view.getInt32(pos + size - 4, true) === tail;
  if (view.getFloat64(pos, true) !== head) return false;
  for (let offset = 8; offset < size - 8; offset += 8)
    if (view.getFloat64(pos + offset, true) !== word.middle[(offset >> 3) - 1]) return false;
  return view.getFloat64(pos + size - 8, true) === tail;
}

/** Moves past the word that is there, unless it is unknown or spelt in another way. */
export function takeWord<T>(scan: Scan, { buckets, offset }: Words<T>): Word<T> | undefined {
  const { view, pos } = scan;
  let word = buckets[bucketAt(view, pos + offset)];
  while (word !== undefined && !isAt(view, pos, word)) word = word.sameBucket;
  if (word !== undefined) scan.pos += word.size;
  return word;
}

/** The meaning of the scalar that is there. */
export function scanMeaning<T>(scan: Scan, words: Words<T>): T | undefined {
  const word = takeWord(scan, words);
  return word !== undefined ? word.meaning : words.meanings.get(scanScalar(scan));
}

/** Moves past a key that is no word, and its colon. Returns it if it may be one in another spelling. */
export function skipKey(scan: Scan, isWanted = false): string | undefined {
  const { pos, surplus } = scan;
  let key = isWanted ? scanString(scan) : skipString(scan);
  if (key === undefined && (scan.surplus > surplus || scan.view.getUint8(scan.pos) !== 58)) {
    rewind(scan, pos, surplus);
    key = scanString(scan);
  }
  skipColon(scan);
  return key;
}
