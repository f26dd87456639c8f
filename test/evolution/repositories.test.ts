// Where `--against` finds the old revision, and what it says when it cannot.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { createProject, ROOT, STRICTEST } from "../support/project.js";
import { commit, createRepository, git, parseDiagnostics } from "./support.js";

const user = (fields = "mail: string") => `/** @codec */\nexport interface User { ${fields} }\n`;
const RENAMED = user("email: string");
const tsconfig = { compilerOptions: STRICTEST, include: ["src"] };

/** The exit status, and the example of each diagnostic. */
function verdict(project, cwd = ".", ref = "main") {
  const { status, stderr } = project.run(["--against", ref], { cwd });
  return [status, ...parseDiagnostics(stderr).map(({ example, text }) => example ?? text)];
}
const BROKEN = [1, `{"mail":"a"}`];

test("the page's example gives the diagnostic that it shows", () => {
  const page = fs.readFileSync(path.join(ROOT, "docs/evolving.md"), "utf8");
  const [before, after, shown] = [...page.matchAll(/```\w+\n([^`]*)```/g)].map(([, text]) => text);
  const project = createRepository({ "src/user.ts": before });
  project.write("src/user.ts", after);
  const { stderr } = project.run(["--against", "main"]);
  expect(stderr.trim()).toBe(shown.replace(/^\$.*/, "").trim());
});

test("no file changes, in the work tree or in git", () => {
  const project = createRepository({ "src/user.ts": user() });
  project.write("src/user.ts", RENAMED);
  const contents = () => project.list().map((file) => [file, project.read(file)]);
  const before = contents();
  expect(verdict(project)).toEqual(BROKEN);
  expect(contents()).toEqual(before);
});

test("with --check, either can fail the run", () => {
  const project = createRepository({ "src/user.ts": user() });
  const both = () => project.run(["--check", "--against", "main"]).status;
  expect(both()).toBe(1);
  project.generate();
  expect(both()).toBe(0);
  project.write("src/user.ts", RENAMED);
  project.generate();
  expect(both()).toBe(1);
});

test("each revision has its own settings", () => {
  const project = createRepository({ "src/user.ts": user("userName: string") });
  const polycodegen = { defaults: "rename=snake_case" };
  project.write("package.json", { type: "module", polycodegen });
  expect(verdict(project)).toEqual([1, `{"userName":"a"}`]);
});

test("each package has its own direction, which a flag overrides", () => {
  const type = (name: string, fields: string) =>
    `/** @codec */ export type ${name} = { ${fields} };`;
  const project = createRepository({
    "src/api/package.json": { polycodegen: { compatibility: "forward" } },
    "src/api/reply.ts": type("Reply", "a: 1"),
    "src/row.ts": type("Row", "b: 1"),
  });
  project.writeAll({
    "src/api/reply.ts": type("Reply", "a?: 1; c: 1"),
    "src/row.ts": type("Row", "b?: 1; d: 1"),
  });
  const places = (...flags: string[]) =>
    project.run(["--against", "HEAD", ...flags]).stderr.match(/\w+ at \$\.\w/g);
  expect(places()).toEqual(["Reply at $.a", "Row at $.d"]);
  expect(places("--compatibility", "backward")).toEqual(["Reply at $.c", "Row at $.d"]);
});

test("an error in the old revision hides no break in another file", () => {
  const hidden = "/** @codec */\ninterface Hidden {}\nexport {};";
  const project = createRepository({ "src/user.ts": user(), "src/faulty.ts": hidden });
  project.writeAll({ "src/user.ts": RENAMED, "src/faulty.ts": "export {};" });
  expect(verdict(project)).toEqual([1, expect.stringContaining("cannot compare"), BROKEN[1]]);
});

test("an object for which no value is found is not passed in silence", () => {
  const rows = "\n/** @minItems 300000 */\nrows: 1[];";
  const project = createRepository({ "src/user.ts": user(`${rows} id: string`) });
  project.write("src/user.ts", user(`${rows} id: number`));
  expect(verdict(project)).toEqual([0, expect.stringContaining("found no value")]);
});

describe("clones", () => {
  test("a worktree is compared with its own files", () => {
    const project = createRepository({ "src/user.ts": user() });
    git(project, "worktree", "add", "--quiet", "other");
    project.write("other/src/user.ts", RENAMED);
    expect(verdict(project, "other")).toEqual(BROKEN);
    expect(verdict(project)).toEqual([0]);
  });

  test.each(["origin/main", "HEAD~1"])("a shallow one says how to fetch %s", (ref) => {
    const origin = createRepository({ "src/user.ts": user() });
    git(origin, "switch", "--quiet", "--create", "topic");
    origin.write("src/user.ts", RENAMED);
    commit(origin);
    const clone = createProject({ "package.json": null, "tsconfig.json": null });
    git(clone, "clone", "--quiet", "--depth=1", pathToFileURL(origin.dir).href, ".");
    const { status, stderr } = clone.run(["--against", ref]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("shallow clone")]);
    git(clone, .../git (fetch .*)/.exec(stderr)[1].split(" "));
    expect(verdict(clone, ".", ref)).toEqual(BROKEN);
  });

  test("an unknown ref, no repository and no git are errors", () => {
    const project = createRepository({ "src/user.ts": user() });
    expect(verdict(project, ".", "mian")).toEqual([2, expect.stringContaining(`no commit "mian"`)]);
    const { status, stderr } = project.runProcess(["--against", "main"], { env: { PATH: "" } });
    expect([status, stderr]).toEqual([2, expect.stringContaining("needs git")]);
    project.remove(".git");
    expect(verdict(project)).toEqual([2, expect.stringContaining("needs a git repository")]);
  });
});

describe("a monorepo", () => {
  function createMonorepo() {
    const project = createRepository({
      "tsconfig.json": null,
      "packages/core/package.json": { name: "core", type: "module", exports: "./src/index.ts" },
      "packages/core/tsconfig.json": tsconfig,
      "packages/core/src/index.ts": "export interface Contact { mail: string }",
      "packages/app/package.json": { type: "module" },
      "packages/app/tsconfig.json": tsconfig,
      "packages/app/src/user.ts": `import type { Contact } from "core";\n/** @codec */\nexport interface User extends Contact {}`,
    });
    fs.mkdirSync(project.path("node_modules"));
    fs.symlinkSync(project.path("packages/core"), project.path("node_modules/core"), "junction");
    return project;
  }

  test.each([".", "packages/app", "packages/app/src"])("sees a linked package from %s", (cwd) => {
    const project = createMonorepo();
    expect(verdict(project, cwd)).toEqual([0]);
    project.write("packages/core/src/index.ts", "export interface Contact { email: string }");
    expect(verdict(project, cwd)).toEqual(BROKEN);
  });

  test("follows a type into another package", () => {
    const project = createMonorepo();
    project.write("packages/app/src/user.ts", "export {};");
    project.write("packages/core/src/user.ts", user());
    expect(verdict(project, "packages/app")).toEqual([0]);
    project.write("packages/core/src/user.ts", RENAMED);
    expect(verdict(project, "packages/app")).toEqual(BROKEN);
  });

  test("follows a package that was renamed, from inside it", () => {
    const project = createMonorepo();
    git(project, "mv", "packages/app", "packages/shop");
    expect(verdict(project, "packages/shop")).toEqual([0]);
    project.write("packages/shop/src/user.ts", RENAMED);
    expect(verdict(project, "packages/shop")).toEqual(BROKEN);
  });

  test("follows a type that came from another package", () => {
    const project = createMonorepo();
    project.write("packages/app/src/user.ts", "export {};");
    project.write("packages/core/src/user.ts", RENAMED);
    expect(verdict(project, "packages/core")).toEqual(BROKEN);
  });

  test("warns of types that git does not hold", () => {
    const project = createRepository({
      ".gitignore": "built",
      "built/row.d.ts": "export interface Row { id: number }",
      "src/user.ts": `import type { Row } from "../built/row.js";\n${user("row: Row")}`,
    });
    expect(verdict(project)).toEqual([0, expect.stringContaining("git does not have built/row")]);
  });
});

describe("files", () => {
  test("a type is followed to another file", () => {
    const project = createRepository({ "src/user.ts": user() });
    project.remove("src/user.ts");
    project.write("src/people/index.ts", user());
    expect(verdict(project)).toEqual([0]);
    project.write("src/people/index.ts", RENAMED);
    expect(verdict(project)).toEqual(BROKEN);
  });

  test("namesakes stay apart when their folder moves", () => {
    const project = createRepository({ "src/api/a.ts": user(), "src/api/b.ts": RENAMED });
    project.remove("src/api");
    project.writeAll({ "src/wire/0/b.ts": RENAMED, "src/wire/a.ts": user() });
    expect(verdict(project)).toEqual([0]);
  });

  test("the last type cannot go unnoticed", () => {
    const project = createRepository({ "src/user.ts": user() });
    project.write("src/user.ts", "export {};");
    expect(verdict(project)).toEqual(BROKEN);
  });
});
