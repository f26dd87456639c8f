// Binary data, errors, array-likes and bit flags.
import assert from "node:assert/strict";
import { alias, createSuite } from "../codecs/suite.js";
import { errorOf } from "../codecs/probe.js";

const { check, refuse } = createSuite();

check("an ArrayBuffer follows bytes=", alias("ArrayBuffer[]", "bytes=hex"), (t) => {
  t.pairs([Uint8Array.of(255, 1).buffer, new ArrayBuffer(0)], `["ff01",""]`);
  t.refuses([Uint8Array.of(1)], "type 0");
});

check(
  "an ArrayBuffer beside a Uint8Array",
  alias("ArrayBuffer | Uint8Array"),
  (t) => t.writes(Uint8Array.of(255), `"/w=="`),
  [/the wire cannot tell ArrayBuffer from Uint8Array/],
);

const RANGES = [
  [Int8Array, -128, 127],
  [Uint8ClampedArray, 0, 255],
  [Int16Array, -32768, 32767],
  [Uint16Array, 0, 65535],
  [Int32Array, -2147483648, 2147483647],
  [Uint32Array, 0, 4294967295],
] as const;
for (const [type, least, most] of RANGES)
  check(type.name, alias(type.name), (t) => {
    t.pairs(type.of(least, most), `[${least},${most}]`);
    t.rejects(`[${least - 1},0.5,${most + 1}]`, "constraint 0", "constraint 1", "constraint 2");
    t.refuses([1], "type");
    t.refuses(Float64Array.of(1), "type");
  });

check("64-bit integers follow bigint=", alias("[BigInt64Array, BigUint64Array]"), (t) => {
  const value = [BigInt64Array.of(-(2n ** 63n)), BigUint64Array.of(2n ** 64n - 1n)];
  t.pairs(value, `[["-9223372036854775808"],["18446744073709551615"]]`);
  t.rejects(`[["9223372036854775808"],[-1]]`, "constraint 0.0", "constraint 1.0");
});

check("floats", alias("[Float32Array, Float64Array]"), (t) => {
  t.pairs([Float32Array.of(0.5), Float64Array.of(1e300)], `[[0.5],[1e+300]]`);
  t.reads(`[[0.1,3.4028235e38],[]]`, [Float32Array.of(0.1, 3.4028235e38), Float64Array.of()]);
  t.rejects(`[[3.5e38],[]]`, "constraint 0.0");
  t.refuses([Float32Array.of(NaN), Float64Array.of()], "type 0.0");
});
check("floats under number=nonFinite", alias("Float32Array", "number=nonFinite"), (t) => {
  t.pairs(Float32Array.of(NaN, -Infinity), `["NaN","-Infinity"]`);
  t.rejects(`[3.5e38]`, "type");
});
check(
  "a typed array takes an array's constraints",
  alias("{\n/** @minItems 2 */\na: Float32Array | null; b: Float32Array }"),
  (t) => {
    t.pairs({ a: null, b: Float32Array.of() }, `{"a":null,"b":[]}`);
    t.rejects(`{"a":[1],"b":[1]}`, "constraint a");
  },
);
check("a typed array in a union", alias("(Int8Array | { n: number } | string)[]"), (t) =>
  t.pairs([Int8Array.of(1), { n: 1 }, "a"], `[[1],{"n":1},"a"]`),
);

