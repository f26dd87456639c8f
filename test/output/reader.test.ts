// The scanner at the edges of its buffer, and what it shares between objects and between calls.
import { beforeAll, describe, expect, test, vi } from "vitest";
import { createProject } from "../support/project.js";

const SOURCE = `
/** @codec */
export interface Page { text: string; next?: Page; items?: { a?: number; b?: string }[] }

/** @codec */
export type Moment = Date[];

export const hooks = { read: (text: string): Page => ({ text }) };
export const embedded = {
  encode: (page: Page): string => page.text,
  decode: (text: string): Page => hooks.read(text),
};

/** @codec */
export interface Letter { before: string; /** @json with=embedded */ page: Page; after: string }

/** @codec */
export type Chain = { kind: "link"; next: Chain } | { kind: "end" };

/** @codec */
export interface City { имя: "север" | "запад"; код?: number }

/** @codec */
export type Pet = { kind: "cat"; name: string } | { kind: "dog"; name: string; age?: number };

/** @codec */
export type Grade = "a" | "b" | "";

/** @codec */
export type Overlap = { t: "a" | "b"; n: number } | { t: "b" | "c"; n: number; m: number };

/** @codec */
export type Turn = { left: Turn } | { right: Turn } | { rest: number[] };
`;

let m, withoutBuffer;
beforeAll(() => {
  const project = createProject({ "src/types.ts": SOURCE });
  project.generate();
  project.write("src/all.ts", `export * from "./types.js"; export * from "./types.codec.js";`);
  m = project.load("src/all.ts");
  // The runtime looks for Buffer as it loads.
  project.write("src/hide.ts", `delete globalThis.Buffer;`);
  project.write("src/show.ts", `globalThis.Buffer = globalThis.savedBuffer;`);
  project.write("src/bare.ts", `import "./hide.js"; export * from "./all.js"; import "./show.js";`);
  vi.stubGlobal("savedBuffer", Buffer);
  withoutBuffer = project.load("src/bare.ts");
  vi.unstubAllGlobals();
  // The first read goes without the scanner.
  for (const each of [m, withoutBuffer]) each.unmarshalMoment("[]");
});

/** The value, which must not have come from parsing the whole text. */
function scanned(unmarshal, text) {
  const parse = vi.spyOn(JSON, "parse");
  try {
    const value = unmarshal(text);
    expect(parse.mock.calls.some(([parsed]) => parsed.length === text.length)).toBe(false);
    return value;
  } finally {
    parse.mockRestore();
  }
}

describe.each([true, false])("where Buffer exists: %s", (hasBuffer) => {
  const codecs = () => (hasBuffer ? m : withoutBuffer);

  test.each(["é", "Ģ", "Ŝ", "🙂", "\ud800"])("%j is read anywhere in a long text", (char) => {
    const ucs2Write = vi.spyOn(Buffer.prototype, "ucs2Write");
    for (let length = 8176; length < 8188; length++) {
      const value = { text: "a".repeat(length) + char, next: { text: "n".repeat(20_000) } };
      const text = JSON.stringify(value).replace("\\ud800", "\ud800");
      expect(scanned(codecs().unmarshalPage, text)).toEqual(value);
    }
    expect(ucs2Write.mock.calls.length > 0).toBe(hasBuffer);
    ucs2Write.mockRestore();
  });

  test("keys and literals beyond ASCII are told apart, though their bytes are alike", () => {
    const { unmarshalCity, CityCodec } = codecs();
    for (let round = 0; round < 3; round++) {
      expect(scanned(unmarshalCity, `{"имя":"север","код":1,"дом":2}`)).toStrictEqual({
        имя: "север",
        код: 1,
      });
      expect(scanned(unmarshalCity, `{"дом":2,"имя":"запад"}`)).toStrictEqual({ имя: "запад" });
      expect(CityCodec.safeUnmarshal(`{"имя":"центр"}`).error.code).toBe("unknown_variant");
      expect(CityCodec.safeUnmarshal(`{"\x7f\x7f\x7f":"север"}`).error.code).toBe("missing");
    }
  });
});

test("an object in a long text has none of its neighbours' fields", () => {
  const items = Array.from({ length: 400 }, (_, n) => [{ a: n, b: "b" }, {}, { b: "" }][n % 3]);
  const value = { text: "", next: { text: "", next: { text: "x", items }, items: [{}] }, items };
  expect(scanned(m.unmarshalPage, JSON.stringify(value))).toStrictEqual(value);
});

test("the rest of an earlier text does not complete a later one", () => {
  const text = `{"text":"secret","items":[{"a":12345}]}`;
  for (let length = 0; length < text.length; length++) {
    for (let count = 0; count < 3; count++) scanned(m.unmarshalPage, text);
    expect(m.PageCodec.safeUnmarshal(text.slice(0, length)).error.code).toBe("syntax");
  }
});

test("a converter may read another text in the middle of a read, and fail at one", () => {
  m.hooks.read = (text) => {
    expect(m.ChainCodec.safeUnmarshal("[".repeat(200)).ok).toBe(false);
    return m.unmarshalPage(text);
  };
  const page = { text: "inner ".repeat(30) };
  const letter = { before: "the text before it", after: "the text after it" };
  const text = JSON.stringify({ page: JSON.stringify(page), ...letter });
  expect(scanned(m.unmarshalLetter, text)).toEqual({ ...letter, page });
});

