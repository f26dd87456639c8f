/** Pieces of TypeScript. All text from the user's types passes through here, and stays text. */
import { lowerFirst, upperFirst } from "../../model/case.js";
import type { Literal } from "../../model/model.js";

export function literal(value: Literal): string {
  if (typeof value === "bigint") return `${value}n`;
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\ufeff]/g, unicodeEscape);
}

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function list(values: readonly Literal[]): string {
  return `[${values.map(literal).join(", ")}]`;
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function propertyName(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

export function camelCase(words: string): string {
  const parts = words.split(/[^A-Za-z\d]+/).filter(Boolean);
  const name = parts
    .map((part) =>
      upperFirst(parts.length > 1 && /^[A-Z\d]+$/.test(part) ? part.toLowerCase() : part),
    )
    .join("")
    .slice(-60);
  return /^[A-Za-z]/.test(name) ? lowerInitials(name) : `value${name}`;
}

/** `URLList` starts a name as `urlList`. */
export function lowerInitials(name: string): string {
  return lowerFirst(name.replace(/^[A-Z]+(?![a-z])/, (initials) => initials.toLowerCase()));
}

export function docComment(text: string | undefined): string {
  const lines =
    text
      ?.replaceAll("*/", "*\\/")
      .replace(/@/g, "\\@")
      .split(/[\n\r\u2028\u2029]/) ?? [];
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** Statements in braces, after a head such as `if (done)`. */
export function block(head: string, lines: readonly string[]): string {
  return `${head} {\n${lines.join("\n")}\n}`;
}

/** Like `block`, with no braces around a lone statement. That one must not be an `if`, a loop or a declaration. */
export function branch(head: string, lines: readonly string[]): string {
  return lines.length === 1 ? `${head} ${lines[0]}` : block(head, lines);
}

/** Makes any expression safe beside an operator. The formatter drops the parentheses that are needless. */
export function operand(expression: string): string {
  return `(${expression})`;
}

export function objectLiteral(
  properties: readonly (readonly [name: string, value: string])[],
): string {
  const parts = properties.map(([name, value]) =>
    name === value && isIdentifier(name) && name !== "__proto__"
      ? name
      : `${propertyName(name)}: ${value}`,
  );
  return `{ ${parts.join(", ")} }`;
}
