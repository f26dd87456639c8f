/** What is imported from a generated file, by this run's output and by the output that it leaves alone. */
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { Disk } from "../files/disk.js";
import { sourceOf } from "../files/header.js";
import { absolutePath, display, folderOf, isRelative } from "../files/paths.js";
import { walkAll } from "../files/walk.js";
import type { Output } from "./draft.js";

/** The one form of import that any version has generated, in any formatter's layout. */
const NAMED_IMPORT = /^(?:import|export)(?: type)? ?\{([^}]*)\} ?from ["'](.*)["']/gm;
const EXPORTED_NAME = /(?<=^export (?:function|const|type|interface) )[\p{ID_Continue}$]+/gmu;

/** The names that will be imported from `runtime` once the drafts are written and the orphans are gone. */
export function namesImportedFrom(
  runtime: string,
  disk: Disk,
  drafts: readonly Output[],
  orphans: readonly string[],
): string[] {
  const staying = outputsLeftAlone(folderOf(runtime), disk, drafts, orphans);
  return [...drafts, ...staying].flatMap((output) => importsOf(output, runtime));
}

/** Warns of each output under `root` that this run leaves alone, though it imports what a draft no longer exports. */
export function checkImporters(
  root: string,
  disk: Disk,
  drafts: readonly Output[],
  orphans: readonly string[],
  diagnostics: Diagnostics,
): void {
  const losses = drafts.flatMap(({ file, text }) => {
    const kept = new Set(text.match(EXPORTED_NAME));
    const lost =
      disk
        .read(file)
        ?.match(EXPORTED_NAME)
        ?.filter((name) => !kept.has(name)) ?? [];
    return lost.length > 0 ? { file, lost } : [];
  });
  if (losses.length === 0) return;
  for (const importer of outputsLeftAlone(root, disk, drafts, orphans)) {
    for (const { file, lost } of losses) {
      const names = importsOf(importer, file).filter((name) => lost.includes(name));
      if (names.length > 0) {
        diagnostics.warn(
          undefined,
          `${display(importer.file)} imports ${names.join(", ")}, which ${display(file)} no longer exports`,
          `Generate ${display(importer.source ?? importer.file)} too.`,
        );
      }
    }
  }
}

function outputsLeftAlone(
  root: string,
  disk: Disk,
  drafts: readonly Output[],
  orphans: readonly string[],
): Output[] {
  const replaced = new Set([...drafts.map(({ file }) => file), ...orphans]);
  // On a disk of its own, so that `--watch` does not follow every folder that this looks into.
  return walkAll(new Disk(), root).flatMap((file) => {
    const source = replaced.has(file) ? undefined : sourceOf(disk, file);
    return source ? { file, source, text: disk.read(file) ?? "" } : [];
  });
}

function importsOf({ file, text }: Output, target: string): string[] {
  const stemOf = (path: string): string => path.replace(/\.[cm]?[jt]s$/, "");
  return [...text.matchAll(NAMED_IMPORT)].flatMap(([, names = "", specifier = ""]) =>
    isRelative(specifier) && stemOf(absolutePath(folderOf(file), specifier)) === stemOf(target)
      ? names
          .split(",")
          .flatMap((name) => /(?:type\s+)?([\p{ID_Continue}$]+)/u.exec(name)?.[1] ?? [])
      : [],
  );
}
