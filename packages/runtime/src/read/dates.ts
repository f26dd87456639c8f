import { probe } from "../fast/probe.js";
import { dateFromJson } from "../values/dates.js";
import { timeOfMidnight } from "../values/timestamps.js";
import type { Scan } from "./scan.js";
import { scanString } from "./strings.js";

/** The number that two digits spell, if it is below `limit` and follows the byte `before`. Or NaN. */
function pairAt(view: DataView, pos: number, limit: number, before?: number): number {
  const ones = view.getUint8(pos + 1) ^ 48;
  const value = (view.getUint8(pos) ^ 48) * 10 + ones;
  return ones < 10 && value < limit && (!before || view.getUint8(pos - 1) === before) ? value : NaN;
}

/** Reads `"2024-05-01T09:30:00Z"`, with any fraction. Other spellings are left to the step. */
export function scanDate(scan: Scan): unknown {
  const { view, pos } = scan;
  const year = pairAt(view, pos + 1, 100, 34) * 100 + pairAt(view, pos + 3, 100);
  const minutes = pairAt(view, pos + 12, 24, 84) * 60 + pairAt(view, pos + 15, 60, 58);
  let time = (minutes * 60 + pairAt(view, pos + 18, 60, 58)) * 1000;
  let end = pos + 20;
  if (view.getUint8(end) === 46)
    for (let unit = 100, digit; (digit = view.getUint8(++end) ^ 48) < 10; unit = (unit / 10) | 0)
      time += digit * unit;
  time += timeOfMidnight(year, pairAt(view, pos + 6, 13, 45), pairAt(view, pos + 9, 32, 45));
  const endsInZ = end !== pos + 21 && view.getUint8(end) === 90 && view.getUint8(end + 1) === 34;
  if (!endsInZ || Number.isNaN(time)) return dateFromJson(scanString(scan), probe, 0);
  scan.pos = end + 2;
  return new Date(time);
}
