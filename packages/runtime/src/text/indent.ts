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
  const lineBreak = (depth: number): string => unit && `\n${unit.repeat(depth)}`;
  const token = /["[\]{},:]|[^"[\]{},:\s]+/g;
  let result = "";
  let depth = 0;
  let justOpened = false;
  for (let match; (match = token.exec(text));) {
    let piece = match[0];
    if (piece === "]" || piece === "}") {
      depth--;
      if (!justOpened) result += lineBreak(depth);
    } else if (justOpened) result += lineBreak(depth);

    justOpened = piece === "[" || piece === "{";
    if (justOpened) depth++;
    else if (piece === ",") piece += lineBreak(depth);
    else if (piece === ":") piece += unit && " ";
    else if (piece === '"') {
      let end = token.lastIndex;
      while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
      piece = text.slice(match.index, (token.lastIndex = end + 1));
    }
    result += piece;
  }
  return result;
}