check("an Error", alias("Error"), (t, m) => {
  t.pairs(new Error("m"), `{"name":"Error","message":"m"}`);
  t.pairs(new RangeError("m"), `{"name":"RangeError","message":"m"}`);
  t.pairs(Object.assign(new Error(""), { name: "Own" }), `{"name":"Own","message":""}`);
  t.reads(`{"message":"m","stack":"s"}`, new Error("m"));
  t.rejects(`{"name":"Error"}`, "missing message");

  const text = `{"name":"Error","message":"a","cause":{"name":"TypeError","message":"b","cause":{"code":7}}}`;
  t.writes(new Error("a", { cause: new TypeError("b", { cause: { code: 7 } }) }), text);
  const read = m.unmarshalT(text);
  assert.ok(read.cause instanceof TypeError);
  assert.deepEqual([read.cause.message, read.cause.cause], ["b", { code: 7 }]);
  assert.deepEqual(Object.keys(read), []);

  const cyclic = new Error("a");
  cyclic.cause = cyclic;
  assert.equal(errorOf(() => m.marshalT(cyclic)).code, "limit");
});
check(
  "a subclass of Error",
  alias(
    "HttpError",
    "",
    `export class HttpError extends Error {
      override name = "HttpError";
      constructor(readonly status: number, message: string) { super(status + ": " + message); }
    }`,
  ),
  (t, m) => {
    const error = new m.HttpError(404, "gone");
    t.pairs(error, `{"name":"HttpError","message":"404: gone","status":404}`);
    t.reads(`{"message":"404: gone","status":404}`, error);
    error.cause = new Error("why");
    assert.ok(m.unmarshalT(m.marshalT(error)).cause instanceof Error);
  },
);
check("an Error with more fields", alias("Error & { code: string }"), (t) =>
  t.pairs(
    Object.assign(new Error("m"), { code: "E" }),
    `{"name":"Error","message":"m","code":"E"}`,
  ),
);
const STATUS = "export interface Failure extends Error { status: number }";
const failure = () => Object.assign(new Error("m"), { status: 1 });
const FAILURE = `{"name":"Error","message":"m","status":1}`;
for (const type of ["Failure", "Readonly<Failure>"])
  check(`${type}, an interface that extends Error`, alias(type, "", STATUS), (t, m) => {
    t.pairs(failure(), FAILURE);
    t.writes({ name: "Error", message: "m", status: 1 }, FAILURE);
    assert.ok(m.unmarshalT(FAILURE) instanceof Error);
  });
check(
  "such an interface gives a union no tag, and takes a plain object there",
  alias("Failure | Data", "derive=guard", `${STATUS}\ninterface Data { n: number }`),
  (t, m) => {
    t.pairs(failure(), FAILURE);
    t.pairs({ n: 1 }, `{"n":1}`);
    t.writes(JSON.parse(FAILURE), FAILURE);
    assert.ok(m.isT(JSON.parse(FAILURE)));
  },
);
check(
  "a mapped type that keeps a subclass of Error whole",
  alias("Readonly<Failure>", "", "export class Failure extends Error { status = 1 }"),
  (_, m) => assert.ok(m.unmarshalT(FAILURE) instanceof m.Failure),
);
check(
  "a lenient Error reads a peer's stack, and writes none",
  alias("Error", "preset=lenient"),
  (t, m) => {
    const read = m.unmarshalT(`{"message":"m","stack":"at peer","code":1}`);
    assert.equal(read.stack, "at peer");
    t.writes(read, `{"name":"Error","message":"m","code":1}`);
    assert.equal(typeof m.unmarshalT(`{"message":"m","stack":[1]}`).stack, "string");
  },
);
check("a part of an Error is plain", alias(`Omit<Error, "cause">`), (t) => {
  t.writes(new Error("m"), `{"name":"Error","message":"m"}`);
  t.reads(`{"name":"Error","message":"m"}`, { name: "Error", message: "m" });
});
check("a stack that is asked for", alias(`Partial<Pick<Error, "name" | "stack">>`), (t) =>
  t.pairs({ stack: "at f" }, `{"stack":"at f"}`),
);
for (const type of ["Error & { stack: string }", "Readonly<{ stack?: string } & Error>"])
  check(`the stack of ${type}`, alias(type), (_, m) => {
    const error = Object.assign(new Error("m"), { stack: "at f" });
    assert.deepEqual(m.encodeT(error), { name: "Error", message: "m", stack: "at f" });
    assert.equal(m.unmarshalT(m.marshalT(error)).stack, "at f");
  });
