// Passes far more data than the heap holds through each stream function.
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { buildCodecs } from "./support/codecs.mjs";
import { engineName, machineName, markdownTable, median } from "./support/measure.mjs";
import { importCodecs, importStreams } from "./support/paths.mjs";
import { readOptions, refuse, runWorker, serveTask } from "./support/process.mjs";
import { createMessages } from "./workloads/messages.mjs";

const HEAP_MB = 64;
const CHUNK_BYTES = 65_536;
const ROUNDS = 15;
const BLOCKS_PER_TURN = 20;

// The input is one block of messages, repeated.
const messages = createMessages();
const texts = messages.map((message) => JSON.stringify(message));
const linesBlock = Buffer.from(`${texts.join("\n")}\n`);
const arrayBlock = Buffer.from(`,${texts.join(",")}`);
const idsPerBlock = messages.reduce((sum, { id }) => sum + id, 0);
const indentedPerBlock = JSON.stringify(messages, null, 2).length - "[\n\n]".length + ",\n".length;

function* chunks(block, blocks, skip = 0) {
  for (let i = 0; i < blocks; i++) {
    for (let at = i === 0 ? skip : 0; at < block.length; at += CHUNK_BYTES) {
      yield block.subarray(at, at + CHUNK_BYTES);
    }
  }
}

function* arrayChunks(blocks) {
  yield Buffer.from("[");
  yield* chunks(arrayBlock, blocks, ",".length);
  yield Buffer.from("]");
}

function* values(blocks) {
  for (let i = 0; i < blocks; i++) yield* messages;
}

const linesStream = (blocks) => Readable.from(chunks(linesBlock, blocks));
const arrayStream = (blocks) => Readable.from(arrayChunks(blocks));

async function sumOfIds(records) {
  let sum = 0;
  for await (const { id } of records) sum += id;
  return sum;
}

async function byteCount(output) {
  let count = 0;
  for await (const text of output) count += Buffer.byteLength(text);
  return count;
}

/** Each takes a number of blocks, and returns a checksum with the value that it must have. */
const jobs = {
  readLines: async (blocks, { readLines, MessageCodec }) => [
    await sumOfIds(readLines(MessageCodec, linesStream(blocks))),
    blocks * idsPerBlock,
  ],
  readArray: async (blocks, { readArray, MessageCodec }) => [
    await sumOfIds(readArray(MessageCodec, arrayStream(blocks))),
    blocks * idsPerBlock,
  ],
  writeLines: async (blocks, { writeLines, MessageCodec }) => [
    await byteCount(writeLines(MessageCodec, values(blocks))),
    blocks * linesBlock.length,
  ],
  writeArray: async (blocks, { writeArray, MessageCodec }) => [
    await byteCount(writeArray(MessageCodec, values(blocks))),
    blocks * arrayBlock.length + 1,
  ],
  indentJson: async (blocks, { indentJson }) => [
    await byteCount(indentJson(arrayStream(blocks))),
    blocks * indentedPerBlock + 2,
  ],
};

const baselines = {
  async "`for await`"(blocks) {
    let sum = 0;
    for await (const line of createInterface({ input: linesStream(blocks), crlfDelay: Infinity })) {
      sum += JSON.parse(line).id;
    }
    return [sum, blocks * idsPerBlock];
  },
  async "`line` events"(blocks) {
    let sum = 0;
    const lines = createInterface({ input: linesStream(blocks), crlfDelay: Infinity });
    lines.on("line", (line) => (sum += JSON.parse(line).id));
    await once(lines, "close");
    return [sum, blocks * idsPerBlock];
  },
};

await serveTask(async ({ job, baseline, blocks }) => {
  const library = { ...(await importCodecs("messages")), ...(await importStreams()) };
  async function seconds(run) {
    const start = performance.now();
    const [actual, expected] = await run(blocks, library);
    if (actual !== expected) throw new Error(`the checksum is ${actual}, not ${expected}`);
    return (performance.now() - start) / 1000;
  }
  if (!baseline) {
    return { seconds: await seconds(jobs[job]), peak: process.resourceUsage().maxRSS / 1000 };
  }
  const ratios = [];
  while (ratios.length < ROUNDS) {
    ratios.push((await seconds(baselines[baseline])) / (await seconds(jobs[job])));
  }
  return { ratio: median(ratios) };
});

const options = readOptions("Usage: node bench/streams.mjs [--megabytes <n>]  (default: 1000)", {
  megabytes: { type: "string", default: "1000" },
});
const blocks = Math.ceil((Number(options.megabytes) * 1e6) / linesBlock.length);
if (!(blocks >= 1)) refuse("--megabytes takes a positive number");
const megabytes = (blocks * linesBlock.length) / 1e6;
const script = fileURLToPath(import.meta.url);

buildCodecs("messages");
const rows = Object.keys(jobs).map((job) => {
  const { seconds, peak, failure } = runWorker(
    script,
    { job, blocks },
    { flags: [`--max-old-space-size=${HEAP_MB}`] },
  );
  if (failure) return [`\`${job}\``, "failed", ""];
  return [`\`${job}\``, `${Math.round(megabytes / seconds)} MB/s`, `${Math.round(peak)} MB`];
});
console.log(
  markdownTable(
    [`${Math.round(megabytes)} MB, in a ${HEAP_MB} MB heap`, "Speed", "Peak RSS"],
    rows,
  ),
);

const ratios = Object.keys(baselines).map((baseline) => {
  const { ratio } = runWorker(script, { job: "readLines", baseline, blocks: BLOCKS_PER_TURN });
  return [baseline, ratio?.toFixed(2) ?? "failed"];
});
console.log(
  `\n${markdownTable(["`node:readline` and `JSON.parse`, by", "Relative speed of `readLines`"], ratios)}`,
);
console.log(`\nRatios are the median of ${ROUNDS} rounds. ${engineName()}, ${machineName()}.`);
