// Installs the peers and the other engines. Nothing but the benchmarks needs them.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "../scripts/shell.mjs";

const folder = path.join(root, "bench");

export function installPeers() {
  const manifest = fs.readFileSync(path.join(folder, "package.json"), "utf8");
  const stamp = path.join(folder, "node_modules/.installed.json");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === manifest) return;
  run("npm", ["install", "--no-package-lock", "--no-audit", "--no-fund"], {
    cwd: folder,
    stdio: ["ignore", process.stderr, "inherit"],
  });
  fs.writeFileSync(stamp, manifest);
}
