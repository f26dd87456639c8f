import { expect } from "vitest";
import { probe } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check, refuse } = createSuite();

check(
  "a tag may stand anywhere in the input",
  alias(`{ a: 1; op: "x" } | { op: "y"; a: string }`),
  (t) => {
    t.writes({ a: 1, op: "x" }, `{"op":"x","a":1}`);
    t.reads(`{"a":"s","z":{"op":"x"},"op":"y"}`, { op: "y", a: "s" });
    t.reads(`{"op":"x","a":"s","op":"y"}`, { op: "y", a: "s" });
    t.rejects(`{"op":"x","a":"s"}`, "type a");
    t.rejects(`{"a":1}`, "missing op");
  },
);

check("number tags", alias(`{ v: 1; a: string } | { v: -2.5 } | { v: "1" }`), (t) => {
  t.keeps(`{"v":1,"a":""}`, `{"v":-2.5}`, `{"v":"1"}`);
  t.reads(`{"v":1.0,"a":""}`, { v: 1, a: "" });
  t.rejects(`{"v":3}`, "unknown_variant v");
});

check("boolean tags", alias(`{ ok: true; data: number } | { ok: false; error: string }`), (t) => {
  t.keeps(`{"ok":false,"error":"e"}`);
  t.rejects(`{"ok":true,"error":"e"}`, "missing data");
  t.rejects(`{"data":1}`, "missing ok");
});

check(
  "enum tags",
  alias(
    `{ op: Op.Add; n: number } | { op: Op.Neg | Op.Abs }`,
    "",
    `export enum Op { Add, Neg, Abs, Unused }`,
  ),
  (t) => {
    t.keeps(`{"op":0,"n":1}`, `{"op":2}`);
    t.rejects(`{"op":3}`, "unknown_variant op");
  },
);

check(
  "enum tags by name",
  alias(
    `{ op: Op.AddOne; n: number } | { op: Op.Neg }`,
    "",
    `/** @json enum=name renameVariants=kebab-case */ export enum Op { AddOne, Neg }`,
  ),
  (t) => t.pairs({ op: 0, n: 1 }, `{"op":"add-one","n":1}`),
);

check(
  "tags that members inherit or are given",
  alias(
    `Event<"a", number> | B | (Base & { type: "c" })`,
    "",
    `interface Base { id: number; type: string } interface B extends Base { type: "b" } interface Event<K, P> { payload: P; type: K }`,
  ),
  (t) => {
    t.keeps(`{"type":"a","payload":1}`, `{"type":"b","id":1}`, `{"type":"c","id":1}`);
    t.rejects(`{"type":"d","id":1}`, "unknown_variant type");
  },
);

check(
  "a union made from a map of payloads",
  alias(
    `{ [K in keyof Events]: { type: K; data: Events[K] } }[keyof Events]`,
    "style=external",
    `interface Events { open: Date; close: number }`,
  ),
  (t) => t.pairs({ type: "close", data: 1 }, `{"close":{"data":1}}`),
);

check(
  "several tag fields",
  alias(
    `{ n: 1; a: "x"; b: "p" } | { a: "x"; b: "q" } | { a: "y"; b: "p"; m: 1 } | { a: "y"; b: "q" }`,
  ),
  (t) => {
    t.keeps(`{"a":"x","b":"p","n":1}`, `{"a":"y","b":"q"}`);
    t.rejects(`{"a":"y","b":"p"}`, "missing m");
    t.rejects(`{"a":"y"}`, "missing b");
  },
);

check(
  "a named nested tag",
  alias(`{ meta: { v: 1 }; a: string } | { meta: { v: 2 }; a: number }`, "@discriminator meta.v"),
  (t) => {
    t.keeps(`{"meta":{"v":2},"a":1}`);
    t.rejects(`{"meta":{"v":3}}`, "unknown_variant meta.v");
    t.rejects(`{"meta":{}}`, "missing meta.v");
    t.rejects(`{}`, "missing meta");
  },
);

check("an optional tag", alias(`{ v?: 1; a: string } | { v: 2; a: number }`), (t) => {
  t.keeps(`{"a":""}`, `{"v":1,"a":""}`, `{"v":2,"a":0}`);
  t.rejects(`{"a":0}`, "type a");
});

