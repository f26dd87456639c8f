import { giveUp } from "../fast/probe.js";
import type { Scan } from "./scan.js";

/** A substring keeps its parent alive, so each is cut from a copy of no more than this. */
export const WINDOW_LENGTH = 1024;

/** Finds the next quote, backslash or control character, four bytes at a time. */
export function endOfPlainText(view: DataView, pos: number): number {
  for (; ; pos += 4) {
    const quad = view.getInt32(pos, true);
    const stops =
      (((quad ^ 0x02020202) - 0x21212121) | ((quad ^ 0x5c5c5c5c) - 0x01010101)) &
      ~quad &
      0x80808080;
    if (stops !== 0) return pos + ((31 - Math.clz32(stops ^ (stops - 1))) >> 3);
  }
}

/** Moves past a string. One with escapes must be parsed to be checked, and so is returned. */
export function skipString(scan: Scan): string | undefined {
  const { view, pos } = scan;
  const end = endOfPlainText(view, pos + 1);
  if (view.getUint8(pos) !== 34 || view.getUint8(end) !== 34) return parseString(scan, end);
  scan.pos = end + 1;
  return undefined;
}

function parseString(scan: Scan, end: number): string {
  const { view, pos } = scan;
  while (view.getUint8(end) === 92) end = endOfPlainText(view, end + 2);
  if (view.getUint8(pos) !== 34 || view.getUint8(end) !== 34) giveUp();
  return JSON.parse(scan.text.slice(pos, (scan.pos = end + 1))) as string;
}

export function scanString(scan: Scan): string {
  const { pos } = scan;
  return skipString(scan) ?? cutOut(scan, pos + 1, scan.pos - 1);
}

export function cutOut(scan: Scan, start: number, end: number): string {
  const { window, windowStart } = scan;
  if (start >= windowStart && end - windowStart <= window.length)
    return window.slice(start - windowStart, end - windowStart);
  return cutOutAnew(scan, start, end);
}

function cutOutAnew(scan: Scan, start: number, end: number): string {
  // Engines copy so short a substring anyway.
  if (end - start < 13) return scan.text.slice(start, end);
  scan.window = ` ${scan.text.slice(start, Math.max(end, start + WINDOW_LENGTH))}`.slice(1);
  scan.windowStart = start;
  return scan.window.slice(0, end - start);
}
