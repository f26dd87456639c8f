import { giveUp } from "../fast/probe.js";
import { isWritableTime, timeOfMidnight, timeOfTimestamp } from "../values/timestamps.js";
import type { Scan } from "./scan.js";
import { scanString } from "./strings.js";

/** The number that two digits spell, if it is below `limit` and follows the byte `lead`. Or NaN. */
function pairAt(view: DataView, pos: number, limit: number, lead = 0): number {
  if (lead && view.getUint8(pos - 1) !== lead) return NaN;
  const ones = view.getUint8(pos + 1) ^ 48;
  const value = (view.getUint8(pos) ^ 48) * 10 + ones;
  return ones < 10 && value < limit ? value : NaN;
}

/** `"2024-05-01T09:30:00Z"`, with any fraction, is read from the bytes, and other spellings as a string. */
export function scanDate(scan: Scan): Date {
  const { view, pos } = scan;
  const century = pairAt(view, pos + 1, 100, 34);
  const year = century * 100 + pairAt(view, pos + 3, 100);
  const month = pairAt(view, pos + 6, 13, 45);
  let time = pairAt(view, pos + 12, 24, 84) * 60;
  time = (time + pairAt(view, pos + 15, 60, 58)) * 60;
  time = (time + pairAt(view, pos + 18, 60, 58)) * 1000;
  let end = pos + 20;
  if (view.getUint8(end) === 46)
    for (let unit = 1000, digit; (digit = view.getUint8(++end) ^ 48) < 10;)
      time += digit * (unit = (unit / 10) | 0);
  time += timeOfMidnight(year, month, pairAt(view, pos + 9, 32, 45));
  const endsInZ = view.getUint8(end) === 90 && view.getUint8(end + 1) === 34;
  if (endsInZ && end !== pos + 21 && !Number.isNaN(time)) scan.pos = end + 2;
  else time = timeOfTimestamp(scanString(scan), true);
  return isWritableTime(time) ? new Date(time) : giveUp();
}
