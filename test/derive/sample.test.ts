import { expect } from "vitest";
import { alias, createSuite } from "../codecs/suite.js";

const { check, refuse } = createSuite();

const sampled = (type, declarations = "", options = "") =>
  alias(type, `derive=sample ${options}`, declarations);

/** `inspect` gets the values of 300 seeds, after each has come back from its JSON. */
function draws(name, source, inspect) {
  check(name, source, (_, m) => {
    const values = Array.from({ length: 300 }, (_, seed) => m.sampleT(seed));
    for (const [seed, value] of values.entries()) {
      expect(m.sampleT(seed)).toStrictEqual(value);
      expect(m.unmarshalT(m.marshalT(value))).toStrictEqual(value);
    }
    inspect(values, m);
  });
}

const distinct = (values) => [...new Set(values)].sort();
const numbered = (count, write) => Array.from({ length: count }, (_, index) => write(index));

draws(
  "reaches every member, optional field and enum value",
  sampled(
    `{ ${numbered(60, (n) => `f${n}?: 1;`).join(" ")}
      member: ${numbered(20, (n) => `{ kind: ${n} }`).join(" | ")}; level: Level | null; pair: [1, 2?, 3?] }`,
    "export enum Level { Low, Mid, High }",
  ),
  (values) => {
    expect(distinct(values.flatMap(Object.keys))).toHaveLength(63);
    expect(values.some((value) => !("f0" in value))).toBe(true);
    expect(distinct(values.map(({ member }) => member.kind))).toHaveLength(20);
    expect(distinct(values.map(({ level }) => level))).toEqual([0, 1, 2, null]);
    expect(distinct(values.map(({ pair }) => pair.length))).toEqual([1, 2, 3]);
  },
);

draws(
  "ends on a type that mostly contains itself, and still reaches each member",
  sampled(
    `{ op: "if"; parts: [T, T, T] } | { op: "let"; names: Record<string, T>; body: T } | { op: "call"; call: Call } | { op: "nil" }`,
    "interface Call { callee: T; /** @minItems 2 */ args: T[] }",
  ),
  (values) => {
    expect(distinct(values.map(({ op }) => op))).toEqual(["call", "if", "let", "nil"]);
    expect(values.some(({ call }) => call?.args[0].op === "call")).toBe(true);
    expect(Math.max(...values.map((value) => JSON.stringify(value).length))).toBeLessThan(20_000);
  },
);

const RULES = [
  ["string", "@pattern ^[A-Z]{2}\\d{2,4}(-[a-z]+)?$", "@minLength 7"],
  ["string", "@pattern ^\\p{Lu}\\p{Ll}+$"],
  ["string", "@pattern ^(?=.*\\d)(?=.*[a-z]).{8,}$"],
  ["string", "@format email", "@maxLength 12"],
  ["string", "@format uri", "@minLength 60"],
  ["number", "@multipleOf 0.01", "@exclusiveMinimum 0", "@maximum 1"],
  ["bigint", "@minimum 10000000000000000000000"],
  [`("a" | "b" | "c")[]`, "@uniqueItems", "@minItems 3"],
  ["`${Uppercase<string>}-${number}`", "@maxLength 9"],
  ["Int16Array", "@minItems 2", "@maxItems 3"],
];

// Writing and reading them has checked the constraints.
draws(
  "keeps constraints, with more than one value for each",
  sampled(
    `{ ${RULES.map(([type, ...tags], n) => `\n/** ${tags.join("\n * ")} */ f${n}: ${type};`).join("")} }`,
  ),
  (values) => {
    for (const key of Object.keys(values[0]))
      expect(distinct(values.map((value) => String(value[key]))).length, key).toBeGreaterThan(1);
  },
);

