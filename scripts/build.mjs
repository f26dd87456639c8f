// Builds both packages, or those named: node scripts/build.mjs [runtime] [cli]
import { buildCli } from "./build/cli.mjs";
import { buildRuntime } from "./build/runtime.mjs";

const builders = { runtime: buildRuntime, cli: buildCli };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(builders);

for (const name of names) {
  try {
    if (!Object.hasOwn(builders, name)) throw new Error("the packages are runtime and cli");
    await builders[name]();
  } catch (error) {
    // esbuild has already printed its own errors.
    console.error(`Could not build ${name}${error.errors ? "" : `: ${error.message}`}`);
    process.exitCode = 1;
  }
}
