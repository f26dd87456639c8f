// Lints the tarballs in release/, then installs polycodegen in each of the documented ways and uses it.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root, run } from "./shell.mjs";

const PUBLINT = "publint@0.3.25";
const ARE_THE_TYPES_WRONG = "@arethetypeswrong/cli@0.18.5";

const TYPES = `/** @codec */
export type Reading = { kind: "ok"; at: Date } | { kind: "lost" };
`;

const USE = `import { CodecError, ReadingCodec, marshalReading, unmarshalReading } from "./reading.codec.js";

export const written = marshalReading({ kind: "ok", at: new Date(0) });
export const read = unmarshalReading('{"kind":"lost"}');
const result = ReadingCodec.safeUnmarshal('{"kind":"ok","at":1}');
export const rejectedAt = !result.ok && result.error instanceof CodecError && result.error.path;
`;

const USE_STREAM = `import { readLines } from "@polycodegen/runtime/stream";
import { ReadingCodec } from "./reading.codec.js";

export async function firstLine() {
  for await (const reading of readLines(ReadingCodec, ['{"kind":', '"lost"}\\n'])) return reading;
}
`;

const manifest = (folder) => JSON.parse(fs.readFileSync(path.join(root, folder, "package.json")));
const cli = path.join(root, `release/polycodegen-${manifest("packages/cli").version}.tgz`);
const runtime = path.join(
  root,
  `release/polycodegen-runtime-${manifest("packages/runtime").version}.tgz`,
);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "polycodegen-install-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

async function tryInstall(title, specifiers, types) {
  console.log(`\nInstalling ${title}`);
  const cwd = fs.mkdtempSync(path.join(scratch, "project-"));
  const at = (file) => path.join(cwd, file);
  const hasRuntime = specifiers.includes(runtime);
  fs.mkdirSync(at("src"));
  fs.writeFileSync(at("package.json"), "{}");
  fs.writeFileSync(at("src/reading.ts"), TYPES);
  fs.writeFileSync(at("src/use.ts"), USE);
  if (hasRuntime) fs.writeFileSync(at("src/use-stream.ts"), USE_STREAM);
  run("npm", ["install", "--no-audit", "--no-fund", ...specifiers], { cwd });

  for (const type of types) {
    const compilerOptions = { module: "nodenext", strict: true, rootDir: "src", outDir: type };
    fs.writeFileSync(at("tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
    run("npm", ["pkg", "set", `type=${type}`], { cwd });
    // With --no, npx fails rather than fetch a package of that name.
    run("npx", ["--no", "polycodegen", "src/"], { cwd });
    assert.equal(fs.existsSync(at("src/polycodegen.runtime.ts")), !hasRuntime);
    run(process.execPath, [path.join(root, "node_modules/typescript/bin/tsc")], { cwd });
    // Node remembers a package.json's type, so each build has its own.
    fs.writeFileSync(at(`${type}/package.json`), JSON.stringify({ type }));

    const load = (file) => import(pathToFileURL(at(`${type}/${file}`)));
    const { written, read, rejectedAt } = await load("use.js");
    assert.equal(written, '{"kind":"ok","at":"1970-01-01T00:00:00.000Z"}');
    assert.deepEqual(read, { kind: "lost" });
    assert.deepEqual(rejectedAt, ["at"]);
    if (hasRuntime) assert.deepEqual(await (await load("use-stream.js")).firstLine(), read);
  }
}

assert.deepEqual(
  manifest(".").dependencies,
  manifest("packages/cli").dependencies,
  "An install from git uses the root package.json, which must list the CLI's dependencies.",
);
for (const tarball of [cli, runtime]) {
  run("npx", ["--yes", PUBLINT, "run", "--strict", tarball], { cwd: scratch });
  run("npx", ["--yes", ARE_THE_TYPES_WRONG, "--format", "ascii", tarball], { cwd: scratch });
}
await tryInstall("the CLI's tarball", [cli], ["commonjs"]);
await tryInstall("both tarballs", [cli, runtime], ["module", "commonjs"]);
await tryInstall(
  "the last commit, from git",
  [`git+${pathToFileURL(path.resolve(root))}`],
  ["module"],
);
console.log("\nAll three installs work.");
