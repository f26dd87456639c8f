import { giveUp } from "../fast/probe.js";
import type { Scan } from "./scan.js";

/** A substring keeps its parent alive, so each is cut from a copy of no more than this. */
export const WINDOW_LENGTH = 1024;

/** How many more bytes than UTF-16 units four bytes of UTF-8 account for. */
function surplusOf(quad: number): number {
  const continuations = (quad & ~(quad << 1) & 0x80808080) >>> 7;
  const pairs = (quad & (quad << 1) & (quad << 2) & (quad << 3) & 0x80808080) >>> 7;
  return (Math.imul(continuations - pairs, 0x01010101) + 0x808080) >> 24;
}

/** Moves past a string. One with escapes must be parsed to be checked, and so is returned. */
export function skipString(scan: Scan): string | undefined {
  const { view } = scan;
  let { pos, surplus } = scan;
  const start = pos - surplus;
  let hasEscapes = false;
  if (view.getUint8(pos++) !== 34) giveUp();
  for (;;) {
    const quad = view.getInt32(pos, true);
    // The lowest bit that is set here is in the first quote, control character or backslash.
    const stops =
      (((quad ^ 0x02020202) - 0x21212121) | ((quad ^ 0x5c5c5c5c) - 0x01010101)) &
      ~quad &
      0x80808080;
    if (quad & 0x80808080) surplus += surplusOf(quad & (stops - 1) & ~stops);
    if (stops === 0) pos += 4;
    else {
      pos += (31 - Math.clz32(stops ^ (stops - 1))) >> 3;
      const byte = view.getUint8(pos++);
      if (byte === 34) break;
      hasEscapes = byte === 92 || giveUp();
      pos++;
    }
  }
  scan.pos = pos;
  scan.surplus = surplus;
  return hasEscapes ? (JSON.parse(scan.text.slice(start, pos - surplus)) as string) : undefined;
}

export function scanString(scan: Scan): string {
  const start = scan.pos - scan.surplus + 1;
  return skipString(scan) ?? cutOut(scan, start, scan.pos - scan.surplus - 1);
}

export function cutOut(scan: Scan, start: number, end: number): string {
  // Engines copy so short a substring anyway.
  if (end - start < 13) return scan.text.slice(start, end);
  if (start < scan.windowStart || end > scan.windowStart + scan.window.length) {
    scan.window = ` ${scan.text.slice(start, Math.max(end, start + WINDOW_LENGTH))}`.slice(1);
    scan.windowStart = start;
  }
  return scan.window.slice(start - scan.windowStart, end - scan.windowStart);
}
