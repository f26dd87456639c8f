import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject, ROOT } from "../support/project.js";
import { codec, exits, outputs, WITH_RUNTIME } from "./support.js";

test("--help and --version work without the compiler or Prettier", () => {
  const project = createProject();
  for (const file of ["package.json", "dist/bin.js"]) {
    project.write(`cli/${file}`, fs.readFileSync(path.join(ROOT, "packages/cli", file)));
  }
  project.link("commander");
  project.link("fastest-levenshtein");
  const { version } = JSON.parse(project.read("cli/package.json"));
  expect(project.node(["cli/dist/bin.js", "--version"])).toMatchObject({
    status: 0,
    output: `${version}\n`,
  });
  expect(project.node(["cli/dist/bin.js", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--out-dir[^]*Examples:/),
  });
});

test.each([
  [["--wacth"], "--watch"],
  [["--outDir", "x"], "--out-dir"],
  [["--optimize", "sped"], 'Did you mean "speed"'],
  [["--import-extension", "javascript"], "js, ts, none"],
  [["--out-dir"], "argument missing"],
  [["--out-dir", "--check"], "needs a value"],
  [["--check", "--watch"], "cannot be used with"],
  [["-p", "nowhere.json"], "nowhere.json does not exist"],
  [["scr/a.ts"], "Did you mean src/a.ts"],
  [["src", "lib/**/*.ts"], "no TypeScript file matches lib/**/*.ts"],
])("%j is refused", (args, hint) => {
  const project = createProject({ "src/a.ts": codec("A") });
  expect(exits(project, 2, args)).toContain(hint);
  expect(outputs(project)).toEqual([]);
});

test("every fault in package.json's options is reported at its key", () => {
  const polycodegen = { outdir: "x", optimize: "small", jsonSchema: "yes", paths: "src" };
  const project = createProject({ "package.json": { polycodegen }, "src/a.ts": codec("A") });
  const output = exits(project, 2);
  expect(output).toMatch(
    /package\.json:3:5: error: unknown option "outdir"[^]*Did you mean "outDir"/,
  );
  expect(output).toMatch(/package\.json:4:5[^]*speed, size/);
  expect(output).toMatch(/package\.json:5:5[^]*true or false/);
  expect(output).toMatch(/package\.json:6:5[^]*list of paths/);
  expect(outputs(project)).toEqual([]);
});

test("options come from package.json wherever the run starts, and flags win", () => {
  const polycodegen = { paths: ["lib"], outDir: "out", runtime: "rt", quiet: true };
  const project = createProject({
    "package.json": { polycodegen },
    "lib/a.ts": codec("A"),
    "src/b.ts": codec("B"),
  });
  expect(exits(project, 0, [], { cwd: "src" })).toBe("");
  expect(outputs(project)).toEqual(["out/lib/a.codec.ts"]);
  expect(project.generate("src", "--out-dir", "other", "--no-quiet")).toContain("1 written");
  expect(outputs(project)).toEqual(["other/b.codec.ts", "out/lib/a.codec.ts"]);
});

test("a monorepo's root options reach its packages, but its paths do not", () => {
  const project = createProject({
    "package.json": { polycodegen: { paths: ["a", "b"], runtime: "shared-runtime" } },
    "a/package.json": {},
    "a/src/a.ts": codec("A"),
    "b/package.json": { polycodegen: { runtime: "own-runtime" } },
    "b/src/b.ts": codec("B"),
  });
  exits(project, 0, [], { cwd: "a" });
  expect(outputs(project)).toEqual(["a/src/a.codec.ts"]);
  expect(project.generate()).toContain("1 written, 1 unchanged");
  expect(project.read("a/src/a.codec.ts")).toContain('from "shared-runtime"');
  expect(project.read("b/src/b.codec.ts")).toContain('from "own-runtime"');
});

test("a successful run prints one line", () => {
  const project = createProject({ ...WITH_RUNTIME, "src/a.ts": codec("A") });
  expect(project.generate()).toMatch(/^1 written, 0 unchanged, 0 removed in \d+\.\d\d s\n$/);
});

test("colour is for terminals, and NO_COLOR wins", () => {
  const project = createProject({ "src/a.ts": codec("A", "f: symbol") });
  const isColoured = (env) => exits(project, 2, [], { env }).includes("\x1b[");
  expect(isColoured({ NO_COLOR: "", FORCE_COLOR: "", CI: "true" })).toBe(false);
  expect(isColoured({ NO_COLOR: "", FORCE_COLOR: "1" })).toBe(true);
  expect(isColoured({ NO_COLOR: "1", FORCE_COLOR: "1" })).toBe(false);
});
