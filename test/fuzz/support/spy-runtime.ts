// Stands in for the runtime in bundles. The fast reader rests after a run of misses, so left to
// itself it would see few damaged inputs. Here it sees all of them, and they are counted.
import * as runtime from "../../../packages/runtime/src/index.js";

export * from "../../../packages/runtime/src/index.js";

export const readerCounts = { offered: 0, tried: 0, answered: 0 };

export function unmarshalFast(json, fromJson, path, ...rest: []) {
  let handedOver = false;
  const read = (...args) => (readerCounts.tried++, path.read(...args));
  const step = (...args) => ((handedOver = true), fromJson(...args));
  readerCounts.offered++;
  const value = runtime.unmarshalFast(json, step, { ...path, read }, ...rest);
  if (!handedOver) readerCounts.answered++;
  return value;
}
