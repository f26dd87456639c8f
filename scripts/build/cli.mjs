import path from "node:path";
import { build } from "esbuild";
import { root } from "../shell.mjs";
import { joinRuntime } from "./inline-runtime.mjs";
import { publish } from "./publish.mjs";

const folder = path.join(root, "packages/cli");
const runtime = path.join(root, "packages/runtime/src");

/** Builds `bin.js`, which only parses arguments, and `run.js`, which it loads to do the work. */
export async function buildCli() {
  const dist = path.join(folder, "dist");
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: { bin: "src/bin.ts", run: "src/run.ts" },
    outdir: dist,
    bundle: true,
    packages: "external",
    external: ["./run.js"],
    alias: { "@polycodegen/runtime": path.join(runtime, "index.ts") },
    format: "esm",
    platform: "node",
    target: "node20",
    write: false,
    logLevel: "warning",
  });
  publish(dist, [
    ["inline-runtime.txt", joinRuntime(runtime)],
    ...outputFiles.map((file) => [file.path, file.text]),
  ]);
}
