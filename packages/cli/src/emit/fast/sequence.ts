/** The body of a fast reader: runs of expected text, each read by one regular expression, and calls between them. */
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, Shape } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { skipAliases, stepOf, tableOf, valueOfText } from "../steps/call.js";
import { hasReader } from "./coverage.js";
import { inlineOf, isInline } from "./inline.js";
import type { InlineContext } from "./inline.js";
import { depthArgument } from "./layout.js";
import type { Order } from "./layout.js";

export class Sequence implements InlineContext {
  readonly printer: Printer;
  readonly definition: Definition;
  readonly order: Order;
  readonly used = new Set<string>();
  /** The statements that build the result. They come last, when all text has proved to be as expected. */
  readonly building: string[] = [];
  readonly #lines: string[] = [];
  #source = "";
  #captures: string[] = [];

  constructor(printer: Printer, definition: Definition, order: Order) {
    this.printer = printer;
    this.definition = definition;
    this.order = order;
  }

  /** Whether whitespace is expected too, which costs little beside tables of numbers. */
  get isSpaced(): boolean {
    return this.printer.contents.bulky.has(this.definition);
  }

  get hasPendingText(): boolean {
    return this.#source !== "";
  }

  expect(source: string, captures: readonly string[] = []): void {
    this.#source += source;
    this.#captures.push(...captures);
  }

  add(...lines: string[]): void {
    this.#flush();
    this.#lines.push(...lines);
  }

  variable(words: string): string {
    return this.printer.scope.local(words, this.used);
  }

  /** Reads a value, and returns the expression for it. */
  read(shape: Shape, words: string): string {
    if (!isInline(this.printer, shape) || (!this.hasPendingText && this.#scanner(shape)))
      return this.call(shape, words);
    const { source, captures, value } = inlineOf(this, shape, words);
    this.expect(source, captures);
    return value;
  }

  call(shape: Shape, words: string): string {
    const variable = this.variable(words);
    this.add(
      `const ${variable} = ${this.callOf(shape)};`,
      `if (${variable} === undefined) return undefined;`,
    );
    return variable;
  }

  /** The expression that reads a value by itself. */
  callOf(aliased: Shape): string {
    const { printer } = this;
    const shape = skipAliases(printer, aliased);
    if (shape.kind === "nullable" || shape.kind === "orEmpty") {
      const whenNull =
        shape.kind === "nullable" ? "null" : valueOfText(printer, shape.inner, shape.empty);
      return `${printer.call("skipNull", "input")} ? ${whenNull} : ${this.callOf(shape.inner)}`;
    }
    const table = tableOf(printer, shape, "reading");
    if (table) return printer.call("readNumbers", "input", table);
    const scanner = this.#scanner(shape);
    if (scanner) return printer.call(scanner, "input");
    if (shape.kind !== "ref" || !hasReader(shape))
      return printer.call("readSlowly", "input", stepOf(printer, shape, "fromJson"));
    return `${printer.functionOf(shape.definition, "read")}(${["input", ...depthArgument(this.definition, shape.definition)].join(", ")})`;
  }

  /** The condition that skips a run of text without captures, if it is there. */
  skipOf(source: string): string {
    const char = /^\\?([,:[\]{}])$/.exec(source)?.[1];
    return char
      ? this.printer.call(this.isSpaced ? "skipToken" : "skipChar", "input", literal(char))
      : this.printer.call("skip", "input", this.#patternOf(source));
  }

  finish(...lines: string[]): string[] {
    this.#flush();
    return [...this.#lines, ...this.building, ...lines];
  }

  #scanner(shape: Shape): "readString" | "readNumber" | undefined {
    const body = bodyOf(shape);
    return body.kind !== "scalar"
      ? undefined
      : body.scalar === "string"
        ? "readString"
        : body.scalar === "number"
          ? "readNumber"
          : undefined;
  }

  #patternOf(source: string): string {
    // `spacedPattern` finds the strings in a pattern by their quotes.
    const maker =
      this.isSpaced && !source.includes("\\\\")
        ? "spacedPattern"
        : /<\w+>/.test(source)
          ? "pattern"
          : undefined;
    const value = maker
      ? `/* @__PURE__ */ ${this.printer.call(maker, `/${source}/`)}`
      : `/${source}/y`;
    // Named after its first key, so that a new field renames no other pattern.
    const isStart = this.#lines.length === 0;
    const key = isStart
      ? ""
      : (/"(\w+)":/.exec(source)?.[1] ?? "end").replace(/(?:^|_+)(\w)/g, (_, first: string) =>
          first.toUpperCase(),
        );
    return this.printer.constant(this.printer.stemOf(this.definition) + key, "Pattern", value);
  }

  #flush(): void {
    const [source, captures] = [this.#source, this.#captures];
    [this.#source, this.#captures] = ["", []];
    if (source === "") return;
    if (captures.length === 0) {
      // Closing brackets are quicker to test one by one.
      const pieces = /^(?:\\[\]}]){1,3}$/.test(source) ? (source.match(/../g) ?? []) : [source];
      this.#lines.push(
        `if (${pieces.map((piece) => `!${this.skipOf(piece)}`).join(" || ")}) return undefined;`,
      );
      return;
    }
    const match = this.#lines.length === 0 ? "match" : this.variable(`${captures[0]} match`);
    const take = this.printer.call("take", "input", this.#patternOf(source));
    this.#lines.push(
      `const ${match} = ${take};`,
      `if (!${match}) return undefined;`,
      `const [, ${captures.join(", ")}] = ${match};`,
    );
  }
}
