import { isShortAscii } from "@polycodegen/runtime";
import { upperFirst } from "../../model/case.js";
import type { Definition, WireLiteral } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { camelCase, literal } from "../code/syntax.js";

/** Gives the expression that writes a value at a position. */
type PutAt = (at: string) => string;

/** The statements that write one object or array. Neighbouring text that never changes is joined. */
export class Sequence {
  private readonly printer: Printer;
  private readonly stem: string;
  private readonly closing: string;
  private readonly lines: string[] = [];
  /** Text that is yet to be written, and the keys and constant values in it, which name it. */
  private pending: string;
  private keys: string[] = [];
  private values: string[] = [];
  /** Whether an entry has come before, and so a comma is due. */
  private hasEntry: "no" | "maybe" | "yes" = "no";
  /** Whether the pending text starts with a comma that may have to go. */
  private mayBeFirst = false;
  private readonly countsDepth: boolean;

  constructor(printer: Printer, definition: Definition, brackets: "{}" | "[]") {
    this.printer = printer;
    this.stem = printer.stemOf(definition);
    this.closing = brackets.charAt(1);
    this.pending = brackets.charAt(0);
    this.countsDepth = definition.cycle !== undefined;
    if (this.countsDepth) this.lines.push(`${printer.call("descend")};`);
  }

  addLines(...lines: string[]): void {
    this.lines.push(...lines);
  }

  addConstant(key: string | undefined, value: WireLiteral): void {
    this.start(key);
    this.pending += JSON.stringify(value);
    this.values.push(String(value));
  }

  add(key: string | undefined, put: PutAt): void {
    this.start(key);
    this.lines.push(`at = ${put(this.takePending())};`);
  }

  /** `put` gets the name of the key's text, which it writes itself, if at all. */
  addUncertain(key: string, conditions: readonly string[], put: (key: string) => string): void {
    const guard = conditions.length > 0 ? `if (${conditions.join(" && ")}) ` : "";
    this.addStatement(`${guard}at = ${put(this.constant(`,${JSON.stringify(key)}:`, [key]))};`);
  }

  addIf(key: string, conditions: readonly string[], put: PutAt): void {
    if (conditions.length === 0) return this.add(key, put);
    const mayBeFirst = this.hasEntry !== "yes";
    this.addUncertain(key, conditions, (text) => put(this.putText(text, mayBeFirst)));
  }

  /** For a statement that writes any number of entries. */
  addStatement(statement: string): void {
    if (this.pending) this.lines.push(`at = ${this.takePending()};`);
    this.lines.push(statement);
    if (this.hasEntry === "no") this.hasEntry = "maybe";
  }

  finish(): string[] {
    this.pending += this.closing;
    const end = this.takePending();
    return [...this.lines, `return ${this.countsDepth ? this.printer.call("ascend", end) : end};`];
  }

  private start(key: string | undefined): void {
    if (this.hasEntry !== "no") this.pending += ",";
    this.mayBeFirst ||= this.hasEntry === "maybe";
    this.hasEntry = "yes";
    if (key === undefined) return;
    this.pending += `${JSON.stringify(key)}:`;
    this.keys.push(key);
  }

  private takePending(): string {
    const { printer, pending, keys, values, mayBeFirst } = this;
    this.pending = "";
    this.keys = [];
    this.values = [];
    this.mayBeFirst = false;
    if (pending === "{") return printer.call("openObject", "at");
    if (pending === "}") return printer.call("closeObject", "at");
    return this.putText(this.constant(pending, values.length > 0 ? values : keys), mayBeFirst);
  }

  private putText(constant: string, mayBeFirst: boolean): string {
    return mayBeFirst ? this.printer.call("putKey", "at", constant) : `${constant}(at)`;
  }

  private constant(text: string, words: readonly string[]): string {
    const wanted = camelCase(wordsOfName(text, words).join(" "));
    const isTaken = text.startsWith("{") && !this.printer.scope.isFree(wanted);
    const name = isTaken ? `open${upperFirst(this.stem)}` : wanted;
    const made = `/* @__PURE__ */ ${this.printer.call(isShortAscii(text) ? "fixedText" : "anyFixedText", literal(text))}`;
    return this.printer.constant(name, "", made);
  }
}

/** `openSquare` for `{"kind":"square","side":`, and `putSideKey` for `,"side":`. */
function wordsOfName(text: string, words: readonly string[]): string[] {
  if (text === ",") return ["put comma"];
  if (/^[[{]/.test(text)) return ["open", ...(words.length > 0 ? words : ["list"])];
  if (text === "]") return ["close list"];
  return ["put", ...words, text.endsWith(":") ? "key" : "text"];
}
