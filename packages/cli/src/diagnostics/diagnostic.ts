/** A range of a source file, in UTF-16 offsets into its decoded text (after any byte-order mark). */
export interface Span {
  file: string;
  start: number;
  end: number;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** What the user can do about it. */
  fix?: string;
  span?: Span;
}

/** Collects diagnostics, each once, so that one run reports them all. */
export class Diagnostics {
  readonly #seen = new Map<string, Diagnostic>();

  get all(): Diagnostic[] {
    return [...this.#seen.values()];
  }

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === "error");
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
