import { CodecError } from "@polycodegen/runtime";
import { readArray, readLines, writeArray, writeLines } from "@polycodegen/runtime/stream";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { collect, cut, drain } from "./support.js";

test("streams take a codec that has its own copy of the runtime", async () => {
  const project = createProject({
    "src/entry.ts": "/** @codec bigint=number */ export interface Entry { id: bigint; at: Date }",
  });
  project.generate("--runtime", "inline");
  const { EntryCodec } = project.load("src/entry.codec.ts");
  const entries = [
    { id: 2n ** 64n, at: new Date(0) },
    { id: -1n, at: new Date(1e12) },
  ];

  for (const [write, read] of [
    [writeLines, readLines],
    [writeArray, readArray],
  ]) {
    const text = (await collect(write(EntryCodec, entries))).join("");
    expect(await collect(read(EntryCodec, cut(Buffer.from(text), [3])))).toEqual(entries);
  }

  const { error } = await drain(readArray(EntryCodec, '[{"id":true}]'));
  expect(error).toBeInstanceOf(CodecError);
  expect(error.issues).toMatchObject([
    { code: "type", path: [0, "id"] },
    { code: "missing", path: [0, "at"] },
  ]);
});
