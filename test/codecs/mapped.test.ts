// Mapped types over built-ins, brands and classes.
import { expect } from "vitest";
import { alias, createSuite } from "./suite.js";

const { check, refuse } = createSuite();

const UTILITIES = `
export type Frozen<V> = { readonly [K in keyof V]: Frozen<V[K]> };
export type Patch<V> = { [K in keyof V]?: Patch<V[K]> };
export type ObjectPatch<V> = V extends object ? { [K in keyof V]?: ObjectPatch<V[K]> } : V;
export interface Rich { at: Date; byName: Map<string, number>; set: Set<string>; bytes: Uint8Array; list: string[]; id: string & { __brand: "Id" } }
export class Vec { constructor(public x: number) {} double() { return this.x * 2; } }
`;
const RICH = {
  at: new Date(0),
  byName: new Map([["a", 1]]),
  set: new Set(["b"]),
  bytes: Uint8Array.of(1),
  list: ["c"],
  id: "d",
};
const RICH_JSON = `{"at":"1970-01-01T00:00:00.000Z","byName":{"a":1},"set":["b"],"bytes":"AQ==","list":["c"],"id":"d"}`;

for (const type of [
  "{ [K in keyof Rich]: Readonly<Rich[K]> }",
  "Frozen<Rich>",
  "Patch<Rich>",
  "ObjectPatch<Rich>",
  "Frozen<Patch<Rich>>",
])
  check(`${type} keeps the forms of built-ins`, alias(type, "", UTILITIES), (t) => {
    t.pairs(RICH, RICH_JSON);
    t.rejects(RICH_JSON.replace(`["c"]`, "[null]"), "type list.0");
  });

check("a read-only class keeps its methods", alias("Readonly<Vec>", "", UTILITIES), (_, m) =>
  expect(m.unmarshalT(`{"x":2}`).double()).toBe(4),
);

check(
  "Partial adds no undefined to the items of an array",
  alias(`[Patch<{ n: number }[]>, Partial<("a" | "b")[]>, Patch<boolean[]>]`, "", UTILITIES),
  (t) => t.keeps(`[[{},{"n":1}],["a"],[true]]`),
);

refuse(
  "an undefined item that was written",
  alias("Patch<(string | undefined)[]>", "", UTILITIES),
  /undefined has no JSON form/,
);

refuse("a part of a built-in", alias(`Pick<Date, "getTime">`), /a part of Date has no JSON form/);

const BRANDED = "type Id = string & { __brand?: 1 };";

check(
  "signatures for a string and a branded one hold the narrower value",
  alias("Record<string, number | null> & Record<Id, number>", "", BRANDED),
  (t) => {
    t.keeps(`{"a":1}`);
    t.rejects(`{"a":null}`, "type a");
  },
);

refuse(
  "signatures for the same keys, of which neither is narrower",
  alias("Record<string, number> & Record<Id, string>", "", BRANDED),
  /two index signatures take the same keys/,
);
