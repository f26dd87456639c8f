// Tags survive type operators, and where they cannot, there is a warning.
import { expect } from "vitest";
import { alias, createSuite } from "./suite.js";

const { check, refuse } = createSuite();

const DECLARATIONS = `
export const money = { encode: (m: Money) => m.cents + "c", decode: (text: string): Money => ({ cents: parseInt(text) }) };
/** @json with=money */ export interface Money { cents: number }
/** @json style=external */
export type Shape = { kind: "square"; side: number } | { kind: "dot" } | { kind: "star" };
export interface Cat { lives: number }
/** @json name=hound */ export interface Dog { tricks: string[] }
/** @json style=external */ export type Pet = Cat | Dog;
/** @json date=unix */ export type Seen = Date | null;
/** @json number=string */ export type Id = number;
/** @minimum 1 */ export type Port = number;
/** @minItems 1 */ export type Ids = Id[];
export interface User {
  /** @json name=user_id */
  id: string;
  /** @json skip */
  hash?: string;
  age?: number;
}
export type Deep<V> = V extends string | number | Date | null | undefined ? V
  : V extends readonly (infer U)[] ? readonly Deep<U>[] : { readonly [K in keyof V]: Deep<V[K]> };
`;
const of = (type: string, more = "", options = "") => alias(type, options, DECLARATIONS + more);
const SQUARE = [{ kind: "square", side: 1 }, `{"square":{"side":1}}`];
const CENTS = [{ cents: 5 }, `"5c"`];

for (const [type, value, json] of [
  ["Readonly<Shape>", ...SQUARE],
  ["Deep<Shape>", ...SQUARE],
  [`Exclude<Shape, { kind: "star" }>`, ...SQUARE],
  [`Extract<Shape, { kind: "square" }>`, ...SQUARE],
  [`Exclude<Shape | string | null, string | { kind: "dot" }>`, ...SQUARE],
  [`Shape & { kind: "square" }`, ...SQUARE],
  [`({ v: Shape } & { v: Shape | null })["v"]`, ...SQUARE],
  [`{ v: Shape } & { v?: Shape }`, { v: { kind: "dot" } }, `{"v":"dot"}`],
  ["Shape & { n: 1 }", { kind: "dot", n: 1 }, `{"dot":{"n":1}}`],
  ["Deep<Pet[]>", [{ lives: 9 }, { tricks: [] }], `[{"Cat":{"lives":9}},{"hound":{"tricks":[]}}]`],
  ["Readonly<Money>", ...CENTS],
  [`Money & { __brand?: "x" }`, ...CENTS],
  ["Deep<{ all: Money[] }>", { all: [{ cents: 5 }] }, `{"all":["5c"]}`],
  ["NonNullable<Seen>", new Date(0), "0"],
  ["Required<{ at?: Seen }>", { at: new Date(0) }, `{"at":0}`],
  [`(Id extends string ? number : Id)[]`, [1], `["1"]`],
  [`{ [K in Exclude<keyof User, "age">]: User[K] }`, { id: "1" }, `{"user_id":"1"}`],
  [`{ [K in "id"]: User[K] }`, { id: "1" }, `{"user_id":"1"}`],
  [`Record<"id", User["id"]>`, { id: "1" }, `{"id":"1"}`],
])
  check(type, of(type), (t) => t.pairs(value, json));

for (const type of [
  `{ [K in keyof User & string]: User[K] }`,
  `{ [K in keyof User | "n"]: K extends keyof User ? User[K] : never }`,
  `{ id: string; hash?: string } & Readonly<User>`,
])
  check(`${type} keeps a secret`, of(`Partial<${type}>`), (t) =>
    t.writes({ id: "1", hash: "secret" }, `{"user_id":"1"}`),
  );

check(
  "an item keeps its tags behind a test of the array's length",
  of(
    "Copy<Id[]>",
    `type Copy<V extends unknown[]> = number extends V["length"] ? Deep<V[number]>[] : never;`,
  ),
  (t) => t.pairs([1], `["1"]`),
);

check(
  "constraints survive",
  of(`{ ids: Deep<Ids>; both: Id & Port; tag: Port & { __brand: 1 } }`),
  (t) => {
    t.pairs({ ids: [1], both: 2, tag: 3 }, `{"ids":["1"],"both":"2","tag":3}`);
    t.rejects(
      `{"ids":[],"both":"0","tag":0}`,
      "constraint ids",
      "constraint both",
      "constraint tag",
    );
  },
);

