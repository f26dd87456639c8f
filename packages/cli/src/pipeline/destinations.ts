// Compares the drafts with the files that are there.
import { sourceOf } from "../files/header.js";
import { folderOf } from "../files/paths.js";
import { walkOutputs } from "../files/walk.js";
import type { Output } from "../output/draft.js";
import { findOrphans, findUnusedRuntimes } from "../output/orphans.js";
import type { Layout } from "../project/layout.js";
import type { Selection } from "../project/selection.js";
import type { RunContext } from "./context.js";

/** A source outside this run whose output is already in the draft's place. */
export function otherOwner({ disk, layoutOf }: RunContext, draft: Output): string | undefined {
  const owner = sourceOf(disk, draft.file);
  if (!owner || owner === draft.source || !disk.read(owner)?.includes("@codec")) return undefined;
  // Only its folder tells whether a name is spelled exactly so, where letter case is ignored.
  if (!disk.list(folderOf(owner)).files.includes(owner)) return undefined;
  const { codecFile, schemaFile } = layoutOf(owner);
  return [codecFile, schemaFile].includes(draft.file) ? owner : undefined;
}

export function findAllOrphans(
  { disk, packages, layoutOf }: RunContext,
  selection: Selection,
  layouts: readonly Layout[],
  drafts: readonly Output[],
): string[] {
  const folders = new Set([...selection.folders, ...selection.seen.map(folderOf)]);
  const outDirs = new Set(
    [...folders].flatMap((folder) => packages.settingsFor(folder).outDir ?? []),
  );
  const inOutDirs = [...outDirs].flatMap((folder) => walkOutputs(disk, folder));
  const candidates = [...new Set([...selection.seen, ...inOutDirs])];
  const orphans = findOrphans(disk, selection, candidates, drafts);
  const formerSources = orphans.flatMap((file) => sourceOf(disk, file) ?? []);
  const runtimes = [...layouts, ...formerSources.map(layoutOf)].map(
    ({ runtimeFile }) => runtimeFile,
  );
  const nearby = candidates.filter((file) => selection.covers(file));
  return [
    ...orphans,
    ...findUnusedRuntimes(disk, [...nearby, ...inOutDirs, ...runtimes], drafts, orphans),
  ];
}
