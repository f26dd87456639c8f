// Writes the tarballs of both built packages to release/.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./shell.mjs";

const release = path.join(root, "release");
const staging = path.join(root, ".cache/package");

fs.rmSync(release, { recursive: true, force: true });
fs.mkdirSync(release);
for (const name of ["cli", "runtime"]) {
  fs.rmSync(staging, { recursive: true, force: true });
  const own = ["package.json", "README.md", "dist"].map((file) => `packages/${name}/${file}`);
  for (const file of [...own, "LICENSE"]) {
    fs.cpSync(path.join(root, file), path.join(staging, path.basename(file)), { recursive: true });
  }
  run("npm", ["pack", "--loglevel", "error", "--pack-destination", release], { cwd: staging });
}
