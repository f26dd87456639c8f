import { expect } from "vitest";
import { errorOf, faultsOf } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check, refuse } = createSuite();

const EPOCH = `"1970-01-01T00:00:00.000Z"`;
const CSV = `export const csv = {
  encode: (items: string[]): string => { if (items.includes("")) throw new Error("empty item"); return items.join(); },
  decode: (text: string): string[] => { if (text === "!") throw "bad"; return text ? text.split(",") : []; },
};`;

check(
  "name and alias",
  alias(
    `{ /** @json name="first name" alias=fn,given */ first: string; /** @json name=first */ other?: 1 }`,
  ),
  (t) => {
    t.pairs({ first: "a", other: 1 }, `{"first name":"a","first":1}`);
    t.reads(`{"given":"a"}`, { first: "a" });
    t.reads(`{"first name":"a","fn":"b"}`, { first: "a" });
    t.rejects(`{"fn":1}`, "type fn");
    t.rejects(`{}`, "missing first name");
  },
);

check(
  "skip",
  alias(
    `{ /** @json skip */ a?: Promise<1>; /** @json skip default=3 */ b: number; /** @json skip */ c: symbol | undefined }`,
  ),
  (t, m) => {
    t.writes({ a: 1, b: 2 }, "{}");
    expect(m.unmarshalT(`{"a":1,"b":9}`)).toEqual({ b: 3 });
  },
);

check(
  "the default of a skipped field is a wire value",
  alias(
    `{ /** @json skip default={} */ cache: Map<string, number>; /** @json skip default=${EPOCH} */ at: Date; /** @json skip default=[] */ hooks: (() => void)[] }`,
  ),
  (t) => t.pairs({ cache: new Map(), at: new Date(0), hooks: [] }, "{}"),
);

refuse(
  "a skipped field's default of the wrong type",
  alias(`{ /** @json skip default="x" */ n: number }`),
  /default="x"/,
);

check(
  "default",
  alias(
    `{
    /** @json default="a b" */ s: string;
    /** @json default={"list": [1, 2]} */ o: { list: number[] };
    /** @json default=0 date=unix */ d?: Date;
    /** @json default=18446744073709551615 */ n: bigint;
    /** @json default="High" enum=name */ e: Level;
    /** @json default=5 */ z: number | null;
  }`,
    "",
    "export enum Level { Low, High }",
  ),
  (t, m) => {
    const value = { s: "a b", o: { list: [1, 2] }, d: new Date(0), n: 2n ** 64n - 1n, e: 1, z: 5 };
    t.reads("{}", value);
    t.reads(`{"z":null}`, { ...value, z: null });
    t.rejects(`{"s":null}`, "type s");
    expect(m.unmarshalT("{}").o.list).not.toBe(m.unmarshalT("{}").o.list);
  },
);

check(
  "omitEmpty",
  alias(
    `{ ${["s: string", "n: number", "b: boolean", "z: Date | null", "l: 1[]", "m: Map<string, 1>", "e: Set<1>", "r: Record<string, 1>", "y: Uint8Array", "i: bigint", "o: { /** @json omitEmpty */ x: string }", "p?: number", "u?: unknown"].map((field) => `/** @json omitEmpty */ ${field}`).join(";\n")} }`,
  ),
  (t) => {
    const empty = {
      s: "",
      n: 0,
      b: false,
      z: null,
      l: [],
      m: new Map(),
      e: new Set(),
      r: {},
      y: new Uint8Array(),
      i: 0n,
      o: { x: "" },
    };
    t.pairs(empty, "{}");
    t.writes({ ...empty, n: -0, p: 0, u: [] }, "{}");
    t.pairs({ ...empty, b: true, o: { x: "x" }, p: 1 }, `{"b":true,"o":{"x":"x"},"p":1}`);
    t.refuses({ ...empty, s: undefined, n: NaN }, "missing s", "type n");
  },
);

check(
  "flatten",
  alias(
    `{ a: 1; /** @json flatten */ page: Page; /** @json flatten */ who?: { userId: number; role?: string }; z: 1 }`,
    "rename=snake_case",
    `/** @json rename=none */ interface Page { pageSize: number; /** @json flatten */ more: { next?: string } }`,
  ),
  (t) => {
    t.pairs(
      { a: 1, page: { pageSize: 1, more: { next: "n" } }, who: { userId: 2 }, z: 1 },
      `{"a":1,"pageSize":1,"next":"n","user_id":2,"z":1}`,
    );
    t.pairs({ a: 1, page: { pageSize: 1, more: {} }, z: 1 }, `{"a":1,"pageSize":1,"z":1}`);
    t.rejects(`{"a":1,"role":"r","z":1}`, "missing pageSize", "missing user_id");
  },
);

