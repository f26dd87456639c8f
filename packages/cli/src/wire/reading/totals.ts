/** Sums up a reading and all that is inside it. */
import { isJsonArray, isJsonObject, valueAt } from "./json.js";
import type { Json } from "./json.js";
import type { Reading } from "./reading.js";

export interface Totals {
  faults: number;
  /** How much is lost, as the runtime counts it to choose among the members of a union. */
  loss: number;
  isForeign: boolean;
}

/** A spelling that is never written counts for far less than one dropped key. */
const OTHER_SPELLING = 2 ** -30;

const TOTALS = new WeakMap<Reading, Totals>();

export function totalsOf(reading: Reading): Totals {
  let totals = TOTALS.get(reading);
  if (!totals) TOTALS.set(reading, (totals = sumUp(reading)));
  return totals;
}

/** Whether the codec that made the reading can write that very JSON. */
export function isWritten(reading: Reading): boolean {
  const { faults, isForeign } = totalsOf(reading);
  return faults === 0 && !isForeign;
}

function sumUp(reading: Reading): Totals {
  const { json, faults, dropped, leaf, fallback, isForeign = false } = reading;
  const weightOf = (key: string): number =>
    1 + countKeys((isJsonObject(json) && valueAt(json, key)) ?? null);
  const totals = {
    faults: faults.length,
    loss: dropped.reduce((sum, key) => sum + weightOf(key), 0),
    isForeign: isForeign || dropped.length > 0 || !!reading.mergesItems,
  };
  if (leaf && fallback) totals.loss += 0.5;
  else if (fallback === "keeps" && !reading.marks.length) totals.loss += 0.5 + countKeys(json);
  else if (leaf?.choice && isForeign && typeof json === "number") totals.loss += OTHER_SPELLING;
  for (const [key, part] of reading.parts) {
    for (const inner of part.key ? [part.key, part.reading] : [part.reading]) {
      const { faults, loss, isForeign } = totalsOf(inner);
      totals.faults += faults;
      totals.loss += loss;
      totals.isForeign ||= isForeign;
    }
    if (part.role === "kept") totals.loss += weightOf(String(key));
  }
  return totals;
}

function countKeys(json: Json): number {
  if (!isJsonArray(json) && !isJsonObject(json)) return 0;
  const own = isJsonArray(json) ? 0 : 1;
  return Object.values(json).reduce<number>((sum, item) => sum + own + countKeys(item), 0);
}
