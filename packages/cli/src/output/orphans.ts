import type { Disk } from "../files/disk.js";
import { isGenerated, RUNTIME_FILE, sourceOf } from "../files/header.js";
import { nameOf } from "../files/paths.js";
import type { Selection } from "../project/selection.js";
import type { Output } from "./draft.js";
import { namesImportedFrom } from "./importers.js";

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
  return [...new Set(candidates)].filter(
    (runtime) =>
      nameOf(runtime) === RUNTIME_FILE &&
      isGenerated(disk, runtime) &&
      namesImportedFrom(runtime, disk, outputs, orphans).length === 0,
  );
}
