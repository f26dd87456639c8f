import { indentJson } from "@polycodegen/runtime/stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, collect, cut, damagedArrays, drain } from "./support.js";
import { encodings, jsonValues, parseOrUndefined } from "./support.js";

const indented = async (...args) => (await collect(indentJson(...args))).join("");

test("lays out text as JSON.stringify does, in chunks of whole characters", async () => {
  const indents = fc.constantFrom(0, 2, "\t");
  await fc.assert(
    fc.asyncProperty(jsonValues, indents, indents, encodings, chunkSizes, async (...input) => {
      const [values, before, after, encode, sizes] = input;
      const value = values.length === 1 ? values[0] : values;
      const source = cut(encode(JSON.stringify(value, null, before)), sizes);
      const bytes = (await collect(indentJson(source, after))).map((text) => Buffer.from(text));
      expect(Buffer.concat(bytes).toString()).toBe(JSON.stringify(value, null, after));
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("accepts what JSON.parse accepts, and fails alike wherever the chunks are cut", async () => {
  await fc.assert(
    fc.asyncProperty(damagedArrays, chunkSizes, async (text, sizes) => {
      const { values, error } = await drain(indentJson(text));
      expect((await drain(indentJson(cut(text, sizes)))).error).toEqual(error);
      expect(error?.code ?? JSON.parse(values.join(""))).toEqual(
        parseOrUndefined(text) ?? "syntax",
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("keeps digits and escapes, and indents by two unless told", async () => {
  expect(await indented('[12345678901234567890.10E+999,"\\u0041"]')).toBe(
    '[\n  12345678901234567890.10E+999,\n  "\\u0041"\n]',
  );
  expect(() => indentJson("1", "x")).toThrow("indent must be");
});

test("handles any depth, in chunks of bounded size", async () => {
  const nest = (depth) => "[".repeat(depth) + "]".repeat(depth);
  expect(await indented(nest(300_000), 0)).toBe(nest(300_000));
  const chunks = await collect(indentJson(nest(3000)));
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(30_000);
  expect(chunks.join("").replace(/\s/g, "")).toBe(nest(3000));
});

test("every cut-off is an error", async () => {
  const text = '{"a": [true, -1.5e3, "\\u00e9"], "b": {}}';
  for (let end = 1; end < text.length; end++) {
    const place = `line 1, column ${end + 1}`;
    await expect(indented(text.slice(0, end))).rejects.toThrow(`cut-off input at ${place}`);
  }
});

test.each([
  ["\n", "empty input at line 2, column 1"],
  ['{"a":1,\n}', 'a trailing comma before "}" at line 2, column 1'],
  ["[1, // one", "a comment at line 1, column 5"],
  ["[\n 01]", "expected a value at line 2, column 2"],
  ["1\n2", "text after the value (JSON Lines?) at line 2, column 1"],
  ['"\\u00g0"', "a bad escape at line 1, column 2"],
  [Buffer.from('"Zürich"', "latin1"), "not UTF-8 or UTF-16 at line 1, column 3"],
])("%j: %s", async (text, message) => {
  await expect(indented(cut(text, [1]))).rejects.toThrow(message);
});
