import type { Diagnostic, Diagnostics, Span } from "../../diagnostics/diagnostic.js";
import type { UseSite } from "../state/resolved.js";

export interface Finding extends Diagnostic {
  span: Span;
  site: UseSite;
}

const LISTED_PATHS = 2;

/** One field of the user's can lead to the same trouble a hundred times, deep in a dependency. */
export class Findings {
  readonly #byCause = new Map<string, Map<string, Finding>>();
  readonly #failedSites = new Set<string>();

  hasErrorAt(site: UseSite): boolean {
    return this.#failedSites.has(keyOf(site));
  }

  add(finding: Finding): void {
    const { span, message, site, severity } = finding;
    if (severity === "error") this.#failedSites.add(keyOf(site));
    const cause = JSON.stringify([span.file, span.start, message.replace(site.path, "")]);
    const byPath = this.#byCause.get(cause) ?? new Map<string, Finding>();
    this.#byCause.set(cause, byPath.set(site.path, finding));
  }

  /** Gives one diagnostic for each cause, by its shortest path. */
  reportTo(diagnostics: Diagnostics): void {
    for (const byPath of this.#byCause.values()) {
      const [shortest = "", ...others] = [...byPath.keys()]
        .sort()
        .sort((a, b) => a.length - b.length);
      const { site, ...diagnostic } = byPath.get(shortest) as Finding;
      const paths = diagnostic.message.includes(site.path) ? others : [];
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

function keyOf({ span, path }: UseSite): string {
  return JSON.stringify([span.file, span.start, path]);
}
