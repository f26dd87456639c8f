// Each section of docs/upgrading.md has a case in 0.1/changed, named after its heading: a source that
// exports the type `Stored` and a `value`, and the JSON that the release wrote for it (record.mjs).
// The section's diff is applied to that source, which must then read the JSON as the value.
import assert from "node:assert/strict";
import fs from "node:fs";
import { expect, test } from "vitest";
import { probe } from "../codecs/probe.js";
import { createSuite } from "../codecs/suite.js";

const { check } = createSuite();

const read = (file: string) =>
  fs.readFileSync(new URL(file, import.meta.url), "utf8").replaceAll("\r\n", "\n");

const sections = read("../../docs/upgrading.md")
  .split(/^### /m)
  .slice(1)
  .map((section) => ({
    name: (section.split("\n")[0].toLowerCase().match(/\w+/g) ?? []).join("-"),
    diff: /^```diff\n(.*?)\n```$/ms.exec(section)?.[1],
  }));

function applied(diff: string, source: string) {
  const without = (sign: string) =>
    diff
      .split("\n")
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join("\n");
  assert.ok(source.includes(without("+")), `the case does not have these lines:\n${diff}`);
  return source.replace(without("+"), () => without("-"));
}

test("the page and the recorded cases name the same changes", () => {
  const cases = fs
    .readdirSync(new URL("0.1/changed", import.meta.url))
    .flatMap((file) => /^(.*)\.json\.txt$/.exec(file)?.[1] ?? []);
  expect(sections.map(({ name }) => name).sort()).toEqual(cases.sort());
});

for (const { name, diff } of sections) {
  const source = read(`0.1/changed/${name}.ts.txt`);
  const stored = read(`0.1/changed/${name}.json.txt`).trim();
  // JSON.parse rounds a long integer, which only the text then has.
  const survivesParsing = JSON.stringify(JSON.parse(stored)) === stored;
  check(name, diff ? applied(diff, source) : source, (_, m) =>
    survivesParsing
      ? probe(m.StoredCodec).reads(stored, m.value)
      : assert.deepEqual(m.StoredCodec.unmarshal(stored), m.value),
  );
}
