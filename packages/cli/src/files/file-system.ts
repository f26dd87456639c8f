// Where files come from: this machine, or a commit of the repository.
import fs from "node:fs";
import { slashes } from "./paths.js";
import { listTracked } from "./tracked.js";

export type Kind = "file" | "folder" | undefined;

export interface FolderEntry {
  name: string;
  kind: "file" | "folder" | "link";
}

/** All but `entries` follow symbolic links. What does not exist is `undefined`, or empty. */
export interface FileSystem {
  kind(path: string): Kind;
  bytes(file: string): Buffer | undefined;
  entries(folder: string): FolderEntry[];
  realPath(path: string): string;
  /** The files below the folder that git tracks. */
  tracked(folder: string): string[];
}

export const LOCAL: FileSystem = {
  kind(path) {
    const stats = unlessGone(() => fs.statSync(path, { throwIfNoEntry: false }));
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : undefined;
  },
  bytes: (file) =>
    LOCAL.kind(file) === "file" ? unlessGone(() => fs.readFileSync(file)) : undefined,
  entries: (folder) =>
    (unlessGone(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []).map((entry) => ({
      name: entry.name,
      kind: entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "file",
    })),
  realPath: (path) => slashes(unlessGone(() => fs.realpathSync(path)) ?? path),
  tracked: listTracked,
};

/** Any other failure, such as a denied permission, must not pass for an absent file. */
export function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes(code)) return undefined;
    throw error;
  }
}

/** The names in a folder, with each link counted as what it leads to. */
export function namesIn(
  fileSystem: FileSystem,
  folder: string,
): { files: string[]; directories: string[] } {
  const entries = fileSystem.entries(folder).map(({ name, kind }) => ({
    name,
    kind: kind === "link" ? fileSystem.kind(`${folder}/${name}`) : kind,
  }));
  const named = (wanted: Kind): string[] =>
    entries.flatMap(({ name, kind }) => (kind === wanted ? name : [])).sort();
  return { files: named("file"), directories: named("folder") };
}