draws(
  "makes built-ins",
  sampled(
    "{ rights: Rights; floats: Float32Array; wide: BigInt64Array; raw: ArrayBuffer; error: HttpError }",
    `export enum Rights { Read = 1 << 0, Run = 1 << 2 }
    export class HttpError extends Error { constructor(message: string, readonly status: number) { super(message); } }`,
  ),
  (values, { HttpError }) => {
    expect(distinct(values.map(({ rights }) => rights))).toEqual([0, 1, 4, 5]);
    expect(values.every(({ error }) => error instanceof HttpError)).toBe(true);
  },
);

draws(
  "gives only declared values under unknownValues=keep",
  sampled(`{ kind: "a"; size: "s" | "l" } | { kind: "b" }`, "", "preset=lenient"),
  (values) =>
    expect(distinct(values.map(({ kind, size = "" }) => kind + size))).toEqual(["al", "as", "b"]),
);

draws(
  "tries again when a constructor throws",
  sampled(
    "Span",
    `export class Span { constructor(readonly from: number, readonly to: number) { if (from > to) throw new Error("backwards"); } }`,
  ),
  (values) => expect(values.every(({ from, to }) => from <= to)).toBe(true),
);

const withConverter = (tags) =>
  sampled(
    "{ /** @json with=digits */ list: number[] }",
    `${tags}
    export const digits = { encode: (list: number[]) => list.join(""), decode: (text: string) => Array.from(text, Number) };`,
  );

draws(
  "takes a converter's values from @example",
  withConverter(`/** @example "12"\n * @example "3" */`),
  (values) => expect(distinct(values.map(({ list }) => list.join()))).toEqual(["1,2", "3"]),
);

refuse(
  "a converter without @example",
  withConverter(""),
  /cannot tell which values its converter takes/,
);

const HARD = "@pattern ^(?=.{9}$)(?=a+b+c+$)(?=.{3}b{3}c)...(?<=a)";

draws(
  "takes a pattern's values from @example",
  sampled(`{ /** ${HARD}\n * @example aaabbbccc */ code: string }`),
  (values) => expect(distinct(values.map(({ code }) => code))).toEqual(["aaabbbccc"]),
);

refuse(
  "a pattern that it cannot meet",
  sampled(`{ /** ${HARD} */ code: string }`),
  /finds no value that keeps its constraints/,
);
refuse(
  "an @example that breaks the pattern",
  sampled(`{ /** ${HARD}\n * @example "abc" */ code: string }`),
  /no @example fits/,
);
refuse("a type without an end", sampled("{ next: T }"), /has no finite value/);

check(
  "stays under only=write, and reads its examples",
  withConverter(`/** @example "12" */`).replace("derive=", "only=write derive="),
  (_, m) => expect(m.marshalT(m.sampleT(0))).toBe(`{"list":"12"}`),
);

check(
  "a generic sampler takes one for each parameter",
  sampled("Date", "/** @codec derive=sample */\nexport interface Pair<A, B> { a: A; b: B }"),
  (_, { samplePair, sampleT }) =>
    expect(samplePair(1, sampleT, () => "b")).toEqual({ a: expect.any(Date), b: "b" }),
);

draws(
  "leaves out what omitEmpty would not write, whatever it is in memory",
  sampled(
    `{ /** @json omitEmpty */ levels?: Int16Array; /** @json omitEmpty */ raw?: ArrayBuffer;
      /** @json omitEmpty */ inner?: { /** @json omitEmpty */ tags: string[] } }`,
  ),
  (values) => expect(distinct(values.flatMap(Object.keys))).toEqual(["inner", "levels", "raw"]),
);

draws(
  "makes items that differ in their JSON",
  sampled(
    "{ /** @uniqueItems */ ids: Id[]; /** @uniqueItems */ pair: [Id, Id] }",
    `/** @json with=id */
    export class Id { #text: string; constructor(text: string) { this.#text = text; } text() { return this.#text; } }
    /** @example "a"\n * @example "b" */
    export const id = { encode: (id: Id) => id.text(), decode: (text: string) => new Id(text) };`,
  ),
  (values) => expect(distinct(values.map(({ ids }) => ids.length))).toEqual([0, 1, 2]),
);
