import fs from "node:fs";
import { buildSync } from "esbuild";
import { NAMED_CASES } from "../schema/cases.js";
import { neighboursOf } from "../schema/support.js";
import { createCorpus, samplesIn } from "../support/corpus.js";

const quote = JSON.stringify;

/** Writes one script that runs the conformance checks on fresh output, and prints its report. */
export function bundleConformance(optimize: string) {
  const own = (file: string) => fs.readFileSync(new URL(file, import.meta.url));
  const project = createCorpus({
    "src/types.ts": own("types.ts"),
    "conformance.js": own("conformance.js"),
  });
  project.link("@polycodegen/runtime");
  project.generate("--optimize", optimize, "--runtime", "inline");

  const samples = samplesIn(project);
  const probes = NAMED_CASES.map(({ name, samples, type }) => {
    // Engines differ in which odd texts are URLs, and in how they spell them.
    const near = type.includes("URL") ? [] : neighboursOf(samples.map((text) => JSON.parse(text)));
    return `{ codec: options.${name}Codec, texts: ${quote(near.map((json) => quote(json)))} }`;
  });
  const contents = `import { conform } from "./conformance.js";
    import * as types from "./src/types.codec.ts";
    import * as options from "./src/every-option.codec.ts";
    ${samples.map(({ codec, module }, index) => `import { ${codec} as codec${index} } from "./${module}";`).join("\n")}
    const samples = [${samples.map(({ file }, index) => `{ title: ${quote(file)}, codec: codec${index}, text: ${quote(project.read(file))} }`)}];
    console.log(JSON.stringify(await conform(types, samples, [${probes}])));`;
  const outfile = project.path("conformance.bundle.mjs");
  buildSync({ stdin: { contents, resolveDir: project.dir }, bundle: true, format: "esm", outfile });
  return { script: outfile, sampleCount: samples.length };
}
