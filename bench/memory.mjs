// What stays alive when one short string is kept from each of many large documents.
import { fileURLToPath } from "node:url";
import { buildCodecs } from "./support/codecs.mjs";
import { engineName, flat, markdownTable } from "./support/measure.mjs";
import { importCodecs, importStreams } from "./support/paths.mjs";
import { readOptions, runWorker, serveTask } from "./support/process.mjs";

const DOCUMENTS = 200;
const LINKS = 6250;
const BUDGET_MB = 5;

const urlOf = (n) => `https://site.example/page/${String(n).padStart(11, "0")}`;
const links = (n, count) => Array.from({ length: count }, (_, i) => urlOf(n + i));
const page = (n) => ({ url: urlOf(n), links: links(n, LINKS) });
const records = (n) => links(n, LINKS * 0.84).map((url) => JSON.stringify({ url }));

async function firstUrl(iterable) {
  let first;
  for await (const { url } of iterable) first ??= url;
  return first;
}

/** Each makes document `n`, of about 250 kB, and returns the string to keep. */
const cases = {
  "`JSON.parse`": (n) => JSON.parse(flat(JSON.stringify(page(n)))).url,
  "`unmarshal`, a field": (n, { unmarshalPage }) =>
    unmarshalPage(flat(JSON.stringify(page(n)))).url,
  "`unmarshal`, an array's item": (n, { unmarshalPage }) =>
    unmarshalPage(flat(JSON.stringify(page(n)))).links[0],
  "`unmarshal`, after a long string": (n, { unmarshalPage }) =>
    unmarshalPage(flat(JSON.stringify({ url: "u".repeat(250_000), links: [urlOf(n)] }))).links[0],
  "`unmarshal`, from bytes": (n, { unmarshalPage }) =>
    unmarshalPage(Buffer.from(JSON.stringify(page(n)))).url,
  "`unmarshal`, a `raw` field": (n, { unmarshalExactPage }) =>
    unmarshalExactPage(flat(JSON.stringify({ id: n, ...page(n) }))).url,
  "`readLines`": (n, { LinkCodec, readLines }) =>
    firstUrl(readLines(LinkCodec, flat(records(n).join("\n")))),
  "`readArray`": (n, { LinkCodec, readArray }) =>
    firstUrl(readArray(LinkCodec, flat(`[${records(n).join(",")}]`))),
};

async function liveBytes() {
  // Buffers are freed after the collection that finds them.
  for (let i = 0; i < 3; i++)
    await new Promise((resolve) => setTimeout(resolve, 10, globalThis.gc()));
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

await serveTask(async (name) => {
  const library = { ...(await importCodecs("retention")), ...(await importStreams()) };
  const before = await liveBytes();
  const kept = [];
  for (let n = 0; n < DOCUMENTS; n++) kept.push(await cases[name](n, library));
  const megabytes = ((await liveBytes()) - before) / 1e6;
  if (!kept.every((text, n) => text.includes(urlOf(n)))) throw new Error("a wrong string was kept");
  return { megabytes };
});

readOptions("Usage: node bench/memory.mjs", {});
buildCodecs("retention");
const rows = Object.keys(cases).map((name) => {
  const { megabytes, failure } = runWorker(fileURLToPath(import.meta.url), name, {
    flags: ["--expose-gc"],
  });
  if (megabytes >= BUDGET_MB) process.exitCode = 1;
  return [name, failure ? "failed" : `${megabytes.toFixed(1)} MB`];
});
console.log(markdownTable(["Read with", "Held"], rows));
console.log(
  `\nOne string kept from each of ${DOCUMENTS} documents of 250 kB. Heap and external memory after collection, on ${engineName()}. The budget is ${BUDGET_MB} MB.`,
);