test("a timestamp with any one character changed is read as by decode", () => {
  const outcome = ({ ok, value, error }) => (ok ? value : error.message);
  for (const valid of ["2024-02-29T23:59:59.5678Z", "0000-12-31T00:00:00Z"])
    for (let at = 0; at <= valid.length; at++)
      for (const char of ["", ..."0123469:/-.TZz é"]) {
        // Each failure brings the scanner nearer to a rest.
        for (let count = 0; count < 2; count++) scanned(m.unmarshalMoment, `["${valid}"]`);
        const json = [valid.slice(0, at) + char + valid.slice(at + 1)];
        expect(outcome(m.MomentCodec.safeUnmarshal(JSON.stringify(json)))).toEqual(
          outcome(m.MomentCodec.safeDecode(json)),
        );
      }
});

test("an undeclared key that has been met before is still checked, and takes no field's place", () => {
  const page = (extra) => `{"tex":${extra},"text":"a","texts":${extra},"next":{"text":"b"}}`;
  for (let round = 0; round < 3; round++) {
    expect(scanned(m.unmarshalPage, page("[1]"))).toStrictEqual({ text: "a", next: { text: "b" } });
    expect(() => m.unmarshalPage(page("[1,]"))).toThrow("a trailing comma");
    expect(() => m.unmarshalPage('{"tex":"a"}')).toThrow("$.text: missing");
  }
});

test("a key that was learned in one spelling is read in any other", () => {
  const spellings = [`"text":`, `"text": `, `"text" :\n`, ` "text":`, `"t\\u0065xt":`, `"text":  `];
  for (const key of [...spellings, ...spellings.toReversed()])
    expect(scanned(m.unmarshalPage, `{${key}"a"}`)).toStrictEqual({ text: "a" });
});

test.each([
  `{"text":"a"{"text":"a"}}`,
  `{"text":"a" "items":[]}`,
  `{"text":"a"${" ".repeat(20)}"items":[]}`,
  `,"items":[],"text":"a"}`,
  `{"text":"a","next":}`,
  `{"text":"a","items":[}]}`,
  `{"text":"a",}`,
])("a learned key does not pass with other punctuation: %s", (text) => {
  const valid = (gap) => `{"text":"a",${gap}"items":[{}],"next":{"text":"a"}}`;
  for (const gap of [" ".repeat(20), " ", ""]) scanned(m.unmarshalPage, valid(gap));
  expect(m.PageCodec.safeUnmarshal(text).error.code).toBe("syntax");
});

test("a table that has met too many keys starts over, in the middle of an object too", () => {
  const extra = (from) => Array.from({ length: 500 }, (_, n) => `"k${from + n}":${n}`).join();
  for (const from of [0, 500, 0]) {
    const text = `{${extra(from)},"text":"a",${extra(from + 250)},"next":{"text":"b"}}`;
    expect(scanned(m.unmarshalPage, text)).toStrictEqual({ text: "a", next: { text: "b" } });
  }
});

test("an indented tree is scanned at every depth", () => {
  let page = { text: "leaf" };
  for (let depth = 0; depth < 100; depth++) page = { text: `${depth}`, next: page };
  for (const indent of [1, 4, "\t"])
    expect(scanned(m.unmarshalPage, JSON.stringify(page, null, indent))).toStrictEqual(page);
});

test("of a repeated key the last value counts, and so for a tag", () => {
  const read = (text) => {
    for (let count = 0; count < 100; count++) m.unmarshalPet(`{"kind":"cat","name":""}`);
    return m.unmarshalPet(text);
  };
  expect(read(`{"kind":"cat","name":"a","name":"b"}`)).toEqual({ kind: "cat", name: "b" });
  const dog = { kind: "dog", name: "a", age: 1 };
  expect(read(`{"kind":"cat","name":"a","age":1,"kind":"dog"}`)).toEqual(dog);
  expect(read(`{"name":"a","age":1,"kind":"dog","other":"cat"}`)).toEqual(dog);
  expect(read(`{"x":{"kind":"cat"},"name":"a","kind":"dog","age":1}`)).toEqual(dog);
});

test("a recursive object is too deep at the same level for the scanner as for the steps", () => {
  const nested = (depth) => `${`{"text":"","next":`.repeat(depth)}{"text":""}${"}".repeat(depth)}`;
  scanned(m.unmarshalPage, nested(300));
  expect(m.PageCodec.safeUnmarshal(nested(2100)).error.code).toBe("limit");
});

test("a literal that is the whole text is scanned, however short", () => {
  for (const grade of ["a", "", "b", "a", ""])
    expect(scanned(m.unmarshalGrade, `"${grade}"`)).toBe(grade);
});

test("a member that shares a tag is scanned, and yields to a repeated tag", () => {
  for (let round = 0; round < 3; round++) {
    expect(scanned(m.unmarshalOverlap, `{"t":"a","n":1}`)).toEqual({ t: "a", n: 1 });
    expect(m.unmarshalOverlap(`{"t":"a","n":1,"m":2,"t":"b"}`)).toEqual({ t: "b", n: 1, m: 2 });
  }
});

test("a fault deep in untagged unions is not passed over once for each of them", () => {
  const bytesRead = (depth) => {
    for (let count = 0; count < 100; count++) m.unmarshalTurn(`{"left":{"rest":[]}}`);
    const text = `${`{"left":`.repeat(depth)}{"rest":[${"1,".repeat(2000)}]}${"}".repeat(depth)}`;
    const getUint8 = vi.spyOn(DataView.prototype, "getUint8");
    const { error } = m.TurnCodec.safeUnmarshal(text);
    const { length } = getUint8.mock.calls;
    getUint8.mockRestore();
    expect(error.code).toBe("syntax");
    return length;
  };
  expect(bytesRead(40)).toBeLessThan(bytesRead(2) * 2);
});
