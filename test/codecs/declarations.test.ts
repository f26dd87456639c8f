// Generics, classes, sealed unions, and types from other files and packages.
import { expect } from "vitest";
import { probe } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const BIG = `/** @codec bigint=number */ export type Big = bigint; /** @codec */ export type Text = string;`;

check(
  "a generic takes one codec per parameter",
  `${BIG}
  /** @codec */ export interface Pair<A, B = string> { a: A; b?: B | null; more: Record<string, Pair<B, A>[]> }
  /** @codec */ export type Unused<_V> = { n: 1 };`,
  (_, m) => {
    const value = { a: 2n ** 64n, more: { k: [{ a: "s", b: 1n, more: {} }] } };
    const text = `{"a":18446744073709551616,"more":{"k":[{"a":"s","b":1,"more":{}}]}}`;
    expect(m.marshalPair(value, m.BigCodec, m.TextCodec)).toBe(text);
    expect(m.unmarshalPair(text, m.BigCodec, m.TextCodec)).toEqual(value);
    probe(m.PairCodec(m.PairCodec(m.TextCodec, m.TextCodec), m.BigCodec)).rejects(
      `{"a":{"a":1,"more":{}},"b":"x","more":{}}`,
      "type a.a",
      "type b",
    );
    probe(m.UnusedCodec(m.BigCodec)).keeps(`{"n":1}`);
  },
);

check(
  "a hand-written codec can be an argument",
  `${BIG} /** @codec */ export type List<V> = V[];`,
  (_, m) => {
    const upper = {
      ...m.TextCodec,
      decode: (json) => m.decodeText(json).toUpperCase(),
      unmarshal: (text) => m.unmarshalText(text).toUpperCase(),
    };
    probe(m.ListCodec(upper)).reads(`["a"]`, ["A"]);
    probe(m.ListCodec(upper)).rejects(`["a",1]`, "type 1");
  },
);

check(
  "raw text and flatten pass through a parameter",
  `/** @codec */ export interface Raw { /** @json raw */ raw: string }
  /** @codec */ export interface Versioned<V> { version: 1; /** @json flatten */ value: V } ${BIG}`,
  (_, m) => {
    probe(m.VersionedCodec(m.RawCodec)).pairsAsText(
      { version: 1, value: { raw: "[1.0 ]" } },
      `{"version":1,"raw":[1.0 ]}`,
    );
    probe(m.VersionedCodec(m.TextCodec)).refuses({ version: 1, value: "s" }, "type");
  },
);

check(
  "parameters with bounds",
  `${BIG} interface Entity { id: string } export interface User extends Entity { n: 1 }
  /** @codec */ export interface Page<V extends Entity, C extends string | number = string> { items: V[]; cursor?: C }
  /** @codec */ export interface Keyed<V, K extends keyof V> { value: V; key: K }
  /** @codec */ export class Box<const V extends readonly unknown[]> { constructor(readonly value: V) {} }
  ${alias("Page<User>")}`,
  (t) => t.keeps(`{"items":[{"id":"a","n":1}],"cursor":"c"}`),
);

check(
  "a map keyed by a parameter is pairs, until the key is known",
  `${BIG}
  /** @codec */ export type Index<K, V> = Map<K, V>; ${alias("Index<string, string>")}`,
  (t, m) => {
    t.pairs(new Map([["k", "v"]]), `{"k":"v"}`);
    probe(m.IndexCodec(m.TextCodec, m.TextCodec)).pairs(new Map([["k", "v"]]), `[["k","v"]]`);
  },
);

check(
  "the default of a parameter's field is read by its codec",
  `${BIG} /** @codec */ export interface Box<V> { /** @json default=1 */ v: V }`,
  (_, m) => {
    probe(m.BoxCodec(m.BigCodec)).reads("{}", { v: 1n });
    probe(m.BoxCodec(m.TextCodec)).rejects("{}", "type v");
  },
);

