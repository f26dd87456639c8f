import { expect } from "vitest";
import { errorOf } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const LINK = `{ kind: "link"; next: T } | { kind: "end" }`;
const ID = "export const same = { encode: (value: T): T => value, decode: (wire: T): T => wire };";

/** A recursive type, the text before and after each of its levels, and the innermost text. */
const RECURSIONS = {
  "an optional field": [alias("{ next?: T }"), `{"next":`, "}", "{}"],
  "a nullable field": [alias("{ next: T } | null"), `{"next":`, "}", "null"],
  "an array": [alias("T[]"), "[", "]", "[]"],
  "a tuple": [alias("[T?]"), "[", "]", "[]"],
  "a set": [alias("Set<T>"), "[", "]", "[]"],
  "a map": [alias("Map<string, T>"), `{"k":`, "}", "{}"],
  "a record": [alias("{ [key: string]: T }"), `{"k":`, "}", "{}"],
  unknown: [alias("unknown"), `{"k":`, "}", "1"],
  "unknown with big integers": [
    alias("unknown", "bigint=number"),
    "[",
    "]",
    "18446744073709551616",
  ],
  "children in arrays": [alias("{ kids: T[] }"), `{"kids":[`, "]}", `{"kids":[]}`],
  "an inline union": [alias(LINK), `{"kind":"link","next":`, "}", `{"kind":"end"}`],
  "an adjacent union": [
    alias(LINK, "content=c"),
    `{"kind":"link","c":{"next":`,
    "}}",
    `{"kind":"end"}`,
  ],
  "an external union": [alias(LINK, "style=external"), `{"link":{"next":`, "}}", `"end"`],
  "an array union": [alias(LINK, "style=array"), `["link",{"next":`, "}]", `["end",{}]`],
  "an untagged union": [
    alias("{ next?: T; a: number } | { next?: T; a: string }"),
    `{"next":`,
    `,"a":""}`,
    `{"a":1}`,
  ],
  "a JSON type": [alias("number | T[] | { [key: string]: T }"), `{"k":`, "}", "1"],
  "a class": [
    "/** @codec */ export class T { constructor(readonly next: T | null) {} }",
    `{"next":`,
    "}",
    `{"next":null}`,
  ],
  "a sealed class": [
    `/** @codec */ export abstract class T {} export class End extends T {} export class Link extends T { constructor(readonly next: T) { super(); } }`,
    `{"kind":"Link","next":`,
    "}",
    `{"kind":"End"}`,
  ],
  "a converter": [alias("{ /** @json with=same */ next?: T }", "", ID), `{"next":`, "}", "{}"],
  "a flattened field": [
    alias("{ /** @json flatten */ part: { next?: T } }"),
    `{"next":`,
    "}",
    "{}",
  ],
  "a flattened union": [
    alias(`{ /** @json flatten */ part: ${LINK} }`),
    `{"kind":"link","next":`,
    "}",
    `{"kind":"end"}`,
  ],
  "a rest field": [alias("{ /** @json rest */ others: Record<string, T> }"), `{"k":`, "}", "{}"],
  "kept keys": [alias("{ n?: 1 }", "unknownKeys=keep"), `{"k":`, "}", "{}"],
  "a generic": [
    `/** @codec */ export type Leaf = number; /** @codec */ export type Nest<V> = V | Nest<V>[];`,
    "[",
    "]",
    "1",
  ],
};

for (const [name, [source, open, close, core]] of Object.entries(RECURSIONS)) {
  const nest = (levels) => open.repeat(levels) + core + close.repeat(levels);
  check(`1,000 levels of ${name} work, and 100,000 are a limit`, source, (_, m) => {
    const codec = m.TCodec ?? m.NestCodec(m.LeafCodec);
    const text = nest(1000);
    expect(codec.marshal(codec.unmarshal(text))).toBe(text);
    if (!name.includes("big"))
      expect(JSON.stringify(codec.encode(codec.decode(JSON.parse(text))))).toBe(text);
    expect(errorOf(() => codec.unmarshal(nest(100_000))).code).toBe("limit");
  });
}

