import type { CodecError } from "../core/error.js";
import { indentUnit } from "../text/indent.js";
import { inputError } from "../text/syntax.js";
import { pipeText } from "./decode.js";
import type { TextSource } from "./decode.js";
import type { Transform } from "./pipe.js";
import { causeOf, isWhitespace, positionAfter, START, syntaxErrorAt } from "./position.js";
import { isPunctuation, Printer } from "./printer.js";
import { DEFAULT_MAX_RECORD_LENGTH } from "./record.js";

/** Lays out any JSON as `JSON.stringify` would, changing only whitespace and building nothing. */
export function indentJson(
  source: TextSource,
  indent: number | string = 2,
): AsyncIterableIterator<string> {
  return pipeText(source, new Indenter(new Printer(indentUnit(indent))));
}

const OUTPUT_LENGTH = 16_384;
const STRING_PART = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const CUT_ESCAPE = /\\(?:u[\da-fA-F]{0,3})?$/y;
const WORD_PART = /[\w.+-]+/y;
const WORD = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

/** Cuts text into tokens for the printer. A string passes in parts, so it can have any length. */
class Indenter implements Transform<string, string> {
  private readonly printer: Printer;
  private inString = false;
  /** The start of a number or literal. */
  private word = "";
  /** The start of an escape, to be read again with the next text. */
  private cutEscape = "";
  private text = "";
  /** The position of `text[0]`. */
  private position = START;

  constructor(printer: Printer) {
    this.printer = printer;
  }

  *push(piece: string): Generator<string> {
    const text = (this.text = this.cutEscape + piece);
    this.cutEscape = "";
    for (let at = 0; at < text.length;) {
      at = this.read(at);
      if (this.printer.output !== "") yield this.printer.take();
    }
    this.position = positionAfter(
      this.position,
      text.slice(0, text.length - this.cutEscape.length),
    );
    this.text = this.cutEscape;
  }

  *end(): Generator<string> {
    if (WORD.test(this.word)) this.finishWord(0);
    if (this.inString || !this.printer.isComplete) {
      const isEmpty = this.printer.isEmpty && this.word === "";
      throw this.fault(this.text.length, isEmpty ? "empty input" : "cut-off input");
    }
    if (this.printer.output !== "") yield this.printer.take();
  }

  /** Reads until the text ends or there is enough output, which deep nesting makes much longer. */
  private read(at: number): number {
    const { text, printer } = this;
    while (at < text.length && printer.output.length < OUTPUT_LENGTH) {
      if (this.inString) at = this.readString(at, at);
      else if (this.word !== "") at = this.readWord(at);
      else if (isWhitespace(text.charCodeAt(at))) at++;
      else {
        const char = text.charAt(at);
        const problem = printer.begin(char);
        if (problem !== undefined) throw this.fault(at, problem);
        if (char === '"') at = this.readString(at, at + 1);
        else if (isPunctuation(char)) at++;
        else at = this.readWord(at);
      }
    }
    return at;
  }

  private readString(start: number, at: number): number {
    const { text } = this;
    for (let end; text[at] !== '"' && (end = matchEnd(STRING_PART, text, at)) > at;) at = end;
    this.inString = text[at] !== '"';
    if (!this.inString) at++;
    this.printer.output += text.slice(start, at);
    if (!this.inString || at === text.length) return at;

    if (matchEnd(CUT_ESCAPE, text, at) > at) {
      this.cutEscape = text.slice(at);
      return text.length;
    }
    throw this.fault(
      at,
      text[at] === "\\" ? "a bad escape" : "a line break or control character in a string",
    );
  }

  private readWord(at: number): number {
    const end = matchEnd(WORD_PART, this.text, at);
    this.word += this.text.slice(at, end);
    if (this.word.length > DEFAULT_MAX_RECORD_LENGTH) {
      throw inputError("limit", `a number is longer than ${DEFAULT_MAX_RECORD_LENGTH} characters`);
    }
    if (end < this.text.length) this.finishWord(end);
    return end;
  }

  private finishWord(end: number): void {
    if (this.word === "") throw this.fault(end, "expected a value");
    if (!WORD.test(this.word)) {
      const { line, column } = positionAfter(this.position, this.text.slice(0, end));
      const start = { line, column: column - this.word.length };
      throw syntaxErrorAt(start, causeOf(this.word, 0, "invalid JSON: expected a value"));
    }
    this.printer.output += this.word;
    this.word = "";
  }

  private fault(at: number, problem: string): CodecError {
    const position = positionAfter(this.position, this.text.slice(0, at));
    return syntaxErrorAt(position, causeOf(this.text, at, `invalid JSON: ${problem}`));
  }
}

/** Where a sticky pattern's match ends, or `at` without one. */
function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
