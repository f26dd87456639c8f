// Readers of values that are kept as they are, or that have no reader of their own.
import { runStep } from "../codec/run.js";
import { rootPlace } from "../core/place.js";
import type { Step } from "../core/place.js";
import { HANDOVER_DEPTH } from "../fast/probe.js";
import { exactUnknownFromJson, unknownFromJson } from "../values/unknown.js";
import { defined, scanScalar } from "./scalars.js";
import type { Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { cutOut } from "./strings.js";

/** Leaves one value to `JSON.parse` and its step. */
export function scanByStep(scan: Scan, fromJson: Step): unknown {
  const { pos, wasted } = scan;
  // If this fails, it would for each enclosing union too, and the charge stops them from trying.
  scan.wasted += scan.text.length * 3;
  skipValue(scan);
  const text = scan.text.slice(pos, scan.pos);
  scan.wasted = wasted + text.length;
  return defined(runStep(fromJson, JSON.parse(text), rootPlace(text, undefined, HANDOVER_DEPTH)));
}

export function scanRaw(scan: Scan): string {
  const start = scan.pos;
  skipValue(scan);
  return cutOut(scan, start, scan.pos);
}

export function scanUnknown(scan: Scan, fromJson: Step = unknownFromJson): unknown {
  const isNested = (scan.view.getUint8(scan.pos) | 32) === 123;
  return isNested ? scanByStep(scan, fromJson) : scanScalar(scan);
}

export function scanExactUnknown(scan: Scan): unknown {
  const { pos } = scan;
  const value = scanUnknown(scan, exactUnknownFromJson);
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  scan.pos = pos;
  return scanByStep(scan, exactUnknownFromJson);
}
