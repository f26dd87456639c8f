// A union either gives back each value that it wrote, or warns. Each warning here is shown to be due.
import { expect } from "vitest";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const EPOCH = "1970-01-01T00:00:00.000Z";
const DECLARATIONS = `
  export const money = { encode: (m: Money) => m.cents + "c", decode: (text: string): Money => ({ cents: parseInt(text) }) };
  /** @json with=money */ export interface Money { cents: number }
  export enum Size { Small = "s" }
  export class Pair { a = 1; b = 1 }
  export type Form = { t: "dot" } | { t: "box"; size: number };
  export interface Dated { at: Date; next?: Dated }
  export interface Noted { at: string; next?: Noted }`;

/** The type, its options, a value that comes back as another, and the warning. */
const CONFUSED: [string, string, unknown, RegExp][] = [
  ["{ a: bigint } | { a: number }", "", { a: 1 }, /bigint from number in the field a[^]*Swap/],
  ["Set<string> | (string | number)[]", "", ["a"], /Set from array/],
  ["[string, string] | Set<string>", "", new Set(["a", "b"]), /array from Set/],
  ["Float32Array | number[]", "", [1], /Float32Array from array/],
  ["Map<string, number> | { a: number }", "", { a: 1 }, /Map from \{ a \}/],
  [
    "Record<string, unknown> | { a: Date }",
    "",
    { a: new Date(0) },
    /string from Date in the field a/,
  ],
  ["Uint8Array | bigint", "", 1234n, /Uint8Array from bigint/],
  [`Uint8Array | "none"`, "", "none", /Uint8Array from "none"/],
  [
    "{ a?: string } | { a: null }",
    "nulls=loose",
    { a: null },
    /absent key from null in the field a/,
  ],
  [
    "{ a: 1; /** @json rest */ more: Record<string, string> } | { a: 1; b: string }",
    "",
    { a: 1, b: "" },
    /\{ more\.b \} from \{ b \}/,
  ],
  ["{ /** @json alias=b */ a: 1 } | { b: 1 }", "", { b: 1 }, /\{ a \} from \{ b \}[^]*Swap/],
  ["Date | 0", "date=unix", 0, /Date from 0/],
  ["bigint | `${number}`", "", "12", /bigint from string/],
  ["Size | string", "enum=name", "Small", /Small from string/],
  [`Money | "free"`, "", "free", /Money from "free"[^]*Swap/],
  ["[1, Date] | [number, string]", "", [1, EPOCH], /Date from string in their items/],
  ["Dated | Noted", "", { at: EPOCH }, /Date from string in the field at/],
  [`{ k: "a" | "b"; w: Date } | { k: "b" | "c"; w: string }`, "", { k: "b", w: EPOCH }, /field w/],
  [
    "{ a: { b: { c: { d: Date[] } } } } | { a: { b: { c: { d: string[] } } } }",
    "",
    { a: { b: { c: { d: [EPOCH] } } } },
    /field a\.b\.c\.d\[\]/,
  ],
  [
    "{ /** @json default=1 */ a: number } | { b?: string }",
    "",
    {},
    /1 from an absent key in the field a/,
  ],
  [
    `{ /** @json flatten */ form: Form } | { t: "box"; size: number }`,
    "",
    { t: "box", size: 1 },
    /\{ form\.t \} from \{ t \}/,
  ],
  [
    `{ t: "dot" } | { /** @json flatten */ form: Form }`,
    "",
    { form: { t: "dot" } },
    /\{ t \} from \{ form\.t \}/,
  ],
  [
    "{ /** @json flatten */ pair: Pair } | { a: number; b: number }",
    "",
    { a: 1, b: 1 },
    /cannot tell/,
  ],
  [
    "{ a: Date } | { a: string; /** @json path=p.b */ b?: 1 }",
    "",
    { a: EPOCH },
    /Date from string in the field a/,
  ],
  ["{ a: number } | { b: number } | Pair", "", { a: 1, b: 2 }, /Pair from \{ a \} & \{ b \}/],
  [
    "{ a: string } | { b: 1 } | { c: 1 } | { a: Date; b: 1; c: 1 }",
    "",
    { a: EPOCH, b: 1, c: 1 },
    /Date from string in the field a, so a value with the keys of several members/,
  ],
];

for (const [type, options, value, warning] of CONFUSED)
  check(
    `${type} warns`,
    alias(type, options, DECLARATIONS),
    (_, { TCodec }) => expect(TCodec.unmarshal(TCodec.marshal(value))).not.toStrictEqual(value),
    [warning],
  );

const USER = `{ name: string; /** @json skip */ hash?: string }`;

check(
  "a member that writes what its look-alike skips warns",
  alias(`{ name: string; hash: string } | ${USER}`),
  (_, { TCodec }) => expect(TCodec.marshal({ name: "n", hash: "h" })).toContain("hash"),
  [/skips hash and .* writes it/],
);

const DISTINCT: [string, unknown[]][] = [
  ["{ a: number } | { a: bigint }", [{ a: 1 }, { a: 1n }]],
  [`"free" | Money`, ["free", { cents: 1 }]],
  [`Date | "never"`, ["never", new Date(0)]],
  [
    "[0, 0] | [number, number]",
    [
      [0, 0],
      [0, 5],
    ],
  ],
  [
    "{ x: 0; y: 0 } | { x: number; y: number }",
    [
      { x: 0, y: 0 },
      { x: 0, y: 5 },
    ],
  ],
  [
    "{ status: 204 } | { status: number; note?: string }",
    [{ status: 204 }, { status: 204, note: "a" }],
  ],
  [
    "{ count: 0; items: 1[] } | { count: number; items: 1[]; next?: string }",
    [{ count: 0, items: [], next: "a" }],
  ],
  [`{ id: 1; hash: string } | ${USER}`, [{ id: 1, hash: "h" }, { name: "n" }]],
  [
    `{ /** @json flatten */ form: Form } | { t: "line"; size: number }`,
    [{ form: { t: "dot" } }, { t: "line", size: 1 }],
  ],
  ["{ a: Date } | { b: 1 } | { a: Date; b: 1 }", [{ a: new Date(0), b: 1 }]],
  ["{ a: string } | { b: number } | Pair", [{ a: "" }, { b: 1 }]],
  [
    "{ id: number; a?: 1 } | { id: number; b?: 1 } | { id: bigint }",
    [{ id: 1, a: 1, b: 1 }, { id: 1n }],
  ],
  ["URL | Date", [new URL("https://example.com/"), new Date(0)]],
  ["Date | (/** @format uuid */ string)", [new Date(0), "123e4567-e89b-12d3-a456-426614174000"]],
  ["[Date] | [string, string]", [[new Date(0)], [EPOCH, EPOCH]]],
  ["{ n: number; w: Date } | { n: boolean; w: string }", [{ n: true, w: EPOCH }]],
  ["{ a?: string } | { b?: Date }", [{}, { b: new Date(0) }]],
  ["string[] | number[] | Record<string, 1> | { a: 1 }", [[], [1], { a: 1 }]],
];

for (const [type, values] of DISTINCT)
  check(`${type} needs no warning`, alias(type, "", DECLARATIONS), (_, { TCodec }) =>
    expect(values.map((value) => TCodec.unmarshal(TCodec.marshal(value)))).toEqual(values),
  );
