// Names and texts, many of them chosen to break generated code or a generated regular expression.
import type { Random } from "../support/random.js";

const PLAIN = `id title userID HTTPError top_left createdAt x y count label sha256Sum _private $ref
  value json key parent at input match items index depth name text fields content part tag item
  class default new length size then constructor toString valueOf hasOwnProperty toJSON __proto__
  undefined NaN isObject take skip probe enter own pattern`.split(/\s+/);

// prettier-ignore
export const HOSTILE = [
  'a"b', "it's", "`tick`", "${x}1", "*/end", "/*start", "//line", "two\nlines", "cr\rlf", "tab\there",
  "back\\slash", "ends\\", "\u2028sep", "nul\0", "é", "日本", "😀", "\ud800lone", "a b", "c  d", " lead",
  "<string>", "<next>", "(x|y)*", "[z-a]", "^$", "a.b", "c,d", "e=f", "@type", "$&", "$1", "{}", "?", "a ? b : c",
  "a + b", "</script>", "0", "7", "10", "-1", "01", "4294967295", "null", "true", "",
];

// prettier-ignore
export const TYPE_NAMES = [
  "Key", "Place", "Input", "Fields", "Step", "Codec", "Result", "JsonValue", "Choices", "Handlers",
  "CodecError", "Value", "Json", "Item", "Known", "URLList", "lower", "Größe", "$Dollar", "With_", "Object_",
  "Numbers", "First", "With", "Fast", "Day", "Raw", "Unknown", "Choice", "Instance", "Url", "Bigint", "JSON",
];

/** Hands out words that stay distinct under every case rule. */
export class Words {
  readonly #used = new Set<string>();

  constructor(
    readonly random: Random,
    reserved: readonly string[] = [],
  ) {
    for (const word of reserved) this.reserve(word);
  }

  next(suits: (word: string) => boolean = () => true): string {
    for (let attempt = 0; ; attempt++) {
      const word = this.random.pick(this.random.chance(0.2) ? HOSTILE : PLAIN);
      const unique = attempt < 20 ? word : word + attempt;
      if (suits(unique) && this.reserve(unique)) return unique;
    }
  }

  copy() {
    return new Words(this.random, [...this.#used]);
  }

  /** A word that can be the value of an option. */
  option() {
    return this.next((word) => word !== "");
  }

  /** A word that can be an item of `alias=`, `tag=` or `path=`. */
  item() {
    return this.next((word) => word !== "" && !/[.,]/.test(word));
  }

  /** Returns whether the word was still free. */
  reserve(word: string) {
    const folded = word.toLowerCase().replace(/[_-]/g, "");
    return !this.#used.has(folded) && Boolean(this.#used.add(folded));
  }
}

export const isIdentifier = (word: string) => /^[A-Za-z_$][\w$]*$/.test(word);

/** A TypeScript literal, which may also stand in a comment. */
export function literal(value: unknown) {
  if (typeof value === "bigint") return `${value}n`;
  return JSON.stringify(value).replaceAll("*/", "*\\/").replaceAll("\u2028", "\\u2028");
}

export const propertyName = (word: string) => (isIdentifier(word) ? word : literal(word));
