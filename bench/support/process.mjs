// Each measurement runs in a process of its own, which prints its result as JSON.
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";

/** The result, or `{ failure }`, which also fails this process in the end. */
export function runWorker(script, task, { engine = process.execPath, flags = [] } = {}) {
  const args = [...flags, script, "--task", JSON.stringify(task)];
  const { status, signal, error, stdout, stderr } = spawnSync(engine, args, { encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  const failure = error?.message ?? /^.*error.*:.*$/im.exec(stderr)?.[0] ?? signal ?? stderr;
  console.error(`Failed: ${JSON.stringify(task)}\n${stderr?.slice(0, 2000) ?? failure}`);
  process.exitCode = 1;
  return { failure: failure.slice(0, 200) };
}

/** In a process that `runWorker` started, answers its task and exits. */
export async function serveTask(work) {
  if (process.argv[2] !== "--task") return;
  const result = JSON.stringify(await work(JSON.parse(process.argv[3])));
  await new Promise((resolve) => process.stdout.write(result, resolve));
  process.exit(0);
}

export function refuse(problem) {
  console.error(problem);
  process.exit(2);
}

export function readOptions(usage, options) {
  try {
    const { values } = parseArgs({ options: { ...options, help: { type: "boolean" } } });
    if (!values.help) return values;
  } catch (error) {
    refuse(`${error.message}\n\n${usage}`);
  }
  console.log(usage);
  process.exit(0);
}

/** The names that a comma-separated flag picks; without the flag, all of them. */
export function pick(flag, list, known) {
  if (list === undefined || list === "all") return known;
  const names = list.split(",");
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`Unknown --${flag} "${unknown}". Known: ${known.join(", ")}`);
  return names;
}
