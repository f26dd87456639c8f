import type { Codec } from "../codec/codec.js";
import { CodecError } from "../core/error.js";
import type { Issue } from "../core/error.js";
import { inputError } from "../text/syntax.js";
import { BAD_BYTES, BAD_BYTES_CAUSE } from "./decode.js";
import { positionAfter, START, syntaxErrorAt } from "./position.js";
import type { Position } from "./position.js";

/** A fault in one record of a stream. */
export interface RecordError extends CodecError {
  /** The record's number, from 0. Bad records count, and blank lines do not. */
  readonly index: number;
  /** The line on which the record starts, from 1. */
  readonly line: number;
}

export interface ReadOptions {
  /** Takes each bad record, after which reading goes on. `text` is absent for one that is too long. */
  onError?: ((error: RecordError, text: string | undefined) => void) | undefined;
  /** The most characters in one record. Default: 64 × 1024 × 1024. */
  maxRecordLength?: number | undefined;
}

export const DEFAULT_MAX_RECORD_LENGTH = 64 * 1024 * 1024;

/** What is left of a record that was reported, or of a blank line. */
export const SKIPPED = /* @__PURE__ */ Symbol("skipped");

export type Layout = "lines" | "array";

/** Collects the parts of one record after another, and reads each with the codec. */
export class RecordReader<T> {
  private readonly codec: Pick<Codec<T>, "unmarshal">;
  private readonly layout: Layout;
  private readonly onError: ReadOptions["onError"];
  private readonly maxLength: number;
  /** Where the current record starts. Asked only for an error. */
  private readonly locate: () => Position;
  private index = 0;
  private isTooLong = false;
  /** The current record's text so far. */
  text = "";

  constructor(
    codec: Pick<Codec<T>, "unmarshal">,
    layout: Layout,
    locate: () => Position,
    { onError, maxRecordLength = DEFAULT_MAX_RECORD_LENGTH }: ReadOptions,
  ) {
    if (!(maxRecordLength >= 1)) throw new RangeError("maxRecordLength must be 1 or more");
    this.codec = codec;
    this.layout = layout;
    this.locate = locate;
    this.onError = onError;
    this.maxLength = maxRecordLength;
  }

  append(part: string): void {
    if (this.isTooLong) return;
    if (this.text.length + part.length <= this.maxLength) {
      this.text += part;
      return;
    }
    this.text = "";
    this.isTooLong = true;
    const problem = `the record is longer than maxRecordLength (${this.maxLength} characters)`;
    this.report(inputError("limit", problem), undefined);
  }

  finish(lastPart: string): T | typeof SKIPPED {
    this.append(lastPart);
    const text = detach(this.text);
    this.text = "";
    let value: T | typeof SKIPPED = SKIPPED;
    if (this.isTooLong) this.isTooLong = false;
    else if (isBlank(text)) return SKIPPED;
    else {
      try {
        value = this.codec.unmarshal(text);
      } catch (error) {
        this.report(error, text);
      }
    }
    this.index++;
    return value;
  }

  /** Restates an error about the current record's text as one about the stream. */
  explain(error: unknown, text = ""): RecordError {
    if (!(error instanceof CodecError)) throw error;
    const cause = error.code === "syntax" ? (clearerCause(text, this.layout) ?? error) : error;
    return recordError(cause, this.layout, this.index, this.locate());
  }

  private report(error: unknown, text: string | undefined): void {
    const { onError } = this;
    const explained = this.explain(error, text);
    if (!onError) throw explained;
    onError(explained, text?.split(BAD_BYTES).join("\ufffd"));
  }
}

/** Faults that a codec, which sees one record alone, would name wrongly. */
function clearerCause(text: string, layout: Layout): CodecError | undefined {
  const causeAt = (at: number, cause: string): CodecError =>
    syntaxErrorAt(positionAfter(START, text.slice(0, at)), cause);
  if (text.includes(BAD_BYTES)) return causeAt(text.indexOf(BAD_BYTES), BAD_BYTES_CAUSE);
  if (layout === "array") return undefined;
  if (/^[[{]\s*$/.test(text)) {
    return causeAt(1, "a cut-off line, or a value on several lines (for an array, use readArray)");
  }
  const returnAt = text.indexOf("\r");
  return returnAt < 0 ? undefined : causeAt(returnAt, "a line must end with LF or CRLF, not CR");
}

function isBlank(text: string): boolean {
  return text === "" || (text.charCodeAt(0) <= 0x20 && !/[^ \t\r]/.test(text));
}

/** A V8 substring keeps its parent alive, so a kept field would hold a whole chunk. This copies. */
function detach(text: string): string {
  return ` ${text}`.slice(1);
}

export function recordError(
  error: CodecError,
  layout: Layout,
  index: number,
  start: Position,
): RecordError {
  const issues = error.issues.map(({ code, path, message }): Issue => {
    const place = code === "syntax" ? / at line (\d+), column (\d+)$/.exec(message) : null;
    if (place) {
      const line = Number(place[1]);
      const column = Number(place[2]) + (line === 1 ? start.column - 1 : 0);
      message = `${message.slice(0, place.index)} at line ${start.line + line - 1}, column ${column}`;
    }
    if (layout === "array") {
      return { code, path: [index, ...path], message: `$[${index}]${message.slice(1)}` };
    }
    return { code, path, message: place ? message : `${message} (line ${start.line})` };
  });
  return Object.assign(new CodecError(issues as [Issue, ...Issue[]]), { index, line: start.line });
}
