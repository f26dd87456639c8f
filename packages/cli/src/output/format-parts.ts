/** Formats a vast module in parts, on several threads. Prettier takes nearly half the time of such a run. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import * as prettier from "prettier";

/** Fewer characters than this do not repay a thread's start. */
const LEAST_SHARE = 500_000;
const MOST_THREADS = 4;
/** With short parts, Prettier's garbage dies young. */
const PART_LENGTH = 5000;

/** A top-level function is laid out alike wherever it stands, so a part may start with one. */
const BOUNDARY = "\n}\n\nfunction ";

const FORMATTER = `
  const { parentPort, workerData: { library, parts, options } } = require("node:worker_threads");
  import(library).then(async ({ format }) => {
    for (const [index, part] of parts.entries()) parts[index] = await format(part, options);
    parentPort.postMessage(parts);
  });`;

export async function formatInParts(
  text: string,
  options: prettier.Options,
  leastShare = LEAST_SHARE,
): Promise<string> {
  if (text.length < 2 * leastShare) return prettier.format(text, options);
  const parts = partsOf(text);
  const threads = Math.min(
    MOST_THREADS,
    availableParallelism(),
    Math.floor(text.length / leastShare),
  );
  const size = Math.ceil(parts.length / threads);
  const shares = Array.from({ length: threads }, (_, index) =>
    parts.slice(index * size, (index + 1) * size),
  );
  const [own = [], ...others] = shares;
  const formatted = await Promise.all([
    ...others.map((share) => formatInThread(share, options)),
    formatHere(own, options),
  ]);
  const all = [formatted.pop() ?? [], ...formatted].flat();
  return all.join(/\r?\n$|\r$/.exec(all[0] ?? "")?.[0]);
}

function partsOf(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let found; (found = text.indexOf(BOUNDARY, start + PART_LENGTH)) >= 0;) {
    const end = found + BOUNDARY.indexOf("function");
    parts.push(text.slice(start, end));
    start = end;
  }
  return [...parts, text.slice(start)];
}

async function formatHere(parts: string[], options: prettier.Options): Promise<string[]> {
  const formatted: string[] = [];
  for (const part of parts) formatted.push(await prettier.format(part, options));
  return formatted;
}

async function formatInThread(parts: string[], options: prettier.Options): Promise<string[]> {
  // A configuration module may hold functions, which cannot be sent, and which no option of ours takes.
  const plain = Object.entries(options).filter(([, value]) => Object(value) !== value);
  const workerData = {
    library: import.meta.resolve("prettier"),
    parts,
    options: Object.fromEntries(plain),
  };
  const [formatted] = (await once(
    new Worker(FORMATTER, { eval: true, workerData }),
    "message",
  )) as [string[]];
  return formatted;
}
