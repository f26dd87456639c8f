import { readFileSync } from "node:fs";
import { draftModule } from "./format.js";
import type { Output } from "./format.js";

export function draftRuntime(file: string): Output {
  // The build puts this beside the bundle.
  const code = readFileSync(new URL("inline-runtime.txt", import.meta.url), "utf8");
  return { ...draftModule(file, undefined, code), hasDefaultStyle: true };
}
