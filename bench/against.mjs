// Times --against beside --check on 200 files. On a quiet machine, after a build: node bench/against.mjs
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../scripts/shell.mjs";
import { createProject, typesFile } from "./generator/projects.mjs";

const CLI = path.join(root, "packages/cli/dist/bin.js");
const FILES = 200;
const ROUNDS = Number(process.argv[2] ?? 3);
const TARGET = 2.5;

const cwd = createProject(FILES);

function timed(args, expectedStatus) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd });
  assert.equal(status, expectedStatus, String(stderr));
  return performance.now() - start;
}

const settings = ["user.name=bench", "user.email=bench@example.test", "commit.gpgsign=false"];
const git = (...args) =>
  execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd });

/** Commits the project with one more field in its first files, which today's types then lack. */
function tagRevision(name, changedFiles) {
  for (let n = 0; n < FILES; n++) {
    const text = typesFile(n, n < changedFiles ? "floor: number;" : "");
    fs.writeFileSync(path.join(cwd, `src/types${n}.ts`), text);
  }
  git("add", "src", "package.json", "tsconfig.json");
  git("commit", "--quiet", "--message", name);
  git("tag", name);
}

git("init", "--quiet");
tagRevision("all", FILES);
tagRevision("one", 1);
tagRevision("none", 0);
timed([], 0);

const rounds = Array.from({ length: ROUNDS }, () => {
  const check = timed(["--check"], 0);
  const against = (ref) => timed(["--against", ref, "--compatibility", "full"], 1) / check;
  return { one: against("one"), all: against("all") };
});

console.log("| Generator | Result |\n| --- | --- |");
for (const [ref, label] of Object.entries({ one: "one file", all: "every file" })) {
  const ratio = rounds.map((round) => round[ref]).sort((a, b) => a - b)[ROUNDS >> 1];
  console.log(
    `| \`--against\`, ${FILES} files, a break in ${label} | ${ratio.toFixed(2)}× the time of \`--check\` |`,
  );
  if (ratio > TARGET) process.exitCode = 1;
}
