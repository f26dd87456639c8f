import { expect } from "vitest";
import { errorOf, faultsOf } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const ORDER = alias(
  `{ id: number; "ship to"?: { zip: string }; lines?: Line[] }`,
  "",
  `type Line = { kind: "product"; sku: string } | { kind: "discount"; unit: "percent" | "cents" };`,
);

check("an error lists every fault, and takes its code and path from the first", ORDER, (_, m) => {
  const error = errorOf(() =>
    m.unmarshalT(`{"ship to":{"zip":1},"lines":[null,{"kind":"product"}]}`),
  );
  expect(error).toBeInstanceOf(Error);
  expect(error).toBeInstanceOf(m.CodecError);
  expect(error).toMatchObject({ name: "CodecError", code: "missing", path: ["id"] });
  expect(error.issues).toEqual([
    { code: "missing", path: ["id"], message: "$.id: missing, expected number" },
    {
      code: "type",
      path: ["ship to", "zip"],
      message: `$["ship to"].zip: expected string, got number`,
    },
    { code: "type", path: ["lines", 0], message: "$.lines[0]: expected object, got null" },
    {
      code: "missing",
      path: ["lines", 1, "sku"],
      message: "$.lines[1].sku: missing, expected string",
    },
  ]);
});

check("at most 100 faults are listed", alias("number[]"), (_, m) => {
  const strings = Array.from({ length: 500 }, String);
  expect(errorOf(() => m.decodeT(strings)).issues).toHaveLength(100);
  expect(errorOf(() => m.marshalT(strings)).issues).toHaveLength(100);
});

check("unknown tags and values get the known ones and the nearest", ORDER, (t) => {
  const line = (text) => `{"id":1,"lines":[${text}]}`;
  expect(t.rejects(line(`{"kind":"prodcut"}`), "unknown_variant lines.0.kind")).toMatch(
    /"product", "discount".*did you mean "product"/,
  );
  expect(
    t.rejects(line(`{"kind":"discount","unit":"Cents"}`), "unknown_variant lines.0.unit"),
  ).toMatch(/did you mean "cents"/);
  expect(t.rejects(line(`{"Kind":"product"}`), "missing lines.0.kind")).toContain(`"Kind"`);
  t.rejects(line(`{"kind":null}`), "type lines.0.kind");
  t.rejects(line(`{"kind":"toString"}`), "unknown_variant lines.0.kind");
  t.refuses({ id: 1, lines: [{ kind: "gift" }] }, "unknown_variant lines.0.kind");
});

check("a missing key mentions one that differs in case", ORDER, (t) =>
  expect(t.rejects(`{"ID":1}`, "missing id")).toContain(`"ID"`),
);

check("what a message quotes is short and escaped", ORDER, (t) => {
  const kind = `a\n\u001b[31m${"x".repeat(5000)}`;
  const message = t.rejects(
    JSON.stringify({ id: 1, lines: [{ kind }] }),
    "unknown_variant lines.0.kind",
  );
  expect(message).toMatch(/^[ -~…]{1,200}$/);
});

check(
  "messages hold no data",
  alias(
    "{ a: number; b: Date; c: bigint; d: URL; e: Uint8Array; f: `x${number}`; g: RegExp; h: '' | 1[]; /** @maxLength 1 */ i: string; j: 'a' | 'b' | `x${number}` }",
  ),
  (_, m) => {
    const json = Object.fromEntries([..."abcdefghij"].map((key) => [key, "secret!"]));
    const { issues } = errorOf(() => m.decodeT(json));
    expect(issues).toHaveLength(10);
    expect(issues.filter(({ message }) => message.includes("secret"))).toEqual([]);
  },
);

check("syntax errors give the place and the cause", ORDER, (_, m) => {
  const messageOf = (input) => {
    const error = errorOf(() => m.unmarshalT(input));
    expect(faultsOf(error)).toEqual(["syntax"]);
    return error.message;
  };
  expect(messageOf(`{\n  "id": 1,}`)).toMatch(/^\$: (?=.*line 2, column)(?=.*trailing comma)/);
  expect(messageOf("")).toMatch(/empty/);
  expect(messageOf(`{"id":1} // note`)).toMatch(/comment/);
  expect(messageOf(new Uint8Array([34, 233, 34]))).toMatch(/UTF-8/);
  for (const text of [`{"id":01}`, `{"id":1.}`, `{"id":1}x`, `{"id":1`, `{"id":+1}`])
    messageOf(text);
});

check("any input gets a CodecError", ORDER, (_, m) => {
  const hostile = {
    get id() {
      throw new Error("no");
    },
  };
  for (const value of [undefined, null, 1n, Symbol(), () => 1, [], Object.create(null), hostile])
    for (const call of [m.marshalT, m.encodeT, m.decodeT, m.unmarshalT]) errorOf(() => call(value));
});

check("bytes, a byte-order mark and UTF-16 are read", alias("{ s: string }"), (_, m) => {
  const text = `\uFEFF{"s":"é"}`;
  for (const input of [text, Buffer.from(text), Buffer.from(text, "utf16le")])
    expect(m.unmarshalT(input)).toEqual({ s: "é" });
});

check(
  "writing reports wire paths",
  alias("{ userId: number; /** @json path=a.b */ deep: string }", "rename=snake_case"),
  (t) => t.refuses({ userId: "1" }, "type user_id", "missing a.b"),
);

