import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";
import { codec, exits, outputs, WITH_RUNTIME } from "./support.js";

const sources = (...files: string[]) => Object.fromEntries(files.map((file) => [file, codec("A")]));

test("the default is src, else the working directory", () => {
  const project = createProject({ ...WITH_RUNTIME, ...sources("src/a.ts", "lib/b.ts") });
  project.generate();
  expect(outputs(project)).toEqual(["src/a.codec.ts"]);
  project.remove("src");
  project.generate();
  expect(outputs(project)).toEqual(["lib/b.codec.ts"]);
});

test("a walk skips node_modules, hidden and git-ignored folders, unless they are named", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    ".gitignore": "\ufeffbuild*/\r\n*.codec.ts\r\n",
    "src/api/.gitignore": "/drafts\n!build-info/\n",
    ...sources("src/a.ts", "src/node_modules/x/a.ts", "src/.hidden/a.ts", "src/build/deep/a.ts"),
    ...sources("src/api/drafts/a.ts", "src/api/build-info/a.ts", "src/drafts/a.ts"),
  });
  fs.symlinkSync(project.path("src"), project.path("src/loop"), "junction");
  expect(project.generate()).toContain("3 written");
  fs.unlinkSync(project.path("src/loop"));
  expect(outputs(project)).toEqual([
    "src/a.codec.ts",
    "src/api/build-info/a.codec.ts",
    "src/drafts/a.codec.ts",
  ]);
  expect(project.generate("src/build", "src/.hidden")).toContain("2 written");
});

test("globs, exclusions, and names that only look like globs", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    ...sources("src/a/x.ts", "src/a/x.test.ts", "src/b/y.ts", "src/[id]/z.ts", "src/i/z.ts"),
  });
  project.generate("src/{a,c}/**/*.ts", "!**/*.test.ts", "src/[id]");
  expect(outputs(project)).toEqual(["src/[id]/z.codec.ts", "src/a/x.codec.ts"]);
});

test("what a shell expands src/* to is accepted", () => {
  const project = createProject({ ...sources("src/a.ts"), "src/notes.md": "" });
  project.generate();
  const output = project.generate(...project.list("src"));
  expect(output).toContain("0 written, 2 unchanged");
  expect(output).toContain("src/notes.md is not a TypeScript file");
});

test("each kind of TypeScript file gets output that compiles, but built declarations get none", () => {
  const compilerOptions = { ...STRICTEST, verbatimModuleSyntax: false, jsx: "preserve" };
  const project = createProject({
    "tsconfig.json": { compilerOptions, include: ["src"] },
    ...sources("src/a.tsx", "src/b.mts", "src/c.cts", "src/d.d.ts", "dist/a.d.ts"),
  });
  project.generate(".");
  expect(outputs(project)).toEqual([
    "src/a.codec.ts",
    "src/b.codec.mts",
    "src/c.codec.cts",
    "src/d.codec.ts",
    "src/polycodegen.runtime.ts",
  ]);
  expect(project.typeErrors()).toEqual([]);
});

test("two sources cannot share an output, even in separate runs", () => {
  const project = createProject({ ...WITH_RUNTIME, ...sources("src/a.ts", "src/a.tsx") });
  expect(exits(project, 2)).toContain("src/a.ts and src/a.tsx would both be written");
  project.generate("src/a.ts");
  expect(exits(project, 2, ["src/a.tsx"])).toContain("would both be written");
});

test("finding nothing shows how to mark a type", () => {
  const project = createProject({ "src/a.ts": "export type A = 1;" });
  expect(exits(project, 2)).toContain("/** @codec */");
  expect(exits(project, 2, ["--check"])).toContain("/** @codec */");
});

test("a tracked source is read in a git-ignored folder, and an untracked one is not", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    ".gitignore": "build/\n",
    ...sources("src/a.ts", "src/build/tracked.ts", "src/build/scratch.ts"),
  });
  project.generate();
  execFileSync("git", ["init", "--quiet"], { cwd: project.dir });
  execFileSync("git", ["add", "--force", "src/build/tracked.ts"], { cwd: project.dir });
  expect(exits(project, 1, ["--check"])).toContain("missing: src/build/tracked.codec.ts");
  project.generate();
  expect(outputs(project)).toEqual(["src/a.codec.ts", "src/build/tracked.codec.ts"]);
  project.write("src/build/tracked.ts", "export {};");
  expect(project.generate()).toContain("1 removed");
});

test("an excluded file adds no member to a sealed type, unless it is imported", () => {
  const heir = (name: string) =>
    `import type { Pet } from "./pet.js";\nexport interface ${name} extends Pet { kind: "${name}" }`;
  const project = createProject({
    ...WITH_RUNTIME,
    "src/pet.ts": `/** @codec sealed */\nexport interface Pet { kind: string }`,
    "src/cat.ts": `import "./dog.test.js";\n${heir("Cat")}`,
    "src/dog.test.ts": heir("Dog"),
    "src/fake.test.ts": heir("Fake"),
  });
  project.link("@polycodegen/runtime");
  const members = (...args: string[]) => {
    project.generate(...args);
    const { PetCodec } = project.loadWithSharedRuntime("src/pet.codec.ts");
    return ["Cat", "Dog", "Fake"].filter((kind) => PetCodec.safeDecode({ kind }).ok);
  };
  expect(members()).toEqual(["Cat", "Dog", "Fake"]);
  expect(members("src", "!**/*.test.ts")).toEqual(["Cat", "Dog"]);
  const polycodegen = { paths: ["src", "!**/*.test.ts"] };
  project.write("package.json", { ...WITH_RUNTIME["package.json"], polycodegen });
  expect(members()).toEqual(["Cat", "Dog"]);
  expect(members("src/pet.ts")).toEqual(["Cat", "Dog"]);
});

test("a .d.ts that was named once keeps its output, until it loses its tag", () => {
  const project = createProject({ "src/a.ts": codec("A"), "types/b.d.ts": codec("B") });
  project.generate("types/b.d.ts");
  project.write("types/b.d.ts", codec("B", "renamed: number"));
  project.generate(".");
  expect(project.read("types/b.codec.ts")).toContain("renamed");
  project.write("types/b.d.ts", "export interface B { id: number }");
  project.generate(".");
  expect(project.exists("types/b.codec.ts")).toBe(false);
});