check(
  "a parameter as a member of a union",
  `${BIG} /** @codec */ export type OneOrMany<V> = V | V[];
  /** @codec */ export type Reply<V> = { error: string } | V; /** @codec */ export interface Data { error?: string; n: 1 }`,
  (_, m) => {
    probe(m.OneOrManyCodec(m.TextCodec)).keeps(`"a"`, `["a"]`);
    probe(m.ReplyCodec(m.DataCodec)).keeps(`{"error":"e"}`, `{"error":"e","n":1}`);
  },
);

check(
  "a parameter inside an intersection, a base and a utility type",
  `${BIG} interface Base<V> { data: V }
  /** @codec */ export interface Child<V> extends Base<V[]> { n: 1 }
  /** @codec */ export type Both<V> = Base<V> & { n: 1 };
  /** @codec */ export type Frozen<V> = Readonly<{ data: V; n: 1 }>;
  /** @codec */ export type Less<V> = Omit<Both<V>, "n">;
  /** @codec */ export interface Wrapped<V> { data: Readonly<V> }`,
  (_, m) => {
    probe(m.ChildCodec(m.BigCodec)).pairs({ data: [1n], n: 1 }, `{"data":[1],"n":1}`);
    probe(m.BothCodec(m.BigCodec)).pairs({ data: 1n, n: 1 }, `{"data":1,"n":1}`);
    probe(m.FrozenCodec(m.BigCodec)).pairs({ data: 1n, n: 1 }, `{"data":1,"n":1}`);
    probe(m.LessCodec(m.BigCodec)).pairs({ data: 1n }, `{"data":1}`);
    probe(m.WrappedCodec(m.BigCodec)).pairs({ data: 1n }, `{"data":1}`);
  },
);

check(
  "a concrete alias of a generic that computes",
  alias(
    `[WithId<{ at: Date }>, Box<void>, Box<Box<Box<1>>>]`,
    "date=unix",
    `type WithId<V> = V & { id: 1 }; interface Box<V> { value: V }`,
  ),
  (t) =>
    t.pairs(
      [{ at: new Date(0), id: 1 }, { value: undefined }, { value: { value: { value: 1 } } }],
      `[{"at":0,"id":1},{},{"value":{"value":{"value":1}}}]`,
    ),
);

check(
  "a class is constructed, and the other fields are assigned",
  `
  class Base { createdAt = new Date(0); static count = 0; }
  /** @codec rename=snake_case date=unix */
  export class T extends Base {
    note?: string;
    readonly tags: string[] = [];
    size: number;
    /** @json skip */ #secret = 1;
    /** @json skip */ cache = new Map<string, 1>();
    constructor(size: number, /** @json name=id */ readonly userId: string, label = "") { super(); if (size < 0) throw new RangeError("negative size" + label); this.size = size; }
    get double() { return this.size * 2 * this.#secret; }
  }`,
  (t, m) => {
    const value = Object.assign(new m.T(2, "u"), { tags: ["a"] });
    t.pairs(value, `{"created_at":0,"tags":["a"],"size":2,"id":"u"}`);
    expect(m.unmarshalT(m.marshalT(value)).double).toBe(4);
    expect(t.rejects(`{"created_at":0,"tags":[],"size":-1,"id":"u"}`, "convert")).toBe(
      "$: negative size",
    );
    t.rejects(`{"created_at":0,"size":-1,"id":"u"}`, "missing tags");
  },
);

