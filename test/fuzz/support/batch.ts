// Takes many cases through the CLI, the compiler and a bundler at once.
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { createProject, ROOT, STRICTEST } from "../../support/project.js";

const require = createRequire(import.meta.url);
const SPY = path.join(ROOT, "test/fuzz/support/spy-runtime.ts");

export const NO_SCANNER = Symbol("no scanner");

const withoutWarnings = (output: string) => output.replace(/^\S+ warning: [^]*?\n\n/gm, "");

/** `cases` maps a folder's name to the texts of its `types0.ts`, `types1.ts`, and so on. */
export function buildBatch(cases: Record<string, string[]>, modes = ["speed", "size"]) {
  const runtime = path.join(ROOT, "packages/runtime/src/index.ts");
  const compilerOptions = {
    ...STRICTEST,
    rootDir: "/",
    types: ["node"],
    erasableSyntaxOnly: false,
    paths: { "@polycodegen/runtime": [runtime] },
  };
  const project = createProject({
    "package.json": { type: "module", dependencies: { "@polycodegen/runtime": "*" } },
    "src/tsconfig.json": { compilerOptions: { ...compilerOptions, rootDir: "." } },
    "tsconfig.json": { compilerOptions, include: modes },
  });
  project.link("@types/node");
  project.link("temporal-polyfill");
  for (const [name, texts] of Object.entries(cases))
    texts.forEach((text, index) => project.write(`src/${name}/types${index}.ts`, text));

  /** The errors for which each case was turned down. */
  const refusals = new Map<string, string[]>();
  for (const mode of modes) {
    const run = () => {
      const args = ["src", "--optimize", mode, "--out-dir", mode];
      return project.run(args, { env: { POLYCODEGEN_DEBUG: "1" } });
    };
    let result = run();
    if (mode === modes[0] && result.status !== 0) {
      for (const [line, name] of result.output.matchAll(/^src\/(\w+)\/\S+:\d+:\d+\W+error\b.*/gm))
        refusals.set(name, [...(refusals.get(name) ?? []), line]);
      for (const name of refusals.keys()) project.remove(`src/${name}`);
      if (refusals.size > 0) result = run();
    }
    if (result.status !== 0) throw new Error(`the CLI failed:\n${withoutWarnings(result.output)}`);
  }

  const accepted = Object.keys(cases).filter((name) => !refusals.has(name));
  const modules = (folder: string, name: string) =>
    project.list(`${folder}/${name}`).map((file) => `require(${JSON.stringify(`./${file}`)})`);
  const loaders = accepted.map((name) => {
    const parts = ["src", ...modes].map(
      (folder) => `${folder}: Object.assign({}, ${modules(folder, name)})`,
    );
    return `${name}: () => ({ ${parts} })`;
  });
  const counts = `require("@polycodegen/runtime").readerCounts`;
  buildSync({
    stdin: { contents: `module.exports = [{ ${loaders} }, ${counts}];`, resolveDir: project.dir },
    alias: { "@polycodegen/runtime": SPY },
    external: ["temporal-polyfill"],
    tsconfigRaw: {},
    bundle: true,
    platform: "node",
    banner: { js: `"use strict";` },
    logLevel: "silent",
    outfile: project.path("bundle.cjs"),
  });
  const [load, readerCounts] = require(project.path("bundle.cjs"));
  delete require.cache[project.path("bundle.cjs")];

  return {
    refusals,
    accepted,
    readerCounts,
    /** What a codec's scanner makes of an input, with no steps after it: nothing, if it gives up. */
    scanAlone(codec, input: string | Uint8Array) {
      const { offered } = readerCounts;
      readerCounts.isAlone = true;
      try {
        const value = codec.unmarshal(input);
        return readerCounts.offered > offered ? value : NO_SCANNER;
      } catch (error) {
        if (readerCounts.offered > offered) throw error;
        return NO_SCANNER;
      } finally {
        readerCounts.isAlone = false;
      }
    },
    /** A case's exports: `src`, `speed` and `size`. */
    load: (name: string) => load[name](),
    /** The sources import more than they use, which is no fault of the output. */
    typeErrors: () => project.typeErrors().filter((line) => !/^src\S+ error TS61\d\d/.test(line)),
  };
}