check(
  "a tag that one member lacks",
  alias(`{ type?: undefined; a: string } | { type: "n"; a: number }`),
  (t) => {
    t.keeps(`{"a":""}`, `{"type":"n","a":0}`);
    t.rejects(`{"type":"n","a":""}`, "type a");
  },
);

check(
  "a member with no tag makes the union untagged",
  alias(`{ kind: "a"; n: number } | { kind: "b" } | { note?: string }`),
  (t) => {
    t.keeps(`{"kind":"a","n":1}`, `{"note":"x"}`, `{}`);
    t.reads(`{"kind":"c","n":1}`, {});
    t.rejects(`{"kind":"a","n":"x"}`, "type n");
  },
);

check(
  "null as a tag",
  alias(`{ error: null; data: number } | { error: string; data: null }`),
  (t) => {
    t.keeps(`{"error":null,"data":1}`, `{"error":"e","data":null}`);
    t.rejects(`{"error":null,"data":"x"}`, "type data");
  },
);

check(
  "members that exclude each other with never",
  alias(`{ a: string; b?: never } | { a?: never; b: number }`),
  (t) => {
    t.keeps(`{"a":""}`, `{"b":1}`);
    t.rejects(`{"a":"","b":1}`, "type b");
  },
);

check(
  "two possible tags that change only the order",
  alias(`{ a: "x"; b: 1 } | { a: "y"; b: 2 }`),
  (t) => t.keeps(`{"a":"y","b":2}`),
);

refuse(
  "two possible tags that change the wire",
  alias(`{ a: "x"; b: 1 } | { a: "y"; b: 2 }`, "style=external"),
  /@discriminator/,
);

check(
  "@discriminator chooses",
  alias(`{ a: "x"; b: "p" } | { a: "y"; b: "q" }`, "style=external\n@discriminator b"),
  (t) => t.pairs({ a: "x", b: "p" }, `{"p":{"a":"x"}}`),
);

check(
  "tag= chooses among possible tags",
  alias(`{ a: "x"; b: "p" } | { a: "y"; b: "q" }`, "tag=b"),
  (t) => t.pairs({ a: "x", b: "p" }, `{"b":"p","a":"x"}`),
);

check(
  "members that share a tag",
  alias(`{ k: "a"; x: 1 } | { k: "a"; x: 1; y: string } | { k: "b" }`),
  (t) => {
    t.keeps(`{"k":"a","x":1}`, `{"k":"a","x":1,"y":""}`);
    t.rejects(`{"k":"a"}`, "missing x");
  },
);

check(
  "a string tag takes the rest",
  alias(`{ k: string; note?: string } | { k: "a"; n: number }`),
  (t) => {
    t.keeps(`{"k":"z","note":""}`, `{"k":"a","n":1}`);
    t.rejects(`{"k":"a"}`, "missing n");
    t.refuses({ k: "a" }, "missing n");
  },
);

check(
  "a template literal as a tag",
  alias("{ k: `x-${string}`; a?: 1 } | { k: 'a'; n: number }"),
  (t) => {
    t.keeps(`{"k":"x-1"}`, `{"k":"a","n":1}`);
    t.rejects(`{"k":"a"}`, "missing n");
  },
);

check(
  "untagged: the first of the members that drop least gives the order of keys",
  alias(`{ o: { a: 1 }; p?: 1 } | { o: { a: 1; b?: 1; c?: 1 }; q?: 1 }`),
  (t) => {
    t.keeps(`{"o":{"a":1,"b":1}}`);
    t.reads(`{"o":{"a":1,"b":1,"c":1},"p":1}`, { o: { a: 1, b: 1, c: 1 }, p: 1 });
    t.reads(`{"o":{"a":1},"p":1,"q":1}`, { o: { a: 1 }, p: 1, q: 1 });
    t.writes({ o: { a: 1 }, q: 1, p: 1 }, `{"o":{"a":1},"p":1,"q":1}`);
  },
);

check(
  "untagged: keys dropped inside arrays, maps and other codecs count",
  {
    "other.ts": `/** @codec */ export interface Small { a: 1 } /** @codec */ export interface Large { a: 1; b: 1 }`,
    "types.ts": alias(
      `Small[] | Large[] | Record<string, Small> | Record<string, Large>`,
      "",
      `import type { Large, Small } from "./other.js";`,
    ),
  },
  (t) => t.keeps(`[{"a":1,"b":1}]`, `{"k":{"a":1,"b":1}}`, `[{"a":1}]`),
);

