import { expect } from "vitest";
import { errorOf, faultsOf } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

check("a primitive stands alone", alias("string"), (t) => {
  t.keeps(`""`, `"é\\n\\"\\ud83d"`);
  t.rejects("1", "type");
  t.refuses(undefined, "type");
});

check("null stands alone", alias("null"), (t) => {
  t.keeps("null");
  t.rejects("0", "type");
});

check("literals of every kind", alias(`"on" | -1.5 | true | null | 7n`), (t) => {
  t.keeps(`"on"`, "-1.5", "true", "null");
  t.pairs(7n, `"7"`);
  t.rejects("false", "unknown_variant");
  t.rejects("[]", "type");
});

check("numbers are finite, and -0 is written as 0", alias("number[]"), (t, m) => {
  t.writes([-0, 1e21, 1e-7], "[0,1e+21,1e-7]");
  expect(m.unmarshalT("[-0]")).toEqual([-0]);
  t.refuses([NaN, 1, -Infinity], "type 0", "type 2");
  t.refuses(new Array(1), "type 0");
  t.rejects("[1e400]", "type 0");
});

check("bigint", alias("{ n: bigint }"), (t, m) => {
  t.pairs({ n: -(10n ** 30n) }, `{"n":"-1${"0".repeat(30)}"}`);
  t.reads(`{"n":12}`, { n: 12n });
  expect(m.unmarshalT(`{"n":9007199254740993}`)).toEqual({ n: 9007199254740993n });
  expect(m.unmarshalT(`{"n":${"9".repeat(400)}}`)).toEqual({ n: 10n ** 400n - 1n });
  expect(faultsOf(errorOf(() => m.decodeT({ n: 2 ** 53 })))).toEqual(["type n"]);
  for (const n of [`" 1"`, `"1n"`, `"1e3"`, `"-"`, "0.5", "true"])
    t.rejects(`{"n":${n}}`, "type n");
  t.rejects(`{"n":"${"1".repeat(4097)}"}`, "limit n");
  t.refuses({ n: 10n ** 4096n }, "limit n");
  t.refuses({ n: 1 }, "type n");
});

check("Date", alias("Date"), (t) => {
  t.pairs(new Date("0000-01-01T00:00:00Z"), `"0000-01-01T00:00:00.000Z"`);
  t.pairs(new Date("0099-12-31T23:59:59.999Z"), `"0099-12-31T23:59:59.999Z"`);
  t.reads(`"2024-02-29t01:00:00.5-01:30"`, new Date("2024-02-29T02:30:00.500Z"));
  const bad = ["2023-02-29T00:00:00Z", "2024-01-01", "2024-01-01T00:00:00", "2024-01-01T24:00:00Z"];
  for (const text of [...bad, "9999-12-31T23:59:59-01:00"]) t.rejects(`"${text}"`, "type");
  for (const value of [new Date(NaN), new Date(3e14), new Date(-7e13), "2024-01-01T00:00:00Z"])
    t.refuses(value, "type");
});

check("bytes", alias("Uint8Array<ArrayBuffer>"), (t) => {
  t.pairs(new Uint8Array([251, 255]), `"+/8="`);
  t.pairs(new Uint8Array(), `""`);
  t.reads(`"-_8"`, new Uint8Array([251, 255]));
  t.writes(Buffer.from("xhi").subarray(1), `"aGk="`);
  t.rejects(`"a"`, "type");
  t.refuses([1], "type");
});

check("URL and RegExp", alias("[URL, RegExp]"), (t) => {
  t.pairs([new URL("https://a.test"), /a\/b/giu], String.raw`["https://a.test/","/a\\/b/giu"]`);
  t.rejects(`["/relative","/(/"]`, "type 0", "type 1");
});

check("tuples", alias("{ a: [x: string, y?: Date]; b: [...number[], string]; c: [] }"), (t) => {
  t.keeps(`{"a":["s"],"b":["z"],"c":[]}`, `{"a":["s"],"b":[1,2,"z"],"c":[]}`);
  t.writes({ a: ["s", undefined], b: ["z"], c: [] }, `{"a":["s"],"b":["z"],"c":[]}`);
  t.rejects(`{"a":["s",null],"b":[1],"c":[1]}`, "type a.1", "type b.0", "type c");
});

check(
  "tuples that spread other tuples, and non-empty arrays",
  alias(
    "[[...Pair, boolean], NonEmpty<Date>]",
    "",
    `type Pair = [number, string]; type NonEmpty<V> = [V, ...V[]];`,
  ),
  (t) => {
    t.pairs([[1, "a", true], [new Date(0)]], `[[1,"a",true],["1970-01-01T00:00:00.000Z"]]`);
    t.rejects(`[[1,"a",true],[]]`, "type 1");
  },
);

