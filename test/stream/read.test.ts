import { readArray, readLines } from "@polycodegen/runtime/stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyJson, chunkSizes, collect, cut, damagedArrays, drain } from "./support.js";
import { encodings, jsonValues, parseOrUndefined, point } from "./support.js";

const seeded = { seed: 1, numRuns: 400 };

/** Reads with `onError`, whole and one unit at a time, and expects the same from both. */
async function readPastErrors(read, data, options = {}) {
  const results = [];
  for (const source of [data, cut(data, [1])]) {
    const errors = [];
    const onError = ({ message, index, line }, text) => errors.push([message, index, line, text]);
    const { values, error } = await drain(read(point, source, { ...options, onError }));
    results.push({ xs: values.map(({ x }) => x), errors, fatal: error?.message });
  }
  expect(results[1]).toEqual(results[0]);
  return results[0];
}

describe("readLines", () => {
  test("gives the same records in any encoding, wherever the chunks are cut", async () => {
    const lineBreak = fc.constantFrom("\n", "\r\n", "\n\n", "\r\n \t\r\n");
    const inputs = [jsonValues, lineBreak, fc.boolean(), encodings, chunkSizes];
    await fc.assert(
      fc.asyncProperty(...inputs, async (values, separator, isEnded, encode, sizes) => {
        const text = values.map(anyJson.marshal).join(separator) + (isEnded ? separator : "");
        expect(await collect(readLines(anyJson, cut(encode(text), sizes)))).toEqual(values);
      }),
      seeded,
    );
  });

  test("gives the records before a bad one, then an error that names its line", async () => {
    const { values, error } = await drain(readLines(point, '{"x":1}\n\n{"x":"2"}\n{"x":3}\n'));
    expect(values).toEqual([{ x: 1 }]);
    expect(error).toMatchObject({ code: "type", path: ["x"], line: 3, index: 1 });
    expect(error.message).toBe("$.x: expected number (line 3)");
  });

  test("a cut-off last line is an error, also inside a character", async () => {
    const bytes = Buffer.from('{"x":1}\n{"x":2,"é":0}');
    for (let end = 9; end < bytes.length; end++) {
      const { values, error } = await drain(readLines(point, bytes.subarray(0, end)));
      expect(values).toEqual([{ x: 1 }]);
      expect(error).toMatchObject({ code: "syntax", line: 2 });
    }
  });

  test("onError takes each kind of bad record, and reading goes on", async () => {
    const lines = ['{"x":1}', '{"x":2,}', '{"x":3,"é":0}', `"${"a".repeat(20)}"`, "{}", '{"x":6}'];
    const bytes = Buffer.from(lines.join("\r\n"), "latin1");
    expect(await readPastErrors(readLines, bytes, { maxRecordLength: 20 })).toEqual({
      xs: [1, 6],
      errors: [
        ["$: invalid JSON: a trailing comma at line 2, column 7", 1, 2, '{"x":2,}'],
        ["$: not UTF-8 or UTF-16 at line 3, column 9", 2, 3, '{"x":3,"\ufffd":0}'],
        [expect.stringMatching(/maxRecordLength \(20 characters\) \(line 4\)/), 3, 4, undefined],
        ["$.x: expected number (line 5)", 4, 5, "{}"],
      ],
    });
  });

  test.each([
    ['[\n  {"x":1}\n]', "(for an array, use readArray) at line 1, column 2"],
    ['{"x":1}\r{"x":2}\r', "must end with LF or CRLF, not CR at line 1, column 8"],
  ])("says why %j is not JSON Lines", async (text, message) => {
    await expect(collect(readLines(point, text))).rejects.toThrow(message);
  });

  test("a real U+FFFD survives beside a bad byte", async () => {
    const bytes = Buffer.concat([Buffer.from('"\ufffd"\n"'), Buffer.from([0xff, 0x22])]);
    expect(await collect(readLines(anyJson, bytes, { onError() {} }))).toEqual(["\ufffd"]);
  });

  test("the limit counts a record without its line break", async () => {
    const read = (maxRecordLength) =>
      drain(readLines(anyJson, ["123\r", "\n"], { maxRecordLength }));
    expect(await read(3)).toEqual({ values: [123] });
    expect((await read(2)).error.code).toBe("limit");
    expect(() => read(NaN)).toThrow("maxRecordLength");
  });
});

