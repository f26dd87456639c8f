import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  codePointLength,
  hasUniqueItems,
  isMultipleOf,
} from "../../packages/runtime/src/values/constraints.js";

test("codePointLength counts as the string iterator does", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "\ud83d", "\ude00") });
  fc.assert(
    fc.property(text, (value) => codePointLength(value) === [...value].length),
    { seed: 1 },
  );
});

test.each([
  [0.3, 0.1, true],
  [-19.99, 0.01, true],
  [0, 0.7, true],
  [1e308, 1e-308, true],
  [1e21, 5, true],
  [9, 3, true],
  [10, 3, false],
  [0.35, 0.1, false],
  [0.30000000000000004, 0.1, false],
  [1e-20, 1, false],
  [1e308, 0.3, false],
  [NaN, 0.1, false],
])("isMultipleOf(%d, %d) is %s", (value, step, expected) => {
  expect(isMultipleOf(value, step)).toBe(expected);
});

test("hasUniqueItems agrees with comparing every pair", () => {
  const long = "x".repeat(20_000);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(1, "1", null, "null", "", "[]", `${long}a`, `${long}b`),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "__proto__"), tie("value"), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 5 }), (items) => {
      const repeats = items.some((a, i) => items.slice(0, i).some((b) => isDeepStrictEqual(a, b)));
      return hasUniqueItems(items) === !repeats;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("hasUniqueItems ignores key order and the sign of zero", () => {
  expect(hasUniqueItems(JSON.parse('[{"a":1,"b":[0]},{"b":[-0],"a":1.0}]'))).toBe(false);
  expect(hasUniqueItems([0, -0])).toBe(false);
});

test("arrays that nest do not read the innermost data at every level", () => {
  let reads = 0;
  let items = [Object.defineProperty({}, "a", { enumerable: true, get: () => ++reads })];
  for (let level = 0; level < 1000; level++) {
    items = [items, [level]];
    expect(hasUniqueItems(items)).toBe(true);
  }
  expect(reads).toBeLessThan(300);
});
