import type { Settings } from "../config/settings.js";
import { Diagnostics } from "../diagnostics/diagnostic.js";
import { Disk } from "../files/disk.js";
import { GitError } from "../git/repository.js";
import { compareWithCommit } from "../pipeline/against.js";
import type { Outcome } from "../pipeline/against.js";
import { EXIT, reportFailure, reportNoTypes, reportThrown } from "./attempt.js";
import { count } from "./terminal.js";
import type { Terminal } from "./terminal.js";

export interface AgainstRequest {
  ref: string;
  flags: Settings;
  cwd: string;
  deniesWarnings: boolean;
  /** A check has reported the warnings of today's sources already. */
  isChecked: boolean;
}

/** Lists the changes since a commit that break JSON, and returns the exit status. */
export function against(
  { ref, flags, cwd, deniesWarnings, isChecked }: AgainstRequest,
  terminal: Terminal,
): number {
  const [disk, diagnostics] = [new Disk(), new Diagnostics()];
  diagnostics.denyWarnings(() => deniesWarnings);
  let outcome: Outcome | undefined;
  try {
    terminal.progress(`Comparing with ${ref}`);
    outcome = compareWithCommit(ref, flags, cwd, disk, diagnostics);
  } catch (error) {
    if (error instanceof GitError) diagnostics.error(undefined, error.message, error.fix);
    else reportThrown(error, diagnostics);
  }
  if (!outcome || !isChecked) reportFailure({ diagnostics, disk }, terminal);
  if (!outcome) return EXIT.error;
  if (!outcome.hasTypes) {
    reportNoTypes({ outputs: [], searched: outcome.searched, disk }, terminal);
    return EXIT.error;
  }

  const breaks = outcome.diagnostics.filter(({ severity }) => severity === "error");
  const warnings = outcome.diagnostics.length - breaks.length;
  terminal.report(terminal.quiet && !deniesWarnings ? breaks : outcome.diagnostics, disk);
  const summary = `${breaks.length > 0 ? count(breaks.length, "break") : "No break"}${warnings > 0 ? ` and ${count(warnings, "warning")}` : ""} against ${ref}`;
  if (breaks.length > 0) terminal.print(`${summary}.`);
  else
    terminal.info(`${summary}: ${count(outcome.compared, "type")} compared in ${terminal.elapsed}`);
  if (deniesWarnings && warnings > 0) {
    terminal.printError(`Stopped by ${count(warnings, "warning")}, under --deny-warnings.`);
    return EXIT.error;
  }
  return breaks.length > 0 ? EXIT.differences : EXIT.done;
}
