import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { normalize } from "../files/decode.js";
import type { Disk } from "../files/disk.js";
import { isGenerated } from "../files/header.js";
import { display } from "../files/paths.js";
import type { Output } from "./draft.js";

/** A file that is missing (no `before`), orphaned (no `after`) or stale. */
export interface Change {
  file: string;
  before: string | undefined;
  after: string | undefined;
}

export function findChanges(disk: Disk, outputs: Output[], orphans: string[]): Change[] {
  return [
    ...outputs
      .filter(({ file, text }) => disk.read(file) !== normalize(text))
      .map(({ file, text }) => ({ file, before: disk.read(file), after: text })),
    ...orphans.map((file) => ({ file, before: disk.read(file), after: undefined })),
  ];
}

/** Reports each output whose place is taken, by the user's own file or by another output. */
export function checkDestinations(
  disk: Disk,
  outputs: Output[],
  otherOwner: (output: Output) => string | undefined,
  diagnostics: Diagnostics,
): void {
  const owners = new Map<string, string | undefined>();
  for (const output of outputs) {
    const { file, source } = output;
    const rival = owners.get(file) ?? otherOwner(output);
    owners.set(file, source);
    if (rival && source) {
      diagnostics.error(
        undefined,
        `${display(rival)} and ${display(source)} would both be written to ${display(file)}`,
        "Rename one of them, or give them different output folders.",
      );
    } else if (disk.kind(file) && !isGenerated(disk, file)) {
      diagnostics.error(
        disk.kind(file) === "file" ? { file, start: 0, end: 0 } : undefined,
        `refusing to overwrite ${display(file)}, which does not have the generated header`,
        "Rename or delete it, or write the output elsewhere with --out-dir.",
      );
    }
  }
}
