// Paths are absolute and have forward slashes on every system, as the compiler's do.
import fs from "node:fs";
import path from "node:path";

export const SOURCE_EXTENSION = /(?:\.d)?\.(?:[cm]?ts|tsx)$/;

export function slashes(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/");
}

export function absolutePath(...segments: string[]): string {
  return slashes(path.resolve(...segments));
}

export function relative(folder: string, file: string): string {
  return slashes(path.relative(folder, file));
}

export function folderOf(file: string): string {
  return path.dirname(file);
}

export function nameOf(file: string): string {
  return path.basename(file);
}

/** The path of `target` as a module in `importer` has to write it. */
export function importPath(importer: string, target: string): string {
  const steps = relative(folderOf(importer), target);
  return isRelative(steps) ? steps : `./${steps}`;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** Whether `file` is `folder` or lies below it. */
export function holds(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The folder, then each of its parents. */
export function ancestors(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** Resolves links, so that the output is the same whichever way a folder is reached. */
export function realFolder(folder: string): string {
  if (fs.existsSync(folder)) return slashes(fs.realpathSync.native(folder));
  return folderOf(folder) === folder ? folder : withRealFolder(folder);
}

export function withRealFolder(file: string): string {
  return absolutePath(realFolder(folderOf(file)), nameOf(file));
}

export function isDeclaration(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

export function isInstalled(file: string): boolean {
  return file.includes("/node_modules/");
}

/** The path as it is shown to the user. */
export function display(file: string): string {
  return printable(relative(process.cwd(), file) || ".");
}

/** Replaces the characters that would move a terminal's cursor, one for one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e]/gu, (char) => (char === "\t" ? " " : "\ufffd"));
}
