import { expect } from "vitest";
import { errorOf, faultsOf, probe } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const NAMES = ["userID", "HTTPError", "_private_key", "$ref2Go", "top-left"];
const RENAMED = {
  camelCase: ["userID", "hTTPError", "_privateKey", "$ref2Go", "topLeft"],
  PascalCase: ["UserID", "HTTPError", "_PrivateKey", "$Ref2Go", "TopLeft"],
  snake_case: ["user_id", "http_error", "_private_key", "$ref2_go", "top_left"],
  SCREAMING_SNAKE_CASE: ["USER_ID", "HTTP_ERROR", "_PRIVATE_KEY", "$REF2_GO", "TOP_LEFT"],
  "kebab-case": ["user-id", "http-error", "_private-key", "$ref2-go", "top-left"],
  lowercase: ["userid", "httperror", "_privatekey", "$ref2go", "topleft"],
  UPPERCASE: ["USERID", "HTTPERROR", "_PRIVATEKEY", "$REF2GO", "TOPLEFT"],
};
const ones = (keys) => Object.fromEntries(keys.map((key) => [key, 1]));

for (const [rule, keys] of Object.entries(RENAMED))
  check(`rename=${rule}`, alias(JSON.stringify(ones(NAMES)), `rename=${rule}`), (t) =>
    t.pairs(ones(NAMES), JSON.stringify(ones(keys))),
  );

check(
  "rename leaves the keys of records alone",
  alias(
    `{ byKey: Record<string, Row>; byName: Record<"oneKey", Row>; byEnum: Partial<Record<Size, 1>>; byMap: Map<"oneKey", 1>; picked: Pick<Row, "rowId"> }`,
    "rename=snake_case",
    `interface Row { rowId: 1 } export enum Size { Big = "extraLarge" }`,
  ),
  (t) => {
    const row = { rowId: 1 };
    t.pairs(
      {
        byKey: { oneKey: row },
        byName: { oneKey: row },
        byEnum: { extraLarge: 1 },
        byMap: new Map([["oneKey", 1]]),
        picked: row,
      },
      `{"by_key":{"oneKey":{"row_id":1}},"by_name":{"oneKey":{"row_id":1}},"by_enum":{"extraLarge":1},"by_map":{"oneKey":1},"picked":{"row_id":1}}`,
    );
  },
);

check(
  "rename changes an inferred tag's key, but not its value or tag=",
  alias(
    `[U, V]`,
    "rename=snake_case",
    `type U = { eventType: "aB" } | { eventType: "cD" }; /** @json tag=myTag */ type V = { eventType: "aB" } | { eventType: "cD" };`,
  ),
  (t) =>
    t.pairs([{ eventType: "aB" }, { eventType: "cD" }], `[{"event_type":"aB"},{"myTag":"cD"}]`),
);

check(
  "the nearest option wins, also through recursion",
  alias(
    `{ a: Date; /** @json date=unixMs */ b: Inner; c: Inner; d: Own; /** @json date=iso */ e: Own }`,
    "date=unix",
    `interface Inner { at: Date; next?: Inner } /** @json date=day */ interface Own { at: Date }`,
  ),
  (t) => {
    const at = new Date(86_400_000);
    t.pairs(
      { a: at, b: { at, next: { at } }, c: { at }, d: { at }, e: { at } },
      `{"a":86400,"b":{"at":86400000,"next":{"at":86400000}},"c":{"at":86400},"d":{"at":"1970-01-02"},"e":{"at":"1970-01-02"}}`,
    );
  },
);

check(
  "an alias of a primitive keeps its options",
  alias(
    `{ a?: Unix; b: Unix | null; c: Record<string, Unix>; d: [Unix?]; e: Partial<{ u: Unix[] }>; f: Date }`,
    "",
    `/** @json date=unix */ type Unix = Date;`,
  ),
  (t) => {
    const u = new Date(0);
    t.pairs(
      { a: u, b: u, c: { u }, d: [u], e: { u: [u] }, f: u },
      `{"a":0,"b":0,"c":{"u":0},"d":[0],"e":{"u":[0]},"f":"1970-01-01T00:00:00.000Z"}`,
    );
  },
);

check(
  "an alias of an interface keeps its options",
  alias(
    `{ a?: Snake; b: Row; c: Partial<Snake>; d: Snake & { moreData: 1 } }`,
    "",
    `interface Row { rowId: 1 } /** @json rename=snake_case */ type Snake = Row;`,
  ),
  (t) => {
    const row = { rowId: 1 };
    t.pairs(
      { a: row, b: row, c: row, d: { ...row, moreData: 1 } },
      `{"a":{"row_id":1},"b":{"rowId":1},"c":{"row_id":1},"d":{"row_id":1,"moreData":1}}`,
    );
  },
);

