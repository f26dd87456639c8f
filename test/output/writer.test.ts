// The fast writer's buffer: what is written must not depend on where that fills up.
import fc from "fast-check";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { createProject } from "../support/project.js";

const OPTIONAL_FIELDS = Array.from({ length: 60 }, (_, index) => `f${index}?: number;`).join(" ");

const SOURCE = `
  import { marshalLeaf } from "./types.codec.js";
  /** @codec */
  export interface Leaf { first?: string; "{é"?: number; ${"a_long_key".repeat(20)}?: boolean; last: string }
  type Choice = { items: Choice[]; end: number } | { items: Choice[]; end: string } | Leaf | string;
  /** @codec */
  export interface Page { padding: string[]; choice: Choice; byName: Record<string, [number, Leaf]> }
  /** @codec */
  export interface Wide { id: string; ${OPTIONAL_FIELDS} }
  /** @codec */
  export type Scalars = { at: Date; size: number }[];
  export const asText = {
    encode: (leaf: Leaf): string => marshalLeaf(leaf),
    decode: (text: string): Leaf => JSON.parse(text),
  };
  /** @codec */
  export interface Nested { before: string; /** @json with=asText */ leaf: Leaf; after: string }`;

let codecs;
beforeAll(() => {
  const project = createProject({ "src/types.ts": SOURCE });
  project.generate();
  codecs = project.load("src/types.codec.ts");
});
afterEach(() => vi.restoreAllMocks());

/** The text, and whether the fast writer left the whole value to JSON.stringify. */
function write(marshal, value) {
  const spy = vi.spyOn(JSON, "stringify");
  const text = marshal(value);
  const gaveUp = spy.mock.calls.some(([json]) => typeof json === "object");
  spy.mockRestore();
  return { text, gaveUp };
}

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.constantFrom("{", ",", "\ud800", "x".repeat(127), "y".repeat(129)),
);
const plain = { noNullPrototype: true };
const leaf = fc.record(
  { first: text, "{é": fc.integer(), ["a_long_key".repeat(20)]: fc.boolean(), last: text },
  { ...plain, requiredKeys: ["last"] },
);
const { choice } = fc.letrec((tie) => ({
  choice: fc.oneof(
    { maxDepth: 3 },
    leaf,
    text,
    fc.record(
      { items: fc.array(tie("choice"), { maxLength: 3 }), end: fc.oneof(fc.integer(), text) },
      plain,
    ),
  ),
}));

test("a buffer may fill anywhere, also while a member of an untagged union is tried in vain", () => {
  const byName = fc.dictionary(text, fc.tuple(fc.integer(), leaf), { ...plain, maxKeys: 3 });
  let direct = 0;
  fc.assert(
    fc.property(fc.nat(300), choice, byName, (extra, choice, byName) => {
      // The buffer holds 16,384 bytes, and each of these takes three.
      const page = { padding: Array(5200 + extra).fill(""), choice, byName };
      const { text, gaveUp } = write(codecs.marshalPage, page);
      expect(text).toBe(JSON.stringify(page));
      if (!gaveUp) direct++;
    }),
    { seed: 12, numRuns: 1500 },
  );
  expect(direct).toBeGreaterThan(1000);
});

test("numbers and dates are written as the engine writes them", () => {
  const size = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.tuple(fc.integer(), fc.nat(10)).map(([digits, places]) => digits / 10 ** places),
  );
  const at = fc.date({
    min: new Date("0000-01-01"),
    max: new Date("9999-12-31"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(fc.array(fc.record({ at, size }), { minLength: 20 }), (rows) => {
      expect(write(codecs.marshalScalars, rows)).toEqual({
        text: JSON.stringify(rows),
        gaveUp: false,
      });
    }),
    { seed: 12, numRuns: 500 },
  );
  const groups = Array.from({ length: 10_000 }, (_, size) => ({ at: new Date(size), size }));
  expect(codecs.marshalScalars(groups)).toBe(JSON.stringify(groups));
});

test("a wide object's fields are found wherever the steps find them", () => {
  class Lazy {
    id = "a";
    get f7() {
      return 7;
    }
  }
  const hidden = () => Object.defineProperty({ id: "a" }, "f7", { value: 7 });
  const values = [
    { f7: 7, id: "a" },
    { id: "a", f7: 7 },
    { id: "a", f7: 7, f8: undefined, other: 1 },
    new Lazy(),
    hidden(),
    hidden(),
  ];
  for (const value of values)
    expect(write(codecs.marshalWide, value)).toEqual({ text: '{"id":"a","f7":7}', gaveUp: false });
  expect(() => codecs.marshalWide({ f7: 7 })).toThrow("$.id: missing");
});

test("a converter may call a codec in the middle of a document", () => {
  const leaf = { last: "inner" };
  expect(codecs.marshalNested({ before: "a", leaf, after: "b" })).toBe(
    JSON.stringify({ before: "a", leaf: JSON.stringify(leaf), after: "b" }),
  );
});

test("nothing of a document that failed shows in the next", () => {
  const padding = ["é".repeat(200), ...Array(9000).fill("secret"), "é".repeat(200), 5];
  expect(() => codecs.marshalPage({ padding, choice: "", byName: {} })).toThrow("$.padding[9002]");
  expect(write(codecs.marshalLeaf, { last: "" })).toEqual({ text: '{"last":""}', gaveUp: false });
});
