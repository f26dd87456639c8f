// Finds the tags of unions that can contain themselves. Looking ahead anew at each level would take
// quadratic time, so one look notes the tag of every object that it passes.
import { nextKey } from "./keys.js";
import { continues, descendInto, opens } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { scanTag } from "./tags.js";
import type { TagTable } from "./tags.js";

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
  const { view, pos } = scan;
  if (view.getUint8(pos) === 91)
    for (let more = opens(scan, 91); more; more = continues(scan, 91)) noteTags(scan, table, noted);
  else if (view.getUint8(pos) === 123) {
    let tagPos = -1;
    descendInto(scan);
    for (let key; (key = nextKey(scan, table.keys, key));) {
      if (key.index === 0) tagPos = scan.pos;
      noteTags(scan, table, noted);
    }
    scan.depth--;
    noted.set(pos, tagPos);
  } else skipValue(scan);
}

/** Gives what `peekTag` does. */
export function peekNestedTag(scan: Scan, table: TagTable): unknown {
  const { view, pos } = scan;
  let key;
  // Passing the scalars of this object alone is linear.
  while (
    (key = nextKey(scan, table.keys, key))?.index === -1 &&
    (view.getUint8(scan.pos) | 32) !== 123
  )
    skipValue(scan);
  if (key?.index === -1) {
    const noted = notedTagsOf(scan, table.keyEnd);
    scan.pos = pos;
    if (!noted.has(pos)) noteTags(scan, table, noted);
    scan.pos = noted.get(pos) ?? -1;
  }
  const tag = key && scan.pos >= 0 ? scanTag(scan, table) : undefined;
  scan.pos = pos;
  return tag;
}
