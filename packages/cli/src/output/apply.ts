import { randomBytes } from "node:crypto";
import fs from "node:fs";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { display, folderOf, absolutePath } from "../files/paths.js";
import type { Change } from "./changes.js";

const TEMPORARY_NAME = /^\.polycodegen-(\d+)-[\da-f]+\.tmp$/;

/**
 * Writes every file aside, and only then renames each into place: a full disk changes nothing, and
 * a run that is killed, or that races another, leaves each file either old or new.
 */
export function applyChanges(changes: readonly Change[], diagnostics: Diagnostics): void {
  const staged = new Map<string, string>();
  let current = "";
  try {
    for (const { file, after } of changes) {
      if (after === undefined) continue;
      current = file;
      const aside = temporaryName(file);
      fs.mkdirSync(folderOf(file), { recursive: true });
      staged.set(file, aside);
      fs.writeFileSync(aside, after, { flag: "wx" });
      const previous = fs.statSync(file, { throwIfNoEntry: false });
      if (previous) fs.chmodSync(aside, previous.mode);
    }
    for (const [file, aside] of staged) {
      current = file;
      fs.renameSync(aside, file);
    }
    for (const { file, after } of changes) {
      current = file;
      if (after === undefined) fs.rmSync(file, { force: true });
    }
  } catch (error) {
    for (const aside of staged.values()) discard(aside);
    const [cause] = (error as Error).message.split(",");
    diagnostics.error(
      undefined,
      `cannot write ${display(current)}: ${cause}`,
      "No file is damaged. Check the folder's permissions and free space, and run again.",
    );
  }
}

/** Removes the temporary files of runs that were killed. */
export function removeLeftovers(outputs: readonly string[]): void {
  for (const folder of new Set(outputs.map(folderOf))) {
    for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
      const owner = TEMPORARY_NAME.exec(name)?.[1];
      if (owner && !isAnotherRun(Number(owner))) discard(absolutePath(folder, name));
    }
  }
}

function temporaryName(file: string): string {
  const name = `.polycodegen-${process.pid}-${randomBytes(6).toString("hex")}.tmp`;
  return absolutePath(folderOf(file), name);
}

function discard(temporary: string): void {
  try {
    fs.unlinkSync(temporary);
  } catch {
    // It is gone already, or a later run will remove it.
  }
}

function isAnotherRun(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
