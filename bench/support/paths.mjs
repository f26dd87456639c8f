import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const BENCH = fileURLToPath(new URL("..", import.meta.url));
export const TYPES = path.join(BENCH, "types");
export const CACHE = path.join(BENCH, ".cache/codecs");

export const GUARDS = "guards";

export const importFile = (file) => import(pathToFileURL(file).href);

/** Loads what `buildCodecs` made. */
export const importCodecs = (file, optimize = "speed", build = "") =>
  importFile(path.join(CACHE, build, optimize, `${file}.mjs`));

export const importStreams = () =>
  importFile(path.join(BENCH, "../packages/runtime/dist/esm/stream/index.js"));
