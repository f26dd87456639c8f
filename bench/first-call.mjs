// How long a new process takes to load a codec and use it once, as a serverless function does.
import { fileURLToPath } from "node:url";
import { buildCodecs } from "./support/codecs.mjs";
import { flat, markdownTable, median } from "./support/measure.mjs";
import { importFile } from "./support/paths.mjs";
import { pick, readOptions, runWorker, serveTask } from "./support/process.mjs";
import { workloads } from "./workloads/index.mjs";

const PROCESSES = 9;

await serveTask(async ({ module, type, operation, text }) => {
  const input = operation === "marshal" ? JSON.parse(text) : flat(text);
  const start = performance.now();
  const codecs = await importFile(module);
  const loaded = performance.now();
  codecs[`${operation}${type}`](input);
  return { load: loaded - start, call: performance.now() - loaded };
});

const options = readOptions(
  `Usage: node bench/first-call.mjs [--workload messages,webhooks] [--other <checkout>]`,
  { workload: { type: "string", short: "w" }, other: { type: "string" } },
);

/** The first document that fits the type, and that is short enough to pass as an argument. */
async function firstText({ documents, load, type }, module) {
  if (!documents) return load().texts[0];
  const codec = (await importFile(module))[`${type}Codec`];
  return JSON.stringify(documents().find((document) => codec.safeDecode(document).ok));
}

const rows = [];
for (const name of pick("workload", options.workload, ["messages", "webhooks"])) {
  const { file, type, title } = workloads[name];
  const builds = [undefined, ...(options.other ? [options.other] : [])];
  const modules = builds.map((other) => buildCodecs(file, "speed", other));
  const text = await firstText(workloads[name], modules[0]);
  for (const operation of ["unmarshal", "marshal"]) {
    const runs = Array.from({ length: PROCESSES }, () =>
      modules.map((module) =>
        runWorker(fileURLToPath(import.meta.url), { module, type, operation, text }),
      ),
    );
    const cells = modules.map((_, index) =>
      ["load", "call"]
        .map((part) => median(runs.map((run) => run[index][part])).toFixed(2))
        .join(" + "),
    );
    rows.push([`${title}, \`${operation}\``, ...cells]);
  }
}
console.log(
  markdownTable(
    ["Load + first call, ms", "polycodegen", ...(options.other ? ["other"] : [])],
    rows,
  ),
);