describe("readArray", () => {
  test("gives the same records in any encoding, wherever the chunks are cut", async () => {
    await fc.assert(
      fc.asyncProperty(jsonValues, fc.nat(2), encodings, chunkSizes, async (...input) => {
        const [values, indent, encode, sizes] = input;
        const chunks = cut(encode(JSON.stringify(values, null, indent)), sizes);
        expect(await collect(readArray(anyJson, chunks))).toEqual(values);
      }),
      seeded,
    );
  });

  test("accepts what JSON.parse accepts, and fails alike wherever the chunks are cut", async () => {
    await fc.assert(
      fc.asyncProperty(damagedArrays, chunkSizes, async (text, sizes) => {
        const whole = await drain(readArray(anyJson, text));
        expect(await drain(readArray(anyJson, cut(text, sizes)))).toEqual(whole);
        expect(whole.error?.code ?? whole.values).toEqual(parseOrUndefined(text) ?? "syntax");
      }),
      { ...seeded, numRuns: 1000 },
    );
  });

  test("every cut-off is an error, even with onError, and yields no part of a number", async () => {
    const text = '[123, "a\\"", {"b": [null]}]';
    for (let end = 1; end < text.length; end++) {
      const { values, error } = await drain(
        readArray(anyJson, text.slice(0, end), { onError() {} }),
      );
      expect(error.message).toContain("cut-off");
      expect(values).toEqual(JSON.parse(text).slice(0, values.length));
    }
  });

  test("errors have the index in their path, and their place in the whole text", async () => {
    const text = '[\n  {"x":1}, {"x":2,},\n  {\n "x":a},\n  {},{"x":5,"long":"long"},{"x":6}\n]';
    expect(await readPastErrors(readArray, text, { maxRecordLength: 20 })).toEqual({
      xs: [1, 6],
      errors: [
        ["$[1]: invalid JSON: a trailing comma at line 2, column 18", 1, 2, '{"x":2,}'],
        [expect.stringMatching(/^\$\[2\]: invalid JSON: .* line 4, column 6$/), 2, 3, '{\n "x":a}'],
        ["$[3].x: expected number", 3, 5, "{}"],
        [expect.stringMatching(/^\$\[4\]: the record is longer/), 4, 5, undefined],
      ],
    });
    expect((await drain(readArray(point, '[{"x":1},{}]'))).error.path).toEqual([1, "x"]);
  });

  test.each([
    [" ", "empty input at line 1, column 2"],
    ['{"x":1}\n{"x":2}', "expected array (for JSON Lines, use readLines)"],
    ["<html>", "HTML or XML at line 1, column 1"],
    ["// note\n[]", "a comment at line 1, column 1"],
    ['[{"x":1},\n]', 'a trailing comma before "]" at line 2, column 1'],
    ['[{"x":1} {"x":2}]', 'expected "," or "]" at line 1, column 10'],
    ["[]\n[]", "text after the array"],
    ['[{"x":[1}, {"x":2}', '$[0]: invalid JSON: expected "," or "]" at line 1, column 9'],
  ])("%j cannot be read on: %s", async (text, message) => {
    expect((await readPastErrors(readArray, text)).fatal).toContain(message);
  });
});

describe.each([
  ["readLines", readLines, '"'],
  ["readArray", readArray, '["'],
])("%s", (_, read, opening) => {
  test("stops an endless record at 64 MiB", async () => {
    let megabytes = 0;
    function* endless() {
      yield opening;
      for (const chunk = "a".repeat(2 ** 20); ++megabytes;) yield chunk;
    }
    expect((await drain(read(anyJson, endless()))).error.code).toBe("limit");
    expect(megabytes).toBe(64);
  });

  test("refuses UTF-32", async () => {
    const bytes = new Uint8Array(Uint32Array.from([0x5b, 0x5d]).buffer);
    expect((await drain(read(anyJson, cut(bytes, [1])))).error.message).toContain("UTF-32");
  });

  test("does not pass a codec's own bug to onError", async () => {
    const bug = new TypeError("bug");
    const unmarshal = () => {
      throw bug;
    };
    expect((await drain(read({ unmarshal }, "[1]", { onError() {} }))).error).toBe(bug);
  });
});
