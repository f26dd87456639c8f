/** What is imported from an inline runtime, by this run's output and by the output that it leaves alone. */
import { Disk } from "../files/disk.js";
import { sourceOf } from "../files/header.js";
import { absolutePath, folderOf, isRelative } from "../files/paths.js";
import { walkAll } from "../files/walk.js";
import type { Output } from "./draft.js";

/** The one form of import that any version has generated, in any formatter's layout. */
const NAMED_IMPORT = /^(?:import|export)(?: type)? ?\{([^}]*)\} ?from ["'](.*)["']/gm;

/** The names that will be imported from `runtime` once the drafts are written and the orphans are gone. */
export function namesImportedFrom(
  runtime: string,
  disk: Disk,
  drafts: readonly Output[],
  orphans: readonly string[],
): string[] {
  const replaced = new Set([...drafts.map(({ file }) => file), ...orphans]);
  // On a disk of its own, so that `--watch` does not follow every folder that this looks into.
  const staying = walkAll(new Disk(), folderOf(runtime))
    .filter((file) => !replaced.has(file) && sourceOf(disk, file))
    .map((file) => ({ file, text: disk.read(file) ?? "" }));
  const stemOf = (file: string): string => file.replace(/\.[jt]s$/, "");
  return [...drafts, ...staying].flatMap(({ file, text }) =>
    [...text.matchAll(NAMED_IMPORT)].flatMap(([, names = "", specifier = ""]) =>
      isRelative(specifier) && stemOf(absolutePath(folderOf(file), specifier)) === stemOf(runtime)
        ? names.split(",").flatMap((name) => /(?:type\s+)?(\w+)/.exec(name)?.[1] ?? [])
        : [],
    ),
  );
}