check(
  "a constraint for a member that is gone is no fault",
  of("Extract<Code, number>", `/** @minLength 2 */ type Code = string | number;`),
  (t) => t.keeps("1"),
);

check(
  "a part of a union has the tag of the whole",
  of(
    `Extract<Step, { op: "add" }>`,
    `/** @json style=external */ type Step = { v: 1; op: "add" } | { v: 1; op: "cut" };`,
  ),
  (t) => t.pairs({ v: 1, op: "add" }, `{"add":{"v":1}}`),
);

check(
  "a preset reaches a mapped union",
  of(`{ a: Readonly<Plain> }`, `type Plain = { kind: "a"; n: 1 } | { kind: "b" };`, "preset=serde"),
  (t) => t.pairs({ a: { kind: "a", n: 1 } }, `{"a":{"a":{"n":1}}}`),
);

check(
  "an object's own options survive",
  of(`Readonly<Open>`, `/** @json unknownKeys=keep path=data */ interface Open { a: 1 }`),
  (t) => t.pairs({ a: 1, b: 2 }, `{"data":{"a":1,"b":2}}`),
);

check(
  "a sealed type keeps its heirs",
  of(
    `Readonly<Node>`,
    `/** @json sealed */ export interface Node { kind: string }
    export interface Leaf extends Node { kind: "leaf"; n: number }`,
  ),
  (t) => t.keeps(`{"kind":"leaf","n":1}`),
);

check(
  "a member with another tag does not take the name of its model",
  of(
    `Round | (Omit<Round, "kind"> & { kind: "oval" })`,
    `/** @json name=o */ interface Round { kind: "round" }`,
  ),
  (t) => t.pairs({ kind: "oval" }, `{"kind":"oval"}`),
);

for (const [type, more, warning] of [
  ["Parameters<typeof pay>", "export function pay(_id: Id) {}", /a number in this type is a Id/],
  ["typeof sample", "const one: Id = 1; export const sample = [one];", /tags of Id do not apply/],
  ["[...Pair, ...[]]", "type Pair = [Id];", /tags of Id do not apply/],
  [`{ a: Id; b: number }["a" | "b"][]`, "", /merges several/],
])
  check(`${type} is reported`, of(type, more), (_, m) => expect(m.marshalT([1])).toMatch(/1/), [
    warning,
  ]);

check(
  "a repeated tag settles a lost one, and other types lose nothing",
  of(
    `{\n/** @json number=string */\nargs: Parameters<typeof pay>;\nname: Parameters<typeof greet> }`,
    "export function pay(_id: Id) {} export function greet(_name: string) { const id: Id = 1; return id; }",
  ),
  (t) => t.pairs({ args: [1], name: ["a"] }, `{"args":["1"],"name":["a"]}`),
);

for (const [type, json, warning] of [
  ["Partial<Money>", `{"cents":5}`, /made from Money, whose converter does not apply/],
  ["Money & { note: string }", `{"cents":5,"note":""}`, /whose converter does not apply/],
  ["Partial<Shape>", `{"kind":"dot"}`, /whose style does not apply/],
  ["string[] & { total: number }", `["a"]`, /field total is neither written nor checked/],
])
  check(`${type} is reported`, of(type), (t) => t.keeps(json), [warning]);

check(
  "an heir's tags go on top of the base's",
  of(
    "Heir",
    `/** @json rename=snake_case */ interface Base {
      /** @json name=n default=3 @minimum 1 @maximum 5 */
      count?: number;
      /** @json with=money */
      price: { cents: number };
      rowId: string;
    }
    interface Heir extends Base {
      /** @maximum 9 */
      count: number;
      /** @json name=cost */
      price: { cents: number };
      rowId: "a";
    }`,
  ),
  (t) => {
    t.pairs({ count: 9, price: { cents: 5 }, rowId: "a" }, `{"n":9,"cost":"5c","row_id":"a"}`);
    t.reads(`{"cost":"5c","row_id":"a"}`, { count: 3, price: { cents: 5 }, rowId: "a" });
    t.rejects(`{"n":0,"cost":"5c","row_id":"a"}`, "constraint n");
  },
);