check(
  "untagged: the error is the closest member's",
  alias(`{ email: string; name: string } | { phone: string; country: number }`),
  (t) => {
    t.rejects(`{"phone":"1","country":"x"}`, "type country");
    t.rejects(`{"phone":"1"}`, "missing country");
    t.rejects(`{"email":1,"name":""}`, "type email");
    t.refuses({ phone: 1, country: 1 }, "type phone");
  },
);

check(
  "members of every kind",
  alias(`string | number[] | null | { kind: "a" } | { kind: "b" } | boolean`),
  (t) => {
    t.keeps(`"a"`, "[1]", "null", `{"kind":"b"}`, "false");
    expect(t.rejects("1", "type")).toMatch(/string.*array.*got number/);
  },
);

check("one or many", alias(`Item | Item[]`, "", "interface Item { at: Date }"), (t) => {
  t.pairs([{ at: new Date(0) }], `[{"at":"1970-01-01T00:00:00.000Z"}]`);
  t.rejects(`[{"at":1}]`, "type 0.at");
});

check("tuples with a tag", alias(`["move", number, number] | ["say", string] | ["stop"]`), (t) => {
  t.keeps(`["move",1,2]`, `["stop"]`);
  t.rejects(`["say",1]`, "type 1");
  t.rejects(`["jump"]`, "unknown_variant 0");
});

check(
  "lookalikes get a warning, and the first wins",
  alias(`Date | string`),
  (t) => {
    t.pairs(new Date(0), `"1970-01-01T00:00:00.000Z"`);
    t.keeps(`"soon"`);
  },
  [/cannot tell Date from string/],
);

check(
  "lookalikes inside members get a warning",
  alias(`{ at: Date } | { at: string }`),
  (t) => t.keeps(`{"at":"soon"}`),
  [/cannot tell/],
);

check(
  "lookalikes inside arrays get a warning",
  alias(`string[] | bigint[]`),
  (t) => t.keeps(`["1"]`),
  [/cannot tell/],
);

check(
  "members that the wire tells apart get none",
  alias(`[Date | number, bigint | number, Uint8Array | 1[], Map<string, 1> | 1[]]`),
  (t) => {
    t.pairs([1, 1, [1], [1]], "[1,1,[1],[1]]");
    t.pairs(
      [new Date(0), 1n, new Uint8Array(), new Map()],
      `["1970-01-01T00:00:00.000Z","1","",{}]`,
    );
  },
);

check(
  "nested unions are one union",
  alias(
    `Pet | Wild | null`,
    "",
    `type Pet = { k: "cat" } | { k: "dog"; n: 1 }; type Wild = { k: "fox" } | { k: "owl" };`,
  ),
  (t) => {
    t.keeps(`{"k":"owl"}`, "null");
    expect(t.rejects(`{"k":"cow"}`, "unknown_variant k")).toMatch(/cat.*dog.*fox.*owl/);
  },
);

check(
  "a nested @codec union keeps its wire form",
  `/** @codec style=external */ export type Pet = { k: "cat"; n: 1 } | { k: "dog" };
  ${alias(`Pet | { k: "fox" }`)}`,
  (t) => {
    t.pairs({ k: "cat", n: 1 }, `{"cat":{"n":1}}`);
    t.pairs({ k: "dog" }, `"dog"`);
    t.keeps(`{"k":"fox"}`);
  },
);

check(
  "a union keeps its options when optional, nullable or computed",
  alias(
    `{ a?: U; b: U | null; c: Partial<{ u: U }>; d: NonNullable<U | null>; e: Holder["u"]; f: Readonly<Record<string, U | undefined>>; g: Required<{ u?: U }> }`,
    "",
    `/** @json style=external */ type U = { k: "x" } | { k: "y" }; interface Holder { u: U }`,
  ),
  (t) => {
    const u = { k: "x" };
    t.pairs(
      { a: u, b: u, c: { u }, d: u, e: u, f: { u }, g: { u } },
      `{"a":"x","b":"x","c":{"u":"x"},"d":"x","e":"x","f":{"u":"x"},"g":{"u":"x"}}`,
    );
  },
);

check(
  "a member's own codec writes the plain object",
  `/** @codec name=sq */ export interface Square { width: number; kind: "square" }
  ${alias(`Square | { kind: "dot" }`, "style=array")}`,
  (t, m) => {
    t.pairs({ kind: "square", width: 1 }, `["sq",{"width":1}]`);
    probe(m.SquareCodec).keeps(`{"width":1,"kind":"square"}`);
  },
);

