import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { root } from "../shell.mjs";
import { publish } from "./publish.mjs";

/** The result of a slow step, kept until one of its inputs (texts) or a dependency changes. */
export async function cached(step, inputs, compute) {
  const lockfile = fs.readFileSync(path.join(root, "pnpm-lock.yaml"), "utf8");
  const key = createHash("sha256")
    .update(JSON.stringify([lockfile, `${compute}`, inputs]))
    .digest("hex");
  const file = path.join(root, ".cache", step, `${key}.json`);
  if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, "utf8"));
  const result = await compute();
  publish(path.dirname(file), [[file, JSON.stringify(result)]]);
  return result;
}
