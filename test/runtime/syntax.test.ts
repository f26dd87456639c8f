import fc from "fast-check";
import { expect, test } from "vitest";
import { CodecError } from "../../packages/runtime/src/core/error.js";
import { parseJson } from "../../packages/runtime/src/text/syntax.js";

function errorOf(text) {
  try {
    parseJson(text);
  } catch (error) {
    expect(error).toBeInstanceOf(CodecError);
    expect(error).toMatchObject({ code: "syntax", path: [] });
    return error.message;
  }
  throw new Error("the text was accepted");
}

test.each([
  ["", "empty input", 1, 1],
  [" \n", "empty input", 2, 1],
  ['{\r\n  // note\r\n  "a": 1}', "a comment", 2, 3],
  ["[1 /* one */]", "a comment", 1, 4],
  ["1 # one", "a comment", 1, 3],
  ['{"a": 1,\n}', "a trailing comma", 1, 8],
  ["[[1, ]]", "a trailing comma", 1, 4],
  ["{'a': 1}", "single quotes", 1, 2],
  ["['a']", "single quotes", 1, 2],
  ["{a: 1}", "expected a key in double quotes", 1, 2],
  ['{"a" 1}', 'expected ":"', 1, 6],
  ['{"a": nope}', "expected a value", 1, 7],
  ['{"a": NaN}', "NaN, which is no JSON number", 1, 7],
  ["[1, -Infinity]", "-Infinity, which is no JSON number", 1, 5],
  ["Infinity", "Infinity, which is no JSON number", 1, 1],
  ['{"a": None}', "Python's None (use json.dumps)", 1, 7],
  ["[True", "Python's True (use json.dumps)", 1, 2],
  ["False", "Python's False (use json.dumps)", 1, 1],
  ["[Nonesuch]", "expected a value", 1, 2],
  ['```json\n{"a": 1}\n```', "a Markdown fence", 1, 1],
  ['Here it is:\n```json\n{"a": 1}\n```', "a Markdown fence", 1, 1],
  ['{"a": 1}\n```', "a Markdown fence", 2, 1],
  ['1\n"```"', "text after the value (JSON Lines?)", 2, 1],
  ["[1 2]", 'expected "," or "]"', 1, 4],
  ['{"a": []]', 'expected "," or "}"', 1, 9],
  ['{"a":1}\n{"a":2}\n', "text after the value (JSON Lines?)", 2, 1],
  ["[]]", "text after the value (JSON Lines?)", 1, 3],
  ["\n<!DOCTYPE html>", "HTML or XML", 2, 1],
  ['"C:\\Users"', "a bad escape", 1, 4],
  ['"a\nb"', "a line break or control character in a string", 1, 3],
  ['{"a": "b', "cut-off input", 1, 9],
  ['"a\\u00', "cut-off input", 1, 3],
])("%j: %s", (text, cause, line, column) => {
  expect(errorOf(text)).toBe(`$: invalid JSON: ${cause} at line ${line}, column ${column}`);
});

test("every proper prefix of a document is cut off", () => {
  const text = '{"a": [true, false, null, -1.5e+10, "\\u00e9\\n"], "b": {}}';
  for (let end = 1; end < text.length; end++) {
    expect(errorOf(text.slice(0, end))).toContain("cut-off");
  }
});

test("the scan passes all valid JSON, and finds a fault in all that JSON.parse refuses", () => {
  const damage = fc.constantFrom(...'{}[],:"\\0-.e \n\tx', "");
  fc.assert(
    fc.property(fc.json(), fc.nat(), damage, (json, place, char) => {
      expect(errorOf(`${json}\n!`)).toContain("after the value (JSON Lines?) at line 2, column 1");
      const at = place % json.length;
      const damaged = json.slice(0, at) + char + json.slice(at + 1);
      try {
        JSON.parse(damaged);
      } catch {
        expect(errorOf(damaged)).toMatch(/at line \d+, column \d+$/);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("deep nesting and long tokens overflow no stack", () => {
  expect(errorOf("[".repeat(200_000))).toContain("cut-off input at line 1, column 200001");
  expect(errorOf(`"${"a".repeat(2e7)}`)).toContain("cut-off");
  expect(errorOf(`[${"1".repeat(2e7)}`)).toContain("cut-off");
});