check(
  "options stop at a @codec type, with a warning",
  `/** @codec */ export interface Inner { innerId: 1 } ${alias("{ myInner: Inner }", "rename=snake_case date=unix")}`,
  (t) => t.pairs({ myInner: { innerId: 1 } }, `{"my_inner":{"innerId":1}}`),
  [/rename=snake_case stops at Inner/],
);

check(
  "no warning where the option changes nothing, or is set",
  `
  /** @codec */ export interface Same { id: string; list: string } /** @codec rename=none */ export interface Set { innerId: 1 }
  /** @codec */ export enum Level { Low } /** @codec */ export type Size = "s" | "m"; /** @codec */ export interface Sized { size: Size; point: { x: 1 } }
  /** @codec */ export type Tagged = A | B; /** @codec */ export interface A { kind: "a" } /** @codec */ export interface B { kind: "b" }
  ${alias("{ a?: Same; b?: Set; c?: Level; d?: Sized; e?: Tagged; next?: T }", "rename=snake_case bigint=number nulls=loose")}`,
  (t) => t.keeps(`{"b":{"innerId":1},"next":{}}`),
);

check(
  "options stop at a @codec member of a union",
  `/** @codec */ export interface A { myKind: "a"; myId: 1 } ${alias(`A | { myKind: "b"; myId: 1 }`, "rename=snake_case")}`,
  (t) => {
    t.pairs({ myKind: "a", myId: 1 }, `{"my_kind":"a","myId":1}`);
    t.pairs({ myKind: "b", myId: 1 }, `{"my_kind":"b","my_id":1}`);
  },
  [/stops at A/],
);

check(
  "an alias of a @codec type has that type's form",
  `/** @codec rename=snake_case */ export interface Row { rowId: 1 } ${alias("Row")}`,
  (t) => t.pairs({ rowId: 1 }, `{"row_id":1}`),
);

check(
  "unknownKeys=reject",
  alias(
    `{ a: { /** @json alias=y */ x: 1; /** @json skip */ s?: 1 }; /** @json unknownKeys=drop */ b?: { x: 1 }; r?: Record<string, 1> }`,
    "unknownKeys=reject",
  ),
  (t) => {
    t.reads(`{"a":{"y":1},"b":{"x":1,"z":1},"r":{"z":1}}`, {
      a: { x: 1 },
      b: { x: 1 },
      r: { z: 1 },
    });
    t.rejects(
      `{"a":{"x":1,"s":1,"__proto__":1},"z":null}`,
      "unknown_key a.s",
      "unknown_key a.__proto__",
      "unknown_key z",
    );
    t.writes({ a: { x: 1, z: 1 } }, `{"a":{"x":1}}`);
  },
);

check(
  "unknownKeys=keep",
  alias(
    `{ userId: 1; /** @json skip */ secret?: 1; /** @json flatten */ part: { x?: 1 } }`,
    "unknownKeys=keep rename=snake_case",
  ),
  (t, m) => {
    t.pairs(
      { userId: 1, part: { x: 1 }, laterKey: { a: [1] } },
      `{"user_id":1,"x":1,"laterKey":{"a":[1]}}`,
    );
    t.writes({ userId: 1, secret: 1, part: {} }, `{"user_id":1}`);
    t.rejects(`{"user_id":1,"userId":2,"secret":1}`, "unknown_key userId", "unknown_key secret");
    t.refuses({ userId: 1, part: {}, user_id: 2 }, "unknown_key user_id");
    expect(Object.getPrototypeOf(m.unmarshalT(`{"user_id":1,"__proto__":{"a":1}}`))).toBe(
      Object.prototype,
    );
  },
);

check(
  "unknownKeys=keep still picks the member that knows the most keys",
  alias(`{ a: 1 } | { a: 1; at: Date }`, "unknownKeys=keep date=unix"),
  (t) => t.pairs({ a: 1, at: new Date(0) }, `{"a":1,"at":0}`),
);

check(
  "ignoreCase",
  alias(
    `{ kind: "a"; /** @json alias=old */ name: string; Name?: 1 } | { kind: "b" }`,
    "ignoreCase unknownKeys=reject",
  ),
  (t) => {
    t.reads(`{"KIND":"a","OLD":"x"}`, { kind: "a", name: "x" });
    t.reads(`{"kind":"a","Name":1,"name":"x"}`, { kind: "a", name: "x", Name: 1 });
    t.rejects(`{"kind":"A"}`, "unknown_variant kind");
  },
);

check("ignoreCase on one field", alias(`{ /** @json ignoreCase */ a: { b: 1 }; c?: 1 }`), (t) =>
  t.reads(`{"A":{"B":1},"C":1}`, { a: { b: 1 } }),
);

