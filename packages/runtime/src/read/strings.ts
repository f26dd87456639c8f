import { giveUp } from "../fast/probe.js";
import type { Scan } from "./scan.js";

/** A substring keeps its parent alive, so each is cut from a copy of no more than this. */
export const WINDOW_LENGTH = 1024;

/** Finds the next quote, backslash or control character, four bytes at a time. */
export function endOfPlainText(view: DataView, pos: number): number {
  for (; ; pos += 4) {
    const quad = view.getInt32(pos, true);
    const quotes = (quad ^ 0x02020202) - 0x21212121;
    const backslashes = (quad ^ 0x5c5c5c5c) - 0x01010101;
    const stops = (quotes | backslashes) & ~quad & 0x80808080;
    if (stops) return pos + ((31 - Math.clz32(stops ^ (stops - 1))) >> 3);
  }
}

/** Moves past a string. One with escapes must be parsed to be checked, and so is returned. */
export function skipString(scan: Scan): string | undefined {
  const { view, pos } = scan;
  if (view.getUint8(pos) !== 34) giveUp();
  const end = endOfPlainText(view, pos + 1);
  if (view.getUint8(end) !== 34) return parseString(scan, end);
  scan.pos = end + 1;
  return undefined;
}

function parseString(scan: Scan, end: number): string {
  const { text, view, pos } = scan;
  while (view.getUint8(end) === 92) end = endOfPlainText(view, end + 2);
  return JSON.parse(text.slice(pos, (scan.pos = end + 1))) as string;
}

export function scanString(scan: Scan): string {
  const { pos } = scan;
  return skipString(scan) ?? cutOut(scan, pos + 1, scan.pos - 1);
}

export function cutOut(scan: Scan, start: number, end: number): string {
  const { window, origin } = scan;
  if (start >= origin && end - origin <= window.length)
    return window.slice(start - origin, end - origin);
  return cutOutAnew(scan, start, end);
}

function cutOutAnew(scan: Scan, start: number, end: number): string {
  // Engines copy so short a substring anyway.
  if (end - start < 13) return scan.text.slice(start, end);
  // Where such strings are far apart, a whole window for each would be mostly waste.
  const isNear = start < scan.origin + scan.window.length + 100;
  const last = isNear ? Math.max(end, start + WINDOW_LENGTH) : end;
  const part = scan.text.slice(start, last);
  scan.origin = start;
  return (scan.window = ` ${part}`.slice(1)).slice(0, end - start);
}
