import { applyChanges, removeLeftovers } from "../output/apply.js";
import { EXIT, reportFailure, reportNoTypes } from "./attempt.js";
import type { Attempt } from "./attempt.js";
import { sizeHints } from "./size-hints.js";
import type { Terminal } from "./terminal.js";

/** Brings the output up to date, and returns the exit status. */
export function write(result: Attempt, terminal: Terminal): number {
  const { outputs, changes, diagnostics, disk } = result;
  if (!diagnostics.hasErrors) applyChanges(changes, diagnostics);
  if (reportFailure(result, terminal)) return EXIT.error;
  removeLeftovers([...outputs, ...changes.map(({ file }) => file)]);
  for (const { file, after } of changes) disk.record(file, after);

  for (const hint of sizeHints(changes)) terminal.info(hint);

  const removed = changes.filter(({ after }) => after === undefined).length;
  const written = changes.length - removed;
  const unchanged = outputs.length - written;
  const foundNothing = reportNoTypes(result, terminal);
  if (!foundNothing || removed > 0) {
    terminal.info(
      `${written} written, ${unchanged} unchanged, ${removed} removed in ${terminal.elapsed}`,
    );
  }
  return foundNothing ? EXIT.error : EXIT.done;
}
