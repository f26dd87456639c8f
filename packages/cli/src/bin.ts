#!/usr/bin/env node
import module from "node:module";
import { parseArguments } from "./commands/arguments.js";

// A reader that has seen enough (`| head`) must not stop the run.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const request = parseArguments(process.argv.slice(2));
if (typeof request === "number") {
  process.exitCode = request;
} else {
  // From Node 22, this spares later runs from compiling the TypeScript compiler again.
  (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  const { run } = await import("./run.js");
  process.exitCode = await run(request);
}
