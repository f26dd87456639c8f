import { giveUp } from "../fast/probe.js";
import { scanNumber } from "./numbers.js";
import type { Scan } from "./scan.js";
import { scanString } from "./strings.js";

// Words of four letters as little-endian integers.
const NULL_QUAD = 0x6c6c756e;
const TRUE_QUAD = 0x65757274;
const ALSE_QUAD = 0x65736c61;

export function takesNull(scan: Scan): boolean {
  if (scan.view.getInt32(scan.pos, true) !== NULL_QUAD) return false;
  scan.pos += 4;
  return true;
}

export function scanBoolean(scan: Scan): boolean {
  const isTrue = scan.view.getUint8(scan.pos) !== 102;
  const quad = scan.view.getInt32((scan.pos += isTrue ? 4 : 5) - 4, true);
  return quad === (isTrue ? TRUE_QUAD : ALSE_QUAD) ? isTrue : giveUp();
}

export function scanScalar(scan: Scan): unknown {
  const byte = scan.view.getUint8(scan.pos);
  if (byte < 58) return byte === 34 ? scanString(scan) : scanNumber(scan);
  return takesNull(scan) ? null : scanBoolean(scan);
}

/** To an object's reader, `undefined` means that a key was absent. */
export function defined(value: unknown): unknown {
  return value === undefined ? giveUp() : value;
}
