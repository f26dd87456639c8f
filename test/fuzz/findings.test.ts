// What the random tests have found, each cut down to a small case.
import { beforeAll, expect, test } from "vitest";
import { buildBatch } from "./support/batch.js";

interface Finding {
  name: string;
  /** `types0.ts`, which has the codec `Root`, and then `types1.ts`. */
  files: string[];
  value: unknown;
  json: string;
}

const FINDINGS: Finding[] = [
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
];

let batch;
beforeAll(() => {
  batch = buildBatch(
    Object.fromEntries(FINDINGS.map(({ files }, index) => [`case${index}`, files])),
  );
});

test("all are accepted, and compile", () => {
  expect([...batch.refusals.values()]).toEqual([]);
  expect(batch.typeErrors()).toEqual([]);
});

FINDINGS.forEach(({ name, value, json }, index) => {
  test.each(["speed", "size"])(`${name} (%s)`, (mode) => {
    const { marshalRoot, unmarshalRoot } = batch.load(`case${index}`)[mode];
    expect(marshalRoot(value)).toBe(json);
    expect(unmarshalRoot(json)).toStrictEqual(value);
  });
});
