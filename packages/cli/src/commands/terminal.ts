import picocolors from "picocolors";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { readBuiltIn } from "../project/host.js";
import { formatDiagnostics } from "./code-frames.js";
import type { Colors } from "./code-frames.js";

const CLEAR_LINE = "\r\x1b[K";
/** A shorter run is over before anyone could read its progress. */
const PROGRESS_AFTER_MS = 500;

/** Results go to standard output; diagnostics and progress go to standard error. */
export class Terminal {
  readonly colors = colorsFor(process.stdout);
  readonly quiet: boolean;
  #startedAt = 0;
  #showsProgress = false;

  constructor(quiet: boolean) {
    this.quiet = quiet;
  }

  /** Until this is called, time counts from the start of the process. */
  restartClock(): void {
    this.#startedAt = performance.now();
  }

  get elapsed(): string {
    return `${((performance.now() - this.#startedAt) / 1000).toFixed(2)} s`;
  }

  progress(step: string): void {
    if (this.quiet || !isInteractive(process.stderr)) return;
    if (performance.now() - this.#startedAt < PROGRESS_AFTER_MS) return;
    process.stderr.write(`${CLEAR_LINE}${step}…`);
    this.#showsProgress = true;
  }

  /** Something that `--quiet` leaves out. */
  info(line: string): void {
    if (!this.quiet) this.print(line);
  }

  print(line: string): void {
    this.#write(process.stdout, `${line}\n`);
  }

  printError(line: string): void {
    this.#write(process.stderr, `${line}\n`);
  }

  report(diagnostics: readonly Diagnostic[], disk: Disk): void {
    const readText = (file: string): string | undefined => readBuiltIn(file) ?? disk.read(file);
    this.#write(
      process.stderr,
      formatDiagnostics(diagnostics, readText, colorsFor(process.stderr)),
    );
  }

  #write(stream: NodeJS.WriteStream, text: string): void {
    if (this.#showsProgress) process.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
    stream.write(text);
  }
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function isInteractive(stream: NodeJS.WriteStream): boolean {
  // On a pipe `isTTY` is undefined, for which picocolors would make its own guess.
  return Boolean(stream.isTTY) && process.env["TERM"] !== "dumb";
}

function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isInteractive(stream);
  return picocolors.createColors(!NO_COLOR && wanted);
}
