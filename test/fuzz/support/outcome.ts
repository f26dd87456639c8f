// Turns results and errors into text, which is quick to compare and shows what differed.

/** Tells apart all that `toStrictEqual` does. With `sorted`, the order of keys does not count. */
export function show(value, sorted = false): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  const inner = (item) => show(item, sorted);
  if (Array.isArray(value)) return `[${value.map(inner)}]`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof URL || value instanceof RegExp) return `${value.constructor.name}(${value})`;
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${new Uint8Array(value)})`;
  if (ArrayBuffer.isView(value)) return `${value.constructor.name}(${[...value].map(inner)})`;
  if (value[Symbol.toStringTag]?.startsWith("Temporal."))
    return `${value[Symbol.toStringTag]}(${value.toJSON()})`;
  if (value instanceof Error)
    return `${value.constructor.name}(${[value.name, value.message, value.cause].map(inner)})`;
  if (value instanceof Set) return `Set(${[...value].map(inner)})`;
  const isMap = value instanceof Map;
  const entries = (isMap ? [...value] : Object.entries(value)).map(
    ([key, item]) => `${inner(key)}:${inner(item)}`,
  );
  const prototype = Object.getPrototypeOf(value);
  const name = prototype === Object.prototype ? "" : (prototype?.constructor?.name ?? "?");
  const isHijacked = name === "Object";
  return `${isHijacked ? "changed prototype" : name}{${sorted ? entries.sort() : entries}}`;
}

export interface Outcome {
  ok: boolean;
  value?;
  /** The value, or every issue with its code, path and message. */
  text: string;
}

/** Any error but a `CodecError` is passed on. */
export function outcomeOf(call: () => unknown): Outcome {
  try {
    const value = call();
    return { ok: true, value, text: show(value) };
  } catch (error) {
    if (error?.name !== "CodecError") throw error;
    let text = "";
    for (const { code, path, message } of error.issues)
      text += `${code} at ${show(path)} ${message};`;
    return { ok: false, text };
  }
}

export class Finding extends Error {}

export function mustAgree(what: string, actual: string, expected: string, input: () => string) {
  if (actual === expected) return;
  let start = 0;
  while (actual[start] === expected[start]) start++;
  const excerpt = (text: string) => text.slice(Math.max(0, start - 80), start + 160);
  const lines = [what, `input    ${input().slice(0, 600)}`];
  throw new Finding(
    [...lines, `actual   ${excerpt(actual)}`, `expected ${excerpt(expected)}`].join("\n"),
  );
}