check(
  "a cycle is a limit, and a shared value is not",
  alias("{ next?: T; list?: T[]; map?: Map<string, T>; any?: unknown; either?: T | { other: T } }"),
  (t, m) => {
    const shared = {};
    t.writes({ next: shared, list: [shared, shared] }, `{"next":{},"list":[{},{}]}`);
    const links = {
      next: (v) => v,
      list: (v) => [v, v],
      map: (v) => new Map([["k", v]]),
      any: (v) => [v, v],
      either: (v) => ({ other: v }),
    };
    for (const [key, link] of Object.entries(links)) {
      const value = {};
      value[key] = link(value);
      const calls = [m.marshalT, m.encodeT, ...(key === "map" ? [] : [m.decodeT])];
      for (const call of calls) expect(errorOf(() => call(value)).code).toBe("limit");
    }
  },
);

check(
  "text that would cost JSON.parse too much memory is a limit",
  alias("{ a?: string }"),
  (_, m) => {
    const nest = (levels) => `{"b":${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}}`;
    expect(m.unmarshalT(nest(200_000))).toEqual({});
    for (const text of [nest(200_001), "[".repeat(2e6), `{"\\\\":${'{"]":'.repeat(200_000)}`])
      expect(errorOf(() => m.unmarshalT(text)).code).toBe("limit");

    // Brackets that close again, or that are in a string, are no nesting. The second key ends the fast path.
    const a = `"${"[".repeat(300_000)}`;
    const wide = `{"a":"","a":${JSON.stringify(a)},"b":[${"{},".repeat(300_000)}0]}`;
    expect(m.unmarshalT(wide)).toEqual({ a });
  },
);

check(
  "keys that engines hash alike are a limit",
  alias(`{
    set?: Set<bigint>; map?: Map<bigint, 0>; texts?: Set<string>; pairs?: Map<bigint | boolean, 0>;
  }`),
  (_, m) => {
    const keys = (length, keyAt) => Array.from({ length }, (_, index) => String(keyAt(index)));
    const alike = (length) => keys(length, (index) => BigInt(index + 1) << 64n);
    const forms = {
      set: (list) => list,
      map: (list) => Object.fromEntries(list.map((key) => [key, 0])),
      pairs: (list) => list.map((key) => [key, 0]),
      texts: (list) => list,
    };
    const read = (name, list) => m.unmarshalT(JSON.stringify({ [name]: forms[name](list) }))[name];
    for (const name of ["set", "map", "pairs"]) {
      expect(read(name, [...alike(1024), ...alike(1024)]).size).toBe(1024);
      expect(
        read(
          name,
          keys(3000, (index) => (1n << 64n) + BigInt(index)),
        ).size,
      ).toBe(3000);
      expect(errorOf(() => read(name, alike(1025)))).toMatchObject({ code: "limit", path: [name] });
    }
    const texts = (length) => keys(1025, (index) => String(index).padEnd(length, "x"));
    expect(read("texts", texts(16_383)).size).toBe(1025);
    expect(errorOf(() => read("texts", texts(16_384))).code).toBe("limit");
  },
);

check("a very long international host is a limit", alias("URL"), (_, m) => {
  const read = (href) => m.unmarshalT(JSON.stringify(href));
  const long = "я".repeat(1025);
  const refused = [
    `https://${long}/`,
    ` \0H\tTTP:\\/\\user@${long}`,
    `wss:${encodeURIComponent(long)}`,
    `ftp://xn--${"a".repeat(1025)}`,
    `file://${long}/`,
  ];
  for (const href of refused) expect(errorOf(() => read(href)).code).toBe("limit");
  const accepted = [
    `https://я.example/${long}?${long}`,
    `https://${long}@a.example`,
    `https://${"a".repeat(2000)}`,
    `file:///${long}`,
    `data:,${long}`,
  ];
  for (const href of accepted) expect(read(href).href).toBe(new URL(href).href);
});
