import { CodecError, createIssue } from "../core/error.js";
import type { IssueCode } from "../core/error.js";
import { isNestedTooDeeply } from "./nesting.js";

/** An error about the input as a whole. */
export function inputError(code: IssueCode, problem: string): CodecError {
  return new CodecError([createIssue(code, [], problem)]);
}

/** A `syntax` error at the place that follows `before`, the text that was still good. */
export function syntaxErrorAfter(before: string, cause: string): CodecError {
  let line = 1;
  let lineStart = 0;
  for (let next; (next = before.indexOf("\n", lineStart) + 1); line++) lineStart = next;
  const column = before.length - lineStart + 1;
  return inputError("syntax", `${cause} at line ${line}, column ${column}`);
}

/** `JSON.parse`, but not its messages: they differ between engines, and they quote the data. */
export function parseJson(text: string): unknown {
  if (isNestedTooDeeply(text)) throw inputError("limit", "nested too deeply");
  try {
    return JSON.parse(text);
  } catch {
    throw findSyntaxError(text);
  }
}

/** Names what stands at `at`, if it is something that other languages and tools put into JSON. */
export function knownMistake(text: string, at: number): string | undefined {
  const [found, number, python] =
    /^(?:\/[/*]|[#']|```|(?:(NaN|-?Infinity)|(None|True|False))\b)/.exec(text.slice(at, at + 10)) ??
    [];
  if (number) return `${number}, which is no JSON number`;
  if (python) return `Python's ${python} (use json.dumps)`;
  if (found === "```") return "a Markdown fence";
  return found && (found === "'" ? "single quotes" : "a comment");
}

/** Scans to the first fault. Nothing recurses, and no pattern repeats a group without bound. */
function findSyntaxError(text: string): CodecError {
  const inObject = new Uint8Array(text.length + 1);
  let depth = 0;
  let at = 0;

  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const takeChar = (char: string): boolean => take(/[ \t\n\r]*/y) && text[at] === char && ++at > 0;
  const closer = (): string => (inObject[depth] ? "}" : "]");
  const finishString = (): boolean => {
    while (take(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
    return take(/"/y);
  };
  const fault = (cause: string): CodecError => {
    const before = text.slice(0, at);
    const known = knownMistake(text, at);
    if (at === text.length) cause = before.trim() ? "cut-off input" : "empty input";
    else if (known) cause = known;
    else if (!depth && text.includes("\n```", at)) cause = "a Markdown fence";
    else if (!depth && take(/</y)) cause = "HTML or XML";
    else if ((depth || text[at] === "\\") && take(/[\w\\.+-]{1,5}$/y)) cause = "cut-off input";
    return syntaxErrorAfter(before, `invalid JSON: ${cause}`);
  };
  const badString = (): CodecError =>
    fault(text[at] === "\\" ? "a bad escape" : "a line break or control character in a string");

  for (;;) {
    if (inObject[depth]) {
      if (!takeChar('"')) return fault("expected a key in double quotes");
      if (!finishString()) return badString();
      if (!takeChar(":")) return fault('expected ":"');
    }
    if (takeChar("[") || takeChar("{")) {
      inObject[++depth] = +(text[at - 1] === "{");
      if (!takeChar(closer())) continue;
      depth--;
    } else if (takeChar('"')) {
      if (!finishString()) return badString();
    } else if (!take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) {
      return fault("expected a value");
    }
    while (depth && takeChar(closer())) depth--;
    if (!depth) {
      take(/[ \t\n\r]*/y);
      // Some engines refuse valid text that is nested too deeply.
      if (at === text.length) return inputError("limit", "nested too deeply");
      return fault("text after the value (JSON Lines?)");
    }
    if (!takeChar(",")) return fault(`expected "," or "${closer()}"`);
    const comma = at - 1;
    if (takeChar(closer())) {
      at = comma;
      return fault("a trailing comma");
    }
  }
}