check(
  "flatten with an untagged union and a class",
  alias(
    `{ /** @json flatten */ by: { email: string } | { phone: string }; /** @json flatten */ at: Point }`,
    "unknownKeys=reject",
    "export class Point { x = 0 }",
  ),
  (t, m) => {
    t.pairs({ by: { phone: "1" }, at: new m.Point() }, `{"phone":"1","x":0}`);
    t.rejects(`{"email":"a","x":0,"y":0}`, "unknown_key y");
  },
);

check("flatten with unknown", alias(`{ id: 1; /** @json flatten */ more: unknown }`), (t) => {
  t.pairs({ id: 1, more: { a: [1] } }, `{"id":1,"a":[1]}`);
  t.refuses({ id: 1, more: { id: 2 } }, "unknown_key id");
  t.refuses({ id: 1, more: null }, "type");
});

check(
  "flatten with rest",
  alias(
    `{ /** @json rest */ others: Record<string, number>; /** @json flatten */ u: { k: "a"; x: string } | { k: "b" } }`,
  ),
  (t) => {
    t.reads(`{"k":"a","x":"s","y":1}`, { others: { y: 1 }, u: { k: "a", x: "s" } });
    t.writes({ others: { y: 1 }, u: { k: "b" } }, `{"k":"b","y":1}`);
  },
);

check(
  "flatten with a fallback",
  alias(
    `{ id: 1; /** @json flatten */ u: { k: "a" } | /** @json fallback */ { k: string; /** @json raw */ raw: string } }`,
  ),
  (t) =>
    t.pairsAsText({ id: 1, u: { k: "z", raw: `{"k":"z","n":1.0}` } }, `{"id":1,"k":"z","n":1.0}`),
);

check(
  "flatten inside a tagged member",
  alias(`{ k: "a"; /** @json flatten */ more: Record<string, string> } | { k: "b" }`, "tag=t"),
  (t) => {
    t.pairs({ k: "a", more: { x: "1" } }, `{"t":"a","x":"1"}`);
    t.refuses({ k: "a", more: { t: "b" } }, "unknown_key t");
  },
);

check(
  "path",
  alias(
    `{ /** @json path=a.b.c */ x: number; y: 1; /** @json path=a.d alias=old */ z?: string; /** @json path=m.n */ w?: 1; /** @json path=p.q default=2 */ v: number }`,
    "rename=UPPERCASE",
  ),
  (t) => {
    t.pairs({ x: 1, y: 1, z: "s", v: 3 }, `{"a":{"b":{"c":1},"d":"s"},"Y":1,"p":{"q":3}}`);
    t.reads(`{"a":{"b":{"c":1},"old":"s"},"Y":1}`, { x: 1, y: 1, z: "s", v: 2 });
    t.rejects(`{"a":{"b":[]},"Y":1,"m":null}`, "type a.b", "type m");
    t.rejects(`{"Y":1}`, "missing a");
  },
);

check(
  "path with reject, loose nulls, omitEmpty and raw",
  alias(
    `{ /** @json path=a.b omitEmpty */ x: string; /** @json path=a.c */ y: Nullable; /** @json path=r.s raw */ z?: string }`,
    "unknownKeys=reject nulls=loose",
    "type Nullable = number | null;",
  ),
  (t) => {
    t.pairsAsText({ x: "", y: 1, z: "1.0" }, `{"a":{"c":1},"r":{"s":1.0}}`);
    t.reads(`{"a":null,"r":null}`, { x: "", y: null });
    t.rejects(`{"a":{"z":1}}`, "unknown_key a.z");
  },
);

refuse(
  "path with keep",
  alias(`{ /** @json path=a.b */ x: 1 }`, "unknownKeys=keep"),
  /rest path=a/,
);

check(
  "path on a type",
  `/** @json path=data.items */ type Items = Id[]; /** @json path=id @minimum 1 */ type Id = number; ${alias("{ a?: Items | null }", "path=root")}`,
  (t) => {
    t.pairs({ a: [7] }, `{"root":{"a":{"data":{"items":[{"id":7}]}}}}`);
    t.pairs({ a: null }, `{"root":{"a":null}}`);
    t.rejects(
      `{"root":{"a":{"data":{"items":[{"id":0},{}]}}}}`,
      "constraint root.a.data.items.0.id",
      "missing root.a.data.items.1.id",
    );
  },
);

