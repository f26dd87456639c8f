import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { textOf } from "../../packages/runtime/src/text/text.js";

const text = '{\r\n"city": "Zürich \ufffd 😀"}';
const utf16 = (content) => Buffer.from(content, "utf16le");
const utf32 = (content) => Buffer.from(Uint32Array.from(content, (c) => c.codePointAt(0)).buffer);
const failure = (code, message) =>
  expect.objectContaining({ code, path: [], message: expect.stringContaining(message) });

describe.each([
  ["without a byte-order mark", text],
  ["with a byte-order mark", `\ufeff${text}`],
])("%s", (_, content) => {
  test("reads a string, UTF-8 and UTF-16", () => {
    for (const input of [content, Buffer.from(content), utf16(content), utf16(content).swap16()]) {
      expect(textOf(input)).toBe(text);
    }
  });

  test("refuses UTF-32", () => {
    expect(() => textOf(utf32(content))).toThrow(failure("syntax", "UTF-32"));
    expect(() => textOf(utf32(content).swap32())).toThrow(failure("syntax", "UTF-32"));
  });
});

test("reads the shortest inputs", () => {
  expect(textOf(new Uint8Array())).toBe("");
  for (const input of [Buffer.from("7"), utf16("7"), utf16("7").swap16()]) {
    expect(textOf(input)).toBe("7");
  }
  expect(textOf(utf16('"Ā"'))).toBe('"Ā"');
});

test("reads bytes from another realm", () => {
  expect(textOf(runInNewContext("new Uint8Array([91, 93])"))).toBe("[]");
});

test("gives the place of a bad byte, also after a real U+FFFD", () => {
  const bytes = Buffer.concat([Buffer.from('["\ufffd",\n"Z'), Buffer.from('ürich"]', "latin1")]);
  expect(() => textOf(bytes)).toThrow(failure("syntax", "not UTF-8 at line 2, column 3"));
  expect(textOf(Buffer.from("[]"))).toBe("[]");
});

test("refuses broken UTF-16", () => {
  expect(() => textOf(utf16('"\ud800"'))).toThrow(
    failure("syntax", "UTF-16LE at line 1, column 2"),
  );
  expect(() => textOf(utf16("[1]").subarray(0, 5))).toThrow(failure("syntax", "not UTF-16"));
});

test("refuses what is neither text nor bytes", () => {
  expect(() => textOf(undefined)).toThrow(failure("type", "got Undefined"));
  expect(() => textOf(null)).toThrow(failure("type", "got Null"));
  expect(() => textOf({ a: 1 })).toThrow(failure("type", "use decode"));
  expect(() => textOf(new ArrayBuffer(2))).toThrow(failure("type", "got ArrayBuffer"));
  expect(() => textOf(Promise.resolve("1"))).toThrow(failure("type", "got Promise"));
});
