import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { NAMED_CASES } from "../schema/cases.js";
import { neighboursOf } from "../schema/support.js";
import { createCorpus } from "../support/corpus.js";
import type { Project } from "../support/project.js";

const quote = JSON.stringify;

/** In a fixture, `<typeName>.json` is a sample of the `@codec` type of that name. */
function samplesIn(project: Project) {
  const files = project.list("src/fixtures");
  const outputs = files.filter((file) => file.endsWith(".codec.ts"));
  return files
    .filter(
      (file) => file.endsWith(".json") && !/\.schema\.json$|(package|tsconfig)\.json$/.test(file),
    )
    .map((file) => {
      const codec = `${path.basename(file, ".json").replace(/^./, (first) => first.toUpperCase())}Codec`;
      const module = outputs.find(
        (output) =>
          path.dirname(output) === path.dirname(file) &&
          project.read(output).includes(`export const ${codec}`),
      );
      if (!module) throw new Error(`${file} is a sample of no type`);
      return { file, codec, module };
    });
}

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
