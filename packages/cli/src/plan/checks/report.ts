import type { Diagnostic, Span } from "../../diagnostics/diagnostic.js";
import { isInstalled } from "../../files/paths.js";
import type { Planner } from "../state/planner.js";
import type { UseSite } from "../state/resolved.js";
import type { Subjects } from "../state/subjects.js";
import type { Findings } from "./findings.js";

export type Rule<Kind extends keyof Subjects> = (
  subject: Subjects[Kind],
  report: Report,
  planner: Planner,
) => void;

/** Where a rule says what it found. A diagnostic always stands in the user's own file. */
export class Report {
  readonly #findings: Findings;
  readonly site: UseSite;

  constructor(findings: Findings, site: UseSite) {
    this.#findings = findings;
    this.site = site;
  }

  /** For a rule that would only find the consequences. */
  get hasError(): boolean {
    return this.#findings.hasErrorAt(this.site);
  }

  error(span: Span | undefined, message: string, fix: string): void {
    this.#add("error", span, message, fix);
  }

  warn(span: Span | undefined, message: string, fix: string): void {
    this.#add("warning", span, message, fix);
  }

  #add(
    severity: Diagnostic["severity"],
    span: Span | undefined,
    message: string,
    fix: string,
  ): void {
    const { path, span: ownSpan } = this.site;
    if (!span || !isInstalled(span.file) || isInstalled(ownSpan.file))
      return this.#findings.add({ severity, span: span ?? ownSpan, site: this.site, message, fix });
    // The usual fix is an edit of that place, which the user cannot make.
    this.#findings.add({
      severity,
      span: ownSpan,
      site: this.site,
      message: message.includes(path) ? message : `${path}: ${message}`,
      fix: "The cause is in a dependency. Change the options that reach it from here, give the type a converter with /** @json with=… */, or declare a type of your own in its place.",
    });
  }
}
