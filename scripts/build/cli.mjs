import path from "node:path";
import { build } from "esbuild";
import { root } from "../shell.mjs";
import { listDeclarations } from "./inline-runtime.mjs";
import { publish } from "./publish.mjs";

const folder = path.join(root, "packages/cli");
const runtime = path.join(root, "packages/runtime/src");

/** Builds `bin.js`, which only parses arguments, and `run.js`, which it loads to do the work. */
export async function buildCli() {
  const dist = path.join(folder, "dist");
  const common = {
    absWorkingDir: folder,
    outdir: dist,
    bundle: true,
    packages: "external",
    alias: { "@polycodegen/runtime": path.join(runtime, "index.ts") },
    format: "esm",
    platform: "node",
    target: "node20",
    write: false,
    logLevel: "warning",
  };
  const bundles = await Promise.all([
    build({ ...common, entryPoints: ["src/bin.ts"], external: ["./run.js"] }),
    build({ ...common, entryPoints: ["src/run.ts"] }),
  ]);
  publish(dist, [
    ["inline-runtime.json", await listDeclarations(runtime)],
    ...bundles.map(({ outputFiles: [file] }) => [file.path, file.text]),
  ]);
}
