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
  for (let at = 0; (at = before.indexOf("\n", at) + 1);) line++;
  const column = before.length - before.lastIndexOf("\n");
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
  const mistake = /^(?:\/[/*]|[#']|```|(?:(NaN|-?Infinity)|(None|True|False))\b)/;
  const [found, number, python] = mistake.exec(text.slice(at, at + 10)) ?? [];
  if (number) return `${number}, which is no JSON number`;
  if (python) return `Python's ${python} (use json.dumps)`;
  if (found === "```") return "a Markdown fence";
  return found && (found === "'" ? "single quotes" : "a comment");
}

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;

/** Scans to the first fault. Nothing recurses, and no pattern repeats a group without bound. */
function findSyntaxError(text: string): CodecError {
  const inObject = new Uint8Array(text.length + 1);
  let depth = 0;
  let at = 0;

  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex) >= 0;
  };
  const takeChar = (char: string): boolean => take(SPACE) && text[at] === char && ++at > 0;
  const closer = (): string => (inObject[depth] ? "}" : "]");
  const fault = (cause: string, where = at): CodecError => {
    const before = text.slice(0, (at = where));
    if (!depth && text.includes("\n```", at)) cause = "a Markdown fence";
    else if (!depth && text[at] === "<") cause = "HTML or XML";
    else if ((depth || text[at] === "\\") && take(/[\w\\.+-]{1,5}$/y)) cause = "cut-off input";
    if (where < text.length) cause = knownMistake(text, where) ?? cause;
    else cause = before.trim() ? "cut-off input" : "empty input";
    return syntaxErrorAfter(before, `invalid JSON: ${cause}`);
  };

  for (let wantsKey = false; ; wantsKey = !wantsKey && !!inObject[depth]) {
    if (takeChar('"')) {
      while (take(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
      if (text[at] === "\\") return fault("a bad escape");
      if (!take(/"/y)) return fault("a line break or control character in a string");
      if (wantsKey && takeChar(":")) continue;
      if (wantsKey) return fault('expected ":"');
    } else if (wantsKey) return fault("expected a key in double quotes");
    else if (takeChar("[") || takeChar("{")) {
      inObject[++depth] = +(text[at - 1] === "{");
      if (!takeChar(closer())) continue;
      depth--;
    } else if (!take(SCALAR)) return fault("expected a value");
    while (depth && takeChar(closer())) depth--;
    // Some engines refuse valid text that is nested too deeply.
    if (!depth && take(SPACE) && at === text.length)
      return inputError("limit", "nested too deeply");
    if (!depth) return fault("text after the value (JSON Lines?)");
    const comma = at;
    if (!takeChar(",")) return fault(`expected "," or "${closer()}"`);
    if (takeChar(closer())) return fault("a trailing comma", comma);
  }
}
