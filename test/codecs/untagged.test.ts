// Unions with no tag: no member wins by losing data.
import { expect } from "vitest";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();
const CALLS = `export interface Request { id: number; method: string } interface Notice { method: string }`;
const BAD = `{"id":"7","method":"pay"}`;

check("a fault of the fuller member is the error", alias(`Notice | Request`, "", CALLS), (t) => {
  t.keeps(`{"method":"pay"}`, `{"id":7,"method":"pay"}`);
  t.reads(`{"method":"pay","other":1}`, { method: "pay" });
  t.rejects(BAD, "type id");
  t.rejects(`{"id":"7","method":"pay","other":{"a":1}}`, "type id");
  t.refuses({ id: NaN, method: "pay" }, "type id");
});

check(
  "the same inside arrays, fields and records",
  alias(
    `{ a?: Notice[] | Request[]; b?: { c: Notice } | { c: Request }; d?: Record<string, Notice> | Record<string, Request> }`,
    "",
    CALLS,
  ),
  (t) => {
    t.rejects(`{"a":[{"id":1,"method":""},${BAD}]}`, "type a.1.id");
    t.rejects(`{"b":{"c":${BAD}}}`, "type b.c.id");
    t.rejects(`{"d":{"k":${BAD}}}`, "type d.k.id");
    t.refuses({ a: [JSON.parse(BAD)] }, "type a.0.id");
  },
);

check(
  "a fault deep in the dropped key, a constraint and an unknown choice all count",
  alias(
    `{ m: 1 } | { m: 1; user: { name: string } } | { m: 1; /** @minimum 0 */ n: number } | { m: 1; logLevel: "low" | "high" }`,
    "rename=snake_case",
  ),
  (t) => {
    t.rejects(`{"m":1,"user":{}}`, "missing user.name");
    t.rejects(`{"m":1,"n":-1}`, "constraint n");
    t.rejects(`{"m":1,"log_level":"mid"}`, "unknown_variant log_level");
    t.refuses({ m: 1, logLevel: "mid" }, "unknown_variant log_level");
  },
);

check(
  "a member that would be merged is not passed over for a fuller member's fault inside it",
  alias(`{ seen: boolean } | { calls: (Notice | Request)[] }`, "", CALLS),
  (t) => {
    t.rejects(`{"seen":true,"calls":[${BAD}]}`, "type calls.0.id");
    t.refuses({ seen: true, calls: [JSON.parse(BAD)] }, "type calls.0.id");
    t.reads(`{"seen":true,"calls":[7]}`, { seen: true });
  },
);

check(
  "a flattened field counts",
  alias(`Notice | { /** @json flatten */ head: { id: number }; method: string }`, "", CALLS),
  (t) => t.rejects(BAD, "type id"),
);

check(
  "a member that lacks a key or a literal, or would drop a key, has no claim",
  alias(
    `{ method: string; note?: string } | { id: number; token: string; method: string } | { v: 2; method: string; n: number } | { n: number } | { meta: { v: 2 }; method: string; k: number }`,
  ),
  (t) => {
    t.reads(BAD, { method: "pay" });
    t.reads(`{"v":3,"method":"pay","n":"x"}`, { method: "pay" });
    t.reads(`{"id":"7","token":"","method":"pay","note":""}`, { method: "pay", note: "" });
  },
);

check(
  "an index signature declares no keys",
  alias(`{ error: string } | Record<string, number>`),
  (t) => t.reads(`{"error":"e","code":5}`, { error: "e" }),
);

check(
  "a kept key is not lost, so the smaller member may win",
  alias(`Notice | Request`, "unknownKeys=keep", CALLS),
  (t) => t.reads(BAD, { id: "7", method: "pay" }),
);

check(
  "members that fit together keep all their keys",
  alias(`{ id: string } & ({ mail: string } | { since: Date } | { fax: number })`),
  (t) => {
    t.pairs(
      { id: "1", mail: "m", since: new Date(0), fax: 1 },
      `{"id":"1","mail":"m","since":"1970-01-01T00:00:00.000Z","fax":1}`,
    );
    t.reads(`{"id":"1","fax":1,"mail":"m","other":1}`, { id: "1", mail: "m", fax: 1 });
  },
);

