// Generates the codecs of bench/types with the built CLI, into a folder that git ignores.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { root, run } from "../../scripts/shell.mjs";
import { CACHE, GUARDS, TYPES } from "./paths.mjs";

export function filesUnder(folder) {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => path.join(folder, file))
    .filter((file) => fs.statSync(file).isFile())
    .sort();
}

/** Calls `build` unless `output` was built from files with the same contents. */
export function buildIfStale(output, inputs, build) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(fs.readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = `${output}.sha256`;
  const isCurrent = fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest;
  if (isCurrent && fs.existsSync(output)) return;
  fs.mkdirSync(path.dirname(output), { recursive: true });
  build();
  fs.writeFileSync(stamp, digest);
}

/** Makes a project in the cache whose `src` holds a copy of bench/types. */
export function createProject(name, settings = {}) {
  const folder = path.join(CACHE, name);
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [] };
  fs.cpSync(TYPES, path.join(folder, "src"), { recursive: true });
  fs.writeFileSync(
    path.join(folder, "package.json"),
    JSON.stringify({ type: "module", ...settings }),
  );
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  return folder;
}

/**
 * Generates from bench/types/<file>.ts, and returns the path of the TypeScript output. `other` is
 * a checkout whose generator is to be used instead of this one's. `optimize` can also be
 * GUARDS, for a build of its own with `derive=guard`.
 */
export function generateCodecs(file, optimize = "speed", other = undefined) {
  const cli = path.resolve(other ?? root, "packages/cli/dist");
  // Each file has a project of its own, so that its inline runtime holds nothing for the others.
  const project = path.join(other ? "other" : "", optimize, file);
  const output = path.join(CACHE, project, "src", `${file}.codec.ts`);
  if (!fs.existsSync(cli)) throw new Error(`${cli} is not built. Run: npm run build`);
  buildIfStale(output, [...filesUnder(cli), ...filesUnder(TYPES)], () => {
    const hasGuards = optimize === GUARDS;
    const options = ["--runtime", "inline", "--optimize", hasGuards ? "size" : optimize, "--quiet"];
    run(process.execPath, [path.join(cli, "bin.js"), `src/${file}.ts`, ...options], {
      cwd: createProject(project, hasGuards ? { polycodegen: { defaults: "derive=guard" } } : {}),
      stdio: ["ignore", process.stderr, "inherit"],
    });
  });
  return output;
}

/** The same codecs as one JavaScript module, which every engine can load. */
export function buildCodecs(file, optimize = "speed", other = undefined) {
  const outfile = path.join(CACHE, other ? "other" : "", optimize, `${file}.mjs`);
  const entryPoints = [generateCodecs(file, optimize, other)];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", logLevel: "error" });
  return outfile;
}
