import type { CaseRule } from "./options.js";

const WORD_BOUNDARY = /[_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;
const EVERY_CAPITAL = /[_-]+|(?=\p{Lu})/u;

export function upperFirst(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

export function lowerFirst(word: string): string {
  return word.replace(/^./u, (first) => first.toLowerCase());
}

export function splitWords(name: string, atEveryCapital = false): string[] {
  return name.split(atEveryCapital ? EVERY_CAPITAL : WORD_BOUNDARY).filter(Boolean);
}

export function applyCase(name: string, rule: CaseRule, atEveryCapital = false): string {
  if (rule === "none") return name;
  const prefix = /^[_$]*/.exec(name)?.[0] ?? "";
  return prefix + joinWords(splitWords(name.slice(prefix.length), atEveryCapital), rule);
}

function joinWords(words: string[], rule: Exclude<CaseRule, "none">): string {
  switch (rule) {
    case "camelCase":
      return lowerFirst(words.map(upperFirst).join(""));
    case "PascalCase":
      return words.map(upperFirst).join("");
    case "snake_case":
      return words.join("_").toLowerCase();
    case "SCREAMING_SNAKE_CASE":
      return words.join("_").toUpperCase();
    case "kebab-case":
      return words.join("-").toLowerCase();
    case "lowercase":
      return words.join("").toLowerCase();
    case "UPPERCASE":
      return words.join("").toUpperCase();
  }
}
