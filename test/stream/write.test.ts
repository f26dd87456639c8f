import { writeArray, writeLines } from "@polycodegen/runtime/stream";
import { expect, test } from "vitest";
import { anyJson, collect, drain, point } from "./support.js";

test("writeLines ends every record with a line break", async () => {
  expect(await collect(writeLines(anyJson, [1, "a\nb"]))).toEqual(["1\n", '"a\\nb"\n']);
  expect(await collect(writeLines(anyJson, []))).toEqual([]);
});

test("writeLines keeps raw text with line breaks on one line", async () => {
  const raw = { marshal: (text) => text };
  expect(await collect(writeLines(raw, ["[\r\n1]"]))).toEqual(["[  1]\n"]);
});

test.each([[[]], [[null]], [[1, [2], "3"]]])("writeArray writes %j", async (values) => {
  expect((await collect(writeArray(anyJson, values))).join("")).toBe(JSON.stringify(values));
});

test("a bad value is named, and an array is then left open", async () => {
  const values = [{ x: 1 }, { x: "2" }, { x: 3 }];
  const lines = await drain(writeLines(point, values));
  expect(lines.values).toEqual(['{"x":1}\n']);
  expect(lines.error.message).toBe("$.x: expected number (line 2)");
  const array = await drain(writeArray(point, values));
  expect(array.values).toEqual(['[{"x":1}']);
  expect(array.error).toMatchObject({ path: [1, "x"], message: "$[1].x: expected number" });
});
