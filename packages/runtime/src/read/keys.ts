// Steps through an object's keys. That does not count as depth, which is left to whoever can recurse.
import { continues, nextByte, opens } from "./scan.js";
import type { Scan } from "./scan.js";
import { findWord, isAt, learnWord } from "./words.js";
import type { MaybeWord, Word, WordTable } from "./words.js";

/** Deeper indentation is no part of a word, or a tree would need a word for each level. */
const MAX_LEAD = 14;

/** Moves to the value of the key after `last`, or out of the object. Without `last`, it first opens that. */
export function nextKey(scan: Scan, keys: WordTable, last?: Word): MaybeWord {
  const { view, pos } = scan;
  // A producer keeps to its order, so the key is likely the one that came here last time.
  const key = last === undefined ? keys.first : last.next;
  if (key && isAt(view, pos, key) && view.getUint8(pos + key.size) > 32) {
    scan.pos = pos + key.size;
    return key;
  }
  if (!last || view.getUint8(pos) !== 125) return lookUpKey(scan, keys, last);
  scan.pos++;
  return undefined;
}

function lookUpKey(scan: Scan, keys: WordTable, last?: Word): MaybeWord {
  const { pos, depth } = scan;
  const hasMore = last ? continues(scan, 123) : opens(scan, 123);
  scan.depth = depth;
  if (!hasMore) return undefined;
  const start = scan.pos - pos > MAX_LEAD ? scan.pos : pos;
  const key = findWord(scan, keys, start) ?? learnWord(scan, keys, start);
  nextByte(scan);
  if (start !== pos || key.size === 0) return key;
  return last ? (last.next = key) : (keys.first = key);
}
