import type { Diagnostics, Span } from "../../diagnostics/diagnostic.js";
import { isInstalled } from "../../files/paths.js";
import type { Planner } from "../state/planner.js";
import type { UseSite } from "../state/resolved.js";
import type { Subjects } from "../state/subjects.js";

export type Rule<Kind extends keyof Subjects> = (
  subject: Subjects[Kind],
  report: Report,
  planner: Planner,
) => void;

/** Where a rule says what it found. A diagnostic always stands in the user's own file. */
export class Report {
  readonly #diagnostics: Diagnostics;
  readonly site: UseSite;

  constructor(diagnostics: Diagnostics, site: UseSite) {
    this.#diagnostics = diagnostics;
    this.site = site;
  }

  error(span: Span | undefined, message: string, fix: string): void {
    this.#diagnostics.error(...this.#placed(span, message, fix));
  }

  warn(span: Span | undefined, message: string, fix: string): void {
    this.#diagnostics.warn(...this.#placed(span, message, fix));
  }

  #placed(span: Span | undefined, message: string, fix: string): [Span, string, string] {
    const { site } = this;
    if (!span || !isInstalled(span.file) || isInstalled(site.span.file))
      return [span ?? site.span, message, fix];
    // The usual fix is an edit of that place, which the user cannot make.
    return [
      site.span,
      message.includes(site.path) ? message : `${site.path}: ${message}`,
      "The cause is in a dependency. Change the options that reach it from here, give the type a converter with /** @json with=… */, or declare a type of your own in its place.",
    ];
  }
}
