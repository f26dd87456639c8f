// Stands in for the runtime in bundles. The fast reader rests after a run of misses, so left to
// itself it would see few damaged inputs. Here it sees all of them, and they are counted.
import { unmarshalWith } from "../../../packages/runtime/src/index.js";
import { scanWhole } from "../../../packages/runtime/src/read/unmarshal.js";
import { textOf } from "../../../packages/runtime/src/text/text.js";

export * from "../../../packages/runtime/src/index.js";

/** With `isAlone`, the steps do not run after the reader has given up. */
export const readerCounts = { offered: 0, answered: 0, isAlone: false };

export function unmarshalScanning(json, scanner) {
  const { isAlone } = readerCounts;
  readerCounts.offered++;
  readerCounts.isAlone = false;
  const value = scanWhole(json, textOf(json), scanner);
  if (value !== undefined) readerCounts.answered++;
  return value !== undefined || isAlone ? value : unmarshalWith(json, scanner.fromJson);
}
