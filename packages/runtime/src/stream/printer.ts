type Expected = "value" | "key" | "colon" | "separator";

/** Line breaks up to this depth are built once. */
const CACHED_DEPTHS = 64;

export function isPunctuation(char: string): boolean {
  return (
    char === ":" || char === "," || char === "{" || char === "}" || char === "[" || char === "]"
  );
}

/** Checks the order of JSON's tokens, and writes the punctuation and whitespace between them. */
export class Printer {
  output = "";
  private readonly unit: string;
  private readonly lineBreaks: string[];
  private expected: Expected = "value";
  private justOpened = false;
  private depth = 0;
  /** For each open level, 1 if it is an object. */
  private levels = new Uint8Array(64);

  constructor(unit: string) {
    this.unit = unit;
    this.lineBreaks = Array.from({ length: CACHED_DEPTHS }, (_, depth) => lineBreak(unit, depth));
  }

  get isEmpty(): boolean {
    return this.depth === 0 && this.expected === "value";
  }

  get isComplete(): boolean {
    return this.depth === 0 && this.expected === "separator";
  }

  take(): string {
    const { output } = this;
    this.output = "";
    return output;
  }

  /**
   * Takes a token's first character, and returns what is wrong if it cannot come next.
   * The caller writes strings, numbers and literals itself.
   */
  begin(char: string): string | undefined {
    if (this.isComplete) return "text after the value (JSON Lines?)";
    const inObject = this.levels[this.depth] === 1;
    const closer = inObject ? "}" : "]";
    const firstOfMember = inObject ? "key" : "value";

    if (char === closer && this.depth > 0) {
      if (this.justOpened || this.expected === "separator") {
        this.close(closer);
        return undefined;
      }
      if (this.expected === firstOfMember) return `a trailing comma before "${closer}"`;
    }
    if (this.justOpened) this.output += this.lineBreak();
    this.justOpened = false;

    switch (this.expected) {
      case "key":
        if (char !== '"') return "expected a key in double quotes";
        this.expected = "colon";
        break;
      case "colon":
        if (char !== ":") return 'expected ":"';
        this.output += this.unit === "" ? ":" : ": ";
        this.expected = "value";
        break;
      case "separator":
        if (char !== ",") return `expected "," or "${closer}"`;
        this.output += `,${this.lineBreak()}`;
        this.expected = firstOfMember;
        break;
      case "value":
        if (char === "{" || char === "[") this.open(char);
        else if (isPunctuation(char)) return "expected a value";
        else this.expected = "separator";
    }
    return undefined;
  }

  private open(opener: "{" | "["): void {
    if (++this.depth === this.levels.length) {
      const levels = new Uint8Array(this.depth * 2);
      levels.set(this.levels);
      this.levels = levels;
    }
    this.levels[this.depth] = opener === "{" ? 1 : 0;
    this.output += opener;
    this.expected = opener === "{" ? "key" : "value";
    this.justOpened = true;
  }

  private close(closer: string): void {
    this.depth--;
    this.output += this.justOpened ? closer : this.lineBreak() + closer;
    this.expected = "separator";
    this.justOpened = false;
  }

  private lineBreak(): string {
    return this.lineBreaks[this.depth] ?? lineBreak(this.unit, this.depth);
  }
}

function lineBreak(unit: string, depth: number): string {
  return unit && `\n${unit.repeat(depth)}`;
}