const USE = `import { matchT } from "./types.codec.js"; import type { T } from "./types.js";`;

check(
  "match takes the tag in memory, and is exhaustive",
  {
    "types.ts": alias(
      `/** @json name=wire */ { kind: "a-1"; n: number } | { kind: "b" | "c"; s: string }`,
    ),
    "use.ts": `${USE}
    export const all = (value: T): number => matchT(value, { "a-1": (a) => a.n, b: (b) => b.s.length, c: () => -1 });
    export const some = (value: T): string => matchT(value, { b: (b) => b.s, _: (rest) => rest.kind });
    // @ts-expect-error c has no handler
    export const few = (value: T) => matchT(value, { "a-1": () => 1, b: () => 2 });
    // @ts-expect-error d is no member
    export const many = (value: T) => matchT(value, { d: () => 1, _: () => 2 });
    // @ts-expect-error b has no n
    export const wrong = (value: T) => matchT(value, { b: (b) => b.n, _: () => 2 });`,
  },
  (_, m) => {
    const values = [
      { kind: "a-1", n: 7 },
      { kind: "b", s: "xy" },
      { kind: "c", s: "" },
    ];
    expect(values.map(m.all)).toEqual([7, 2, -1]);
    expect(values.map(m.some)).toEqual(["a-1", "xy", "c"]);
    expect(() => m.few(values[2])).toThrow(m.CodecError);
  },
);

check(
  "match takes boolean, number and enum tags",
  {
    "types.ts": `export enum Op { Add, Neg } /** @codec */ export type E = { op: Op.Add; n: 1 } | { op: Op.Neg };
    ${alias(`{ ok: true; n: number } | { ok?: false }`)}`,
    "use.ts": `${USE} import { matchE } from "./types.codec.js"; import { Op } from "./types.js";
    export const run = (value: T) => matchT(value, { true: (v) => v.n, false: () => 0 });
    export const one = matchE({ op: Op.Add, n: 1 }, { [Op.Add]: (v) => v.n, [Op.Neg]: () => 0 });`,
  },
  (_, m) => expect([m.run({ ok: true, n: 5 }), m.run({}), m.one]).toEqual([5, 0, 1]),
);

check(
  "match takes declared names where there is no tag",
  {
    "types.ts": alias(
      `Small | Large | Names | Dog`,
      "style=external",
      `export interface Small { a: 1 } interface Large { a: 1; b: number } type Names = string[]; export class Dog { a = 1 }`,
    ),
    "use.ts": `${USE} export const run = (value: T) => matchT(value, { Small: (v) => v.a as number, Large: (v) => v.b, Names: (v) => v.length, Dog: () => -1 });`,
  },
  (_, m) =>
    expect([{ a: 1 }, { a: 1, b: 5 }, ["", ""], new m.Dog()].map(m.run)).toEqual([1, 5, 2, -1]),
);

check(
  "match names a member with a string tag by its declaration",
  {
    "types.ts": alias(
      `A | B | Other`,
      "",
      `export interface A { kind: "a"; n: number } export interface B { kind: "b" } export interface Other { kind: string }`,
    ),
    "use.ts": `${USE} export const run = (value: T) => matchT(value, { a: (v) => String(v.n), b: () => "B", Other: (v) => v.kind });`,
  },
  (_, m) =>
    expect([{ kind: "a", n: 1 }, { kind: "Other" }, { kind: "_" }].map(m.run)).toEqual([
      "1",
      "Other",
      "_",
    ]),
);

check(
  "match on a generic union named Result",
  {
    "types.ts": `/** @codec */ export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
    /** @codec */ export type Either<L, R> = Right<R> | Left<L>;
    export interface Left<L> { left: L } export interface Right<R> { right: R }
    /** @codec */ export type Swapped<A, B> = Pair<B, A> | Left<A[]>;
    export interface Pair<A, B> { a: A; b: B }
    ${alias("Result<number, string>")}`,
    "use.ts": `${USE} import { matchEither, matchResult, matchSwapped } from "./types.codec.js";
    export const run = (value: T) => matchT(value, { true: (v) => v.value, false: (v) => v.error.length }) + matchResult(value, { true: (v) => v.value, _: () => 0 });
    export const right = matchEither<string, number, number>({ right: 2 }, { Left: (v) => v.left.length, Right: (v) => v.right });
    export const pair = matchSwapped<string, number, number>({ a: 3, b: "" }, { Pair: (v) => v.a, Left: (v) => v.left.length });`,
  },
  (_, m) => expect([m.run({ ok: true, value: 2 }), m.right, m.pair]).toEqual([4, 2, 3]),
);

