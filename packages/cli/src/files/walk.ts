import ignore from "ignore";
import type { Ignore } from "ignore";
import type { Disk } from "./disk.js";
import { ancestors, nameOf, relative, absolutePath } from "./paths.js";

interface Gitignore {
  folder: string;
  rules: Ignore;
}

/** The files below `start`, except in node_modules, hidden and git-ignored folders. */
export function walkSources(disk: Disk, start: string): string[] {
  const inherited = enclosingFolders(disk, start).flatMap((folder) => readGitignore(disk, folder));
  // Someone who names an ignored folder wants all of it.
  return walk(disk, start, isIgnored(start, inherited) ? [] : inherited);
}

/** The same, but with git-ignored folders, where output may well be. */
export function walkOutputs(disk: Disk, start: string): string[] {
  return walk(disk, start, undefined);
}

function walk(disk: Disk, folder: string, inherited: Gitignore[] | undefined): string[] {
  const { files, folders } = disk.list(folder);
  const gitignores = inherited && [...readGitignore(disk, folder), ...inherited];
  const below = folders
    .filter((child) => !/^(?:\.|node_modules$)/.test(nameOf(child)))
    .filter((child) => !isIgnored(child, gitignores ?? []))
    .flatMap((child) => walk(disk, child, gitignores));
  return [...files, ...below];
}

/** The folders above `start` up to the repository's root or, outside one, the package's. */
function enclosingFolders(disk: Disk, start: string): string[] {
  const folders = ancestors(start);
  const depthOf = (name: string): number =>
    folders.findIndex((folder) => disk.kind(absolutePath(folder, name)));
  const repository = depthOf(".git");
  return folders.slice(1, (repository >= 0 ? repository : depthOf("package.json")) + 1);
}

function readGitignore(disk: Disk, folder: string): Gitignore[] {
  const text = disk.read(absolutePath(folder, ".gitignore"));
  if (text === undefined) return [];
  return [{ folder, rules: ignore({ ignoreCase: false, allowRelativePaths: true }).add(text) }];
}

/** `gitignores` are ordered from the nearest, which has the last word. */
function isIgnored(target: string, gitignores: Gitignore[]): boolean {
  for (const { folder, rules } of gitignores) {
    const { ignored, unignored } = rules.test(`${relative(folder, target)}/`);
    if (ignored || unignored) return ignored;
  }
  return false;
}
