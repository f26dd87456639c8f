import path from "node:path";
import { build } from "esbuild";
import { root } from "../shell.mjs";
import { cached } from "./cache.mjs";
import { joinRuntime } from "./inline-runtime.mjs";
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
    ["inline-runtime.txt", await inlineRuntime()],
    ...bundles.map(({ outputFiles: [file] }) => [file.path, file.text]),
  ]);
}

/** In Prettier's default style, so that a project with no other need not format it on every run. */
function inlineRuntime() {
  const text = joinRuntime(runtime);
  return cached("inline-runtime", text, async () => {
    const { format } = await import("prettier");
    return format(text, { parser: "babel-ts" });
  });
}