check("there is no match where a member has no name", alias(`{ a: 1 } | { b: 1 }`), (_, m) =>
  expect(m.matchT).toBeUndefined(),
);

check(
  "members that are built-in classes",
  alias(`Date | { at: number } | Map<number[], 1> | URL[]`, "date=unix"),
  (t) => {
    t.pairs(new Date(0), "0");
    t.keeps(`{"at":1}`);
    t.pairs(new Map([[[1], 1]]), "[[[1],1]]");
    t.reads("[]", new Map());
  },
  [/cannot tell Map from array/],
);

check("a record beside an object", alias(`{ a: number } | Record<string, number>`), (t) =>
  t.keeps(`{"a":1,"b":2}`, `{"a":1}`),
);

check(
  "match takes a fallback's own tag",
  {
    "types.ts": alias(
      `{ k: "a" } | { k: "b" } | /** @json fallback */ { k: "?"; /** @json raw */ raw: string }`,
    ),
    "use.ts": `import { matchT } from "./types.codec.js"; export const r = matchT({ k: "?", raw: "1" }, { "?": (v) => v.raw, _: () => "" });`,
  },
  (_, m) => expect(m.r).toBe("1"),
);

check(
  "a second tag that only some members have stays in the body",
  alias(`{ kind: "a"; dim: 2 } | { kind: "a"; dim: 3 } | { kind: "b" }`, "style=external"),
  (t) => t.pairs({ kind: "a", dim: 3 }, `{"a":{"dim":3}}`),
);

check(
  "a literal that all members share is no tag",
  alias(`{ version: 1; a: string } | { version: 1; b: string }`),
  (t) => t.keeps(`{"version":1,"b":""}`),
);

check(
  "overlapping tag values",
  alias(`{ m: "GET" | "HEAD" } | { m: "GET" | "POST"; body: string }`),
  (t) => {
    t.keeps(`{"m":"GET"}`, `{"m":"GET","body":""}`);
    t.rejects(`{"m":"POST"}`, "missing body");
  },
);

check(
  "a number tag that takes the rest",
  alias(`{ status: 200; data: string } | { status: number; error?: string }`),
  (t) => {
    t.keeps(`{"status":200,"data":""}`, `{"status":404}`);
  },
);

check(
  "a string tag beside a flag",
  alias(`{ type: "a"; on: true } | { type: "b"; on: boolean }`, "style=external"),
  (t) => t.pairs({ type: "b", on: true }, `{"b":{"on":true}}`),
);

check(
  "a class beside unnamed objects is found by its shape",
  alias(`Dog | { kind: "cat" } | { kind: "owl" }`, "", `export class Dog { n = 1 }`),
  (t, m) => {
    t.keeps(`{"kind":"cat"}`);
    t.pairs(new m.Dog(), `{"n":1}`);
  },
);

check(
  "a class beside a primitive has no tag",
  alias(`Dog | string | null`, "", `export class Dog { n = 1 }`),
  (t, m) => t.pairs(new m.Dog(), `{"n":1}`),
);

check(
  "a member that is listed twice",
  alias(
    `A | B | A | (A | null)`,
    "style=external",
    `interface A { k: "a" } interface B { k: "b" }`,
  ),
  (t) => t.pairs({ k: "a" }, `"a"`),
);

check(
  "match on members that are listed twice",
  alias(
    `U | V`,
    "",
    `interface A { k: "a" } interface B { k: "b" } type U = A | B; type V = B | { k: "c" };`,
  ),
  (_, m) => expect(m.matchT({ k: "b" }, { b: () => 1 })).toBe(1),
);

check(
  "an enum's fallback takes only what no other member keeps",
  alias(
    "Color | `#${string}` | Date",
    "",
    `export enum Color { Red = "red", /** @json fallback */ Unknown = "unknown" }`,
  ),
  (t) => {
    t.keeps(`"red"`);
    t.keeps(`"#fff"`);
    t.pairs(new Date(0), `"1970-01-01T00:00:00.000Z"`);
    t.reads(`"pink"`, "unknown");
  },
);