check("an AggregateError as a cause, and beside Error", alias("AggregateError | Error"), (t, m) => {
  const all = new AggregateError([new RangeError("a"), 1], "all");
  const copy = (error) => m.unmarshalT(m.marshalT(error));
  for (const read of [copy(all), copy(new TypeError("m", { cause: all })).cause]) {
    assert.ok(read instanceof AggregateError);
    assert.deepEqual([read.message, read.errors], ["all", [new RangeError("a"), 1]]);
  }
  const data = { name: "Report", message: "m", errors: [1] };
  assert.deepEqual(copy(new Error("m", { cause: data })).cause, data);
});
const ACCESS = "export enum Access { Read = 1 << 0, Write = 1 << 1 }";
check(
  "flags as a record's keys",
  alias("Partial<Record<Access, Date>>", "date=unix", ACCESS),
  (t) => {
    t.pairs({ 1: new Date(0), 3: new Date(1000) }, `{"1":0,"3":1}`);
    t.writes({ 3: undefined }, "{}");
    t.reads(`{"other":true}`, {});
    t.rejects(`{"3":true}`, "type 3");
  },
);
check("such keys by name", alias("Record<Access, number>", "enum=name", ACCESS), (t) => {
  t.pairs({ 1: 5, 2: 6, 3: 7 }, `{"3":7,"Read":5,"Write":6}`);
  t.rejects(`{"Read":5}`, "missing Write");
});
check(
  "such keys flattened beside a rest field",
  alias(
    "{\n/** @json flatten */\nby: Partial<Record<Access, number>>;\n/** @json rest */\nmore: Record<string, string> }",
    "",
    ACCESS,
  ),
  (t) => t.pairs({ by: { 1: 5 }, more: { note: "a" } }, `{"1":5,"note":"a"}`),
  [/a key of by that combines flags would be read into another part/],
);
const besideFlags = (field: string, options = "", declarations = ACCESS) =>
  alias(`Partial<Record<Access, Date>> & {\n${field} }`, `date=unix ${options}`, declarations);
const FLATTENED = "/** @json flatten */\nmeta: { note: string }";
for (const declarations of [
  ACCESS,
  "/** @json flags */ export enum Access { Read = 1, Write = 2 }",
])
  check(
    `such keys beside a flattened field: ${declarations}`,
    besideFlags(FLATTENED, "", declarations),
    (t) => {
      t.pairs(
        { 1: new Date(0), 3: new Date(1000), meta: { note: "a" } },
        `{"1":0,"3":1,"note":"a"}`,
      );
      t.reads(`{"note":"a","other":1}`, { meta: { note: "a" } });
      t.rejects(`{"3":true,"note":"a"}`, "type 3");
    },
  );
check(
  "such keys stay unknown ones beside a flattened field, if those are kept",
  besideFlags(FLATTENED, "unknownKeys=keep"),
  (t) => t.pairs({ 3: 1, meta: { note: "a" }, other: 1 }, `{"3":1,"note":"a","other":1}`),
);
check(
  "such keys are read as they were stored, if unknown ones are kept",
  alias("Partial<Record<Access, Date>>", "date=unix unknownKeys=keep", ACCESS),
  (t) =>
    t.pairs(
      { 1: new Date(1000), 3: "1970-01-01", 2024: true },
      `{"1":1,"3":"1970-01-01","2024":true}`,
    ),
);
check(
  "a flattened record of flags leaves the unknown keys to a later part that keeps them",
  alias(
    "{\n/** @json flatten */\ndue: Partial<Record<Access, Date>>;\n/** @json flatten */\nmore: Open }",
    "date=unix",
    `${ACCESS}\n/** @json unknownKeys=keep */ export interface Open { note?: string }`,
  ),
  (t) => t.pairs({ due: { 1: new Date(1000) }, more: { 2024: 5 } }, `{"1":1,"2024":5}`),
  [/a key of due that combines flags would be read into another part/],
);
check("such keys beside a pattern", besideFlags("[key: `x-${string}`]: string"), (t) =>
  t.pairs({ 3: new Date(1000), "x-a": "b" }, `{"3":1,"x-a":"b"}`),
);
for (const field of [
  "/** @json rest */\nmore: Record<string, string>",
  "/** @json flatten */\nmore: Record<string, string>",
  "/** @json flatten */\nmore: Open",
])
  check(
    `such keys yield to ${field}`,
    besideFlags(field, "", `${ACCESS}\n/** @json unknownKeys=keep */ export interface Open {}`),
    (t) => t.pairs({ 1: new Date(0), more: { 3: "a" } }, `{"1":0,"3":"a"}`),
    [/combines flags would not be written, and would be read into more/],
  );
