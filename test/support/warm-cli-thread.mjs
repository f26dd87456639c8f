// The other end of warm-cli.mjs. A thread has a `process` of its own, which stands in for the CLI's.
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { workerData } from "node:worker_threads";

const { port, answered } = workerData;
let runs = 0;

async function run({ bin, args, cwd, env }) {
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed)) {
    process[name].removeAllListeners("error");
    process[name].write = (text) => Boolean((printed[name] += text));
  }
  Object.assign(process, { argv: [process.execPath, bin, ...args], cwd: () => cwd, env });
  process.exitCode = 0;
  try {
    // The query makes this one module run again. What it imports stays loaded.
    await import(`${pathToFileURL(bin)}?${runs++}`);
    return { status: process.exitCode, ...printed };
  } catch (error) {
    return { status: 1, stdout: printed.stdout, stderr: printed.stderr + inspect(error) };
  }
}

port.on("message", async (request) => {
  port.postMessage(await run(request));
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
