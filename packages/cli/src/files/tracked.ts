import { spawnSync } from "node:child_process";
import { absolutePath } from "./paths.js";

/** The files below `folder` that git tracks: none outside a repository, or without git. */
export function listTracked(folder: string): string[] {
  const { status, stdout } = spawnSync("git", ["ls-files", "-z", "--recurse-submodules"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const names = status === 0 ? stdout.split("\0").slice(0, -1) : [];
  return names.map((name) => absolutePath(folder, name));
}
