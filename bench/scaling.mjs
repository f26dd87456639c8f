// Whether time and memory grow in line with the input, when it is valid and when it is not.
import { fileURLToPath } from "node:url";
import { buildCodecs } from "./support/codecs.mjs";
import { engineName, flat, machineName, markdownTable } from "./support/measure.mjs";
import { importCodecs } from "./support/paths.mjs";
import { pick, readOptions, runWorker, serveTask } from "./support/process.mjs";
import { limitCases, scalingCases } from "./workloads/scaling.mjs";

const HEAP_MB = 512;
const cases = { ...scalingCases, ...limitCases };

/** Each kind of input, and the error codes that it must get (`undefined`: none). */
const inputs = {
  valid: { text: (json, n) => json(n, true), codes: [undefined] },
  invalid: { text: (json, n) => json(n, false), codes: ["type", "missing", "constraint"] },
  "cut off": { text: (json, n) => json(n, true).slice(0, -1), codes: ["syntax"] },
  refused: { text: (json, n) => json(n), codes: ["limit"] },
};

await serveTask(async ({ name, input, size, runs }) => {
  const { type, json } = cases[name];
  const codec = (await importCodecs("scaling"))[`${type}Codec`];
  const text = flat(inputs[input].text(json, size));
  let milliseconds = Infinity;
  for (let run = 0; run < runs; run++) {
    globalThis.gc();
    const start = performance.now();
    const { error } = codec.safeUnmarshal(text);
    milliseconds = Math.min(milliseconds, performance.now() - start);
    if (!inputs[input].codes.includes(error?.code)) throw error ?? new Error("it was accepted");
  }
  return {
    milliseconds,
    megabytes: text.length / 1e6,
    peak: process.resourceUsage().maxRSS / 1000,
  };
});

const options = readOptions(
  `Usage: node bench/scaling.mjs [--quick] [--case <list>]\n\nCases: ${Object.keys(cases).join(", ")}`,
  { case: { type: "string" }, quick: { type: "boolean" } },
);
const names = pick("case", options.case, Object.keys(cases));
const runs = options.quick ? 1 : 3;

function row(name, input) {
  const flags = ["--expose-gc", `--max-old-space-size=${HEAP_MB}`];
  const [small, large] = [1, 10].map((factor) =>
    runWorker(
      fileURLToPath(import.meta.url),
      { name, input, size: cases[name].size * factor, runs },
      { flags },
    ),
  );
  const label = `${cases[name].title}, ${input}`;
  if (small.failure || large.failure) return [label, "", "failed", "", ""];
  const both = (key, digits) => `${small[key].toFixed(digits)} / ${large[key].toFixed(digits)}`;
  const growth = `${(large.milliseconds / small.milliseconds).toFixed(1)}×`;
  return [label, both("megabytes", 1), both("milliseconds", 1), growth, both("peak", 0)];
}

buildCodecs("scaling");
const rows = names.flatMap((name) =>
  (name in limitCases ? ["refused"] : ["valid", "invalid", "cut off"]).map((input) =>
    row(name, input),
  ),
);
console.log(markdownTable(["1× / 10×", "Input, MB", "Time, ms", "Growth", "Peak RSS, MB"], rows));
console.log(
  `\n\`unmarshal\`, best of ${runs}, each size in its own process with a ${HEAP_MB} MB heap. RSS includes making the input. ${engineName()}, ${machineName()}.`,
);
