// Measures the generator itself. On a quiet machine, after a build: node bench/generator.mjs
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "../scripts/shell.mjs";
import { createProject, TYPES_PER_FILE, typesFile } from "./generator/projects.mjs";
import { installPeers } from "./install.mjs";

const CLI = path.join(root, "packages/cli/dist/bin.js");
const TYPIA = path.join(root, "bench/node_modules/typia/lib/executable/typia.js");
const REPORT_MEMORY = path.join(root, "bench/generator/report-memory.cjs");

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const seconds = (value) => `${value.toFixed(2)} s`;

/** Times one new process that starts with no output, and checks that it wrote `expected`. */
function coldRun(cwd, args, expected) {
  fs.rmSync(path.join(cwd, "out"), { recursive: true, force: true });
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: "1" };
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--require", REPORT_MEMORY, ...args], { cwd, env });
  const time = (performance.now() - start) / 1000;
  assert.equal(run.status, 0, `${run.stdout}${run.stderr}`);
  assert.match(fs.readFileSync(path.join(cwd, "out", expected), "utf8"), /placedAt/);
  return { time, megabytes: Number(/peak kB (\d+)/.exec(run.stderr)[1]) / 1024 };
}

const generate = (cwd, ...flags) =>
  coldRun(cwd, [CLI, "src", "--out-dir", "out", ...flags], "types0.codec.ts");

/** Takes turns between the contenders, so that a busy moment costs them all alike. */
function medians(rounds, contenders) {
  const results = Array.from({ length: rounds }, () => contenders.map((run) => run()));
  return contenders.map((_, index) => ({
    time: median(results.map((round) => round[index].time)),
    megabytes: Math.max(...results.map((round) => round[index].megabytes)),
  }));
}

function compareWithTypia() {
  const cwd = createProject(3);
  const typiaArgs = [
    TYPIA,
    "generate",
    "--input",
    "typia",
    "--output",
    "out",
    "--project",
    "tsconfig.json",
  ];
  const styled = createProject(3);
  fs.writeFileSync(path.join(styled, ".prettierrc"), `{ "singleQuote": true }`);
  const [typia, inline, restyled, imported] = medians(7, [
    () => coldRun(cwd, typiaArgs, "types0.ts"),
    () => generate(cwd),
    () => generate(styled),
    () => generate(cwd, "--runtime", "@polycodegen/runtime"),
  ]);
  const against = ({ time }) => `${seconds(time)}, ${(time / typia.time).toFixed(2)}× typia's time`;
  return [
    ["Cold run, 3 files: `typia generate`", seconds(typia.time)],
    ["Cold run, 3 files: inline runtime", against(inline)],
    ["Cold run, 3 files: inline runtime, own Prettier style", against(restyled)],
    ["Cold run, 3 files: runtime package", against(imported)],
  ];
}

function measureGrowth() {
  const [few, many] = [20, 200].map(createProject);
  const [small, large] = medians(3, [() => generate(few), () => generate(many)]);
  return [
    ["Cold run, 20 files", seconds(small.time)],
    [
      "Cold run, 200 files",
      `${seconds(large.time)}, ${(large.time / small.time).toFixed(1)}× as long`,
    ],
    [`Peak memory, ${200 * TYPES_PER_FILE} types`, `${large.megabytes.toFixed(0)} MB`],
  ];
}

async function measureWatch() {
  const cwd = createProject(200);
  const child = spawn(process.execPath, [CLI, "--watch"], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const until = async (isDone) => {
    const deadline = Date.now() + 300_000;
    while (!isDone()) {
      assert.ok(Date.now() < deadline && child.exitCode === null, "--watch did not respond");
      await sleep(5);
    }
  };
  let log = "";
  child.stdout.on("data", (text) => (log += text));
  try {
    await until(() => log.includes("Watching"));
    const times = [];
    for (let edit = 0; edit < 9; edit++) {
      await sleep(500);
      const [index, field] = [edit * 20, `added${edit}`];
      const start = performance.now();
      fs.writeFileSync(
        path.join(cwd, `src/types${index}.ts`),
        typesFile(index, `${field}: string;`),
      );
      const output = path.join(cwd, `src/types${index}.codec.ts`);
      await until(() => fs.readFileSync(output, "utf8").includes(field));
      times.push((performance.now() - start) / 1000);
    }
    const result = `${seconds(median(times))}, at worst ${seconds(Math.max(...times))}`;
    return [["`--watch`, 200 files: from a save to its output", result]];
  } finally {
    child.kill();
  }
}

installPeers();
console.log(
  `Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
);
console.log(`Medians. Each file has ${TYPES_PER_FILE} @codec types.\n`);
console.log("| Generator | Result |\n| --- | --- |");
for (const measure of [compareWithTypia, measureGrowth, measureWatch]) {
  for (const row of await measure()) console.log(`| ${row.join(" | ")} |`);
}
