// The committed output under fixtures/ is current, compiles, and reads and writes its samples.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CLI, ROOT } from "./support/project.js";

const FIXTURES = path.join(ROOT, "fixtures");

/** `shapes/drawing.json` is a sample of the type Drawing. */
const samples = fs
  .readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".json") && path.dirname(file) !== ".");

function run(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
}

test("the output is what the generator writes today", () =>
  run(CLI, "--check", "fixtures", "!fixtures/failing"));

test("the output compiles under the strictest options", () =>
  run("node_modules/typescript/bin/tsc", "-p", "fixtures"));

test.each(samples)("%s is read and written back", async (sample) => {
  const folder = path.join(FIXTURES, path.dirname(sample));
  const outputs = fs.readdirSync(folder).filter((file) => file.endsWith(".codec.ts"));
  const modules = await Promise.all(outputs.map((file) => import(path.join(folder, file))));
  const name = path.basename(sample, ".json").replace(/^./, (first) => first.toUpperCase());
  const codec = Object.assign({}, ...modules)[`${name}Codec`];

  const text = fs.readFileSync(path.join(FIXTURES, sample), "utf8");
  const value = codec.unmarshal(text);
  expect(JSON.parse(codec.marshal(value))).toEqual(JSON.parse(text));
  expect(codec.decode(codec.encode(value))).toStrictEqual(codec.decode(JSON.parse(text)));
  expect(codec.safeUnmarshal("[]").error.code).toBe("type");
});
