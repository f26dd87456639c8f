import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { root } from "../shell.mjs";
import { cached } from "./cache.mjs";
import { listFiles, publish } from "./publish.mjs";

const folder = path.join(root, "packages/runtime");
const source = path.join(folder, "src");
const dist = path.join(folder, "dist");

/** Builds `dist/esm` and `dist/cjs`, each with its own declarations. */
export async function buildRuntime() {
  const sources = listFiles(source).filter((file) => file.endsWith(".ts"));
  const common = { outbase: source, write: false, target: "es2022", logLevel: "warning" };
  const [esm, cjs, declarations] = await Promise.all([
    // One module per source, so that bundlers can drop whole files.
    build({ ...common, entryPoints: sources, format: "esm", outdir: path.join(dist, "esm") }),
    // Bundled, since every call between CommonJS modules would go through a getter.
    build({
      ...common,
      entryPoints: sources.filter((file) => path.basename(file) === "index.ts"),
      bundle: true,
      format: "cjs",
      platform: "node",
      absWorkingDir: folder,
      outdir: path.join(dist, "cjs"),
    }),
    cached(
      "declarations",
      sources.map((file) => [file, fs.readFileSync(file, "utf8")]),
      () => emitDeclarations(sources),
    ),
  ]);
  publish(dist, [
    ...[...esm.outputFiles, ...cjs.outputFiles].map((file) => [file.path, file.text]),
    ...declarations.flatMap(([file, text]) => [
      [`esm/${file}`, text],
      [`cjs/${file}`, text],
    ]),
    ["cjs/package.json", `{ "type": "commonjs" }\n`],
  ]);
}

async function emitDeclarations(sources) {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile(path.join(folder, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const declarations = [];
  const { diagnostics } = ts
    .createProgram(sources, {
      ...options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
    })
    .emit(undefined, (file, text) => declarations.push([path.relative(source, file), text]));
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return declarations;
}
