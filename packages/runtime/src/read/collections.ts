import { setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import type { Step } from "../core/place.js";
import { giveUp, probe } from "../fast/probe.js";
import { mapFromPairs } from "../values/hashed.js";
import { continues, opens, skipColon } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { scanString } from "./strings.js";

export function scanArray(scan: Scan, read: Reader): unknown[] {
  if (!opens(scan, 91)) return [];
  // Most arrays are short, and growing one makes room for many items.
  const first = read(scan);
  if (!continues(scan, 91)) return [first];
  const items = [first, read(scan)];
  // core-js replaces `push` on Node 20, with a much slower one.
  while (continues(scan, 91)) items[items.length] = read(scan);
  return items;
}

export function scanTuple(
  scan: Scan,
  readers: readonly Reader[],
  required: number = readers.length,
  rest: Reader = giveUp,
): unknown[] {
  const items = new Array<unknown>(required);
  let length = 0;
  for (let more = opens(scan, 91); more; more = continues(scan, 91), length++)
    items[length] = (readers[length] ?? rest)(scan);
  return length < required ? giveUp() : items;
}

export function scanRecord(scan: Scan, read: Reader, checkKey?: Step): Fields {
  const record: Fields = {};
  for (let more = opens(scan, 123); more; more = continues(scan, 123)) {
    const key = scanString(scan);
    checkKey?.(key, probe, 0);
    skipColon(scan);
    setOwn(record, key, read(scan));
  }
  return record;
}

/** A `Map` from an object, whose keys it takes in the order that `JSON.parse` would give them. */
export function scanMap(scan: Scan, keyFromJson: Step, read: Reader): unknown {
  const record = scanRecord(scan, read);
  const pairs = Object.keys(record).map((key) => [keyFromJson(key, probe, 0), record[key]]);
  return mapFromPairs(pairs, probe, 0);
}
