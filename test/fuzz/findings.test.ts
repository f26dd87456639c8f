// What the random tests have found, each cut down to a small case.
import { beforeAll, expect, test } from "vitest";
import { buildBatch } from "./support/batch.js";

interface Finding {
  name: string;
  /** `types0.ts`, which has the codec `Root`, and then `types1.ts`. */
  files: string[];
  value: unknown;
  json: string;
  /** Another text for the same value. */
  alsoReads?: string;
}

const FINDINGS: Finding[] = [
  {
    name: "-0 in an array of literals",
    files: [`/** @codec */ export type Root = (0 | "a")[]`],
    value: [0, "a"],
    json: `[0,"a"]`,
    alsoReads: `[-0,"a"]`,
  },
  {
    name: "a flattened @codec type from another file, with fields that have functions of their own",
    files: [
      `import type { Alias } from "./types1.js";
       /** @codec */ export interface Root { id: number; /** @json flatten */ part: Alias }`,
      `/** @codec */ export type Alias = Part;
       /** @codec */ export interface Part { tags: string[]; /** @minLength 1 */ name: string }`,
    ],
    value: { id: 1, part: { tags: ["a"], name: "b" } },
    json: '{"id":1,"tags":["a"],"name":"b"}',
  },
  {
    name: "a rest field under a path, in a flattened object",
    files: [
      `interface Part { a: number; /** @json rest path=extra */ more: Record<string, number> }
       /** @codec */ export interface Root { id: number; /** @json flatten */ part: Part }`,
    ],
    value: { id: 1, part: { a: 2, more: { x: 3 } } },
    json: '{"id":1,"a":2,"extra":{"x":3}}',
  },
  {
    name: "the same, in a parent that has an optional field",
    files: [
      `interface Part { /** @json rest path=extra */ more: Record<string, number> }
       /** @codec */ export interface Root { /** @json flatten */ part: Part; id?: number }`,
    ],
    value: { part: { more: { x: 3 } }, id: 1 },
    json: '{"extra":{"x":3},"id":1}',
  },
  {
    name: "@codec types whose names differ only in case",
    files: [
      `import type { ID, Id } from "./types1.js";
       /** @codec */ export interface Root { a: ID; b: Id }`,
      `/** @codec */ export type ID = number[];
       /** @codec */ export type Id = string[];`,
    ],
    value: { a: [1], b: ["x"] },
    json: '{"a":[1],"b":["x"]}',
  },
];

/** Types that once gave code that was wrong, with the error that they now get. */
const REFUSED = [
  [
    `/** @codec style=keyed */ export type Root = { kind: "$type"; a: number } | { kind: "b" };`,
    `a member called "$type" would take the tag's own key`,
  ],
  [
    `/** @codec bigint=number */ export interface Root { id: 18446744073709551615n | 0n }`,
    "18446744073709551615n is too large to be matched under bigint=number",
  ],
];

let batch;
beforeAll(() => {
  batch = buildBatch({
    ...Object.fromEntries(FINDINGS.map(({ files }, index) => [`case${index}`, files])),
    ...Object.fromEntries(REFUSED.map(([source], index) => [`refused${index}`, [source]])),
  });
});

test("the output compiles", () => {
  expect(batch.typeErrors()).toEqual([]);
});

REFUSED.forEach(([, error], index) => {
  test(error, () => {
    expect(batch.refusals.get(`refused${index}`)).toEqual([expect.stringContaining(error)]);
  });
});

FINDINGS.forEach(({ name, value, json, alsoReads }, index) => {
  test.each(["speed", "size"])(`${name} (%s)`, (mode) => {
    const { marshalRoot, unmarshalRoot } = batch.load(`case${index}`)[mode];
    expect(marshalRoot(value)).toBe(json);
    expect(unmarshalRoot(json)).toStrictEqual(value);
    if (alsoReads) expect(unmarshalRoot(alsoReads)).toStrictEqual(value);
  });
});
