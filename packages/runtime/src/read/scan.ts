// The fast reader scans a text's bytes. It gives up on whatever the steps might judge otherwise.
import { giveUp } from "../fast/probe.js";

/** The state of one read. Zeros follow the last byte, so that no loop needs to know where that is. */
export interface Scan {
  readonly text: string;
  readonly view: DataView;
  pos: number;
  depth: number;
  /** A copy of the text from `windowStart`, from which strings are cut. */
  window: string;
  windowStart: number;
  /** In a long text, objects share arrays: collecting garbage would copy the result so far. */
  readonly valuesByDepth: unknown[][] | undefined;
  /** Characters that `JSON.parse` has read, or would have read sooner. */
  wasted: number;
  /** Characters that were passed in looking ahead. Limiting these keeps time linear. */
  searched: number;
  /** The last tag that was guessed, which is blamed if the read fails. */
  guessed: { pause: number } | undefined;
  /** While a member of an untagged union is tried: the keys of others, and the depth of its own. */
  rivals: { readonly keys: readonly string[]; readonly depth: number } | undefined;
}

/** Reads the value whose first byte is at `pos`. */
export type Reader = (scan: Scan) => unknown;

/** Moves past whitespace, and returns the byte that follows. */
export function nextByte(scan: Scan): number {
  const byte = scan.view.getUint8(scan.pos);
  return byte > 32 ? byte : scan.view.getUint8((scan.pos = afterSpace(scan.view, scan.pos)));
}

export function afterSpace(view: DataView, pos: number): number {
  for (let byte; (byte = view.getUint8(pos)) === 32 || byte === 10 || byte === 13 || byte === 9;)
    pos++;
  return pos;
}

/** Enters an array or object, by its opening bracket. Returns whether it has a first item. */
export function opens(scan: Scan, bracket: number): boolean {
  // Deeper text is left to the steps, which alone know the exact limit.
  if (scan.view.getUint8(scan.pos++) !== bracket || ++scan.depth > 400) giveUp();
  if (nextByte(scan) !== bracket + 2) return true;
  scan.pos++;
  scan.depth--;
  return false;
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

export function rewind(scan: Scan, pos: number, depth: number): void {
  scan.pos = pos;
  scan.depth = depth;
}
