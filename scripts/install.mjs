// Installs the workspace's dependencies with nothing but Node and npm, unless they are current.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./shell.mjs";

const PNPM = "pnpm@10.34.10";

function read(file) {
  const full = path.join(root, file);
  return fs.existsSync(full) ? fs.readFileSync(full, "utf8").replaceAll("\r\n", "\n") : undefined;
}

// pnpm keeps a copy of the lockfile that it last installed.
if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
  run("npx", ["--yes", PNPM, "install", "--frozen-lockfile", "--ignore-scripts"], {
    env: { ...process.env, CI: "true" },
  });
}
