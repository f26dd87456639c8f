import { once } from "node:events";
import { expect, test } from "vitest";
import { createProject, type Project } from "../support/project.js";
import { codec, exits, outputs, RUNTIME, snapshot, WITH_RUNTIME } from "./support.js";

const NAMES = ["a", "b", "c"];
const version = (field: string) =>
  Object.fromEntries(NAMES.map((name) => [`src/${name}.ts`, codec("A", `${field}: number`)]));
const texts = (project: Project) => NAMES.map((name) => project.read(`src/${name}.codec.ts`));

/** A project whose output is out of date, and that output before and after a clean run. */
function outdatedProject() {
  const [project, reference] = ["older", "newer"].map((field) => {
    const created = createProject({ ...WITH_RUNTIME, ...version(field) });
    created.generate();
    return created;
  });
  project.writeAll(version("newer"));
  return { project, older: texts(project), newer: texts(reference) };
}

/** Makes the second call of a file system function in the CLI's process go wrong. */
function withFault(project: Project, method: string, fault: string) {
  project.write(
    "fault.cjs",
    `const fs = require("node:fs");
    const real = fs.${method};
    let calls = 0;
    fs.${method} = (...args) => {
      if (++calls === 2) { ${fault} }
      return real(...args);
    };`,
  );
  return { env: { NODE_OPTIONS: "--require ./fault.cjs" } };
}

const DIE = `process.kill(process.pid, "SIGKILL");`;
const HALF_WRITE = `real(args[0], args[1].slice(0, 100));`;

test.each([
  ["in the middle of a write", "writeFileSync", HALF_WRITE + DIE, 0],
  ["between two renames", "renameSync", DIE, 1],
])(
  "killed %s, it leaves whole files, and the next run mends the rest",
  (_, method, fault, done) => {
    const { project, older, newer } = outdatedProject();
    const files = project.list("src");
    expect(project.runProcess([], withFault(project, method, fault)).status).not.toBe(0);
    expect(texts(project)).toEqual([...newer.slice(0, done), ...older.slice(done)]);
    project.generate();
    expect(texts(project)).toEqual(newer);
    expect(project.list("src")).toEqual(files);
  },
);

test("on a full disk nothing changes, and no orphan is deleted", () => {
  const { project } = outdatedProject();
  project.remove("src/c.ts");
  const options = withFault(
    project,
    "writeFileSync",
    `${HALF_WRITE} throw new Error("ENOSPC: no space left");`,
  );
  const before = snapshot(project);
  expect(exits(project, 2, [], options)).toContain("cannot write src/b.codec.ts: ENOSPC");
  expect(snapshot(project)).toEqual(before);
});

test("runs at the same time all succeed", async () => {
  const { project, newer } = outdatedProject();
  project.remove("src/a.codec.ts");
  const runs = NAMES.map(() => once(project.start(["--quiet"]), "exit"));
  expect((await Promise.all(runs)).map(([status]) => status)).toEqual([0, 0, 0]);
  expect(texts(project)).toEqual(newer);
  expect(project.list("src")).toHaveLength(6);
});

test.each(["src/b.codec.ts", RUNTIME, "src/b.codec.ts/inside.txt"])(
  "the user's own %s stops the run",
  (file) => {
    const project = createProject({ ...version("id"), [file]: "export const mine = 1;\n" });
    const before = snapshot(project);
    expect(exits(project, 2)).toContain("refusing to overwrite");
    expect(snapshot(project)).toEqual(before);
  },
);

test("an output folder that cannot be made is a plain error", () => {
  const project = createProject({ ...WITH_RUNTIME, ...version("id"), taken: "" });
  expect(exits(project, 2, ["--out-dir", "taken/out"])).toContain(
    "cannot write taken/out/a.codec.ts",
  );
});

test("all errors come in one run, in order, and nothing is written", () => {
  const project = createProject({
    "src/a.ts": codec("A", "first: symbol"),
    "src/b.ts": codec("B"),
    "src/c.ts": `\n\n${codec("C", "second: Promise<1>")}`,
  });
  const { status, stdout, stderr } = project.runProcess();
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(
    /^src\/a\.ts:2:\d+: error: .*\n {2}2 \| export interface A .*\n {4}\| +\^+\n {2}fix: /,
  );
  expect(stderr).toMatch(/^src\/c\.ts:4:\d+: error: [^]*Stopped by 2 errors/m);
  expect(outputs(project)).toEqual([]);
});
