// The speed of Go's union libraries on the benchmark's messages, relative to Node's bare functions.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import path from "node:path";
import { createInterface } from "node:readline";
import { buildGo } from "../test/interop/support/programs.mjs";
import { engineName, flat, machineName, markdownTable, median } from "./support/measure.mjs";
import { BENCH } from "./support/paths.mjs";
import { readOptions } from "./support/process.mjs";
import { createMessages, layouts } from "./workloads/messages.mjs";

const LIBRARIES = { jsonpoly: (message) => message, mkunion: layouts.mkunion };
const WARM_UP_ROUNDS = 2;
const ROUND_MS = 100;

const USAGE = `Usage: node bench/go.mjs [--quick]

Needs Go. Times ${Object.keys(LIBRARIES).join(" and ")} at the versions in test/interop/go.mod.
  -q, --quick  Fewer rounds`;

const { quick } = readOptions(USAGE, { quick: { type: "boolean", short: "q" } });
const rounds = quick ? 5 : 21;

/** Results go here, so that the engine cannot skip making them. */
const sink = { result: undefined };

/** Milliseconds for one pass over the inputs. */
function timePass(inputs, run) {
  const start = performance.now();
  let passes = 0;
  for (; performance.now() - start < ROUND_MS; passes++) {
    for (const input of inputs) sink.result = run(input);
  }
  return (performance.now() - start) / passes;
}

function start(program, library) {
  const child = spawn(program, [library], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const tell = (line) => child.stdin.write(`${line}\n`);
  async function ask(line) {
    tell(line);
    const { value, done } = await answers.next();
    if (done) throw new Error(`The ${library} program stopped.`);
    return value;
  }
  return { tell, ask, stop: () => child.stdin.end() };
}

// mkunion leaves out a nil pointer where the messages have `null`.
const withoutNulls = (text) => JSON.parse(text, (_, value) => value ?? undefined);

async function measure(program, library) {
  const go = start(program, library);
  const texts = createMessages().map((message) =>
    flat(JSON.stringify(LIBRARIES[library](message))),
  );
  for (const text of texts) assert.deepEqual(withoutNulls(await go.ask(text)), withoutNulls(text));
  go.tell("");

  const wires = texts.map((text) => JSON.parse(text));
  const baselines = {
    unmarshal: () => timePass(texts, (text) => JSON.parse(text)),
    // Reading a character joins a string that is still in pieces, as sending it would.
    marshal: () => timePass(wires, (wire) => JSON.stringify(wire).charCodeAt(1)),
  };
  const figures = [];
  for (const [operation, baseline] of Object.entries(baselines)) {
    const ratios = [];
    for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
      ratios.push(baseline() / Number(await go.ask(operation)));
    }
    figures.push(median(ratios.slice(WARM_UP_ROUNDS)).toFixed(2));
  }
  go.stop();
  return [library, ...figures];
}

const [program] = buildGo("bench", path.join(BENCH, "go"), ["events/events.go"]);
const rows = [];
for (const library of Object.keys(LIBRARIES)) rows.push(await measure(program, library));

console.log(`${markdownTable(["Messages, one by one", "Reading", "Writing"], rows)}\n`);
console.log(
  `Speed relative to JSON.parse and JSON.stringify on ${engineName()}, on each library's own wire form,`,
  `median of ${rounds} rounds taken in turns. ${machineName()}.`,
);