check(
  "path on a tagged union and on a recursive type",
  alias(`{ k: "a"; next?: T } | { k: "b" }`, "path=v style=external"),
  (t) => t.pairs({ k: "a", next: { k: "b" } }, `{"v":{"a":{"next":{"v":"b"}}}}`),
);

check(
  "rest beside alias, path, skip and rename",
  alias(
    `{ /** @json rest */ others: Record<string, bigint>; /** @json alias=old */ userId: 1; /** @json path=a.b */ x: 1; /** @json skip */ s?: 1 }`,
    "rename=snake_case unknownKeys=reject",
  ),
  (t) => {
    t.pairs(
      { userId: 1, x: 1, others: { userId: 1n, others: 2n } },
      `{"user_id":1,"a":{"b":1},"userId":"1","others":"2"}`,
    );
    t.reads(`{"old":1,"a":{"b":1}}`, { userId: 1, x: 1, others: {} });
    t.rejects(`{"old":1,"a":{"b":1},"z":true}`, "type z");
    t.refuses({ userId: 1, x: 1, others: { old: 1n, a: 1n } }, "unknown_key old", "unknown_key a");
  },
);

check(
  "rest with ignoreCase and __proto__",
  alias(`{ id: 1; /** @json rest */ others?: Record<string, unknown> }`, "ignoreCase"),
  (t) => {
    t.reads(`{"ID":1}`, { id: 1 });
    t.pairs({ id: 1, others: JSON.parse(`{"__proto__":{"a":1}}`) }, `{"id":1,"__proto__":{"a":1}}`);
    t.refuses({ id: 1, others: { Id: 2 } }, "unknown_key Id");
  },
);

check(
  "raw",
  alias(
    `{ /** @json raw */ a: string; list: { /** @json raw alias=c */ b?: string }[]; /** @json raw default={"x": 1} */ d: string }`,
  ),
  (t, m) => {
    const value = {
      a: `{ "n": 1e0, "s": "\\u0041" }`,
      list: [{ b: "null" }, {}],
      d: "12345678901234567890",
    };
    t.pairsAsText(value, `{"a":${value.a},"list":[{"b":null},{}],"d":12345678901234567890}`);
    expect(m.unmarshalT(`{"a":0,"list":[{"c": [ 1 ] }],"a" : 1.0 }`)).toEqual({
      a: "1.0",
      list: [{ b: "[ 1 ]" }],
      d: `{"x": 1}`,
    });
    expect(m.decodeT({ a: { n: 1 }, list: [] }).a).toBe(`{"n":1}`);
    expect(m.encodeT({ ...value, d: "1" }).a).toEqual({ n: 1, s: "A" });
    expect(m.TCodec.marshal({ a: "[1.0]", list: [], d: "1" }, { indent: 1 })).toBe(
      `{\n "a": [\n  1.0\n ],\n "list": [],\n "d": 1\n}`,
    );
    t.refuses({ a: "", list: [{ b: "1 2" }], d: "1" }, "syntax a", "syntax list.0.b");
  },
);

check(
  "with",
  alias(
    `{ /** @json with=csv */ a: string[]; /** @json with=csv */ b?: string[] | null; /** @json with=csv default="x,y" */ c: string[]; /** @json with=csv omitEmpty */ d: string[] }`,
    "",
    CSV,
  ),
  (t) => {
    t.pairs({ a: ["p", "q"], b: null, c: [], d: [] }, `{"a":"p,q","b":null,"c":""}`);
    t.reads(`{"a":""}`, { a: [], c: ["x", "y"], d: [] });
    t.rejects(`{"a":1,"b":"!"}`, "type a", "convert b");
    expect(t.refuses({ a: [""], c: [], d: [] }, "convert a")).toBe("$.a: empty item");
  },
);

check(
  "a default that its converter refuses fails at its field",
  alias(`{ n: number; /** @json with=csv default="!" */ c: string[] }`, "", CSV),
  (t) => t.rejects("{}", "missing n", "convert c"),
);

