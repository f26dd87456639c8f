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
`;

let m;
beforeAll(() => {
  const project = createProject({ "src/types.ts": SOURCE });
  project.generate();
  project.write("src/all.ts", `export * from "./types.js"; export * from "./types.codec.js";`);
  m = project.load("src/all.ts");
  // The first read goes without the scanner.
  m.unmarshalMoment("[]");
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
  test.each(["é", "Ģ", "Ŝ", "🙂", "\ud800"])("%j is read anywhere in a long text", (char) => {
    // A buffer of more than 1 MB is made anew for each text.
    const items = hasBuffer ? [] : [{ b: "b".repeat(2 ** 20) }];
    for (let length = 8176; length < 8188; length++) {
      const value = { text: "a".repeat(length) + char, next: { text: "n".repeat(20_000) }, items };
      const text = JSON.stringify(value).replace("\\ud800", "\ud800");
      const unmarshal = (json) => {
        if (!hasBuffer) vi.stubGlobal("Buffer", undefined);
        try {
          return m.unmarshalPage(json);
        } finally {
          vi.unstubAllGlobals();
        }
      };
      expect(scanned(unmarshal, text)).toEqual(value);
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