check(
  "an heir that adds nothing keeps a converter",
  of("Price", "interface Price extends Money {}"),
  (t) => t.pairs(...CENTS),
);

for (const [tag, json, warnings] of [
  ["", `{"user_id":"1","hash":"h"}`, [/hash has skip in its base type/]],
  ["/** @json skip */", `{"user_id":"1"}`, []],
  ["/** @json name=hash */", `{"user_id":"1","hash":"h"}`, []],
])
  check(
    `a skipped field that is declared again, with "${tag}"`,
    of("Admin", `interface Admin extends User {\n${tag}\nhash?: string }`),
    (t) => t.writes({ id: "1", hash: "h" }, json),
    warnings,
  );

check(
  "a second base's tags are reported",
  of(
    "Both",
    `interface Plain { hash?: string; n: number }
    interface Secret { /** @json skip */ hash?: string; n: Id }
    interface Both extends Plain, Secret {}`,
  ),
  (t) => t.keeps(`{"hash":"h","n":1}`),
  [/hash comes from an earlier base too/, /n comes from an earlier base too/],
);

check(
  "the first base's tags apply, and bases that agree are no fault",
  of(
    "Both",
    `interface Plain { hash?: string; age?: number } interface Both extends User, Plain {}`,
  ),
  (t) => t.writes({ id: "1", hash: "h" }, `{"user_id":"1"}`),
);

check(
  "a class that writes what its interface skips",
  of("Row", `export class Row implements User { id = ""; hash?: string }`),
  (t) => t.writes({ id: "1", hash: "h" }, `{"id":"1","hash":"h"}`),
  [/hash has skip in User, but not in Row/],
);

check(
  "an item that is inferred through an alias keeps its tags",
  of(
    "Frozen<Ids>",
    `type List<V> = V[] | readonly V[];
    type Frozen<V> = V extends List<infer U> ? readonly U[] : V;`,
  ),
  (t) => {
    t.pairs([1], `["1"]`);
    t.rejects("[]", "constraint");
  },
);

check(
  "unknown still holds anything under an operator",
  of("{ all: Deep<unknown[]>; one: NonNullable<unknown> }", "", "number=string"),
  (t) => {
    t.pairs({ all: [{ a: null }, 1, "1"], one: true }, `{"all":[{"a":null},1,"1"],"one":true}`);
    t.rejects(`{"all":[],"one":null}`, "type one");
  },
);

check(
  "a copy of an error or an array-like is one",
  of("[Readonly<Error>, Deep<ArrayLike<Id>>]"),
  (t, m) => {
    const json = `[{"name":"RangeError","message":"x"},["1"]]`;
    t.writes([new RangeError("x"), [1]], json);
    expect(m.unmarshalT(json)[0]).toBeInstanceOf(RangeError);
  },
);

check(
  "an array that is rebuilt after further tests keeps its constraints",
  of(
    "Frozen<Ids>",
    `type Frozen<V> = V extends unknown[] ? (V extends [] ? V : readonly V[number][]) : V;`,
  ),
  (t) => t.rejects("[]", "constraint"),
);

check("an intersection of arrays", of(`{ all: { a: 1 }[] } & { all: { b: Id }[] }`), (t) => {
  t.pairs({ all: [{ a: 1, b: 2 }] }, `{"all":[{"a":1,"b":"2"}]}`);
  t.rejects(`{"all":[{"a":1}]}`, "missing all.0.b");
});

check("an array that is also a tuple", of(`Port[] & [number, ...number[]]`), (t) => {
  t.keeps("[1,2]");
  t.rejects("[0,0]", "constraint 0", "constraint 1");
  expect(() => t.keeps("[]")).toThrow();
});

check("an intersection of maps", of(`Map<string, { a: 1 }> & Map<string, { b: 2 }>`), (t) =>
  t.pairs(new Map([["k", { a: 1, b: 2 }]]), `{"k":{"a":1,"b":2}}`),
);

check(
  "a field is also a value of the index signature beside it",
  of(
    `[Record<string, { a: 1 }> & { main: { b: 2 } }, Record<string, Port> & { main: number; name: string }]`,
  ),
  (t) => {
    t.keeps(`[{"main":{"b":2,"a":1},"x":{"a":1}},{"main":1,"name":"n"}]`);
    t.rejects(`[{"main":{"b":2}},{"main":0,"name":"n"}]`, "missing 0.main.a", "constraint 1.main");
  },
);

