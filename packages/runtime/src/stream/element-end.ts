import { isWhitespace } from "./position.js";

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Finds where an array's element ends, by quotes and brackets alone. The codec checks the rest. */
export class ElementEnd {
  private isBare = false;
  private depth = 0;
  private inString = false;
  /** 1 if the last text ended with the backslash of an escape. */
  private escaped = 0;

  begin(firstCode: number): void {
    this.isBare = firstCode !== QUOTE && firstCode !== OPEN_BRACKET && firstCode !== OPEN_BRACE;
  }

  /** The index after the element's last character, or -1 if it goes on in the next text. */
  find(text: string, from: number): number {
    if (this.isBare) return findBareEnd(text, from);
    let { depth, inString } = this;
    let at = from + this.escaped;
    let isComplete = false;
    while (at < text.length && !isComplete) {
      const code = text.charCodeAt(at++);
      if (code === QUOTE) {
        inString = !inString;
        isComplete = !inString && depth === 0;
      } else if (inString) {
        if (code === BACKSLASH) at++;
      } else if (code === OPEN_BRACE || code === OPEN_BRACKET) depth++;
      else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) isComplete = --depth === 0;
    }
    this.depth = depth;
    this.inString = inString;
    this.escaped = at > text.length ? 1 : 0;
    return isComplete ? at : -1;
  }
}

/** A number, `true`, `false` or `null` ends only where something else starts. */
function findBareEnd(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA || code === CLOSE_BRACKET || isWhitespace(code)) return at;
  }
  return -1;
}
