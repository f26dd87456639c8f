// The fast reader scans a text's bytes. It gives up on whatever the steps might judge otherwise.
import { giveUp } from "../fast/probe.js";

/** The state of one read. Zeros follow the last byte, so that no loop needs to know where that is. */
export interface Scan {
  readonly text: string;
  readonly view: DataView;
  pos: number;
  /** How many more bytes than characters lie before `pos`. */
  surplus: number;
  depth: number;
  /** A copy of the text from `windowStart`, from which strings are cut. */
  window: string;
  windowStart: number;
  /** Bytes that `JSON.parse` has read, or would have read sooner. */
  wasted: number;
  /** The last tag that was guessed, which is blamed if the read fails. */
  guessed: { pause: number } | undefined;
}

/** Reads the value whose first byte is at `pos`. */
export type Reader = (scan: Scan) => unknown;

/** Moves past whitespace, and returns the byte that follows. */
export function nextByte(scan: Scan): number {
  let byte: number;
  while ((byte = scan.view.getUint8(scan.pos)) <= 32 && isSpace(byte)) scan.pos++;
  return byte;
}

function isSpace(byte: number): boolean {
  return byte === 32 || byte === 10 || byte === 13 || byte === 9;
}

/** Enters an array or object, by its opening bracket. Returns whether it has a first item. */
export function opens(scan: Scan, bracket: number): boolean {
  // Deeper text is left to the steps, which alone know the exact limit.
  if (scan.view.getUint8(scan.pos++) !== bracket || ++scan.depth > 400) giveUp();
  return nextByte(scan) !== bracket + 2 || continues(scan, bracket);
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
}

export function rewind(scan: Scan, pos: number, surplus: number, depth = scan.depth): void {
  scan.pos = pos;
  scan.surplus = surplus;
  scan.depth = depth;
}
