import os from "node:os";

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A string as it comes from a socket: in one piece, and no part of another. */
export const flat = (text) => Buffer.from(text).toString();

/** Seeded numbers in [0, 1), from a 32-bit xorshift. */
export function randomNumbers(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function randomChoices(seed) {
  const random = randomNumbers(seed);
  const integer = (min, max) => min + Math.floor(random() * (max - min + 1));
  const oneOf = (choices) => choices[integer(0, choices.length - 1)];
  const list = (min, max, create) => Array.from({ length: integer(min, max) }, create);
  return { random, integer, oneOf, list };
}

export const engineName = () =>
  process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`;

export const machineName = () =>
  `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.platform()} ${os.arch()}`;

export function markdownTable(header, rows) {
  const rule = header.map((_, column) => (column === 0 ? "---" : "---:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
