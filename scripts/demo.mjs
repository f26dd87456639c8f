// Generates the codecs of scripts/demo in a scratch project, and runs them.
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { root, run } from "./shell.mjs";

const project = path.join(root, ".cache/demo");
const at = (file) => path.join(project, file);

fs.rmSync(project, { recursive: true, force: true });
fs.cpSync(path.join(root, "scripts/demo"), at("src"), { recursive: true });
fs.writeFileSync(at("package.json"), `{ "type": "module" }\n`);

console.log(`// src/shapes.ts\n${fs.readFileSync(at("src/shapes.ts"), "utf8")}`);
console.log("$ npx polycodegen src/");
run(process.execPath, [path.join(root, "packages/cli/dist/bin.js"), "src/"], { cwd: project });
console.log();

buildSync({
  entryPoints: [at("src/main.ts")],
  outfile: at("main.js"),
  bundle: true,
  format: "esm",
});
run(process.execPath, [at("main.js")]);
console.log(`\nThe generated code is in ${path.relative(root, at("src/shapes.codec.ts"))}`);
