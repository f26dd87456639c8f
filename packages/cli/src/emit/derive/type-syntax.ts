/** Pieces of TypeScript's types. */
import { matchesTemplate } from "@polycodegen/runtime";
import type { Hole } from "../../model/model.js";
import type { Dynamic } from "../../wire/shapes.js";
import { docComment, isIdentifier, literal, operand } from "../code/syntax.js";

/** The members of a union. None is `never`. */
export type Alternatives = string[];

export interface Property {
  key: string;
  type: Alternatives;
  optional?: boolean;
  description?: string | undefined;
}

export interface Index {
  key: Dynamic["key"];
  type: Alternatives;
}

export function unionText(alternatives: Alternatives): string {
  const all = new Set(alternatives);
  return [...all].filter((each) => !all.has(baseOf(each))).join(" | ") || "never";
}

/** The primitive that swallows a literal type, or "". A linter refuses the two side by side. */
function baseOf(type: string): string {
  if (/^(?:"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`)$/.test(type)) return "string";
  if (/^-?\d[\d.e+-]*$/.test(type)) return "number";
  return type === "true" || type === "false" ? "boolean" : "";
}

/** Any string or number, in a form that does not swallow the literals beside it. */
export function otherValues(kind: string): string {
  return `(${kind} & {})`;
}

export function templateType(texts: readonly string[], holes: readonly Hole[]): string {
  const spell = (hole: Hole | undefined): string =>
    hole === undefined ? "" : `\${${/^[A-Z]/.test(hole) ? `${hole}<string>` : hole}}`;
  const escape = (text: string): string =>
    literal(text)
      .slice(1, -1)
      .replace(/\\(.)/g, (escaped, char: string) => (char === '"' ? char : escaped))
      .replace(/`|\$\{/g, "\\$&");
  return `\`${texts.map((text, index) => escape(text) + spell(holes[index])).join("")}\``;
}

export function intersection(parts: readonly Alternatives[]): Alternatives {
  if (parts.some(({ length }) => length === 0)) return [];
  if (parts.length === 1) return parts.flat();
  return [parts.map((part) => operand(unionText(part))).join(" & ")];
}

export function objectType(
  properties: readonly Property[],
  indexes: readonly Index[] = [],
): string {
  const named = properties.map(
    ({ key, type, optional, description }) =>
      `${docComment(description)}${isIdentifier(key) ? key : literal(key)}${optional ? "?" : ""}: ${unionText(type)};`,
  );
  const others = indexes.map(({ key, type }) => `[key: ${keyType(key)}]: ${unionText(type)};`);
  // Beside an optional property, an index signature would have to allow `undefined`.
  if (others.length > 0 && properties.some(({ optional }) => optional))
    return `${braces(named)} & ${braces(others)}`;
  return braces(
    named.length + others.length > 0 ? [...named, ...others] : ["[key: string]: never"],
  );
}

function braces(members: readonly string[]): string {
  const gap = members.length > 3 || members.some((member) => member.includes("\n")) ? "\n" : " ";
  return `{${gap}${members.join(gap)}${gap}}`;
}

function keyType(key: Dynamic["key"]): string {
  if (key.kind === "pattern") return templateType(key.texts, key.holes);
  return key.kind === "any" ? "string" : "number";
}

export function coversKey(key: Dynamic["key"], name: string): boolean {
  if (key.kind === "pattern") return matchesTemplate(name, key.texts, key.holes);
  return key.kind === "any" || String(Number(name)) === name;
}