check("the codec object", alias("{ n: bigint; list: 1[] }"), (_, m) => {
  const { marshal, safeUnmarshal, safeDecode, "~standard": standard } = m.TCodec;
  const value = { n: 1n, list: [] };
  expect(marshal(value, { indent: 2 })).toBe(`{\n  "n": "1",\n  "list": []\n}`);
  expect(marshal(value, { indent: "\t" })).toBe(`{\n\t"n": "1",\n\t"list": []\n}`);
  expect([value].map(marshal)).toEqual([`{"n":"1","list":[]}`]);
  expect(safeUnmarshal(`{"n":1,"list":[]}`)).toEqual({ ok: true, value });
  expect(safeDecode(1)).toEqual({ ok: false, error: expect.any(m.CodecError) });
  expect(standard.version).toBe(1);
  expect(standard.validate({ n: "1", list: [] })).toEqual({ value });
  expect(standard.validate({ n: "1" }).issues).toMatchObject([{ path: ["list"] }]);
});

check(
  "constraints on numbers",
  alias(`{
    /** @minimum 1 @maximum 3 */ a?: number;
    /**
     * A share.
     * @exclusiveMinimum 0
     * @exclusiveMaximum 1
     * @multipleOf 0.01
     * @default 0.5
     */
    b?: number | null;
    /** @integer */ c?: number;
    /** @minimum 9007199254740993 */ d?: bigint;
    /** @json number=string @maximum -1 */ e?: number;
  }`),
  (t) => {
    t.keeps("{}", `{"a":1,"b":0.07,"c":-2}`, `{"a":3,"b":null}`);
    t.rejects(
      `{"a":0,"b":1,"c":1.5,"d":"9007199254740992","e":"0"}`,
      ...[..."abcde"].map((key) => `constraint ${key}`),
    );
    t.rejects(`{"a":"x","b":0.005}`, "type a", "constraint b");
    t.writes({ a: 9 }, `{"a":9}`);
  },
);

check(
  "constraints on strings and arrays",
  alias(`{
    /** @minLength 2 @maxLength 2 */ a?: string;
    /** @pattern ^[a-z]+@\\w+ \\d\\/$ */ b?: string;
    /** @format email */ c?: string;
    /** @minItems 1 @maxItems 2 @uniqueItems */ d?: { n: number }[];
    /** @uniqueItems */ e?: Set<string>;
    /** @pattern b */ f?: string | number;
  }`),
  (t) => {
    t.keeps(`{"a":"😀😀","b":"a@b 1/","c":"a@b.test","d":[{"n":1},{"n":2}],"f":"abc"}`, `{"f":1}`);
    t.rejects(
      `{"a":"😀","b":"a@b","c":"a","d":[{"n":1},{"n":1}],"e":["a","a"],"f":"a"}`,
      ...[..."abcdef"].map((key) => `constraint ${key}`),
    );
  },
);

check(
  "an alias keeps its constraints wherever it is used",
  alias(
    `{ a?: Port; b?: Port | null; c?: Port[]; d?: Record<string, Port>; e?: Partial<{ p: Port }>; f?: Box<Port>; g?: Map<Code, 1>;
       /** @maximum 10 */ i?: Port; j?: number; k?: Id }`,
    "",
    `/** @minimum 1 */ type Port = number; /** @maxLength 2 */ type Code = string; interface Box<V> { v: V }
     /** @format uuid */ type Id = string & { __brand: "Id" };`,
  ),
  (t) => {
    t.rejects(
      `{"a":0,"b":0,"c":[0],"d":{"k":0},"e":{"p":0},"f":{"v":0},"g":{"abc":1},"i":0,"j":0,"k":"x"}`,
      ...["a", "b", "c.0", "d.k", "e.p", "f.v", "g.abc", "i", "k"].map(
        (path) => `constraint ${path}`,
      ),
    );
    t.rejects(`{"i":11}`, "constraint i");
  },
);

check(
  "a constraint on a use of a @codec type adds to its own",
  `/** @codec @minLength 1 */ export type Name = string; ${alias("{ /** @maxLength 2 */ a: Name; b: Name }")}`,
  (t) => {
    t.keeps(`{"a":"ab","b":"abc"}`);
    t.rejects(`{"a":"abc","b":""}`, "constraint a", "constraint b");
  },
);

check(
  "constraints choose among members",
  alias(
    "Short | Long",
    "",
    `interface Short { /** @maxLength 1 */ s: string; a?: 1 } interface Long { s: string; b?: 1 }`,
  ),
  (t) => {
    t.keeps(`{"s":"ab"}`, `{"s":"ab","b":1}`, `{"s":"a","a":1}`);
    // Only Short declares `a`, so Long could win only by dropping it.
    t.rejects(`{"s":"ab","a":1}`, "constraint s");
  },
);

check(
  "a constraint that cannot be applied is a warning",
  alias(
    `{ /** @minimum 1 */ a: string; /** @format phone */ b: string; /** @pattern ( */ c: string; /** @maxItems many */ d: 1[] }`,
  ),
  (t) => t.keeps(`{"a":"","b":"","c":"","d":[]}`),
  [/@minimum/, /phone/, /@pattern/, /@maxItems/],
);

check(
  "an empty value that omitEmpty restores is checked at its field",
  alias(
    `{ /** @json omitEmpty @minItems 1 */ a: Set<string>; /** @json omitEmpty @minLength 1 */ b: string }`,
  ),
  (t) => t.rejects("{}", "constraint a", "constraint b"),
);
