import ignore from "ignore";
import type { Ignore } from "ignore";
import type { Disk } from "./disk.js";
import { isGenerated } from "./header.js";
import { ancestors, holds, nameOf, relative, absolutePath } from "./paths.js";

interface Gitignore {
  folder: string;
  rules: Ignore;
}

/** The files below `start`, except in node_modules, in hidden folders, and what git ignores. */
export function walkSources(disk: Disk, start: string): string[] {
  const walk = (folder: string, inherited: Gitignore[]): string[] => {
    const gitignores = [...readGitignore(disk, folder), ...inherited];
    const below = subfolders(disk, folder).flatMap((child) =>
      isIgnored(child, gitignores) ? walkTracked(disk, start, child) : walk(child, gitignores),
    );
    return [...disk.list(folder).files, ...below];
  };
  const inherited = enclosingFolders(disk, start).flatMap((folder) => readGitignore(disk, folder));
  // Someone who names an ignored folder wants all of it.
  return walk(start, isIgnored(start, inherited) ? [] : inherited);
}

/** The same, but with git-ignored folders, where output may well be. */
export function walkOutputs(disk: Disk, start: string): string[] {
  const below = subfolders(disk, start).flatMap((child) => walkOutputs(disk, child));
  return [...disk.list(start).files, ...below];
}

/** The same, but also with hidden folders, in which a source can be named outright. */
export function walkAll(disk: Disk, start: string): string[] {
  const { files, folders } = disk.list(start);
  const below = folders.filter((child) => !/^(?:\.git|node_modules)$/.test(nameOf(child)));
  return [...files, ...below.flatMap((child) => walkAll(disk, child))];
}

/** A rule in .gitignore does not apply to a file that git already tracks. */
function walkTracked(disk: Disk, start: string, ignored: string): string[] {
  const tracked = new Set(disk.tracked(start).filter((file) => holds(ignored, file)));
  if (tracked.size === 0) return [];
  return walkOutputs(disk, ignored).filter((file) => tracked.has(file) || isGenerated(disk, file));
}

function subfolders(disk: Disk, folder: string): string[] {
  return disk.list(folder).folders.filter((child) => !/^(?:\.|node_modules$)/.test(nameOf(child)));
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