check(
  "nulls=loose",
  alias(
    `{ a?: string; b: 1[]; c: Map<string, 1>; d: Record<string, 1>; e: Uint8Array; f: Set<1>; g: string | null; h?: 1[]; i?: string | null; j: 1[] | null;
  /** @json default=[1] */ k: 1[]; /** @json default=2 */ l: number | null; m: 1[][]; n: string | undefined }`,
    "nulls=loose",
  ),
  (t) => {
    const nulls = [..."abcdefhijkn"].map((key) => `"${key}":null`);
    t.reads(`{${nulls},"m":[null]}`, {
      b: [],
      c: new Map(),
      d: {},
      e: new Uint8Array(),
      f: new Set(),
      g: null,
      i: null,
      j: null,
      k: [1],
      l: 2,
      m: [[]],
      n: undefined,
    });
  },
);

check(
  "nulls=loose leaves the rest strict",
  alias(
    `{ a: string; b: 1[]; c: { x?: 1 }; d: unknown; e: Partial<Record<"x" | "y", 1>> }`,
    "nulls=loose",
  ),
  (t) => {
    t.rejects(`{"a":null,"c":null,"e":null}`, "type a", "missing b", "type c");
    t.refuses({ a: "", b: null, c: {}, d: null, e: {} }, "type b");
  },
);

check(
  "nulls=loose with a list among other members",
  alias(`{ a: string | 1[]; b: 1[] | 2 | null }`, "nulls=loose"),
  (t) => t.reads(`{"a":null,"b":null}`, { a: [], b: null }),
);

check(
  "date",
  alias(
    `[Day, Unix, Ms]`,
    "",
    `/** @json date=day */ type Day = Date; /** @json date=unix */ type Unix = Date; /** @json date=unixMs */ type Ms = Date;`,
  ),
  (t) => {
    t.writes([new Date("0001-02-03"), new Date(-1), new Date(-1)], `["0001-02-03",-1,-1]`);
    t.reads(`["2024-02-29",1.001,5]`, [new Date("2024-02-29"), new Date(1001), new Date(5)]);
    t.rejects(`["2023-02-29","1",1e20]`, "type 0", "type 1", "type 2");
    t.refuses([new Date(1), new Date(NaN), 1], "type 0", "type 1", "type 2");
  },
);

check(
  "bigint=number",
  alias(
    `{ n: bigint; m?: Map<bigint, bigint>; u?: unknown; e?: bigint | string }`,
    "bigint=number",
  ),
  (t, m) => {
    const big = 2n ** 64n;
    t.pairsAsText(
      { n: -big, m: new Map([[big, big]]), u: [big, 1, 1e300] },
      `{"n":-${big},"m":{"${big}":${big}},"u":[${big},1,1e+300]}`,
    );
    t.pairs({ n: 5n, e: "7" }, `{"n":5,"e":"7"}`);
    t.reads(`{"n":"5","e":7}`, { n: 5n, e: 7n });
    expect(faultsOf(errorOf(() => m.encodeT({ n: big })))).toEqual(["type n"]);
  },
);

check(
  "number=string",
  alias(
    `{ n: number; list: (number | null)[]; size: 1 | 2; /** @json omitEmpty */ z: number }`,
    "number=string",
  ),
  (t) => {
    t.pairs(
      { n: 1e21, list: [-0.5, null], size: 2, z: 0 },
      `{"n":"1e+21","list":["-0.5",null],"size":"2"}`,
    );
    t.rejects(
      `{"n":1,"list":["","0x1","NaN"," 1"],"size":"1"}`,
      "type n",
      "type list.0",
      "type list.1",
      "type list.2",
      "type list.3",
    );
  },
);

check(
  "bytes",
  alias(
    `{ /** @json bytes=base64url */ u: Uint8Array; /** @json bytes=hex */ h: Uint8Array; /** @json bytes=array */ a: Uint8Array }`,
  ),
  (t) => {
    const bytes = new Uint8Array([251, 255]);
    t.pairs({ u: bytes, h: bytes, a: bytes }, `{"u":"-_8","h":"fbff","a":[251,255]}`);
    t.reads(`{"u":"+/8=","h":"FBFF","a":[251,255]}`, { u: bytes, h: bytes, a: bytes });
    t.rejects(`{"u":"*","h":"f","a":[256,0.5]}`, "type u", "type h", "type a.0", "type a.1");
  },
);

check(
  "enum=name",
  alias(
    `{ one: Level; byLevel: Map<Level, 1>; record: Partial<Record<Level, 1>> }`,
    "enum=name",
    `export enum Level { Low, /** @json name=top alias=max */ High, /** @json fallback */ Other }`,
  ),
  (t) => {
    t.pairs(
      { one: 1, byLevel: new Map([[0, 1]]), record: { 1: 1 } },
      `{"one":"top","byLevel":{"Low":1},"record":{"top":1}}`,
    );
    t.reads(`{"one":"new","byLevel":{"max":1},"record":{}}`, {
      one: 2,
      byLevel: new Map([[1, 1]]),
      record: {},
    });
  },
);

