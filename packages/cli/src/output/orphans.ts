import type { Disk } from "../files/disk.js";
import { isGenerated, RUNTIME_FILE, sourceOf } from "../files/header.js";
import { folderOf, importPath, nameOf } from "../files/paths.js";
import { walkOutputs } from "../files/walk.js";
import type { Selection } from "../project/selection.js";
import type { Output } from "./format.js";

/** The generated files whose source, within the selection, is gone or has no @codec type. */
export function findOrphans(
  disk: Disk,
  selection: Selection,
  candidates: readonly string[],
  outputs: readonly Output[],
): string[] {
  const examined = new Set(selection.sources);
  const planned = new Set(outputs.map(({ file }) => file));
  const productive = new Set(outputs.map(({ source }) => source));
  return candidates.filter((file) => {
    const source = sourceOf(disk, file);
    if (!source || planned.has(file) || productive.has(source)) return false;
    return examined.has(source) || (selection.covers(source) && !disk.kind(source));
  });
}

/** The inline runtimes among `candidates` that no output will import, selected or not. */
export function findUnusedRuntimes(
  disk: Disk,
  candidates: readonly string[],
  outputs: readonly Output[],
  orphans: readonly string[],
): string[] {
  const replaced = new Set([...outputs.map(({ file }) => file), ...orphans]);
  return [...new Set(candidates)].filter((runtime) => {
    if (nameOf(runtime) !== RUNTIME_FILE || replaced.has(runtime)) return false;
    if (!isGenerated(disk, runtime)) return false;
    const staying = walkOutputs(disk, folderOf(runtime))
      .filter((file) => !replaced.has(file) && sourceOf(disk, file))
      .map((file) => ({ file, text: disk.read(file) ?? "" }));
    return ![...outputs, ...staying].some(({ file, text }) => {
      const specifier = importPath(file, runtime).replace(/\.ts$/, "");
      return text.includes(`"${specifier}`) || text.includes(`'${specifier}`);
    });
  });
}