check(
  "fields that are not public get a warning",
  `/** @codec */ export class T { a = 1; private b = 2; protected c = 3; #d = 4; sum() { return this.b + this.#d; } }`,
  (t, m) => t.pairs(new m.T(), `{"a":1}`),
  [/b is not public/, /c is not public/, /#d is not public/],
);

check(
  "a class that freezes itself, or takes its fields in any form",
  `
  export class Frozen { constructor(readonly x: number, readonly y?: number) { Object.freeze(this); } }
  export class Init { a!: string; constructor(init?: Partial<Init>) { Object.assign(this, init); } }
  export class Heir extends Frozen {}
  export class Nullable { constructor(public a: string | null, /** @json skip default=1 */ public b: number) {} }
  export class Arrow { n = 1; /** @json skip */ next = () => this.n + 1; }
  ${alias("[Frozen, Init, Heir, Nullable, Readonly<Init>, Arrow]")}`,
  (t, m) => {
    const value = [
      new m.Frozen(1),
      new m.Init({ a: "a" }),
      new m.Heir(1, 2),
      new m.Nullable(null, 1),
      { a: "b" },
      new m.Arrow(),
    ];
    const text = `[{"x":1},{"a":"a"},{"x":1,"y":2},{"a":null},{"a":"b"},{"n":1}]`;
    t.writes(value, text);
    expect(m.unmarshalT(text).slice(0, 5)).toStrictEqual(value.slice(0, 5));
    expect(m.unmarshalT(text)[5].next()).toBe(2);
  },
);

check(
  "a class that extends Error keeps its stack to itself",
  `/** @codec */ export class T extends Error { constructor(message: string, readonly status: number) { super(message); } }`,
  (t, m) => {
    t.writes(new m.T("gone", 404), `{"name":"Error","message":"gone","status":404}`);
    expect(m.unmarshalT(`{"name":"Error","message":"gone","status":404}`)).toMatchObject({
      message: "gone",
      status: 404,
    });
  },
);

check(
  "classes in a union are told apart by class, subclasses first",
  alias(
    "Base | Sub | Twin",
    "",
    `export class Base { n = 1 } export class Sub extends Base {} /** @json name=twin */ export class Twin { n = 1 }`,
  ),
  (t, m) => {
    t.pairs(new m.Sub(), `{"kind":"Sub","n":1}`);
    t.pairs(new m.Twin(), `{"kind":"twin","n":1}`);
    t.refuses({ n: 1 }, "type");
  },
);

check(
  "classes with a literal field use it",
  alias(
    "A | B",
    "",
    `export class A { readonly type = "a"; n = 1 } export class B { type = "b" as const }`,
  ),
  (t, m) => {
    t.pairs(new m.A(), `{"type":"a","n":1}`);
    t.writes({ type: "b" }, `{"type":"b"}`);
  },
);

check(
  "kept keys cannot replace a method",
  `/** @codec unknownKeys=keep */ export class T { n = 1; run() {} }`,
  (t, m) => {
    t.pairs(Object.assign(new m.T(), { more: 1 }), `{"n":1,"more":1}`);
    t.rejects(`{"n":1,"run":1}`, "unknown_key run");
  },
);

check(
  "an abstract class is the union of its concrete heirs",
  {
    "types.ts": `/** @codec tag=type renameVariants=snake_case rename=snake_case */ export abstract class T { nodeId = 0; abstract run(): number }`,
    "unary.ts": `import { T } from "./types.js"; export abstract class Unary extends T { constructor(readonly inner: T) { super(); } }
    export class NegateIt extends Unary { run() { return -this.inner.run(); } }`,
    "leaf.ts": `import { T as Base } from "./types.js"; export class Leaf extends Base { run() { return 1; } }
    /** @json name=two */ export class Twig extends Leaf {} export class Alike implements Base { nodeId = 1; run() { return 0; } }`,
    "use.ts": `import { matchT } from "./types.codec.js"; import type { T } from "./types.js";
    export const nameOf = (value: T) => matchT(value, { NegateIt: (v) => String(v.inner.nodeId), Leaf: () => "leaf", Twig: () => "twig", Alike: () => "alike" });`,
  },
  (t, m) => {
    t.pairs(
      new m.NegateIt(new m.Twig()),
      `{"type":"negate_it","node_id":0,"inner":{"type":"two","node_id":0}}`,
    );
    t.pairs(new m.Alike(), `{"type":"alike","node_id":1}`);
    expect([new m.Twig(), new m.Leaf()].map(m.nameOf)).toEqual(["twig", "leaf"]);
  },
);

check(
  "a sealed interface is the union of its heirs",
  {
    "types.ts": `/** @codec sealed */ export interface T { kind: string; id: number }`,
    "more.ts": `import type { T } from "./types.js"; export interface Open extends T { kind: "open"; parent?: T }
    export class Close implements T { readonly kind = "close"; id = 0 }`,
    "use.ts": `import { matchT } from "./types.codec.js"; import type { T } from "./types.js";
    export const run = (value: T) => matchT(value, { open: (v) => v.parent?.id, close: () => -1 });`,
  },
  (t, m) => {
    t.pairs(
      { kind: "open", id: 1, parent: new m.Close() },
      `{"kind":"open","id":1,"parent":{"kind":"close","id":0}}`,
    );
    t.rejects(`{"kind":"other","id":1}`, "unknown_variant kind");
    expect(m.run(new m.Close())).toBe(-1);
  },
);

check(
  "a sealed interface whose heirs have no tag",
  `/** @codec sealed */ export interface T { area?(): number }
  export interface Square extends T { side: number } export interface Circle extends T { radius: number }`,
  (t) => t.pairs({ radius: 1 }, `{"radius":1}`),
);

check(
  "a sealed union of one class, and a generic one",
  `${BIG} /** @codec */ export abstract class T {} export class Only extends T {}
  /** @codec style=external */ export abstract class Option<V> { abstract get(): V | undefined }
  export class Some<V> extends Option<V> { constructor(readonly value: V) { super(); } get() { return this.value; } }
  export class None extends Option<never> { get() { return undefined; } }`,
  (t, m) => {
    t.pairs(new m.Only(), `{"kind":"Only"}`);
    probe(m.OptionCodec(m.BigCodec)).pairs(new m.Some(1n), `{"Some":{"value":1}}`);
    probe(m.OptionCodec(m.BigCodec)).pairs(new m.None(), `"None"`);
  },
);

check(
  "an heir with @codec keeps the options of its base",
  `/** @codec rename=snake_case */ export abstract class T { ownerId = 1 }
  /** @codec rename=snake_case */ export class Dog extends T { dogName = "" } export class Cat extends T { catName = "" }`,
  (t, m) => {
    t.pairs(new m.Dog(), `{"kind":"Dog","owner_id":1,"dog_name":""}`);
    t.pairs(new m.Cat(), `{"kind":"Cat","owner_id":1,"cat_name":""}`);
    probe(m.DogCodec).pairs(new m.Dog(), `{"owner_id":1,"dog_name":""}`);
  },
);

check(
  "files that import each other, through a barrel",
  {
    "types.ts": `import type { Team } from "./index.js"; /** @codec date=unix */ export interface T { at: Date; team?: Team | null; either?: Team | { id: 1 } }`,
    "team.ts": `/** @codec date=unixMs */ export interface Team { at: Date; members: import("./types.js").T[] }`,
    "index.ts": `export type * from "./team.js";`,
  },
  (t) => {
    const at = new Date(1000);
    t.pairs(
      { at, team: { at, members: [{ at, either: { at, members: [] } }] } },
      `{"at":1,"team":{"at":1000,"members":[{"at":1,"either":{"at":1000,"members":[]}}]}}`,
    );
  },
);

const PACKAGE = {
  "node_modules/lib/package.json": `{ "name": "lib", "type": "module", "types": "index.d.ts", "main": "index.js" }`,
};

check(
  "a dependency's classes, enums and constraints",
  {
    ...PACKAGE,
    "node_modules/lib/index.js": `export class Point { constructor(x) { this.x = x; } }`,
    "node_modules/lib/index.d.ts": `export declare class Point { private cache; x: number; constructor(x: number); }
    export declare const enum Mode { On = "on" , Off = "off" }
    export interface Config { at: Point; mode: Mode; /** @minimum 1 */ size: number; /** @format int32 */ other?: number }`,
    "types.ts": alias(
      "Config",
      "",
      `import type { Config } from "lib"; export { Point } from "lib";`,
    ),
  },
  (t, m) => {
    t.pairs({ at: new m.Point(1), mode: "on", size: 1 }, `{"at":{"x":1},"mode":"on","size":1}`);
    t.rejects(`{"at":{"x":1},"mode":"on","size":0}`, "constraint size");
  },
);

check(
  "what a dependency has that JSON has not is left out",
  {
    ...PACKAGE,
    "node_modules/lib/index.d.ts": `export interface Config { onLoad?: () => void; name: string | (() => string); signal?: AbortSignal; slots?: (number | undefined)[] }`,
    "types.ts": alias("Config", "", `import type { Config } from "lib";`),
  },
  (t) => {
    t.writes({ name: "n", onLoad() {}, slots: [1] }, `{"name":"n","slots":[1]}`);
    t.refuses({ name: () => "", slots: [undefined] }, "type name", "type slots.0");
  },
  [/onLoad/, /signal/, /name/, /slots/],
);

check(
  "a generic record",
  `/** @codec */ export type Text = string; /** @codec */ export type Dict<V> = { [key: string]: V }; /** @codec */ export type Opt<V> = Partial<Record<string, V>>;`,
  (_, m) => {
    probe(m.DictCodec(m.TextCodec)).keeps(`{"a":"b"}`);
    probe(m.OptCodec(m.TextCodec)).keeps(`{"a":"b"}`);
  },
);

check(
  "a generic class from another file",
  {
    "box.ts": `/** @codec */ export class Box<V, K extends string = "x"> { constructor(readonly v: V, readonly k: K) {} }`,
    "types.ts": alias(
      `[Box<Date>, Box<Box<1>, "y">]`,
      "date=unix",
      `import type { Box } from "./box.js";`,
    ),
  },
  (t, m) =>
    t.pairs(
      [new m.Box(new Date(0), "x"), new m.Box(new m.Box(1, "x"), "y")],
      `[{"v":0,"k":"x"},{"v":{"v":1,"k":"x"},"k":"y"}]`,
    ),
);

check(
  "a class with accessors and declared fields",
  `class Root { r = 1 }
  /** @codec */ export class T extends Root { declare d?: number; a = 1; /** @json skip */ private _n = 0; get n() { return this._n; } set n(v) { this._n = v; } }`,
  (t, m) => {
    const v = new m.T();
    v.a = 2;
    expect(m.marshalT(v)).toBe(`{"r":1,"a":2}`);
    expect(m.unmarshalT(`{"r":1,"a":2}`).a).toBe(2);
  },
);

check(
  "a constructor's default stands when an optional key is absent",
  `/** @codec */ export class T { size?: number; label?: string = "x"; constructor(size = 3) { this.size = size; } }`,
  (t, m) => t.reads("{}", new m.T()),
);

check(
  "an interface that a class implements stays an interface",
  `export interface I { n: number } export class C implements I { n = 1 } ${alias("I")}`,
  (t, m) => t.writes(new m.C(), `{"n":1}`),
);

check(
  "a sealed union inside another union and an optional field",
  `/** @codec */ export abstract class A {} export class B extends A { b = 1 } export class C extends A { c = 1 } ${alias("{ x?: A | string | null; y: Record<string, A> }")}`,
  (t, m) =>
    t.pairs(
      { x: new m.B(), y: { k: new m.C() } },
      `{"x":{"kind":"B","b":1},"y":{"k":{"kind":"C","c":1}}}`,
    ),
);

check(
  "sealed: an abstract tag field, a default and a fallback",
  `/** @codec */ export abstract class T { abstract readonly type: string } /** @json default */ export class A extends T { readonly type = "a" }
  export class B extends T { readonly type = "b" } /** @json fallback */ export class Z extends T { type = ""; /** @json raw */ raw = "" }`,
  (t, m) => {
    t.reads("{}", new m.A());
    t.pairsAsText(Object.assign(new m.Z(), { type: "q", raw: `{"type":"q"}` }), `{"type":"q"}`);
  },
);

check(
  "sealed: a middle level with its own codec",
  `/** @codec */ export abstract class T {} /** @codec */ export abstract class Pet extends T {} export class Dog extends Pet {} export class Cat extends Pet {} export class Fox extends T {}`,
  (t, m) => {
    t.pairs(new m.Dog(), `{"kind":"Dog"}`);
    probe(m.PetCodec).rejects(`{"kind":"Fox"}`, "unknown_variant kind");
  },
);

check(
  "two heirs with one name",
  {
    "types.ts": `/** @codec sealed */ export interface T { k: string }`,
    "a.ts": `import type { T } from "./types.js"; export interface Item extends T { k: "a" }`,
    "b.ts": `import type { T } from "./types.js"; export interface Item extends T { k: "b" }`,
  },
  (t) => t.keeps(`{"k":"b"}`),
);

check(
  "match on a dependency's union whose members it does not export",
  {
    "node_modules/lib/package.json": `{ "name": "lib", "type": "module", "exports": "./index.js" }`,
    "node_modules/lib/index.d.ts": `import type { A, B } from "./members.js"; export type Either = A | B;`,
    "node_modules/lib/members.d.ts": `export interface A { a: number } export interface B { b: string }`,
    "types.ts": alias("Either", "", `import type { Either } from "lib";`),
  },
  (_, m) => expect(m.matchT({ b: "x" }, { A: () => "", B: ({ b }) => b })).toBe("x"),
);

check(
  "a default export, and a class exported under another name",
  {
    "a.ts": `export default class A { a = 1 }`,
    "b.ts": `class B { b = 1 } export { B as Bee };`,
    "types.ts": alias(
      "A | Bee",
      "",
      `import A from "./a.js"; import { Bee } from "./b.js"; export { A };`,
    ),
  },
  (t, m) => {
    t.pairs(new m.A(), `{"kind":"A","a":1}`);
    t.pairs(new m.Bee(), `{"kind":"B","b":1}`);
  },
);

check(
  "a preset on a sealed interface",
  `/** @codec sealed preset=gopolyjson */ export interface T {} export interface A extends T { a: 1[] } export interface B extends T { b: bigint }`,
  (t) => {
    t.pairs({ b: 1n }, `{"kind":"B","b":1}`);
    t.reads(`{"a":null,"kind":"A"}`, { a: [] });
  },
);

check(
  "a sealed interface with a marker method and classes",
  `/** @codec sealed */ export interface T { area(): number } export class Sq implements T { constructor(public w: number) {} area() { return this.w ** 2; } } export class Big extends Sq {}`,
  (t, m) => t.pairs(new m.Big(2), `{"kind":"Big","w":2}`),
);

check(
  "a sealed interface with a level between",
  `/** @codec sealed */ export interface T { id: 1 } export interface Mid extends T { kind: string } export interface A extends Mid { kind: "a"; n: 1 } export interface B extends T { kind: "b" }`,
  (t) => {
    t.keeps(`{"kind":"a","id":1,"n":1}`, `{"kind":"z","id":1}`);
  },
);

check(
  "a class with @codec and its subclass",
  `/** @codec */ export class T { a = 1 } /** @codec */ export class Sub extends T { b = 2 }`,
  (t, m) => {
    t.writes(new m.Sub(), `{"a":1}`);
    probe(m.SubCodec).pairs(new m.Sub(), `{"a":1,"b":2}`);
  },
);

check(
  "a constructor with a rest parameter",
  `/** @codec */ export class T { n: number; tags: string[]; constructor(n: number, ...tags: string[]) { this.n = n; this.tags = tags; } }`,
  (t, m) => t.pairs(new m.T(1, "a"), `{"n":1,"tags":["a"]}`),
);

check(
  "a constructor whose optional parameter has another type than its field",
  `/** @codec */ export class T { at: Date; constructor(at: number = 0) { this.at = new Date(at); } }`,
  (t, m) => t.pairs(new m.T(5), `{"at":"1970-01-01T00:00:00.005Z"}`),
);

check(
  "a generic union with a style, through an alias in another file",
  {
    "r.ts": `/** @codec preset=serde */ export type Result<V, E> = /** @json transparent */ { kind: "Ok"; value: V } | /** @json transparent */ { kind: "Err"; error: E };`,
    "types.ts": alias(
      `Result<bigint, Result<null, string>>`,
      "",
      `import type { Result } from "./r.js";`,
    ),
  },
  (t) => {
    t.pairs({ kind: "Ok", value: 1n }, `{"Ok":"1"}`);
    t.pairs({ kind: "Err", error: { kind: "Ok", value: null } }, `{"Err":{"Ok":null}}`);
  },
);

check(
  "a parameter as a tag",
  `/** @codec */ export type Text = string; /** @codec */ export type Msg<K extends string> = { type: K; n: 1 }; ${alias(`Msg<"a"> | Msg<"b">`, "style=external")}`,
  (t) => t.pairs({ type: "b", n: 1 }, `{"b":{"n":1}}`),
);

check(
  "a class from an ambient module",
  {
    "node_modules/legacy/package.json": `{ "name": "legacy", "main": "index.js" }`,
    "node_modules/legacy/index.js": `exports.Money = class Money {};`,
    "node_modules/ambient.d.ts": `declare module "legacy" { export class Money { cents: number } }`,
    "types.ts": `/// <reference path="./node_modules/ambient.d.ts" />\n${alias("Money", "", `import { Money } from "legacy"; export { Money };`)}`,
  },
  (t, m) => t.pairs(Object.assign(new m.Money(), { cents: 1 }), `{"cents":1}`),
);

check(
  "a class that freezes itself",
  `/** @codec */ export class T { readonly version = 1; constructor(readonly a: number) { Object.freeze(this); } }`,
  (t, m) => t.pairs(new m.T(2), `{"version":1,"a":2}`),
);

check(
  "omitEmpty beside an initializer that is not empty",
  `/** @codec */ export class T { /** @json omitEmpty */ retries?: number = 3; /** @json omitEmpty */ count?: number = 0; }`,
  (t, m) => t.pairs(new m.T(), `{"retries":3}`),
  [/an empty retries is left out, and then reads back as its initializer/],
);

check(
  "an heir through a mixin",
  `/** @codec */ export abstract class T { name = ""; }
  export class Dog extends T {}
  export function Stamped<Base extends abstract new (...args: any[]) => object>(base: Base) {
    abstract class WithStamp extends base { stamp = 0; }
    return WithStamp;
  }
  export class Puppy extends Stamped(Dog) { age = 1; }
  export class Robot extends Stamped(T) { volts = 5; }`,
  (_, m) => {
    for (const kind of ["Dog", "Puppy", "Robot"]) {
      const text = m.marshalT(new m[kind]());
      expect(JSON.parse(text)).toEqual({ kind, ...new m[kind]() });
      expect(m.unmarshalT(text).constructor).toBe(m[kind]);
    }
  },
);

check(
  "an heir through an alias or Readonly",
  `/** @codec sealed */ export interface T { kind: string }
  export type Timed = T & { at: number };
  export interface A extends Timed { kind: "a" }
  export interface B extends Readonly<T> { kind: "b"; n: number }`,
  (t) => {
    t.keeps(`{"kind":"a","at":1}`);
    t.keeps(`{"kind":"b","n":1}`);
  },
);