check("one flag as a record's key", alias("Record<Access.Read, number>", "", ACCESS), (t) =>
  t.reads(`{"1":5,"3":7}`, { 1: 5 }),
);
check("a brand on object keeps its keys", alias(`object & { __brand: "Blob" }`), (t) =>
  t.keeps(`{"a":[1]}`),
);
check("Object holds any value but null", alias("Object[]"), (t) =>
  t.keeps(`[{"a":{"b":null}},[1],"c",2,true]`),
);
check("an AggregateError", alias("AggregateError"), (t, m) => {
  const text = `{"name":"AggregateError","message":"m","errors":[{"name":"Error","message":"a"},1]}`;
  t.writes(new AggregateError([new Error("a"), 1], "m"), text);
  assert.deepEqual(m.unmarshalT(text).errors, [new Error("a"), 1]);
});
check("an Error in a union", alias("(Data | Error)[]", "", "interface Data { n: number }"), (t) =>
  t.pairs([{ n: 1 }, new Error("m")], `[{"n":1},{"name":"Error","message":"m"}]`),
);

check(
  "interfaces that extend Array",
  alias(
    "[Some<Date>, Pair]",
    "date=unix",
    `interface Some<V> extends ReadonlyArray<V> { 0: V }
    interface Pair extends Array<string | number> { 0: string; 1: number; length: 2 }`,
  ),
  (t) => {
    t.pairs(
      [
        [new Date(0), new Date(1000)],
        ["a", 1],
      ],
      `[[0,1],["a",1]]`,
    );
    t.rejects(`[[],["a",1,2]]`, "type 0", "type 1");
    t.rejects(`[[0],[1,1]]`, "type 1.0");
  },
);
refuse(
  "an array with a named field",
  alias("Page", "", "interface Page extends Array<number> { total?: number }"),
  /Page extends Array, and cannot be rebuilt/,
);
check("ArrayLike", alias("ArrayLike<number>"), (t) => {
  t.keeps("[1,2]", "[]");
  t.writes({ 0: 1, length: 1 }, "[1]");
  t.writes(Uint8Array.of(1), "[1]");
  t.refuses({ length: 1e9 }, "type");
  t.refuses(null, "type");
});

const RIGHTS = "export enum Rights { Read = 1 << 0, Write = 1 << 1, Admin = 12 }";
check("bit flags", alias("Rights", "", RIGHTS), (t) => {
  t.keeps("0", "1", "3", "12", "15");
  for (const value of [4, 16, 17, -1, 1.5, 2 ** 32 + 1]) {
    t.rejects(String(value), "unknown_variant");
    t.refuses(value, "unknown_variant");
  }
  t.rejects(`"1"`, "type");
});
check(
  "flags past 31 bits",
  alias(
    "[Wide, Signed]",
    "",
    `/** @json flags */
    export enum Wide { A = 1, B = 2147483648, C = 1099511627776 }
    export enum Signed { A = 1, Top = 1 << 31 }`,
  ),
  (t) => {
    t.keeps(`[${2 ** 40 + 2 ** 31 + 1},${(1 << 31) | 1}]`);
    t.rejects(`[${2 ** 41},${2 ** 31}]`, "unknown_variant 0", "unknown_variant 1");
  },
);
check("flags by name", alias("Rights[]", "enum=name", RIGHTS), (t) =>
  t.pairs([1, 3, 0], `["Read",3,0]`),
);
check(
  "flags as keys, in a union, and in part",
  alias("[Map<Rights, 1>, Rights | 'all', Rights.Read | Rights.Write]", "", RIGHTS),
  (t) => {
    t.pairs([new Map([[3, 1]]), 3, 1], `[{"3":1},3,1]`);
    t.rejects(`[{},"all",3]`, "unknown_variant 2");
  },
);
refuse(
  "flags on strings",
  alias("E", "", `/** @json flags */\nexport enum E { A = "a" }`),
  /"flags" needs an enum of integers/,
);
refuse("flags on an alias", alias("1 | 2", "flags"), /"flags" must stand on an enum/);

check(
  "a message tells where null would do",
  alias("{ a?: number | null; b: string | number | null; c?: { n: number } | null }"),
  (t) => {
    assert.equal(t.rejects(`{"a":"","b":1}`, "type a"), "$.a: expected number or null, got string");
    assert.equal(t.refuses({ a: "", b: 1 }, "type a"), "$.a: expected number or null, got string");
    assert.match(
      t.rejects(`{}`, "missing b"),
      /expected (?!.*null or null).*null; with nulls=loose/,
    );
    assert.equal(t.rejects(`{"b":1,"c":{}}`, "missing c.n"), "$.c.n: missing, expected number");
  },
);
