import { expect } from "vitest";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();
const KEEP = "unknownValues=keep";
const SHAPES = `{ kind: "square"; at: Date } | { kind: "dot" }`;

check("literals keep others of their kind", alias(`["a" | "b", 1 | 2, "c" | null]`, KEEP), (t) => {
  t.keeps(`["a",1,null]`, `["z",7.5,"y"]`);
  t.rejects(`[1,"1",true]`, "type 0", "type 1", "type 2");
  t.refuses(["a", NaN, null], "unknown_variant 1");
});

check("a lone literal stays strict", alias(`{ v?: "a"; w: "" | number | null }`, KEEP), (t) => {
  t.rejects(`{"v":"b","w":"x"}`, "type v", "unknown_variant w");
});

check(
  "an enum of one member can grow too",
  alias(`{ e: E; keys: Map<E, 1> }`, KEEP, `export enum E { A = "a" }`),
  (t) => t.pairs({ e: "b", keys: new Map([["c", 1]]) }, `{"e":"b","keys":{"c":1}}`),
);

check(
  "a value that is known on the other side only is refused",
  alias(`E`, `${KEEP} enum=name`, `export enum E { Red = "red", Blue = "blue" }`),
  (t) => {
    t.pairs("red", `"Red"`);
    t.keeps(`"Green"`);
    t.rejects(`"red"`, "unknown_variant");
    t.refuses("Red", "unknown_variant");
  },
);

check(
  "a numeric enum by name keeps names and numbers, also in a union",
  alias(`E | boolean`, `${KEEP} enum=name`, `export enum E { A, B }`),
  (t) => {
    t.pairs(1, `"B"`);
    t.keeps(`"C"`, "7", "true");
  },
);

check("a fallback comes first", alias(`"a" | /** @json fallback */ "other"`, KEEP), (t) =>
  t.reads(`"z"`, "other"),
);

check("a member that knows the value wins", alias(`"a" | "b" | Date`, KEEP), (t) => {
  t.pairs(new Date(0), `"1970-01-01T00:00:00.000Z"`);
  t.keeps(`"z"`);
});

check(
  "a converter gets no unknown value",
  alias(
    `{ /** @json with=flag */ on: boolean }`,
    KEEP,
    `export const flag = { encode: (on: boolean) => (on ? "y" : "n") as "y" | "n", decode: (text: "y" | "n") => text === "y" };`,
  ),
  (t) => t.rejects(`{"on":"maybe"}`, "unknown_variant on"),
);

check("an unknown tag keeps the whole member", alias(SHAPES, KEEP), (t, m) => {
  t.keeps(`{"r":[1,{"x":null}],"kind":"circle"}`);
  t.rejects(`{"kind":"square"}`, "missing at");
  t.refuses({ kind: "square", at: 1 }, "type at");
  t.rejects(`{"kind":1}`, "unknown_variant kind");
  t.rejects(`{}`, "missing kind");
  t.refuses({ kind: "circle", r: NaN }, "type r");
  expect(m.matchT({ kind: "circle" }, { dot: () => 1, _: () => 2 })).toBe(2);
  expect(() => m.matchT({ kind: "circle" }, { dot: () => 1, square: () => 2 })).toThrow(/circle/);
});

check(
  "second tags, number tags and tags that several members may lack",
  alias(
    `[{ op: 0; t: "a" } | { op: 0; t: "b" } | { op: 1 }, { k?: "m"; a: 1 } | { k?: "m"; b: 1 } | { k: "x" } | { k: "y" }]`,
    KEEP,
  ),
  (t) => t.keeps(`[{"op":0,"t":"c","d":1},{"k":"z","d":1}]`, `[{"op":9},{"b":1}]`),
);

for (const [options, ...texts] of [
  ["style=external", `{"circle":{"r":1}}`, `"star"`],
  ["style=array", `["circle",{"r":1}]`],
  ["style=keyed", `{"$type":"circle","circle":{"r":1}}`],
  ["tag=t content=c", `{"t":"circle","c":{"r":1}}`],
  ["tag=type", `{"type":"circle","r":1}`],
  ["renameVariants=UPPERCASE", `{"kind":"CIRCLE","r":1}`],
])
  check(`an unknown member under ${options}`, alias(SHAPES, `${KEEP} ${options}`), (t, m) => {
    t.keeps(...texts);
    t.reads(m.marshalT({ kind: "dot" }), { kind: "dot" });
    for (const text of texts)
      expect(m.matchT(JSON.parse(text), { dot: () => 1, _: () => 2 })).toBe(2);
  });

check(
  "JSON that would pass for a known member is refused",
  alias(SHAPES, `${KEEP} tag=type`),
  (t) => t.rejects(`{"type":"circle","kind":"dot"}`, "unknown_variant type"),
);

check(
  "members with a tag on the wire only",
  alias(
    `A | B`,
    `${KEEP} style=inline`,
    `export interface A { a: number } export class B { b = 1 }`,
  ),
  (t, m) => {
    t.keeps(`{"kind":"C","a":1}`);
    t.pairs({ a: 1 }, `{"kind":"A","a":1}`);
    t.pairs(new m.B(), `{"kind":"B","b":1}`);
    expect(m.matchT({ kind: "C", a: 1 }, { A: () => 1, _: () => 2 })).toBe(2);
  },
);

check(
  "a union keeps what the one inside it keeps",
  alias(
    `Inner | number`,
    "",
    `/** @codec ${KEEP} style=external */ export type Inner = { k: "a"; n: 1 } | { k: "b"; m: 2 };`,
  ),
  (t) => t.keeps(`"c"`, `{"c":{}}`, "1"),
);

check(
  "a flattened unknown member keeps its keys",
  alias(`{ id: number; /** @json flatten */ shape: ${SHAPES} }`, KEEP),
  (t) => t.pairs({ id: 1, shape: { kind: "circle", r: 2 } }, `{"id":1,"kind":"circle","r":2}`),
);

check(
  "lenient leaves an outer preset in force",
  alias(
    `{ /** @json preset=lenient */ shape: Shape; tier: "a" | "b" }`,
    "preset=serde",
    `type Shape = { kind: "big"; n: bigint } | { kind: "dot" };`,
  ),
  (t) => {
    t.pairs(
      { shape: { kind: "big", n: 1n, x: 1 }, tier: "a" },
      `{"shape":{"big":{"n":1,"x":1}},"tier":"a"}`,
    );
    t.pairsAsText(
      { shape: { huge: 2n ** 60n }, tier: "a" },
      `{"shape":{"huge":1152921504606846976},"tier":"a"}`,
    );
    t.rejects(`{"shape":"dot","tier":"c"}`, "unknown_variant tier");
  },
);
