import { Diagnostics } from "../diagnostics/diagnostic.js";
import { Disk } from "../files/disk.js";
import type { Generation, Generator } from "../pipeline/generator.js";
import { count } from "./terminal.js";
import type { Terminal } from "./terminal.js";

export const EXIT = { done: 0, differences: 1, error: 2 } as const;

export interface Attempt extends Generation {
  disk: Disk;
  diagnostics: Diagnostics;
}

/** Runs the generator. Whatever goes wrong becomes a diagnostic. */
export async function attempt(generator: Generator, terminal: Terminal): Promise<Attempt> {
  const disk = new Disk();
  const diagnostics = new Diagnostics();
  try {
    const generation = await generator.generate(disk, diagnostics, (step) =>
      terminal.progress(step),
    );
    return { ...generation, disk, diagnostics };
  } catch (error) {
    reportThrown(error, diagnostics);
    return { searched: "", outputs: [], changes: [], typeFiles: [], disk, diagnostics };
  }
}

export function reportThrown(thrown: unknown, diagnostics: Diagnostics): void {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  if ("syscall" in error) {
    diagnostics.error(undefined, error.message, "Check that path and its permissions.");
  } else if (process.env["POLYCODEGEN_DEBUG"]) {
    diagnostics.error(undefined, `internal error: ${error.stack}`);
  } else {
    const fix = "This is a bug in polycodegen. Set POLYCODEGEN_DEBUG=1 for the details to report.";
    diagnostics.error(undefined, `internal error: ${error.message}`, fix);
  }
}

/** Prints the diagnostics, and tells whether one of them stops the run. */
export function reportFailure(
  { diagnostics, disk }: Pick<Attempt, "diagnostics" | "disk">,
  terminal: Terminal,
): boolean {
  const { all, failures } = diagnostics;
  terminal.report(terminal.quiet ? failures : all, disk);
  const errors = failures.filter(({ severity }) => severity === "error").length;
  if (errors > 0) terminal.printError(`Stopped by ${count(errors, "error")}.`);
  else if (failures.length > 0)
    terminal.printError(`Stopped by ${count(failures.length, "warning")}, under --deny-warnings.`);
  return failures.length > 0;
}

/** Comes last, so that the output of the last type to lose its tag is still dealt with. */
export function reportNoTypes(
  { outputs, searched, disk }: Pick<Attempt, "outputs" | "searched" | "disk">,
  terminal: Terminal,
): boolean {
  if (outputs.length > 0) return false;
  const message = `found no @codec type in ${searched}`;
  const fix = `Mark an exported type, interface, class or enum:

/** @codec */
export interface User { name: string }`;
  terminal.report([{ severity: "error", message, fix }], disk);
  return true;
}
