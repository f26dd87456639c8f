// An alias keeps its tags inside the types that the checker computes, which forgets the alias.
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const DECLARATIONS = `
/** @json number=string */ export type Id = number;
/** @minimum 1 @integer */ export type Port = number;
export type Ids = Id[];
export interface Holder { list: Id[]; byName: Record<string, Id>; pair: [number, Id] }
export interface Heir extends Partial<Record<"x", Id>> { y?: number }
export type Frozen<V> = { readonly [K in keyof V]: Frozen<V[K]> };
export type Thawed<V> = V extends object ? { -readonly [K in keyof V]: Thawed<V[K]> } : V;
export type Item<V> = V extends unknown[] ? Item<V[number]> : V;
export interface Box<V> { one: V; all: V[] }
export type Maybe<V> = V | null;
export type Unwrapped<V> = V extends Promise<infer U> ? U : never;
export type ElementOf<V> = V extends readonly (infer U)[] ? U : never;
export type Pair = [Id, number];
export const first: Id = 1;
export function next(_after: number): Id { return 2; }
export function count(_of: Id): number { return 2; }
export type Counts<V> = { [K in keyof V]: number };
`;
const HOLDER = { list: [1], byName: { x: 2 }, pair: [3, 4] };
const HOLDER_JSON = `{"list":["1"],"byName":{"x":"2"},"pair":[3,"4"]}`;

const CASES = [
  ["Partial<Record<string, Id>>", { x: 1 }, `{"x":"1"}`],
  [`Partial<Record<"x" | "y", Id>>`, { x: 1 }, `{"x":"1"}`],
  ["Readonly<Partial<Record<string, Id>>>", { x: 1 }, `{"x":"1"}`],
  ["Readonly<{ [key: string]: Id }>", { x: 1 }, `{"x":"1"}`],
  [`Omit<Record<"x" | "y", Id>, "y">`, { x: 1 }, `{"x":"1"}`],
  [`Record<"x", Id> & Record<"y", number>`, { x: 1, y: 2 }, `{"x":"1","y":2}`],
  [`Partial<Record<"x", number> & Record<"y", Id>>`, { x: 1, y: 2 }, `{"x":1,"y":"2"}`],
  ["Heir", { x: 1, y: 2 }, `{"x":"1","y":2}`],
  ["Readonly<Id[]>", [1], `["1"]`],
  ["Readonly<Ids>", [1], `["1"]`],
  ["Readonly<[Id, number]>", [1, 2], `["1",2]`],
  [`Holder["list"][number]`, 1, `"1"`],
  [`Holder["byName"][string]`, 1, `"1"`],
  [`[Holder["pair"][0], Holder["pair"][1]]`, [1, 2], `[1,"2"]`],
  ["Frozen<Holder>", HOLDER, HOLDER_JSON],
  ["Thawed<Holder>", HOLDER, HOLDER_JSON],
  ["Item<Date[][]>[]", [new Date(0)], `["1970-01-01T00:00:00.000Z"]`],
  [`[Box<Id>["one"], Box<Id>["all"], Box<number>["one"]]`, [1, [2], 3], `["1",["2"],3]`],
  [`{ x: Id; y: Id }["x" | "y"]`, 1, `"1"`],
  ["NonNullable<Maybe<Id>>", 1, `"1"`],
  ["[Awaited<Promise<Id>>, Unwrapped<Promise<Id>>, ElementOf<Ids>]", [1, 2, 3], `["1","2","3"]`],
  ["[typeof first, ReturnType<typeof next>, ReturnType<typeof count>]", [1, 2, 3], `["1","2",3]`],
  ["[...Pair]", [1, 2], `["1",2]`],
  [`Ids["length"]`, 1, `1`],
  ["Counts<Id[]>", [1], `[1]`],
  ["Counts<Record<string, Id>>", { x: 1 }, `{"x":1}`],
  ["Partial<Record<Id, number>>", { 1: 1 }, `{"1":1}`],
  ["[Readonly<Id[]>, Readonly<number[]>]", [[1], [2]], `[["1"],[2]]`],
];

for (const [type, value, json] of CASES)
  check(type, alias(type, "", DECLARATIONS), (t) => t.pairs(value, json));

for (const type of [
  "Record<Port, string>",
  "Partial<Record<Port, string>>",
  "{ [port: Port]: string }",
])
  check(`the keys of ${type} are constrained`, alias(type, "", DECLARATIONS), (t) => {
    t.keeps(`{"80":"a"}`);
    t.rejects(`{"0":"a"}`, "constraint 0");
    t.rejects(`{"x":"a"}`, "type x");
  });
