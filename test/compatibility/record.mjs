// Records what a release writes for each case in its `changed` folder that has no JSON yet:
//   node test/compatibility/record.mjs 0.1 <that release's bin.js>
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const [version, cli] = process.argv.slice(2);
const folder = fileURLToPath(new URL(`${version}/changed`, import.meta.url));
const names = fs
  .readdirSync(folder)
  .flatMap((file) => /^(.*)\.ts\.txt$/.exec(file)?.[1] ?? [])
  .filter((name) => !fs.existsSync(path.join(folder, `${name}.json.txt`)));

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "polycodegen-"));
try {
  const config = { compilerOptions: { strict: true, target: "es2022", module: "nodenext" } };
  fs.writeFileSync(path.join(cwd, "tsconfig.json"), JSON.stringify(config));
  fs.writeFileSync(path.join(cwd, "package.json"), `{"type":"module"}`);
  for (const name of names)
    fs.copyFileSync(path.join(folder, `${name}.ts.txt`), path.join(cwd, `${name}.ts`));
  execFileSync(process.execPath, [path.resolve(cli), "."], { cwd, stdio: "inherit" });

  for (const name of names) {
    const contents = `import { value } from "./${name}.js";
      import { marshalStored } from "./${name}.codec.js";
      console.log(marshalStored(value));`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      write: false,
    });
    const json = execFileSync(process.execPath, { input: outputFiles[0].text });
    fs.writeFileSync(path.join(folder, `${name}.json.txt`), json);
  }
} finally {
  fs.rmSync(cwd, { recursive: true });
}
