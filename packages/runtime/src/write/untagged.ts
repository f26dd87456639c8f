// Untagged unions. The first member that fits and drops no key is the one that the steps choose.
import type { Fields } from "../core/json.js";
import type { Step } from "../core/place.js";
import { giveUp } from "../fast/probe.js";
import { putByStep } from "./by-step.js";
import { misfit, output, takeOutput } from "./output.js";
import type { Put } from "./output.js";

/** Unions in unions could be tried exponentially often. The steps remember, and stay linear. */
const MAX_WASTE_PER_BYTE = 8;
const FREE_WASTE = 65_536;

/** Writes a value as one member if that drops no key at any depth. Else it writes nothing, and gives 0. */
export function putIfExact(at: number, value: unknown, put: Put): number {
  const { chunks, offset, depth, attempt } = output;
  if (attempt === "failed") return 0;
  const chunkCount = chunks.length;
  const insertCount = output.inserts.length;
  output.attempt = "fits";
  const end = put(at, value);
  const fits = output.attempt === "fits";
  output.attempt = attempt;
  if (fits) return end;

  const reached = output.offset + end;
  const excess = reached - offset - at;
  output.wasted += excess + 1;
  if (output.wasted > FREE_WASTE + MAX_WASTE_PER_BYTE * reached) giveUp();
  if (chunks.length > chunkCount) {
    const text = chunks.splice(chunkCount).join("") + takeOutput(end);
    chunks.push(text.slice(0, text.length - excess));
    output.start = at;
  } else if (output.inserts.length > insertCount) output.inserts.length = insertCount;
  output.offset = offset;
  output.depth = depth;
  return 0;
}

/** For a value that no member fits exactly, and that so spoils any attempt that it is a part of. */
export function putBestFit(at: number, value: unknown, toJson: Step): number {
  return output.attempt ? misfit(at) : putByStep(at, value, toJson);
}

/** Whether the object may be written with just these properties. */
export function mayKeepOnly(value: Fields, names: readonly string[]): boolean {
  if (output.attempt !== "fits") return !output.attempt;
  let next = 0;
  for (const name in value) {
    // Properties mostly come in their declared order.
    if (names[next] !== name) next = names.indexOf(name);
    if (
      ++next === 0 &&
      value[name] !== undefined &&
      Object.prototype.hasOwnProperty.call(value, name)
    )
      return false;
  }
  return true;
}
