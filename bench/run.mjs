// The speed of generated codecs and of their peers, relative to JSON.parse and JSON.stringify.
import fs from "node:fs";
import path from "node:path";
import { canRun, OTHER, OURS } from "./contenders/index.mjs";
import { buildTypia } from "./contenders/typia-build.mjs";
import { installPeers } from "./install.mjs";
import { drawChart } from "./speed/chart.mjs";
import { distinct, speedTables } from "./speed/tables.mjs";
import { buildCodecs } from "./support/codecs.mjs";
import { machineName } from "./support/measure.mjs";
import { BENCH, GUARDS, importCodecs } from "./support/paths.mjs";
import { pick, readOptions, refuse, runWorker } from "./support/process.mjs";
import { saveCorpus } from "./workloads/corpora.mjs";
import { OPERATIONS, workloads } from "./workloads/index.mjs";

const ENGINES = {
  node: process.execPath,
  node24: path.join(BENCH, "node_modules/node24/bin/node"),
  node26: path.join(BENCH, "node_modules/node26/bin/node"),
  bun: path.join(BENCH, "node_modules/bun/bin/bun.exe"),
};

/** Minimums, in milliseconds and counts: a turn has `passes` over the documents and lasts `turn`. */
const PACES = {
  full: { warmUp: 300, passes: 4, turn: 5, rounds: 5, duration: 350 },
  quick: { warmUp: 250, passes: 2, turn: 3, rounds: 3, duration: 150 },
};

const USAGE = `Usage: npm run bench -- [options]

Lists are separated by commas, and default to all.
  -w, --workload <list>   ${Object.keys(workloads).join(", ")}
  -o, --operation <list>  ${OPERATIONS.join(", ")}
  -c, --contender <list>  ${Object.keys(canRun)
    .filter((name) => name !== OTHER)
    .join(", ")}
  -e, --engine <list>     ${Object.keys(ENGINES).join(", ")}, or all (default: node, the one running this)
  -q, --quick             Fewer and shorter rounds
  --repeat <n>            Take the median of n processes for each figure (default: 1)
  --optimize <mode>       speed (default) or size
  --other <checkout>      Also time the generator that is built there, such as an earlier release
  --prepare               Generate and install what the run needs, and time nothing
  --chart <file>          Draw the first engine's results. A run without options draws docs/performance.svg.
  --dump <workload>       Print a workload's documents as JSON Lines, and time nothing`;

const options = readOptions(USAGE, {
  workload: { type: "string", short: "w" },
  operation: { type: "string", short: "o" },
  contender: { type: "string", short: "c" },
  engine: { type: "string", short: "e" },
  quick: { type: "boolean", short: "q" },
  repeat: { type: "string" },
  optimize: { type: "string" },
  other: { type: "string" },
  prepare: { type: "boolean" },
  chart: { type: "string" },
  dump: { type: "string" },
});
const { optimize = "speed" } = options;
if (optimize !== "speed" && optimize !== "size") refuse("--optimize is speed or size");

const repeat = Number(options.repeat ?? 1);
if (!Number.isInteger(repeat) || repeat < 1) refuse("--repeat takes a positive integer");

function selectTasks() {
  const names = pick("workload", options.workload, Object.keys(workloads));
  const contenders = pick("contender", options.contender, Object.keys(canRun))
    .filter((contender) => contender !== OTHER)
    .concat(options.other ? [OTHER] : []);
  return pick("operation", options.operation, OPERATIONS).flatMap((operation) =>
    names
      .filter((workload) => workloads[workload].operations.includes(operation))
      .flatMap((workload) =>
        contenders
          .filter((contender) => canRun[contender](workloads[workload], operation))
          .map((contender) => ({ workload, operation, contender })),
      ),
  );
}

async function prepareDocuments({ file, type, documents }) {
  if (!documents) return;
  buildCodecs(file, optimize);
  saveCorpus(type, documents(), (await importCodecs(file, optimize))[`${type}Codec`]);
}

async function prepare(tasks) {
  for (const name of distinct(tasks, "workload")) {
    const workload = workloads[name];
    const contenders = distinct(
      tasks.filter((task) => task.workload === name),
      "contender",
    );
    showProgress(`Preparing ${name}`);
    if (contenders.includes(OURS)) buildCodecs(workload.file, optimize);
    if (tasks.some((task) => task.workload === name && task.operation === "is"))
      buildCodecs(workload.file, GUARDS);
    if (contenders.includes(OTHER)) buildCodecs(workload.file, optimize, options.other);
    if (contenders.includes("typia")) buildTypia(workload);
    await prepareDocuments(workload);
  }
}

function showProgress(status) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${status}`);
}

/** A failure, if there was one, or else the result with the median ratio. */
function middleOf(results) {
  const sorted = results.toSorted((a, b) => a.ratio - b.ratio);
  return results.find(({ failure }) => failure) ?? sorted[(sorted.length - 1) >> 1];
}

function measure(tasks, engine) {
  const pace = options.quick ? PACES.quick : PACES.full;
  const worker = path.join(BENCH, "speed/worker.mjs");
  const passes = Array.from({ length: repeat }, (_, pass) =>
    tasks.map((task, index) => {
      const progress = `${pass * tasks.length + index + 1}/${repeat * tasks.length}`;
      showProgress(`${engine} ${progress}: ${Object.values(task).join(" ")}`);
      return runWorker(worker, { ...task, optimize, pace }, { engine: ENGINES[engine] });
    }),
  );
  const results = tasks.map((task, index) => ({
    ...task,
    ...middleOf(passes.map((pass) => pass[index])),
  }));
  showProgress("");
  const name = results.find(({ failure }) => !failure)?.engine ?? engine;
  console.log(`## ${name}\n\n${speedTables(results).join("\n\n")}\n`);
  console.log(
    `Speed relative to the bare function, median of interleaved rounds. ${machineName()}.\n`,
  );
  return { name, results };
}

async function dump(list) {
  for (const name of pick("dump", list, Object.keys(workloads))) {
    await prepareDocuments(workloads[name]);
    for (const text of workloads[name].load().texts) console.log(text.replaceAll("\n", " "));
  }
}

async function benchmark() {
  const engines = pick("engine", options.engine ?? "node", Object.keys(ENGINES));
  const tasks = selectTasks();
  if (tasks.length === 0) refuse("No contender runs these workloads and operations.");
  const needsPeers = tasks.some(({ contender }) => contender !== OURS && contender !== OTHER);
  if (needsPeers || engines.some((engine) => engine !== "node")) installPeers();
  await prepare(tasks);
  if (options.prepare) return;

  const [{ name, results }] = engines.map((engine) => measure(tasks, engine));
  const isDefaultRun = Object.keys(options).length === 0 && !process.exitCode;
  const chart = isDefaultRun ? path.join(BENCH, "../docs/performance.svg") : options.chart;
  if (chart) fs.writeFileSync(chart, drawChart(results, name));
}

await (options.dump === undefined ? benchmark() : dump(options.dump));
