import { ts } from "ts-morph";
import type { Diagnostics } from "../diagnostics/diagnostic.js";

const MAX_SYNTAX_ERRORS = 3;

export function checkSyntax(program: ts.Program, file: string, diagnostics: Diagnostics): void {
  const sourceFile = program.getSourceFile(file);
  const errors = sourceFile ? program.getSyntacticDiagnostics(sourceFile) : [];
  for (const { start, length, messageText } of errors.slice(0, MAX_SYNTAX_ERRORS)) {
    diagnostics.error(
      { file, start, end: start + length },
      `syntax error: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      "Correct it, since types are read from this file.",
    );
  }
}