check("sets", alias("ReadonlySet<bigint>"), (t) => {
  t.pairs(new Set([2n, 1n]), `["2","1"]`);
  t.reads(`["1","1"]`, new Set([1n]));
  t.refuses([1n], "type");
});

check(
  "maps with keys that can be text are objects",
  alias(
    `[Map<Id, 1>, ReadonlyMap<number, 1>, Map<bigint, 1>, Map<Level, 1>, Map<"a" | "b", 1>]`,
    "",
    `type Id = string & { readonly brand: unique symbol }; export enum Level { Low, High }`,
  ),
  (t) => {
    const maps = ["__proto__", -1.5, 2n ** 64n, 1, "b"].map((key) => new Map([[key, 1]]));
    t.pairs(maps, `[{"__proto__":1},{"-1.5":1},{"18446744073709551616":1},{"1":1},{"b":1}]`);
    t.rejects(
      `[{},{"x":1},{"1.5":1},{"2":1},{"c":1}]`,
      "type 1.x",
      "type 2.1.5",
      "unknown_variant 3.2",
      "unknown_variant 4.c",
    );
  },
);

check(
  "other maps are pairs",
  alias("[Map<boolean, 1>, Map<Date, 1>, Map<string | number, 1>]"),
  (t) => {
    const maps = [true, new Date(0), 5].map((key) => new Map([[key, 1]]));
    t.pairs(maps, `[[[true,1]],[["1970-01-01T00:00:00.000Z",1]],[[5,1]]]`);
    t.rejects(`[[[true]],[],[]]`, "type 0.0");
  },
);

check(
  "records",
  alias(
    "{ n: Record<number, string>; e: Partial<Record<Level, Date>>; x: Record<`x-${string}`, 1>; u: Record<string, 1 | undefined> }",
    "",
    `export enum Level { Low = "low", High = "high" }`,
  ),
  (t) => {
    t.keeps(`{"n":{"1":"a"},"e":{},"x":{"x-a":1},"u":{"k":1}}`);
    t.reads(`{"n":{},"e":{"mid":1},"x":{"y":2},"u":{}}`, { n: {}, e: {}, x: {}, u: {} });
    t.writes({ n: {}, e: {}, x: {}, u: { k: undefined } }, `{"n":{},"e":{},"x":{},"u":{}}`);
    t.rejects(
      `{"n":{"a":"a"},"e":{"low":1},"x":{"x-":2},"u":[]}`,
      "type n.a",
      "type e.low",
      "type x.x-",
      "type u",
    );
    t.refuses({ n: new Map(), e: {}, x: {}, u: {} }, "type n");
  },
);

check("unknown and any", alias("{ a: unknown; b?: any }"), (t) => {
  t.keeps(`{"a":null}`, `{"a":[{"__proto__":1}],"b":null}`);
  const a = { at: new Date(0), gone: undefined, own: { toJSON: () => 1 } };
  t.writes({ a }, `{"a":{"at":"1970-01-01T00:00:00.000Z","own":1}}`);
  t.refuses({ a: [NaN, new Map(), new Set(), 1n] }, "type a.0", "type a.1", "type a.2", "type a.3");
  t.rejects("{}", "missing a");
});

check(
  "optional, undefined and null",
  alias("{ a?: 1; b: 1 | undefined; c?: 1 | null }"),
  (t, m) => {
    t.pairs({ b: undefined }, "{}");
    t.keeps(`{"a":1,"b":1,"c":null}`);
    t.writes({ a: undefined, b: undefined, c: undefined }, "{}");
    expect(m.decodeT({ a: undefined })).toStrictEqual({ b: undefined });
    t.rejects(`{"a":null,"b":null}`, "type a", "type b");
  },
);

check(
  "utility types",
  alias(
    `{ p: Pick<User, "name" | "id">; o: Omit<User, "id" | "name">; r: Required<Pick<User, "born">>;
       d: DeepPartial<{ u: User }>; k: keyof User; x: Exclude<User["role"], "admin">; w: Awaited<ReturnType<typeof load>> }`,
    "",
    `interface User { id: number; name: string; born?: Date; role: "admin" | "guest" }
     type DeepPartial<V> = V extends Date ? V : V extends object ? { [K in keyof V]?: DeepPartial<V[K]> } : V;
     export const load = async () => ({ count: 1 });`,
  ),
  (t) => {
    const born = new Date(0);
    t.pairs(
      {
        p: { name: "n", id: 1 },
        o: { role: "admin" },
        r: { born },
        d: { u: { born } },
        k: "id",
        x: "guest",
        w: { count: 2 },
      },
      `{"p":{"id":1,"name":"n"},"o":{"role":"admin"},"r":{"born":"1970-01-01T00:00:00.000Z"},"d":{"u":{"born":"1970-01-01T00:00:00.000Z"}},"k":"id","x":"guest","w":{"count":2}}`,
    );
  },
);

