// Which engine this is, told by what no polyfill imitates. It decides speed, never results.

/** Safari's and Bun's engine, which alone gives an error a `line`. */
export const IS_JAVASCRIPT_CORE = /* @__PURE__ */ (() => "line" in new Error())();

/** Whether this is a server with a V8 before that version. Browsers keep themselves current. */
export function isV8Before(version: number): boolean {
  const { process } = globalThis as { process?: { versions?: { v8?: string } } };
  return !IS_JAVASCRIPT_CORE && parseFloat(process?.versions?.v8 ?? "") < version;
}

/** V8 13.8, in Node 25, made `JSON.stringify` more than twice as fast. */
export const HAS_FAST_STRINGIFY = /* @__PURE__ */ (() => !isV8Before(13.8))();
