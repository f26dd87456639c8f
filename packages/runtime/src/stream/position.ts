import type { CodecError } from "../core/error.js";
import { inputError, knownMistake } from "../text/syntax.js";
import { BAD_BYTES, BAD_BYTES_CAUSE } from "./decode.js";

/** A place in the whole stream, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const START: Position = { line: 1, column: 1 };

export function positionAfter({ line, column }: Position, text: string): Position {
  let lineStart = 0;
  for (let next; (next = text.indexOf("\n", lineStart) + 1); line++) lineStart = next;
  return { line, column: (lineStart > 0 ? 1 : column) + text.length - lineStart };
}

export function syntaxErrorAt({ line, column }: Position, cause: string): CodecError {
  return inputError("syntax", `${cause} at line ${line}, column ${column}`);
}

const FIRST_CHARACTERS: Record<string, string> = {
  "/": "a comment",
  "`": "a Markdown fence",
  "<": "HTML or XML",
};

/** Why `text[at]` cannot stand there: a well-known mistake if it is one, else `expectation`. */
export function causeOf(text: string, at: number, expectation: string): string {
  if (text.startsWith(BAD_BYTES, at)) return BAD_BYTES_CAUSE;
  // The chunk may end within a mistake, so its first character has to be enough.
  const cause = knownMistake(text, at) ?? FIRST_CHARACTERS[text.charAt(at)];
  return cause ? `invalid JSON: ${cause}` : expectation;
}

export function isWhitespace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}