check(
  "types taken from values",
  `export const ROLES = ["admin", "guest"] as const;
   export const Color = { Red: "red", Blue: "blue" } as const;
   /** @codec */
   export type Color = (typeof Color)[keyof typeof Color];
   export const defaults = { port: 80, hosts: ["a"], tls: { on: false } };
   ${alias("{ role: (typeof ROLES)[number]; color: Color; config: typeof defaults }")}`,
  (t) => {
    t.keeps(`{"role":"guest","color":"red","config":{"port":1,"hosts":[],"tls":{"on":true}}}`);
    t.rejects(
      `{"role":"x","color":"Red","config":null}`,
      "unknown_variant role",
      "unknown_variant color",
      "type config",
    );
  },
);

check(
  "brands of every kind",
  alias(
    `{ n: Brand<number, "n">; d: Brand<Date, "d">; o: Brand<{ a: 1 }, "o">; l: Brand<string[], "l">; s: "a" | (string & {}); f: string & { _?: "f" }; b: Brand<boolean, "b"> }`,
    "",
    `declare const brand: unique symbol; type Brand<V, B> = V & { readonly [brand]: B };`,
  ),
  (t) =>
    t.pairs(
      { n: 1, d: new Date(0), o: { a: 1 }, l: ["x"], s: "other", f: "", b: true },
      `{"n":1,"d":"1970-01-01T00:00:00.000Z","o":{"a":1},"l":["x"],"s":"other","f":"","b":true}`,
    ),
);

check(
  "template literals",
  alias(
    "[`${number}.${number}`, `id_${string}`, Uppercase<string>, `${bigint}n`, `${'a' | 'b'}-${boolean}`]",
  ),
  (t) => {
    t.keeps(`["1.5.2","id_\\n","A1","-5n","b-true"]`);
    t.rejects(
      `["1.","id","Ab","1.5n","c-true"]`,
      "type 0",
      "type 1",
      "type 2",
      "type 3",
      "unknown_variant 4",
    );
  },
);

check(
  "enums",
  `/** @codec */ export enum T { A, B = 1 << 3, C = "c", "d-e" = -1, Same = B }
   /** @codec */ export const enum One { Only = "only" }`,
  (t, m) => {
    t.keeps("0", "8", `"c"`, "-1");
    t.rejects("9", "unknown_variant");
    t.rejects(`"A"`, "unknown_variant");
    t.refuses(3, "unknown_variant");
    expect(m.unmarshalOne(`"only"`)).toBe("only");
  },
);

check(
  "keys: integers, then inherited, then own, then dynamic",
  `interface A { z: 1; y: number } interface B { x: 1 }
   /** @codec */
   export interface T extends A, B { w: 1; y: 1; 10: 1; 2: 1; [key: string]: number }
   export interface T { v: 1 }`,
  (t) =>
    t.writes(
      { u: 1, v: 1, w: 1, x: 1, y: 1, z: 1, 10: 1, 2: 1, 5: 1 },
      `{"2":1,"5":1,"10":1,"z":1,"y":1,"x":1,"w":1,"v":1,"u":1}`,
    ),
);

check("the last duplicate key wins", alias("{ a: number; b: bigint }"), (t, m) => {
  t.reads(`{"a":"x","b":1,"a":2}`, { a: 2, b: 1n });
  expect(m.unmarshalT(`{"a":1,"b":1,"b":9007199254740993}`).b).toBe(9007199254740993n);
  t.rejects(`{"a":1,"b":"1","a":null}`, "type a");
});

check(
  "keys that every object inherits",
  alias(`{ __proto__: { a: 1 }; toString?: string; constructor: number }`),
  (t) => {
    t.keeps(
      `{"__proto__":{"a":1},"constructor":1}`,
      `{"__proto__":{"a":1},"toString":"s","constructor":1}`,
    );
    t.rejects("{}", "missing __proto__", "missing constructor");
    t.refuses({}, "missing __proto__", "missing constructor");
  },
);

check("a field named toJSON is data", alias("{ toJSON: string; then: 1; length: 2 }"), (t) =>
  t.keeps(`{"toJSON":"x","then":1,"length":2}`),
);

check(
  "methods are ignored, and never is absent",
  alias("{ a: 1; m(): void; o?(): void; b?: never; c?: undefined; get d(): 1 }"),
  (t) => {
    t.keeps(`{"a":1,"d":1}`);
    t.rejects(`{"a":1,"b":1,"d":1}`, "type b");
  },
  [/lacks its method m\n/],
);

