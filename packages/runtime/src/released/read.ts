// The reader that output of version 0.1 imports. It returns `undefined` when the text is not as it expects.
import { runStep } from "../codec/run.js";
import { rootPlace } from "../core/place.js";
import type { Step } from "../core/place.js";
import { detach, endOfValue } from "../text/scan.js";
import { parseJson } from "../text/syntax.js";
import { textOf } from "../text/text.js";
import { HANDOVER_DEPTH } from "../fast/probe.js";

/** Deeper recursion is left to the steps, which alone know the exact limit. */
export const MAX_FAST_DEPTH = 100;

export interface Input {
  readonly text: string;
  pos: number;
  readonly hasEscapes: boolean;
  /** Characters that were read twice, by a failed attempt or by `JSON.parse`. */
  wasted: number;
}

export type TextReader = (input: Input, depth: number) => unknown;

export interface FastPath {
  readonly read: TextReader;
  /** Falls as the reader fails. Below zero, it counts the calls that go without the reader. */
  credit: number;
}

export function fastPath(read: TextReader): FastPath {
  return { read, credit: 16 };
}

function readWhole(text: string, path: FastPath): unknown {
  const input: Input = {
    text,
    pos: 0,
    hasEscapes: text.includes("\\"),
    wasted: 0,
  };
  let value: unknown;
  try {
    value = path.read(input, 0);
  } catch {
    // The steps will meet the same fault, and report it.
  }
  if (input.pos < text.length && skipSpace(input) >= 0) value = undefined;
  if (value !== undefined && input.wasted * 2 < text.length)
    path.credit = Math.min(path.credit + 1, 16);
  else if ((path.credit -= 2) < 0) path.credit = -32;
  return value;
}

export function unmarshalFast<T>(json: string | Uint8Array, fromJson: Step, path: FastPath): T {
  const text = textOf(json);
  if (path.credit < 0) path.credit++;
  else {
    const value = readWhole(text, path);
    if (value !== undefined) return value as T;
  }
  return runStep(fromJson, parseJson(text), rootPlace(text));
}

const PLAIN_CHARS = "[ !#-[\\]-\\uffff]*";
// The bounds keep every number finite, and the engine's backtracking stack small.
const PLACEHOLDERS: Record<string, string> = {
  string: '"(@(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})@){0,32})"',
  number: "(-?(?:0|[1-9]\\d{0,99})(?:\\.\\d+)?(?:[eE][+-]?\\d\\d?)?)",
  integer: "(-?(?:0|[1-9]\\d{0,99}))",
  boolean: "(?=(t|f))(?:true|false)",
  next: '(?:,(?=")|(?=\\}))',
};

/** Makes a sticky expression in which `<string>`, `<number>` and the like each capture one JSON value. */
export function pattern(expected: RegExp): RegExp {
  const expand = (_: string, name: string): string =>
    PLACEHOLDERS[name]?.replace(/@/g, PLAIN_CHARS) ?? "";
  return new RegExp(expected.source.replace(/<(\w+)>/g, expand), "y");
}

/** Like `pattern`, with room for whitespace after each `{`, `[`, `,` and `:`, and before each `,`, `]` and `}`. */
export function spacedPattern(expected: RegExp): RegExp {
  const space = "[ \\t\\n\\r]{0,200}";
  const spaced = expected.source.replace(
    /"[^"]*"|\(\?:|(\\[{[]|:)|(,)|(\\[}\]])/g,
    (token, opens, comma, closes) =>
      (comma || closes ? space : "") + token + (opens || comma ? space : ""),
  );
  return pattern(new RegExp(spaced));
}

export function take(input: Input, expected: RegExp): (string | undefined)[] | null {
  expected.lastIndex = input.pos;
  const match = expected.exec(input.text);
  if (match) input.pos = expected.lastIndex;
  return match;
}

export function skip(input: Input, expected: RegExp): boolean {
  expected.lastIndex = input.pos;
  if (!expected.test(input.text)) return false;
  input.pos = expected.lastIndex;
  return true;
}

export function skipChar(input: Input, char: string): boolean {
  if (input.text.charCodeAt(input.pos) !== char.charCodeAt(0)) return false;
  input.pos++;
  return true;
}

/** Returns the code of the character after the whitespace. */
export function skipSpace(input: Input): number {
  let code = input.text.charCodeAt(input.pos);
  while (code <= 32 && (code === 32 || code === 10 || code === 13 || code === 9))
    code = input.text.charCodeAt(++input.pos);
  return code;
}

/** Like `skipChar`, with any whitespace around the character. */
export function skipToken(input: Input, char: string): boolean {
  if (skipSpace(input) !== char.charCodeAt(0)) return false;
  input.pos++;
  if (input.pos < input.text.length) skipSpace(input);
  return true;
}

export function skipNull(input: Input): boolean {
  if (input.text.charCodeAt(input.pos) !== 110 || !input.text.startsWith("null", input.pos))
    return false;
  input.pos += 4;
  return true;
}

export function peek(input: Input, offset: number): string {
  return input.text.charAt(input.pos + offset);
}

/** Counts from the text's last character, before any line break that ends it. */
export function peekBack({ text }: Input, offset: number): string {
  let end = text.length - 1;
  while (text.charCodeAt(end) <= 32) end--;
  return text.charAt(end - offset);
}

/** The value of a captured `<string>`. */
export function stringOf(input: Input, captured = ""): string {
  if (input.hasEscapes && captured.includes("\\")) return JSON.parse(`"${captured}"`) as string;
  // A small text may as well stay in memory.
  return input.text.length < 1024 ? captured : detach(captured);
}

const STRING_PATTERN = /* @__PURE__ */ pattern(/<string>/);

export function readString(input: Input): string | undefined {
  const { text, pos } = input;
  if (text.charCodeAt(pos) !== 34) return undefined;
  // A short string is over before a regular expression would have started.
  for (let end = pos + 1; end < pos + 14; end++) {
    const code = text.charCodeAt(end);
    if (code === 34) {
      input.pos = end + 1;
      return text.slice(pos + 1, end);
    }
    if (code < 32 || code === 92) break;
  }
  const match = take(input, STRING_PATTERN);
  return match ? stringOf(input, match[1]) : undefined;
}

/** Tries readers that begin alike, in turn, until rereading has cost too much. */
export function readFirst(input: Input, readers: readonly TextReader[], depth = 0): unknown {
  const { pos } = input;
  for (const read of readers) {
    const value = read(input, depth);
    if (value !== undefined) return value;
    input.wasted += input.pos - pos;
    input.pos = pos;
    if (input.wasted > input.text.length) break;
  }
  return undefined;
}

/** Leaves one value, for which there is no reader, to `JSON.parse` and its step. */
export function readSlowly(input: Input, fromJson: Step): unknown {
  const text = input.text.slice(input.pos, endOfValue(input.text, input.pos));
  input.pos += text.length;
  input.wasted += text.length;
  return runStep(fromJson, JSON.parse(text), rootPlace(text, undefined, HANDOVER_DEPTH));
}
