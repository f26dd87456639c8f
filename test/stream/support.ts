import fc from "fast-check";
import { CodecError, createIssue } from "../../packages/runtime/src/core/error.js";
import { parseJson } from "../../packages/runtime/src/text/syntax.js";
import { textOf } from "../../packages/runtime/src/text/text.js";

export const anyJson = {
  marshal: (value) => JSON.stringify(value),
  unmarshal: (json) => parseJson(textOf(json)),
};

function checkPoint(value) {
  if (typeof value.x === "number") return value;
  throw new CodecError([createIssue("type", ["x"], "expected number")]);
}

/** A codec of `{ x: number }`. */
export const point = {
  marshal: (value) => anyJson.marshal(checkPoint(value)),
  unmarshal: (json) => checkPoint(anyJson.unmarshal(json)),
};

/** What an iterable yields, and the error that ends it, if any. */
export async function drain(iterable) {
  const values = [];
  try {
    for await (const value of iterable) values.push(value);
  } catch (error) {
    return { values, error };
  }
  return { values };
}

export async function collect(iterable) {
  const { values, error } = await drain(iterable);
  if (error) throw error;
  return values;
}

/** Cuts text or bytes into chunks whose sizes repeat `sizes`. */
export function cut(data, sizes) {
  const chunks = [];
  for (let at = 0; at < data.length;) {
    const size = sizes[chunks.length % sizes.length];
    chunks.push(data.slice(at, (at += size)));
  }
  return chunks;
}

export const chunkSizes = fc.array(fc.nat(9)).map((sizes) => [...sizes, 1]);

const encoders = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

/** Every form in which text can arrive, with and without a byte-order mark. */
export const encodings = fc.constantFrom(
  ...encoders,
  ...encoders.map((encode) => (text) => encode(`\ufeff${text}`)),
);

const awkwardText = fc.string({ unit: fc.constantFrom(...'a"\\[]{},\n é€😀\ufeff\ufffd') });

export const jsonValues = fc
  .array(
    fc.oneof(fc.jsonValue({ maxDepth: 3 }), awkwardText, fc.dictionary(awkwardText, awkwardText)),
  )
  .map((values) => JSON.parse(JSON.stringify(values)));

/** The JSON of an array, with one character replaced or removed. */
export const damagedArrays = fc
  .tuple(jsonValues, fc.nat(1), fc.nat(), fc.constantFrom(...'{}[],:"\\0-.e \n/\ufeff', ""))
  .map(([values, indent, place, char]) => {
    const text = JSON.stringify(values, null, indent);
    const at = 1 + (place % (text.length - 1));
    return text.slice(0, at) + char + text.slice(at + 1);
  });

export function parseOrUndefined(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
