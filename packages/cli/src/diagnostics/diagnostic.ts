/** A range of a source file, in UTF-16 offsets into its decoded text (after any byte-order mark). */
export interface Span {
  file: string;
  start: number;
  end: number;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** JSON that shows the problem. */
  example?: string;
  /** What the user can do about it. */
  fix?: string;
  span?: Span;
}

/** Collects diagnostics, each once, so that one run reports them all. */
export class Diagnostics {
  readonly #seen = new Map<string, Diagnostic>();
  #isDenied: (warning: Diagnostic) => boolean = () => false;

  get all(): Diagnostic[] {
    return [...this.#seen.values()];
  }

  /** What stops the run: the errors, and the warnings that are denied. */
  get failures(): Diagnostic[] {
    return this.all.filter((each) => each.severity === "error" || this.#isDenied(each));
  }

  get hasErrors(): boolean {
    return this.failures.length > 0;
  }

  /** Makes the warnings that pass the test count as errors. */
  denyWarnings(test: (warning: Diagnostic) => boolean): void {
    this.#isDenied = test;
  }

  add(diagnostic: Diagnostic): void {
    const { span, message } = diagnostic;
    this.#seen.set(JSON.stringify([span?.file, span?.start, message]), diagnostic);
  }

  error(span: Span | undefined, message: string, fix?: string): void {
    this.add({ severity: "error", message, ...(span && { span }), ...(fix && { fix }) });
  }

  warn(span: Span | undefined, message: string, fix?: string): void {
    this.add({ severity: "warning", message, ...(span && { span }), ...(fix && { fix }) });
  }
}