check(
  "a picked getter is data",
  of(`Pick<Person, "full">`, `export class Person { first = ""; get full(): Id { return 1; } }`),
  (t) => t.pairs({ full: 1 }, `{"full":"1"}`),
);

check(
  "a brand on an object is optional",
  of(
    `[{ x: 1 } & { __brand: "A" }, Readonly<{ x: 1 } & { readonly _brand: unique symbol }>, { x: 1; _brand: string }]`,
  ),
  (t) => {
    t.keeps(
      `[{"x":1},{"x":1},{"x":1,"_brand":"b"}]`,
      `[{"x":1,"__brand":"A"},{"x":1},{"x":1,"_brand":"b"}]`,
    );
    t.rejects(`[{"x":1},{"x":1},{"x":1}]`, "missing 2._brand");
  },
);

check(
  "a dependency's empty object keeps its keys, and the user's own does not",
  {
    "node_modules/hooks/package.json": `{ "name": "hooks", "types": "index.d.ts" }`,
    "node_modules/hooks/index.d.ts": `export interface Any {}\nexport interface Hook { a: Any; b: {} | null }`,
    "types.ts": alias("Readonly<Hook> & { c: {} }", "", `import type { Hook } from "hooks";`),
  },
  (t) => t.reads(`{"a":{"x":1},"b":{"x":2},"c":{"x":3}}`, { a: { x: 1 }, b: { x: 2 }, c: {} }),
);