check(
  "an enum's fallback by value",
  `/** @codec */ export enum T { A = 1, /** @json fallback */ Unknown = 0 }`,
  (t) => {
    t.reads("7", 0);
    t.refuses(7, "unknown_variant");
  },
);

check(
  "a type argument takes its options from where it is written",
  `/** @codec date=unix rename=snake_case */ export interface Page<V> { fetchedAt: Date; pageItems: V[] }
   /** @codec */ export interface Row { seenAt: Date }
   /** @json date=unix */ type Keep<V> = { [K in keyof V]: V[K] } & { at: Date };
   /** @codec date=unixMs */ export type Computed = Keep<{ seenAt: Date }>;
   ${alias("Page<{ seenAt: Date }>", "date=unixMs")}`,
  (t, m) => {
    const at = new Date(1000);
    const page = { fetchedAt: at, pageItems: [{ seenAt: at }] };
    t.pairs(page, `{"fetched_at":1,"page_items":[{"seenAt":1000}]}`);
    probe(m.PageCodec(m.RowCodec)).pairs(
      page,
      `{"fetched_at":1,"page_items":[{"seenAt":"1970-01-01T00:00:01.000Z"}]}`,
    );
    probe(m.ComputedCodec).pairs({ seenAt: at, at }, `{"seenAt":1,"at":1}`);
  },
);

check(
  "nulls=loose reaches a field whose type is a parameter",
  `/** @codec */ export type Text = string; /** @codec */ export type Maybe = string | null;
  /** @codec nulls=loose */ export interface Reply<V> { data?: V }`,
  (_, m) => {
    probe(m.ReplyCodec(m.TextCodec)).reads(`{"data":null}`, {});
    probe(m.ReplyCodec(m.MaybeCodec)).keeps(`{"data":null}`);
  },
);

check(
  "nulls=loose reads null for a field of a @codec type",
  `/** @codec */ export interface Inner { a: 1 } ${alias(`{ a?: Inner; b: Inner | null; c: Inner[] }`, "nulls=loose")}`,
  (t) => t.reads(`{"a":null,"c":null}`, { b: null, c: [] }),
);

check(
  "options pass down a chain of extends",
  `interface A { aId: 1 } /** @json rename=snake_case */ interface B extends A { bId: 1 } /** @codec */ export interface T extends B { cId: 1 }`,
  (t) => t.pairs({ aId: 1, bId: 1, cId: 1 }, `{"a_id":1,"b_id":1,"cId":1}`),
);

check(
  "options on an index signature",
  alias(`{ /** @json date=unix */ [key: string]: Date }`),
  (t) => t.pairs({ a: new Date(0) }, `{"a":0}`),
);

check(
  "ignoreCase with keep, flatten and path",
  alias(
    `{ id: 1; /** @json flatten */ p: { size: 1 }; /** @json unknownKeys=drop */ q: { /** @json path=a.b */ x: 1 } }`,
    "ignoreCase unknownKeys=keep",
  ),
  (t) =>
    t.reads(`{"ID":1,"SIZE":1,"Q":{"A":{"B":1}},"z":2}`, {
      id: 1,
      p: { size: 1 },
      q: { x: 1 },
      z: 2,
    }),
);

check(
  "number=string on a tag and on a map's values",
  alias(`{ v: 1; m: Map<number, number> } | { v: 2 }`, "number=string"),
  (t) => t.pairs({ v: 1, m: new Map([[1, 2]]) }, `{"v":"1","m":{"1":"2"}}`),
);

check(
  "a key and its alias together pass reject",
  alias(`{ /** @json alias=b */ a: number }`, "unknownKeys=reject"),
  (t) => t.reads(`{"b":2,"a":1}`, { a: 1 }),
);

check(
  "an enum with @codec keeps its form",
  `/** @codec enum=name */ export enum E { A, B } ${alias(`{ e: E; one: E.B; some: Exclude<E, E.A>[]; k: Record<E, 1> }`)}`,
  (t) =>
    t.pairs(
      { e: 0, one: 1, some: [1], k: { 0: 1, 1: 1 } },
      `{"e":"A","one":"B","some":["B"],"k":{"A":1,"B":1}}`,
    ),
);

check(
  "enum=name on a field",
  alias(
    `{ /** @json enum=name renameVariants=lowercase */ a: E; /** @json enum=name renameVariants=lowercase */ b?: E | null; c: E }`,
    "",
    `export enum E { On = "1", Off = "0" }`,
  ),
  (t) => t.pairs({ a: "1", b: "0", c: "1" }, `{"a":"on","b":"off","c":"1"}`),
);
