// The fast reader scans a text's bytes. It gives up on whatever the steps might judge otherwise.
import { giveUp } from "../fast/probe.js";
import type { Word } from "./words.js";

/** The state of one read. Zeros follow the last byte, so that no loop needs to know where that is. */
export interface Scan {
  readonly text: string;
  readonly view: DataView;
  pos: number;
  depth: number;
  /** A copy of the text from `origin` on, from which strings are cut. */
  window: string;
  origin: number;
  /** Characters that `JSON.parse` has read, or would have read sooner. */
  wasted: number;
  /** How many more characters may be searched to guess a tag. The limit keeps time linear. */
  reach: number;
  /** The last tag that looking ahead has found, and where, so that it is not read again. */
  tag: Word | undefined;
  tagAt: number;
}

/** Reads the value whose first byte is at `pos`. */
export type Reader = (scan: Scan) => unknown;

/** Deeper text is left to the steps, which alone know the exact limit. */
export function descendInto(scan: Scan): void {
  if (++scan.depth > 400) giveUp();
}

/** Moves past whitespace, and returns the byte that follows. */
export function nextByte(scan: Scan): number {
  const byte = scan.view.getUint8(scan.pos);
  return byte > 32 ? byte : passSpace(scan, byte);
}

function passSpace(scan: Scan, byte: number): number {
  let { pos } = scan;
  while (byte === 32 || byte === 10 || byte === 13 || byte === 9) byte = scan.view.getUint8(++pos);
  scan.pos = pos;
  return byte;
}

/** Enters an array or object, by its opening bracket. Returns whether it has a first item. */
export function opens(scan: Scan, bracket: number): boolean {
  if (scan.view.getUint8(scan.pos++) !== bracket) giveUp();
  const hasItem = nextByte(scan) !== bracket + 2;
  if (hasItem) descendInto(scan);
  else scan.pos++;
  return hasItem;
}

/** Moves on to the next item, or else out of what `bracket` has opened. */
export function continues(scan: Scan, bracket: number): boolean {
  const byte = nextByte(scan);
  scan.pos++;
  if (byte === 44) nextByte(scan);
  else if (byte === bracket + 2) scan.depth--;
  else giveUp();
  return byte === 44;
}

export function skipColon(scan: Scan): void {
  if (nextByte(scan) !== 58) giveUp();
  scan.pos++;
  nextByte(scan);
}

export function rewind(scan: Scan, pos: number, depth: number): void {
  scan.pos = pos;
  scan.depth = depth;
}