check(
  "they do at any depth, and under other names",
  alias(
    `{ o: { fooA: 1 }[]; p?: 1 } | { o: { fooB: 1 }[]; q?: 1 } | { x: 1 }[] | { y: 1 }[]`,
    "rename=snake_case",
  ),
  (t) => {
    t.pairs({ o: [{ fooA: 1, fooB: 1 }], p: 1, q: 1 }, `{"o":[{"foo_a":1,"foo_b":1}],"p":1,"q":1}`);
    t.keeps(`[{"x":1,"y":1}]`);
  },
);

check(
  "what a style puts around a value is not merged",
  alias(
    `{ s: A | B; p: 1 } | { s: C | B; q: 1 }`.replace(/s:/g, "/** @json style=external */ s:"),
    "",
    `interface A { a: 1 } interface B { b: 1 } interface C { c: 1 }`,
  ),
  (t) => t.writes({ s: { a: 1, c: 1 }, p: 1, q: 1 }, `{"s":{"A":{"a":1}},"p":1,"q":1}`),
);

check(
  "time stays linear where members merge at every level",
  `/** @codec */ export type T = { a: number; next?: T } | { b: number; next?: T } | { a: number; c: number; next?: T };`,
  (t) => {
    const nested = (level) => `${`{${level},"next":`.repeat(400)}{${level}}${"}".repeat(400)}`;
    t.reads(nested(`"a":1,"b":2,"z":3`), JSON.parse(nested(`"a":1,"b":2`)));
  },
);

check(
  "the error is that of the member that gets furthest",
  alias(`[number, number] | [number, number][]`),
  (t) => t.rejects(`[[1,2],[3,4],[5,"6"]]`, "type 2.1"),
);

const REPLY = `{ status: 200; body: { id: number } } | { status: number; message?: string }`;

check("a number field takes only the other tags", alias(REPLY), (t) => {
  t.keeps(`{"status":200,"body":{"id":1}}`, `{"status":404,"message":"m"}`);
  t.rejects(`{"status":200,"body":{"id":"1"}}`, "type body.id");
  t.rejects(`{"status":200}`, "missing body");
  t.refuses({ status: 200 }, "missing body");
});

check("and a tag that is no number has the wrong type", alias(REPLY), (t) => {
  for (const status of ["500", true, null]) {
    t.rejects(JSON.stringify({ status }), "type status");
    t.refuses({ status }, "type status");
  }
  t.rejects("{}", "missing status");
});

check("unless some tags are strings", alias(`${REPLY} | { status: "late"; ms: number }`), (t) =>
  t.rejects(`{"status":"lost"}`, "unknown_variant status"),
);

check(
  "nor a bad optional body",
  alias(`{ status: 200; body?: { id: number } } | { status: number }`),
  (t) => t.rejects(`{"status":200,"body":{"id":"1"}}`, "type body.id"),
);

check(
  "a string tag keeps its own fields under a known tag, and hides no bad body",
  alias(
    `{ t: "dot" | "gap"; note?: string } | { t: "box"; size: number } | { t: string; data?: number }`,
  ),
  (t) => {
    t.keeps(`{"t":"dot","data":1}`, `{"t":"dot","note":""}`, `{"t":"other","data":1}`);
    t.reads(`{"t":"dot","other":1}`, { t: "dot" });
    t.rejects(`{"t":"dot","note":1}`, "type note");
    t.rejects(`{"t":"box","data":1}`, "missing size");
  },
);

check("unless the union is untagged", alias(REPLY, "style=untagged"), (t) =>
  t.keeps(`{"status":200,"message":"m"}`),
);

check(
  "or the member has a required key of its own",
  alias(`{ count: 0; empty: true } | { count: number; items: string[] }`),
  (t) => t.keeps(`{"count":0,"items":[]}`, `{"count":0,"empty":true}`),
);

const converted = (name: string, declaration: string, value: string) =>
  `
  export const ${name}Text = {
    encode: (value: ${name}) => (seen.push(value), "${name}"),
    decode: (_: "${name}"): ${name} => (${value}),
  };
  /** @json with=${name}Text */ export ${declaration}`.replace(
    `"${name}"),`,
    `"${name}" as const),`,
  );

check(
  "a converter gets only values of its own type",
  alias(
    `Money | { free: true } | { cents: string } | { cents: number; coin: string } | Unit | "px" | Money[] | number[] | { p: Usd } | { p: Eur } | { p: { n: number } }`,
    "",
    [
      `export const seen: unknown[] = [];`,
      converted("Money", `interface Money { cents: number; __brand?: "m" }`, "{ cents: 5 }"),
      converted("Unit", "type Unit = `${number}em` | 'auto';", `"auto"`),
      converted("Usd", `class Usd { n = 1 }`, "new Usd()"),
      converted("Eur", `class Eur { n = 1 }`, "new Eur()"),
    ].join("\n"),
  ),
  (t, m) => {
    t.keeps(`{"free":true}`, `{"cents":"5"}`, `{"cents":5,"coin":"c"}`, `"px"`, "[1]");
    t.keeps(`{"p":{"n":1}}`);
    t.refuses({ cents: true }, "type cents");
    expect(() => m.marshalT({ other: 1 })).toThrow();
    expect(m.seen.filter((value) => value.n === undefined)).toEqual([]);
    t.pairs({ cents: 5 }, `"Money"`);
    t.pairs([{ cents: 5 }], `["Money"]`);
    t.writes("2em", `"Unit"`);
    t.pairs({ p: new m.Eur() }, `{"p":"Eur"}`);
  },
);

check(
  "a string tag with an index signature keeps the keys of a known tag that has no body",
  alias(
    `{ t: "a" } | { t: "b"; n?: number } | { t: "c"; /** @json skip */ hash?: string } | { t: string; [key: string]: unknown }`,
  ),
  (t) => {
    t.keeps(`{"t":"a"}`, `{"t":"a","more":[1]}`, `{"t":"other","more":[1]}`);
    t.rejects(`{"t":"b","n":"1"}`, "type n");
    t.writes({ t: "c", hash: "h" }, `{"t":"c"}`);
  },
);

check(
  "a key that one member only keeps is converted by the member that declares it",
  alias(
    `{ sentAt: Date } | { readAt: Date } | { rowId: bigint } | { byId: bigint }`,
    "unknownKeys=keep rename=snake_case date=unix",
  ),
  (t, m) => {
    const [sentAt, readAt] = [new Date(1000), new Date(2000)];
    for (const [value, json] of [
      [
        { sentAt, readAt },
        { sent_at: 1, read_at: 2 },
      ],
      [
        { sentAt, rowId: 3n, other: [1] },
        { sent_at: 1, row_id: "3", other: [1] },
      ],
      [
        { rowId: 3n, byId: 4n, readAt },
        { row_id: "3", by_id: "4", read_at: 2 },
      ],
    ]) {
      t.reads(JSON.stringify(json), value);
      expect(JSON.parse(m.marshalT(value))).toEqual(json);
    }
    t.reads(`{"sent_at":1,"read_at":"never"}`, { sentAt, read_at: "never" });
    expect(() => m.marshalT({ rowId: 3n, byId: 4n, other: 5n })).toThrow(/bigint/);
  },
);

check(
  "also below the union",
  alias(
    `{ rows: { a: bigint }[] } | { rows: { b: bigint }[]; more?: { c: 1 } }`,
    "unknownKeys=keep",
  ),
  (t, m) => {
    t.pairs({ rows: [{ a: 1n, b: 2n }] }, `{"rows":[{"a":"1","b":"2"}]}`);
    expect(() => m.marshalT({ rows: [{ a: 1n, b: 2n }], more: { c: 1, d: 3n } })).toThrow(/bigint/);
  },
);

check(
  "members are merged inside a Map or a Set",
  alias(`{
    named?: Map<string, { a: 1 }> | Map<string, { b: 2 }>;
    keyed?: Map<{ a: 1 }, number> | Map<{ b: 2 }, number>;
    set?: Set<{ a: 1 }> | Set<{ b: 2 }>;
    inner?: { map: Map<number, { a: 1 }> } | { map: Map<number, { b: 2 }> };
  }`),
  (t) => {
    const [both, text] = [{ a: 1, b: 2 }, `{"a":1,"b":2}`];
    t.pairs({ named: new Map([["k", both]]) }, `{"named":{"k":${text}}}`);
    t.pairs({ keyed: new Map([[both, 3]]) }, `{"keyed":[[${text},3]]}`);
    t.pairs({ set: new Set([both]) }, `{"set":[${text}]}`);
    t.pairs({ inner: { map: new Map([[1, both]]) } }, `{"inner":{"map":{"1":${text}}}}`);
  },
);
