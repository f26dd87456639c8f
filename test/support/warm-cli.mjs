// Runs the built CLI in a thread that outlives the call. A new process would spend most of its time
// on loading the compiler and Prettier, and on warming them up.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

const HANG_MS = 170_000;
let thread;

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("./warm-cli-thread.mjs", import.meta.url), {
    workerData: { port: port2, answered },
    transferList: [port2],
    execArgv: [],
    // The stack is about as deep as a process's, so that an overflow shows here too.
    resourceLimits: { stackSizeMb: 1.15, maxYoungGenerationSizeMb: 192 },
  });
  worker.unref();
  return { worker, port, answered };
}

/** Like `spawnSync` of the program `bin`: returns `{ status, stdout, stderr }`. */
export function runWarm(bin, args, { cwd, env }) {
  const { worker, port, answered } = (thread ??= startThread());
  Atomics.store(answered, 0, 0);
  port.postMessage({ bin, args, cwd, env });
  if (Atomics.wait(answered, 0, 0, HANG_MS) === "timed-out") {
    thread = undefined;
    void worker.terminate();
    throw new Error(`polycodegen ${args.join(" ")} did not end`);
  }
  return receiveMessageOnPort(port).message;
}
