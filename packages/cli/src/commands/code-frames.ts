import type picocolors from "picocolors";
import type { Diagnostic, Span } from "../diagnostics/diagnostic.js";
import { display, printable } from "../files/paths.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

const FRAME_WIDTH = 120;
/** What JSON may hold as it is, and a terminal would act on. */
const UNPRINTABLE = /[\x7f-\x9f\u2028-\u202e]/g;

/** The diagnostics in the order of their places, each with a code frame and its fix. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  readText: (file: string) => string | undefined,
  colors: Colors,
): string {
  return diagnostics
    .toSorted(byPlace)
    .map((diagnostic) => `${formatDiagnostic(diagnostic, readText, colors)}\n\n`)
    .join("");
}

function byPlace({ span: a }: Diagnostic, { span: b }: Diagnostic): number {
  const [fileA, fileB] = [a?.file ?? "", b?.file ?? ""];
  if (fileA !== fileB) return fileA < fileB ? -1 : 1;
  return (a?.start ?? 0) - (b?.start ?? 0);
}

function formatDiagnostic(
  { severity, message, example, fix, span }: Diagnostic,
  readText: (file: string) => string | undefined,
  colors: Colors,
): string {
  const paint = severity === "error" ? colors.red : colors.yellow;
  const lines = [`${colors.bold(paint(severity))}: ${indent(message, 2)}`];
  if (span) {
    const { line, column, excerpt, underline } = locate(span, readText(span.file) ?? "");
    lines[0] = `${colors.cyan(`${display(span.file)}:${line}:${column}`)}: ${lines[0]}`;
    lines.push(
      `  ${colors.dim(`${line} |`)} ${excerpt}`.trimEnd(),
      `  ${colors.dim(`${" ".repeat(String(line).length)} |`)} ${paint(underline)}`,
    );
  }
  if (example) lines.push(`  ${colors.cyan("example")}: ${example.replace(UNPRINTABLE, escaped)}`);
  if (fix) lines.push(`  ${colors.green("fix")}: ${indent(fix, 7)}`);
  return lines.join("\n");
}

function escaped(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function indent(text: string, width: number): string {
  return text
    .split("\n")
    .map(printable)
    .join(`\n${" ".repeat(width)}`)
    .replace(/ +$/gm, "");
}

function locate(
  { start, end }: Span,
  text: string,
): { line: number; column: number; excerpt: string; underline: string } {
  const before = text.slice(0, start).split("\n");
  const offset = before.at(-1)?.length ?? 0;
  const lineEnd = text.indexOf("\n", start);
  const whole = text.slice(start - offset, lineEnd < 0 ? text.length : lineEnd);
  // Of a long line, show the part around the place.
  const from = whole.length > FRAME_WIDTH ? Math.max(0, offset - FRAME_WIDTH / 2) : 0;
  const part = whole.slice(from, from + FRAME_WIDTH);
  const [lead, trail] = [from > 0 ? "…" : "", from + FRAME_WIDTH < whole.length ? "…" : ""];
  const length = Math.max(1, Math.min(end - start, part.length - (offset - from)));
  return {
    line: before.length,
    column: offset + 1,
    excerpt: `${lead}${printable(part)}${trail}`,
    underline: " ".repeat(lead.length + offset - from) + "^".repeat(length),
  };
}