check(
  "with on a type, from another file, with options on the wire type",
  {
    "money.ts": `export class Money { private constructor(readonly cents: bigint) {} static of(cents: bigint) { return new Money(cents); } }
      interface Converter<V, W> { encode(value: V): W; decode(wire: W): V }
      export const money: Converter<Money, { minorUnits: bigint }> = { encode: (m) => ({ minorUnits: m.cents }), decode: (w) => Money.of(w.minorUnits) };`,
    "types.ts": alias(
      "{ all: Price[]; one: Price | string }",
      "rename=snake_case bigint=number",
      `import { type Money, money as asMoney } from "./money.js"; export { asMoney }; /** @json with=asMoney */ type Price = Money;`,
    ),
  },
  (t, m) => {
    t.pairs(
      { all: [m.Money.of(1n)], one: m.Money.of(2n) },
      `{"all":[{"minor_units":1}],"one":{"minor_units":2}}`,
    );
    t.pairs({ all: [], one: "free" }, `{"all":[],"one":"free"}`);
  },
);

check(
  "with on a @codec type whose wire type holds the type itself",
  `/** @codec with=versioned */ export interface T { name: string; kids: T[] }
   export const versioned = { encode: (v: T): [string, T[]] => [v.name, v.kids], decode: ([name, kids]: [string, T[]]): T => ({ name, kids }) };`,
  (t) => t.pairs({ name: "a", kids: [{ name: "b", kids: [] }] }, `["a",[["b",[]]]]`),
);

check(
  "a converter that reads more than it writes, and lies",
  alias(
    `{ /** @json with=lenient */ n: number; /** @json with=merged flatten */ p: [number, number] }`,
    "",
    `
    export const lenient = { encode: (n: number) => n / n * n, decode: (wire: string | number) => Number(wire) };
    export const merged = { encode: ([x, y]: [number, number]) => ({ x, y }), decode: ({ x, y }: { x: number; y: number }): [number, number] => [x, y] };`,
  ),
  (t, m) => {
    t.reads(`{"n":"2","x":1,"y":2}`, { n: 2, p: [1, 2] });
    expect(faultsOf(errorOf(() => m.marshalT({ n: 0, p: [1, 2] })))).toEqual(["type n"]);
  },
);

check(
  "tags are honoured wherever they stand",
  `/** A description. */
   /** @codec */
   /** Another block. */
   export interface T { /** @json name=A */ a: 1; /** @json name=B */ b: 1;
     c: 1; /** @json name=C */
     d: 1; // @json name=D
     // @json name=E
     e: 1;
     /* @json name=F */
     readonly f: 1;
     g: /** @json name=G */ 1;
     /**
      * Mail a@json.test, or see \`@json skip\`.
      * @deprecated
      * @json name=@h
      *   alias=hh
      * @example 1
      */
     h: 1;
     /**@json name=I*/ i: 1
     /** @json name=J */ /** @json alias=jj */
     j: 1,
   }`.replaceAll("\n", "\r\n"),
  (t) => {
    const value = Object.fromEntries([..."abcdefghij"].map((key) => [key, 1]));
    t.pairs(value, `{"A":1,"B":1,"C":1,"D":1,"E":1,"F":1,"G":1,"@h":1,"I":1,"J":1}`);
    t.reads(`{"A":1,"B":1,"C":1,"D":1,"E":1,"F":1,"G":1,"hh":1,"I":1,"jj":1}`, value);
  },
);

check(
  "tags on members, wherever they stand",
  `/** @codec style=external */
   export type T =
     /** @json name=A */
     | { k: "a" }
     /** @json name=B */
     | { k: "b" }
     | /** @json name=C */ { k: "c" }
     | { k: "d" } // @json name=D
     | (/** @json name=E */ { k: "e" })
     | { k: "f" }; // @json name=F`,
  (t) => {
    for (const k of "abcdef") t.pairs({ k }, `"${k.toUpperCase()}"`);
  },
);

refuse(
  "tags in another syntax",
  alias(`{ /** @json(name=x) */ a: 1;\n/** @json:"y" */ b: 1;\n/** @JSON name=z */ c: 1 }`),
  /@json/,
  /@json/,
  /@json/,
);

refuse(
  "a member's options on a type that is no member",
  alias(`{ a: (/** @json name=x */ string)[]; b: Array</** @json transparent */ number> }`),
  /"name"/,
  /"transparent"/,
);

