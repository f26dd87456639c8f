import fc from "fast-check";
import { expect, test } from "vitest";
import { indentText } from "../../packages/runtime/src/text/indent.js";

test("lays out text as JSON.stringify does, whatever its layout was", () => {
  const indent = fc.constantFrom(-1, 0, 2, 3.7, 20, NaN, "", "\t", " ".repeat(12));
  fc.assert(
    fc.property(fc.jsonValue(), indent, indent, (value, before, after) => {
      const text = JSON.stringify(value, null, before);
      expect(indentText(text, after)).toBe(JSON.stringify(value, null, after));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("keeps digits, escapes and duplicate keys", () => {
  expect(indentText('{"a":1.50E+400,"a":"\\u0041 [,\\\\","b":[ ]}', 1)).toBe(
    '{\n "a": 1.50E+400,\n "a": "\\u0041 [,\\\\",\n "b": []\n}',
  );
});

test.each(["--", "\u00a0"])("refuses the indent %j, which would break the JSON", (indent) => {
  expect(() => indentText("[1]", indent)).toThrow("indent must be a number or whitespace");
});
