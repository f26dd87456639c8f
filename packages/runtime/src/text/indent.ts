import { inputError } from "./syntax.js";

/** One level of indentation, read as `JSON.stringify` reads it. */
export function indentUnit(indent: number | string): string {
  if (typeof indent === "number") return " ".repeat(Math.max(0, Math.min(indent, 10)));
  if (/[^ \t\n\r]/.test(indent)) throw inputError("type", "indent must be a number or whitespace");
  return indent.slice(0, 10);
}

/** Lays out valid JSON as `JSON.stringify` does, changing only the whitespace between tokens. */
export function indentText(text: string, indent: number | string): string {
  const unit = indentUnit(indent);
  const newLine = (depth: number): string => unit && `\n${unit.repeat(depth)}`;
  let depth = 0;
  let inString = false;
  // A pattern for a whole string would overflow the engine's stack on one with many escapes.
  return text.replace(/\\.|[[{]\s*[\]}]|["[\]{},:]|\s+/g, (token) => {
    if (token === '"') inString = !inString;
    if (inString) return token;
    if (token === "[" || token === "{") return token + newLine(++depth);
    if (token === "]" || token === "}") return newLine(--depth) + token;
    if (token === ",") return token + newLine(depth);
    return token === ":" && unit ? ": " : token.replace(/\s/g, "");
  });
}