check(
  "a field's tags survive utility types and extends",
  alias(
    `[Pick<Row, "at">, Omit<Row, "n">, Partial<Row>, Readonly<Row> & { x?: 1 }, Child, Prefixed<Row>]`,
    "",
    `interface Row { /** @json name=when date=unix */ at: Date; n?: 1 } interface Child extends Row {}
     type Prefixed<V> = { [K in keyof V & string as \`my_\${K}\`]?: V[K] };`,
  ),
  (t) => {
    const row = { at: new Date(1000) };
    t.pairs(
      [row, row, row, row, row, { my_at: row.at }],
      `[${`{"when":1},`.repeat(5)}{"my_at":1}]`,
    );
  },
);

check(
  "a mapped type that replaces the values keeps only the tags about keys",
  alias(
    `{ [K in keyof Row]?: boolean }`,
    "",
    `${CSV} interface Row { /** @json name=A with=csv */ a: string[]; /** @json default="x" @minLength 1 */ b: string }`,
  ),
  (t) => t.pairs({ a: true }, `{"A":true}`),
);

check(
  "with on a class, on an element and on a type with no JSON form",
  `/** @json with=Color */ export class Color { private constructor(readonly rgb: number) {} static encode(c: Color) { return c.rgb; } static decode(rgb: number) { return new Color(rgb); } }
  export const call = { encode: (f: () => number) => f(), decode: (n: number) => () => n };
  ${alias(`{ a?: Color | null; b: Array</** @json with=call */ () => number>; m: Map<Color, 1> }`)}`,
  (t, m) => {
    t.pairs(
      { a: m.Color.decode(1), b: [], m: new Map([[m.Color.decode(2), 1]]) },
      `{"a":1,"b":[],"m":[[2,1]]}`,
    );
    expect(m.unmarshalT(`{"b":[5],"m":[]}`).b[0]()).toBe(5);
  },
);

check(
  "a converter that takes null, or writes it",
  alias(
    `{ /** @json with=blank */ a: Date | null; /** @json with=nil */ b: string; /** @json with=nil */ c?: string }`,
    "nulls=loose",
    `
  export const blank = { encode: (d: Date | null) => d ?? ("" as const), decode: (w: Date | "") => w || null };
  export const nil = { encode: (s: string) => s || null, decode: (w: string | null) => w ?? "" };`,
  ),
  (t) => t.pairs({ a: null, b: "", c: "" }, `{"a":"","b":null,"c":null}`),
);

check(
  "a converter from a factory, with path and bare big integers",
  alias(
    `{ /** @json with=id path=a.b */ id: string; /** @json with=any */ n: number }`,
    "bigint=number",
    `
  const via = <V, W>(encode: (v: V) => W, decode: (w: W) => V) => ({ encode, decode }); export const id = via<string, bigint>(BigInt, String); export const any = via<number, unknown>((n) => n, Number);`,
  ),
  (t) =>
    t.pairsAsText({ id: "18446744073709551616", n: 1 }, `{"a":{"b":18446744073709551616},"n":1}`),
);

check(
  "flatten with a @codec type, a generic alias and null",
  `/** @codec rename=snake_case */ export interface Meta { reqId: 1 } interface Env<V> { /** @json flatten */ body: V; /** @json flatten */ meta: Meta | null } ${alias(`Env<{ k: "a" } | { k: "b"; n: 1 }>[]`)}`,
  (t) =>
    t.pairs(
      [
        { body: { k: "b", n: 1 }, meta: { reqId: 1 } },
        { body: { k: "a" }, meta: null },
      ],
      `[{"k":"b","n":1,"req_id":1},{"k":"a"}]`,
    ),
);

check(
  "flatten decides among untagged members",
  alias(`{ /** @json flatten */ a: { x: 1 } } | { /** @json flatten */ b: { x: 1; y: 1 } }`),
  (t) => {
    t.pairs({ b: { x: 1, y: 1 } }, `{"x":1,"y":1}`);
    t.pairs({ a: { x: 1 } }, `{"x":1}`);
  },
);

check(
  "path decides among untagged members",
  alias(
    `{ /** @json path=o.x */ a: 1 } | { /** @json path=o.x */ b: 1; /** @json path=o.y */ c?: 1 }`,
  ),
  (t) => t.pairs({ b: 1, c: 1 }, `{"o":{"x":1,"y":1}}`),
  // Without `c`, the two are the same on the wire.
  [/cannot tell \{ a \} from \{ b \}/],
);

check(
  "a tag under path",
  alias(
    `{ /** @json path=meta.type */ kind: "a"; n: number } | { /** @json path=meta.type */ kind: "b" }`,
  ),
  (t) => {
    t.pairs({ kind: "a", n: 1 }, `{"meta":{"type":"a"},"n":1}`);
    t.rejects(`{"meta":{"type":"c"}}`, "unknown_variant meta.type");
  },
);

