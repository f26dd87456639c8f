// Finds the tags of unions that can contain themselves. Looking ahead anew at each level would take
// quadratic time, so one look notes the tag of every object that it passes.
import { continues, nextByte, opens, rewind } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { passesTagKey, prepareTags, scanTag } from "./tags.js";
import type { TagTable } from "./tags.js";
import { findWord, isAt } from "./words.js";
import type { Word } from "./words.js";

/** By the position of each object, that of its tag, or -1. */
type NotedTags = Map<number, number>;

const NOTED_TAGS = /* @__PURE__ */ new WeakMap<Scan, Map<string, NotedTags>>();

function notedTagsOf(scan: Scan, key: string): NotedTags {
  let byKey = NOTED_TAGS.get(scan);
  if (!byKey) NOTED_TAGS.set(scan, (byKey = new Map<string, NotedTags>()));
  let noted = byKey.get(key);
  if (!noted) byKey.set(key, (noted = new Map<number, number>()));
  return noted;
}

function noteTags(scan: Scan, table: TagTable, noted: NotedTags): void {
  const byte = nextByte(scan);
  if ((byte | 32) !== 123) return skipValue(scan);
  const { pos } = scan;
  let tagPos = -1;
  for (let more = opens(scan, byte); more; more = continues(scan, byte)) {
    if (byte === 123 && passesTagKey(scan, table)) tagPos = scan.pos;
    noteTags(scan, table, noted);
  }
  if (byte === 123) noted.set(pos, tagPos);
}

/** The usual case: compact text whose first key is the tag's. */
function leadingTag({ view, pos }: Scan, table: TagTable): Word<unknown> | undefined {
  const { key, tags } = table.words ?? prepareTags(table);
  const isFirst = key !== undefined && view.getUint8(pos) === 123 && isAt(view, pos + 1, key);
  return isFirst ? findWord(view, pos + 1 + key.size, tags) : undefined;
}

/** Gives what `peekTag` does. */
export function peekNestedTag(scan: Scan, table: TagTable): unknown {
  const { pos, depth } = scan;
  const leading = leadingTag(scan, table);
  if (leading) return leading.meaning;
  let more = opens(scan, 123);
  // Passing the scalars of this object alone is linear.
  while (more && !passesTagKey(scan, table)) {
    if ((nextByte(scan) | 32) === 123) {
      const noted = notedTagsOf(scan, table.key);
      rewind(scan, pos, depth);
      if (!noted.has(pos)) noteTags(scan, table, noted);
      scan.pos = noted.get(pos) ?? -1;
      more = scan.pos >= 0;
      break;
    }
    skipValue(scan);
    more = continues(scan, 123);
  }
  const tag = more ? scanTag(scan, table) : undefined;
  rewind(scan, pos, depth);
  return tag;
}
