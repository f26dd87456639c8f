import type { Codec } from "../codec/codec.js";
import type { CodecError } from "../core/error.js";
import { inputError, parseJson } from "../text/syntax.js";
import { pipeText } from "./decode.js";
import type { TextSource } from "./decode.js";
import { ElementEnd } from "./element-end.js";
import type { Transform } from "./pipe.js";
import { causeOf, isWhitespace, positionAfter, START, syntaxErrorAt } from "./position.js";
import type { Position } from "./position.js";
import { RecordReader, SKIPPED } from "./record.js";
import type { ReadOptions } from "./record.js";

/** Reads one top-level array, element by element. */
export function readArray<T>(
  codec: Pick<Codec<T>, "unmarshal">,
  source: TextSource,
  options: ReadOptions = {},
): AsyncIterableIterator<T> {
  return pipeText(source, new ArrayReader(codec, options));
}

type State =
  "before array" | "after bracket" | "in element" | "after element" | "after comma" | "done";

class ArrayReader<T> implements Transform<string, T> {
  private readonly records: RecordReader<T>;
  private readonly elementEnd = new ElementEnd();
  private state: State = "before array";
  private text = "";
  /** The position of `text[counted]`. Lines are counted only for an error, and at a text's end. */
  private position = START;
  private counted = 0;
  /** Where the current element starts: an index in `text`, until that has been counted. */
  private elementStart: number | Position = START;

  constructor(codec: Pick<Codec<T>, "unmarshal">, options: ReadOptions) {
    this.records = new RecordReader(codec, "array", () => this.locateElement(), options);
  }

  *push(text: string): Generator<T> {
    this.text = text;
    this.counted = 0;
    for (let at = 0; at < text.length;) {
      if (this.state !== "in element") {
        if (!this.startsElement(at)) {
          at++;
          continue;
        }
        this.state = "in element";
        this.elementStart = at;
        this.elementEnd.begin(text.charCodeAt(at));
      }
      const end = this.elementEnd.find(text, at);
      if (end < 0) {
        this.records.append(text.slice(at));
        break;
      }
      this.state = "after element";
      const value = this.records.finish(text.slice(at, end));
      if (value !== SKIPPED) yield value;
      at = end;
    }
    this.locateElement();
    this.positionOf(text.length);
  }

  end(): IterableIterator<T> {
    if (this.state === "done") return [].values();
    if (this.state === "in element" && this.records.text !== "") {
      // A missing quote or bracket also runs to the end, and then is the real cause.
      try {
        parseJson(this.records.text);
      } catch (error) {
        throw this.records.explain(error, this.records.text);
      }
    }
    const cause = this.state === "before array" ? "empty input" : "cut-off input";
    throw syntaxErrorAt(this.position, `invalid JSON: ${cause}`);
  }

  /** Takes one character of the array's own punctuation, unless an element starts there. */
  private startsElement(at: number): boolean {
    if (isWhitespace(this.text.charCodeAt(at))) return false;
    const char = this.text.charAt(at);
    switch (this.state) {
      case "before array":
        if (char === "[") this.state = "after bracket";
        else if (!/[{"\dtfn-]/.test(char)) throw this.fault(at, 'expected "["');
        else throw inputError("type", "expected array (for JSON Lines, use readLines)");
        return false;
      case "after element":
        if (char !== "," && char !== "]") throw this.fault(at, 'expected "," or "]"');
        this.state = char === "," ? "after comma" : "done";
        return false;
      case "done":
        throw this.fault(at, "text after the array (for JSON Lines, use readLines)");
      default:
        // The codec would skip a byte-order mark.
        if (char === "," || char === "\ufeff") throw this.fault(at, "expected a value");
        if (char !== "]") return true;
        if (this.state === "after comma") throw this.fault(at, 'a trailing comma before "]"');
        this.state = "done";
        return false;
    }
  }

  private fault(at: number, expectation: string): CodecError {
    const cause = causeOf(this.text, at, `invalid JSON: ${expectation}`);
    return syntaxErrorAt(this.positionOf(at), cause);
  }

  private locateElement(): Position {
    if (typeof this.elementStart === "number") {
      this.elementStart = this.positionOf(this.elementStart);
    }
    return this.elementStart;
  }

  private positionOf(at: number): Position {
    this.position = positionAfter(this.position, this.text.slice(this.counted, at));
    this.counted = at;
    return this.position;
  }
}