check(
  "a tag inside a flattened part",
  alias(
    `{ /** @json flatten */ h: { t: "a" }; n: number } | { /** @json flatten */ h: { t: "b" } }`,
  ),
  (t) => {
    t.pairs({ h: { t: "b" } }, `{"t":"b"}`);
    t.rejects(`{"t":"a"}`, "missing n");
    t.rejects(`{"t":"c"}`, "unknown_variant t");
  },
);

check(
  "a default on a tag field",
  alias(`{ /** @json default="a" */ k: "a"; n: number } | { k: "b" }`),
  (t) => t.reads(`{"n":1}`, { k: "a", n: 1 }),
);

check(
  "a default that is a union's member or a class",
  alias(
    `{ /** @json default="off" */ u: U; /** @json default={"x":2} */ p: P }`,
    "",
    `/** @json style=external */ type U = { k: "on"; n: 1 } | { k: "off" }; export class P { x = 0 }`,
  ),
  (t, m) => t.reads("{}", { u: { k: "off" }, p: Object.assign(new m.P(), { x: 2 }) }),
);

check(
  "omitEmpty on enums, literals and optional dates",
  alias(
    `{ /** @json omitEmpty */ e: E; /** @json omitEmpty */ s: "" | "a"; /** @json omitEmpty date=unix */ d?: Date; /** @json omitEmpty bytes=array */ b: Uint8Array; /** @json omitEmpty default=0 */ n: number }`,
    "",
    "export enum E { Zero, One }",
  ),
  (t) => t.pairs({ e: 0, s: "", d: new Date(0), b: new Uint8Array(), n: 0 }, `{"d":0}`),
);

check(
  "omitEmpty on a recursive type",
  alias(`{ /** @json omitEmpty */ kids: T[]; /** @json omitEmpty */ next?: T }`),
  (t) => {
    t.pairs({ kids: [{ kids: [] }] }, `{"kids":[{}]}`);
    t.writes({ kids: [], next: { kids: [] } }, "{}");
  },
);

check(
  "rest as a Map, and under path",
  alias(
    `{ /** @json path=a.id */ id: 1; /** @json rest path=a */ inner: Record<string, 1>; /** @json rest */ outer: Map<string, Date> }`,
    "date=unix",
  ),
  (t) =>
    t.pairs(
      { id: 1, inner: { x: 1 }, outer: new Map([["y", new Date(0)]]) },
      `{"a":{"id":1,"x":1},"y":0}`,
    ),
);

check(
  "raw inside members, maps and classes",
  alias(
    `Map<string, { a: C } | { b: 1 } | [C]>`,
    "ignoreCase",
    `export class C { /** @json raw */ r = "" }`,
  ),
  (t, m) => {
    const c = Object.assign(new m.C(), { r: "1.0" });
    t.pairsAsText(
      new Map([
        ["k", { a: c }],
        ["l", [c]],
      ]),
      `{"k":{"a":{"r":1.0}},"l":[{"r":1.0}]}`,
    );
    expect(m.unmarshalT(`{"k":{"A":{"R":1.0}}}`).get("k").a.r).toBe("1.0");
  },
);

check(
  "raw in a transparent member and on a branded string",
  alias(
    `/** @json transparent */ { k: "a"; /** @json raw */ r: Text } | { k: "b" }`,
    "content=c",
    `type Text = string & { __json: 1 };`,
  ),
  (t) => t.pairsAsText({ k: "a", r: "[1.0]" }, `{"k":"a","c":[1.0]}`),
);

check(
  "a generic member that is transparent",
  alias(
    `Ok<Date> | Err`,
    "style=external date=unix",
    `/** @json transparent name=Ok */ interface Ok<V> { ok: true; value: V } /** @json transparent name=Err */ interface Err { ok: false; error: string }`,
  ),
  (t) => t.pairs({ ok: true, value: new Date(0) }, `{"Ok":0}`),
);

check(
  "a field keeps its tags when an heir narrows it",
  `interface Base { /** @json name=ID */ id: string; /** @json name=type */ kind: string } /** @codec */ export interface T extends Base { id: "a"; kind: "k" }`,
  (t) => t.pairs({ id: "a", kind: "k" }, `{"ID":"a","type":"k"}`),
);
