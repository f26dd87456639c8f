import type { Diagnostic, Diagnostics, Span } from "../../diagnostics/diagnostic.js";

export interface Finding extends Diagnostic {
  span: Span;
  /** The properties that lead to the trouble. */
  path: string;
}

const LISTED_PATHS = 2;

/** One field of the user's can lead to the same trouble a hundred times, deep in a dependency. */
export class Findings {
  readonly #byCause = new Map<string, Map<string, Finding>>();

  add(finding: Finding): void {
    const { span, message, path } = finding;
    const cause = JSON.stringify([span.file, span.start, message.replace(path, "")]);
    const byPath = this.#byCause.get(cause) ?? new Map<string, Finding>();
    this.#byCause.set(cause, byPath.set(path, finding));
  }

  /** Gives one diagnostic for each cause, by its shortest path. */
  reportTo(diagnostics: Diagnostics): void {
    for (const byPath of this.#byCause.values()) {
      const [first, ...others] = [...byPath.values()].sort(
        (a, b) => a.path.length - b.path.length || (a.path < b.path ? -1 : 1),
      );
      const { path, ...diagnostic } = first as Finding;
      const paths = diagnostic.message.includes(path) ? others.map((each) => each.path) : [];
      diagnostics.add({ ...diagnostic, message: diagnostic.message + alsoAt(paths) });
    }
  }
}

function alsoAt(paths: readonly string[]): string {
  if (paths.length === 0) return "";
  const unlisted = paths.length - LISTED_PATHS;
  const listed = paths.slice(0, LISTED_PATHS).join(", ");
  return ` (also ${listed}${unlisted > 0 ? ` and ${unlisted} more` : ""})`;
}
