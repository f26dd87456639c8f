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

/** What the fast paths use of Node's `Buffer`. An imitation may lack it. */
interface NodeBuffer {
  from?(buffer: unknown): NodeBuffer;
  ucs2Write?(text: string, offset: number): number;
  latin1Slice?(start: number, end: number): string;
}

/** Nothing where the processor puts the high byte first, since `ucs2Write` does not. */
export function nodeBufferOf(view: ArrayBufferView): NodeBuffer | undefined {
  const { Buffer } = globalThis as { Buffer?: NodeBuffer };
  const [first] = new Uint8Array(Uint16Array.of(1).buffer);
  return first ? Buffer?.from?.(view.buffer) : undefined;
}
