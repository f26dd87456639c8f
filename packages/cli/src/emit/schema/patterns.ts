/** Regular expressions, without anchors, that are valid in the Unicode mode that JSON Schema uses. */
import type { Hole } from "../../model/model.js";

export const INTEGER = "-?(?:0|[1-9][0-9]*)";
export const NUMBER = `${INTEGER}(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?`;

const ANYTHING = "[\\s\\S]*";
const OTHER_BASES = "0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+";
const DECIMAL = "[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?";

const HOLES: Record<Hole, string> = {
  string: ANYTHING,
  number: `(?:\\s*(?:${DECIMAL}|${OTHER_BASES})\\s*|\\s+)`,
  bigint: `-?(?:0|[1-9][0-9]*|${OTHER_BASES})`,
  Uppercase: "[^a-z]*",
  Lowercase: "[^A-Z]*",
  Capitalize: `(?:[^a-z]${ANYTHING})?`,
  Uncapitalize: `(?:[^A-Z]${ANYTHING})?`,
};

export function exactly(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

export function inAnyCase(text: string): string {
  return Array.from(text, (char) => {
    const forms = [char.toLowerCase(), char.toUpperCase(), char].filter(
      (form) => [...form].length === 1 && form.toLowerCase() === char.toLowerCase(),
    );
    const distinct = [...new Set(forms)];
    return distinct.length > 1 ? `[${distinct.join("")}]` : exactly(char);
  }).join("");
}

export function template(texts: readonly string[], holes: readonly Hole[]): string {
  return texts.map((text, index) => exactly(text) + holePattern(holes[index])).join("");
}

function holePattern(hole: Hole | undefined): string {
  return hole ? HOLES[hole] : "";
}

/** Matches a whole text that is one of `wanted` and none of `except`. */
export function whole(wanted: readonly string[], except: readonly string[] = []): string {
  const group = (parts: readonly string[]): string =>
    parts.length > 1 ? `(?:${parts.join("|")})` : parts.join("");
  return `^${except.length > 0 ? `(?!${group(except)}$)` : ""}${group(wanted)}$`;
}

/** Respells the habits that Unicode mode forbids, such as `\-` and `[\w-.]`, if that is enough. */
export function inUnicodeMode(source: string): string | undefined {
  const respelt = source.replace(/\\([^])(-?)/g, (escape, char: string, dash: string) => {
    if (/[dsw]/i.test(char)) return `\\${char}${dash && "\\x2d"}`;
    const isNeedless = /[ !"#%&',\-:;<=>@_`~]/.test(char);
    return isNeedless ? `\\x${char.charCodeAt(0).toString(16)}${dash}` : escape;
  });
  try {
    return new RegExp(respelt, "u").source;
  } catch {
    return undefined;
  }
}