const TYPIA = `type Minimum<N extends number> = { "typia.tag"?: { kind: "minimum"; value: N; validate: \`\${N} <= $input\` } };
export type Note = { "typia.tag"?: { kind: "example"; value: 1 } };`;
check(
  "typia's tags are reported",
  alias("{ n: number & Minimum<3> }", "", TYPIA),
  (t) => t.keeps(`{"n":3}`),
  [/typia's tag for minimum is not checked[^]*@minimum 3/],
);
check(
  "a constraint beside typia's tag settles it",
  alias("{\n/** @minimum 3 */\nn: number & Minimum<3> & Note }", "", TYPIA),
  (t) => t.rejects(`{"n":2}`, "constraint n"),
);

refuse(
  "a template that has a parameter inside",
  "/** @codec */\nexport type T<K extends string> = `id-${K}`;",
  /no pattern can check `id-\$\{K\}`, since it has K inside/,
);

const ORDER = `/** @json rename=snake_case */ export interface Order {
  /** @json name=no */
  id: number;
  /** @minItems 1 */
  lines: { unitPrice: number }[];
  /** @json date=day */
  due: Date;
  /** @json with=money */
  total: { cents: number };
  /** @minimum 1 */
  count: number;
}
/** @json date=unix */ export type Times = Date[];
export type Item<V> = V extends (infer U)[] ? U : never;`;
const EPOCH = `"1970-01-01T00:00:00.000Z"`;

for (const [type, value, json, warning] of [
  [`Order["lines"][number]`, { unitPrice: 1 }, `{"unitPrice":1}`, /without the rename=snake_case/],
  [`Readonly<Order["lines"][0]>`, { unitPrice: 1 }, `{"unitPrice":1}`, /without the rename=/],
  [`Order["due"] | null`, new Date(0), EPOCH, /made from Order, but without the date=day/],
  [`Order["total"]`, { cents: 1 }, `{"cents":1}`, /without its "with"/],
  [`Order["count"]`, 0, "0", /without its @minimum/],
  [`Item<Order["lines"]>`, { unitPrice: 1 }, `{"unitPrice":1}`, /without the rename=/],
  ["Times[number]", new Date(0), EPOCH, /without the date=unix/],
  ["[1, ...Times]", [1, new Date(0)], `[1,${EPOCH}]`, /without the date=unix/],
  [
    "[number, ...Ids]",
    [1, 2],
    `[1,"2"]`,
    /Ids is spread into a tuple, which does not get its @minI/,
  ],
])
  check(`${type} leaves a tag behind`, of(type, ORDER), (t) => t.pairs(value, json), [warning]);

check(
  "a tag that is repeated, in force anyway or without effect is not missed",
  of(
    `{ id: Order["id"]; line: Order["lines"][number];
    /** @json date=iso */
    due: Order["due"];
    /** @minimum 0 */
    count: Order["count"];
    /** @minItems 2 */
    ids: [number, ...Ids] }`,
    ORDER,
    "rename=snake_case",
  ),
  (t) =>
    t.pairs(
      { id: 1, line: { unitPrice: 2 }, due: new Date(0), count: 0, ids: [1, 2] },
      `{"id":1,"line":{"unit_price":2},"due":${EPOCH},"count":0,"ids":[1,"2"]}`,
    ),
);

const TAKERS = `import type { Get, ValueOf, Merge, PartialDeep, ReadonlyDeep, SetOptional } from "type-fest";
export type Fest = [Get<1, "">, ValueOf<{}>, Merge<{}, {}>, PartialDeep<1>, ReadonlyDeep<1>, SetOptional<{}, never>];
/** @json date=unix */
export interface Row { id: string; at: Date; inner: { at: Date }; list: Date[] }
/** @json date=day */ export interface Visit { seen: Seen }
export interface Plain { at: Date;
  /** @json date=day */
  due: Date }
/** @json date=unix */ export interface Page<V> { item: V }
export type At<V extends { at: unknown }> = V["at"];
export type Field<V, K extends keyof V> = V[K];
export type Walk<V, P extends unknown[]> = { on: P extends [infer H extends keyof V, ...infer R] ? Walk<V[H], R> : never; end: V }[P extends [] ? "end" : "on"];
export type Found<V> = V extends { at: infer U } ? U : never;
export type Dig<V, P> = P extends \`\${infer H extends keyof V & string}.\${infer R}\` ? Dig<V[H], R> : V[P & keyof V];
/** @json date=iso */ export type IsoAt<V extends { at: unknown }> = V["at"];
export type Copied<V> = { [K in keyof V]: Field<V, K> };
export interface Holder<V extends { at: unknown }> { v: V["at"] }
${ORDER}`;
const UNIX = /made from Row, but without the date=unix/;

for (const [type, value, json, warning] of [
  [`Get<Row, "at">`, new Date(0), EPOCH, UNIX],
  [`Get<Row, "inner.at">`, new Date(0), EPOCH, UNIX],
  [`Get<Row, ["inner", "at"]>`, new Date(0), EPOCH, UNIX],
  [`NonNullable<Get<Row, "list[0]">>`, new Date(0), EPOCH, UNIX],
  [`Get<Row, "inner">["at"]`, new Date(0), EPOCH, UNIX],
  [`Get<Plain, "due">`, new Date(0), EPOCH, /made from Plain, but without the date=day/],
  [`Get<Order, "count">`, 0, "0", /field count of Order, without its @minimum/],
  [`ValueOf<Pick<Row, "id" | "at">>`, new Date(0), EPOCH, UNIX],
  ["At<Row>", new Date(0), EPOCH, UNIX],
  ["At<Readonly<Row>>[]", [new Date(0)], `[${EPOCH}]`, UNIX],
  [`Walk<Row, ["inner", "at"]>`, new Date(0), EPOCH, UNIX],
  ["Found<Row>", new Date(0), EPOCH, UNIX],
  [`Dig<Row, "inner.at">`, new Date(0), EPOCH, UNIX],
  [`Partial<Field<Row, "inner">>`, { at: new Date(0) }, `{"at":${EPOCH}}`, UNIX],
  [`Field<Order, "total">`, { cents: 1 }, `{"cents":1}`, /without its "with"/],
  ["Holder<Row>", { v: new Date(0) }, `{"v":${EPOCH}}`, UNIX],
])
  check(`${type} leaves a tag behind`, of(type, TAKERS), (t) => t.pairs(value, json), [warning]);

for (const [type, options, value, json] of [
  [`Get<Row, "at">`, "date=unix", new Date(0), "0"],
  ["Holder<Row>", "date=unix", { v: new Date(0) }, `{"v":0}`],
  ["At<Row>", "date=iso", new Date(0), EPOCH],
  ["IsoAt<Row>", "", new Date(0), EPOCH],
  [`Get<Row, "id">`, "", "a", `"a"`],
  [`Get<Plain, "at">`, "", new Date(0), EPOCH],
  [`Field<Visit, "seen">`, "", new Date(0), "0"],
  [`Field<Page<Date>, "item">`, "", new Date(0), EPOCH],
  [`At<Omit<Row, "at"> & Plain>`, "", new Date(0), EPOCH],
  [`Copied<Pick<Row, "at">>`, "date=day", { at: new Date(0) }, `{"at":0}`],
  ["PartialDeep<Row>", "", { inner: { at: new Date(0) } }, `{"inner":{"at":0}}`],
  [`ReadonlyDeep<Pick<Row, "list">>`, "", { list: [new Date(0)] }, `{"list":[0]}`],
  [`Partial<Merge<Order, SetOptional<Row, "id">>>`, "", { at: new Date(0) }, `{"at":0}`],
])
  check(`${type} misses no tag ${options}`, of(type, TAKERS, options), (t) => t.pairs(value, json));

check(
  "each place that takes a value by one generic type answers for itself",
  of(`{\n/** @json date=unix */\na: At<Row>; b: At<Row> }`, TAKERS),
  (t) => t.pairs({ a: new Date(0), b: new Date(0) }, `{"a":0,"b":${EPOCH}}`),
  [UNIX],
);
check(
  "a member that is not taken from the type misses none of its options",
  of(
    "Either<Counter>",
    `/** @json date=unix */ export interface Counter { n: number }
    export type Either<V extends { n: unknown }> = V["n"] | Date;`,
  ),
  (t) => t.pairs(new Date(0), EPOCH),
);

const AUTHOR = `/** @codec */ export interface Author { fullName: string }
/** @codec */ export type Days = Date[];
/** @codec rename=none */ export interface Fixed { fullName: string }`;
const ADA = { fullName: "Ada" };

for (const [type, value, json] of [
  ["Readonly<Author>", ADA, `{"full_name":"Ada"}`],
  ["Deep<Author[]>", [ADA], `[{"full_name":"Ada"}]`],
  ["Readonly<Days>", [new Date(0)], "[0]"],
])
  check(
    `outer options reach ${type}, with a warning`,
    of(`{ v: ${type} }`, AUTHOR, "rename=snake_case date=unix"),
    (t) => t.pairs({ v: value }, `{"v":${json}}`),
    [/reaches this copy of (Author|Days), but not/],
  );

check(
  "an option on the @codec type or beside the operator settles that, and another type needs none",
  of(
    `{ a: Readonly<Fixed>; b: Partial<Author>;
    /** @json rename=snake_case */
    c: Readonly<Author> }`,
    AUTHOR,
    "rename=snake_case",
  ),
  (t) =>
    t.pairs(
      { a: ADA, b: ADA, c: ADA },
      `{"a":{"fullName":"Ada"},"b":{"full_name":"Ada"},"c":{"full_name":"Ada"}}`,
    ),
);

check(
  "a preset that would style a union inside a @codec type is reported",
  of(
    "{ v: Home }",
    "type Animal = Cat | Fish; interface Fish { fins: number }\n/** @codec */ export interface Home { animal: Animal }",
    "preset=serde",
  ),
  (t) => t.keeps(`{"v":{"animal":{"lives":9}}}`),
  [/preset=serde stops at Home/],
);

check(
  "what a dependency's operator has emptied keeps no keys",
  {
    "node_modules/tools/package.json": `{ "name": "tools", "types": "index.d.ts" }`,
    "node_modules/tools/index.d.ts": `export interface Any {}
      export type Flat<V> = { [K in keyof V]: V[K] } & {};
      export type Without<V, Key> = unknown & Flat<{ [K in keyof V as Exclude<K, Key>]: V[K] }>;`,
    "types.ts": alias(
      `[Flat<Empty>, Flat<{}>, Without<{ hash: string }, "hash">, Flat<Any>, Readonly<Any>]`,
      "",
      `import type { Any, Flat, Without } from "tools";\nexport class Empty {}`,
    ),
  },
  (t) => t.writes(Array(5).fill({ hash: "h" }), `[{},{},{},{"hash":"h"},{"hash":"h"}]`),
);

const OPEN = "export interface Open extends User { [key: string]: unknown }";
const WITH_SECRET = { id: "1", hash: "secret", more: 1 };

for (const [type, options] of [
  [`Omit<User, "hash">`, "unknownKeys=keep"],
  [`Pick<User, "id"> & Record<string, unknown>`, ""],
  [`{ [K in keyof Open as Exclude<K, "hash">]: Open[K] }`, ""],
])
  check(`${type} does not take a secret for an unknown key`, of(type, OPEN, options), (t) => {
    t.writes(WITH_SECRET, `{"user_id":"1","more":1}`);
    t.rejects(`{"user_id":"1","hash":"forged"}`, "unknown_key hash");
  });

check(
  "Omit of a type with an index signature loses its fields, with a warning",
  of(`Omit<Open, "age">`, OPEN),
  (t) => t.writes(WITH_SECRET, `{"id":"1","more":1}`),
  [/only the index signature is left here, so the tags of fields such as id/],
);

check(
  "tags survive an operator that infers through a mapped type",
  of(
    "Frozen<{ user: User; id: Id; shape: Shape; price: Money }>",
    `type Frozen<V> = V extends string | number | undefined ? V : V extends Fields<infer U> ? Fields<U> : V;
    type Fields<V> = { readonly [K in keyof V]: Frozen<V[K]> };`,
  ),
  (t) =>
    t.writes(
      { user: WITH_SECRET, id: 1, shape: SQUARE[0], price: CENTS[0] },
      `{"user":{"user_id":"1"},"id":"1","shape":${SQUARE[1]},"price":"5c"}`,
    ),
);

const LOOSE = "/** @json unknownKeys=keep */ export interface Loose { a: 1 }";

for (const [name, source] of [
  ["an heir", `${LOOSE}\n/** @codec */ export interface T extends Loose { b: 1 }`],
  ["an intersection", alias("Loose & { b: 1 }", "", LOOSE)],
])
  check(
    `${name} does not get unknownKeys=, with a warning`,
    source,
    (t) => t.reads(`{"a":1,"b":1,"c":1}`, { a: 1, b: 1 }),
    [/made from Loose, but without the unknownKeys=keep/],
  );

check(
  "unknownKeys= on the heir or around it settles that",
  alias(
    "[Own, Loose & { b: 1 }]",
    "unknownKeys=keep",
    `${LOOSE}\n/** @json unknownKeys=drop */ interface Own extends Loose { b: 1 }`,
  ),
  (t) =>
    t.reads(`[{"a":1,"b":1,"c":1},{"a":1,"b":1,"c":1}]`, [
      { a: 1, b: 1 },
      { a: 1, b: 1, c: 1 },
    ]),
);

const ROW = "export interface Row { id: Id; size: number }";
check(
  "an inferred field that plainly has no tags gets no warning",
  of(
    "ReturnType<typeof view>",
    `${ROW} export const view = (row: Row, n: number) => ({ n, size: row.size, version: 1 });`,
  ),
  (t) => t.keeps(`{"n":1,"size":2,"version":1}`),
);

for (const view of [
  "(row: Row) => ({ id: row.id })",
  "(ids: Id[]) => ids.map((id) => ({ id }))[0]!",
  "(row: Row) => (<V,>(id: V) => ({ id }))(row.id)",
])
  check(
    `${view} loses a tag, with a warning`,
    of("ReturnType<typeof view>", `${ROW} export const view = ${view};`),
    (t) => t.keeps(`{"id":1}`),
    [/cannot tell whether a number in this type is a Id/],
  );

check(
  "a field that is left out gets no warning about its tags",
  of(`Omit<Renamed & User, "id">`, "interface Renamed {\n/** @json name=key */\nid: string }"),
  (t) => t.keeps(`{"age":1}`),
);

const PAGE = `/** @json rename=snake_case */ export interface Page<Item> { firstItem: Item }
export interface Name { fullName: string }`;

check(
  "a generic type's options reach its argument in a copy, with a warning",
  of("Readonly<Page<Name>>", PAGE),
  (t) => t.pairs({ firstItem: ADA }, `{"first_item":{"full_name":"Ada"}}`),
  [/in this copy of Page, its rename=snake_case reaches the type arguments/],
);

check(
  "an argument that the option leaves alone gets no warning",
  of("[Readonly<Page<string>>, Readonly<Page<Fixed>>]", PAGE + "\n" + AUTHOR),
  (t) =>
    t.pairs(
      [{ firstItem: "" }, { firstItem: ADA }],
      `[{"first_item":""},{"first_item":{"fullName":"Ada"}}]`,
    ),
);
