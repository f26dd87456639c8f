import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { codec, exits, outputs, RUNTIME, snapshot, WITH_RUNTIME } from "./support.js";

test("--check lists every difference, changes nothing, and names the cure", () => {
  const project = createProject({
    "my src/stale.ts": codec("A", "oldName: 1"),
    "my src/gone.ts": codec("B"),
    "my src/fine.ts": codec("C"),
  });
  project.generate("my src", "--optimize", "size");
  project.write("my src/stale.ts", codec("A", "newName: 1"));
  project.write("my src/new.ts", codec("D"));
  project.remove("my src/gone.ts");
  const before = snapshot(project);

  const output = exits(project, 1, ["my src", "--check", "--optimize", "size"]);
  expect(output).toContain("missing: my src/new.codec.ts");
  expect(output).toContain("orphaned: my src/gone.codec.ts");
  expect(output).toMatch(
    /stale: my src\/stale\.codec\.ts\n[^]*^ {2}-.*oldName[^]*^ {2}\+.*newName/m,
  );
  expect(output).not.toContain("fine");
  expect(output).toMatch(/Run: npx polycodegen ['"]my src['"] --optimize size\n$/);
  expect(snapshot(project)).toEqual(before);

  project.generate("my src", "--optimize", "size");
  exits(project, 0, ["my src", "--check", "--optimize", "size"]);
});

test("orphans go, but only within the given paths", () => {
  const project = createProject({
    "src/a/gone.ts": codec("A"),
    "src/a/unmarked.ts": codec("B"),
    "src/a/kept.ts": codec("C"),
    "src/b/gone.ts": codec("D"),
    "src/a/mine.codec.ts": "export const mine = 1;",
  });
  project.generate();
  project.write("src/a/copy.ts", project.read("src/a/gone.codec.ts"));
  project.remove("src/a/gone.ts");
  project.remove("src/b/gone.ts");
  project.write("src/a/unmarked.ts", "export interface B { id: number }");

  expect(project.generate("src/a/kept.ts")).toContain("0 removed");
  expect(project.generate("src/a/*.ts")).toContain("2 removed");
  expect(outputs(project)).toEqual([
    "src/a/kept.codec.ts",
    "src/a/mine.codec.ts",
    "src/b/gone.codec.ts",
    RUNTIME,
  ]);
  expect(project.exists("src/a/copy.ts")).toBe(true);
  expect(project.generate("src/a/kept.ts", "src/b/gone.ts")).toContain("1 removed");
});

test("orphans are found in a git-ignored --out-dir", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    ".gitignore": "out/",
    "src/a.ts": codec("A"),
    "src/deep/b.ts": codec("B"),
  });
  project.generate("--out-dir", "out");
  project.remove("src/deep");
  project.generate("--out-dir", "out");
  expect(outputs(project)).toEqual(["out/a.codec.ts"]);
});

test("the last orphan takes the inline runtime with it, before the run fails", () => {
  const project = createProject({ "src/deep/a.ts": codec("A") });
  project.generate();
  project.write("src/deep/a.ts", "export {};");
  expect(exits(project, 1, ["--check"])).toContain(`orphaned: ${RUNTIME}`);
  expect(exits(project, 2, ["src/deep"])).toContain("found no @codec type");
  expect(outputs(project)).toEqual([]);
});

test("the inline runtime stays while any output imports it", () => {
  const project = createProject({ "src/a.ts": codec("A"), "src/deep/b.ts": codec("B") });
  project.generate();
  project.writeAll(WITH_RUNTIME);
  project.generate("src/a.ts");
  expect(project.exists(RUNTIME)).toBe(true);
  project.generate("src/deep");
  expect(project.exists(RUNTIME)).toBe(false);
});

test("a syntax error that hides the tag does not make an orphan", () => {
  const project = createProject({ ...WITH_RUNTIME, "src/a.ts": codec("A") });
  project.generate();
  project.write("src/a.ts", `const unfinished = \`;\n${codec("A")}`);
  expect(exits(project, 2)).toContain("syntax error");
  expect(outputs(project)).toEqual(["src/a.codec.ts"]);
});

test("schemas are written, checked and orphaned like code, and the user's own are safe", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    "src/a.ts": codec("A"),
    "src/b.ts": codec("B"),
    "src/mine.schema.json": { $comment: "Written by hand." },
  });
  project.generate("--json-schema");
  expect(Object.keys(JSON.parse(project.read("src/a.schema.json")).$defs)).toEqual(["A"]);
  project.write("src/a.ts", codec("A", "id: string"));
  expect(exits(project, 1, ["--check", "--json-schema"])).toContain("stale: src/a.schema.json");

  project.remove("src/b.ts");
  project.generate();
  expect(outputs(project)).toEqual(["src/a.codec.ts", "src/a.schema.json", "src/mine.schema.json"]);
  project.write("src/mine.ts", codec("Mine"));
  expect(exits(project, 2, ["--json-schema"])).toContain(
    "refusing to overwrite src/mine.schema.json",
  );
});