check("objects without fields", alias("[{}, Record<string, never>, object, never[]]"), (t) => {
  t.keeps(`[{},{},{"a":[1]},[]]`, `[{},{},[1],[]]`);
  t.rejects(`[null,{"a":1},1,[1]]`, "type 0", "type 1.a", "type 2", "type 3.0");
});

check(
  "a hand-written JSON type",
  alias("string | number | boolean | null | T[] | { [key: string]: T }"),
  (t) => {
    t.keeps(`{"a":[1,null,{"b":true}],"c":"d"}`);
    t.refuses({ a: new Date(0) }, "type a");
  },
);

check(
  "an interface that extends Array or Record",
  `interface List extends Array<Bag> {} interface Bag extends Record<string, bigint> {} ${alias("List")}`,
  (t) => t.pairs([{ a: 1n }], `[{"a":"1"}]`),
);

check(
  "`this` as a type",
  `/** @codec */ export interface T extends Linked { n: 1 } interface Linked { next?: this }`,
  (t) => {
    t.keeps(`{"next":{"n":1},"n":1}`);
    t.rejects(`{"next":{},"n":1}`, "missing next.n");
  },
);

check(
  "a recursive mapped type",
  alias(
    "Frozen<Node>",
    "",
    `interface Node { at: number; kids: Node[] } type Frozen<V> = { readonly [K in keyof V]: Frozen<V[K]> };`,
  ),
  (t) => t.keeps(`{"at":1,"kids":[{"at":2,"kids":[]}]}`),
);

check(
  "the order of a record's keys is the written one",
  `export type Earlier = "c" | "a"; type Key = "b" | "a" | "c"; ${alias(`[Record<Key, 1>, Partial<Record<Key, 1>>, { [K in Key]: 1 }]`)}`,
  (t) => {
    const each = { c: 1, a: 1, b: 1 };
    t.writes([each, each, each], `[{"b":1,"a":1,"c":1},{"b":1,"a":1,"c":1},{"b":1,"a":1,"c":1}]`);
  },
);

check(
  "a type in a namespace, and a default export",
  {
    "types.ts": `export namespace Api { export namespace V1 { /** @codec */ export class T { n = 1 } } }`,
    "user.ts": `/** @codec */ export default interface User { n: 1 }`,
    "later.ts": `/** @codec */ interface Later { n: 1 } export type { Later as Renamed };`,
  },
  (t, m) => {
    t.pairs(new m.Api.V1.T(), `{"n":1}`);
    expect([m.marshalUser({ n: 1 }), m.marshalLater({ n: 1 })]).toEqual([`{"n":1}`, `{"n":1}`]);
  },
);

check(
  "a schema library's inferred type",
  alias(
    `Infer<typeof user>`,
    "rename=snake_case",
    `interface Schema<V> { _out: V } type Infer<S extends Schema<unknown>> = S["_out"];
  type Flat<V> = { [K in keyof V]: V[K] } & {}; declare function object<S extends Record<string, Schema<unknown>>>(shape: S): Schema<Flat<{ [K in keyof S]: Infer<S[K]> }>>; declare const date: Schema<Date>;
  export const make = () => object({ zId: date, aId: object({ bId: date }) }); declare const user: ReturnType<typeof make>;`,
  ),
  (t) =>
    t.pairs(
      { zId: new Date(0), aId: { bId: new Date(0) } },
      `{"z_id":"1970-01-01T00:00:00.000Z","a_id":{"b_id":"1970-01-01T00:00:00.000Z"}}`,
    ),
);

check(
  "keys of a record keep their alias's constraints",
  alias(`Record<Code, 1>`, "", `/** @maxLength 2 */ type Code = string;`),
  (t) => t.rejects(`{"abc":1}`, "constraint abc"),
);

check(
  "records with branded and widened keys",
  alias(
    `[Record<Id, 1>, Record<PropertyKey, 1>, Record<string | number, 1>, Record<"a" | (string & {}), 1>]`,
    "",
    `type Id = string & { __b: 1 };`,
  ),
  (t) => t.keeps(`[{"x":1},{"x":1},{"1":1,"x":1},{"a":1,"x":1}]`),
);

check(
  "an object intersected with a record",
  alias(`{ id: string } & Record<string, unknown>`),
  (t) => t.keeps(`{"id":"a","x":[1]}`),
);

check(
  "at least one of some fields",
  alias(
    `AtLeastOne<{ a: number; b: string }>`,
    "",
    `type AtLeastOne<V> = { [K in keyof V]: Required<Pick<V, K>> & Partial<Omit<V, K>> }[keyof V];`,
  ),
  (t) => {
    t.keeps(`{"a":1,"b":""}`, `{"b":""}`);
    t.rejects("{}", "missing a");
  },
);

check("{} stands for an object", alias(`{ a: {}; b: NonNullable<unknown> }`), (t) =>
  t.keeps(`{"a":{},"b":{}}`),
);
