/** The values that generated code needs and no file of the user's exports. */
import type { Export } from "./model.js";

/** A global, such as `Buffer` or `Temporal.Instant`. */
export function globalValue(name: string, ...members: string[]): Export {
  return { file: "", name, members, localName: name, provider: "global" };
}

/** What a function of the runtime returns. */
export function runtimeCall(name: string, argument?: Export["argument"]): Export {
  const call: Export = { file: "", name, members: [], localName: name, provider: "runtime" };
  return argument ? { ...call, argument } : call;
}
