// Untagged unions. The first member that fits and drops no key is the one that the steps choose.
import type { Fields } from "../core/json.js";
import type { Step } from "../core/place.js";
import { giveUp } from "../fast/probe.js";
import { putByStep } from "./by-step.js";
import { output, takeOutput } from "./output.js";
import type { FixedText, Put } from "./output.js";

/** Unions in unions could be tried exponentially often. The steps remember, and stay linear. */
const MAX_WASTE_PER_BYTE = 8;
const FREE_WASTE = 65_536;

/** Writes a value as one member if that drops no key at any depth, and else writes nothing. */
export function putIfExact(key: FixedText, value: unknown, put: Put): boolean {
  const { chunks = [], end, outside, comma, depth, isExact } = output;
  const chunkCount = chunks.length;
  const insertCount = output.inserts.length;
  output.isExact = true;
  const fits = put(key, value);
  output.isExact = isExact;
  if (fits) return true;

  const reached = output.outside + output.end;
  const excess = reached - outside - end;
  output.wasted += excess + 1;
  if (output.wasted > FREE_WASTE + MAX_WASTE_PER_BYTE * reached) giveUp();
  if (chunks.length > chunkCount) {
    const text = chunks.splice(chunkCount).join("") + takeOutput();
    chunks.push(text.slice(0, text.length - excess));
  } else {
    if (output.inserts.length > insertCount) output.inserts.length = insertCount;
    output.end = end;
  }
  output.outside = outside + end - output.end;
  output.comma = comma;
  output.depth = depth;
  return false;
}

/** For a value that no member fits exactly, and that so spoils any try that it is a part of. */
export function putBestFit(key: FixedText, value: unknown, toJson: Step): boolean {
  return !output.isExact && putByStep(key, value, toJson);
}

/** Whether the object may be written with just these properties. */
export function mayKeepOnly(value: Fields, names: readonly string[]): boolean {
  if (!output.isExact) return true;
  for (const name of Object.keys(value))
    if (!names.includes(name) && value[name] !== undefined) return false;
  return true;
}
