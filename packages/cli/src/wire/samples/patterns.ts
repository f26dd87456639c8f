/** Makes strings that are likely to match a regular expression. Assertions are left to chance, so the caller tests them. */
import { RegExpParser } from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";
import { drawBelow, drawFrom } from "@polycodegen/runtime";
import type { Random } from "@polycodegen/runtime";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"];
const PUNCTUATION = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ "];
/** Old characters, whose Unicode properties are the same in every engine. */
const RARE = [..."\t\n\réÉñßαΩжЖאبहก語あア한€😀"];

type Part = AST.Alternative | AST.Element;

interface Attempt {
  random: Random;
  /** How many characters there may be beyond the fewest. */
  spare: number;
  /** How often, in 4, a quantifier goes on. */
  eagerness: number;
  captures: Map<AST.Node, string>;
}

/** Gives a function that makes one string, of `least` to `most` characters if it can. */
export function patternWriter(
  source: string,
  flags: string,
): (random: Random, least: number, most: number) => string {
  const { alternatives } = new RegExpParser().parsePattern(source, 0, source.length, {
    unicode: flags.includes("u"),
  });
  const alphabets = new Map<string, string[]>();
  const alphabet = (node: AST.Node): string[] => {
    if (!alphabets.has(node.raw)) alphabets.set(node.raw, alphabetOf(node, flags));
    return alphabets.get(node.raw) ?? [];
  };

  function write(node: Part, attempt: Attempt): string {
    const { random, captures } = attempt;
    switch (node.type) {
      case "Alternative":
        return node.elements.map((element) => write(element, attempt)).join("");
      case "Group":
      case "CapturingGroup": {
        const text = write(drawFrom(random, node.alternatives), attempt);
        captures.set(node, text);
        return text;
      }
      case "Quantifier": {
        let text = "";
        const goesOn = (): boolean =>
          attempt.spare > 0 && drawBelow(random, 4) < (node.max > 1 ? attempt.eagerness : 2);
        for (let count = 0; count < node.min || (count < node.max && goesOn()); count++) {
          if (count >= node.min) attempt.spare -= Math.max(1, shortest(node.element));
          text += write(node.element, attempt);
        }
        return text;
      }
      case "Backreference":
        return [node.resolved]
          .flat()
          .map((group) => captures.get(group) ?? "")
          .join("");
      case "Assertion":
        return "";
      case "Character":
        return String.fromCodePoint(node.value);
      case "CharacterClass":
      case "CharacterSet":
      case "ExpressionCharacterClass":
        return alphabet(node).length > 0 ? drawFrom(random, alphabet(node)) : "";
    }
  }

  return (random, least, most) => {
    const whole = drawFrom(random, alternatives);
    const fewest = shortest(whole);
    const length = Math.min(most, Math.max(least, fewest) + drawBelow(random, 12));
    const eagerness = 2 + drawBelow(random, 3);
    const text = write(whole, { random, spare: length - fewest, eagerness, captures: new Map() });
    // A pattern without an anchor leaves that end free.
    const padding = "a".repeat(Math.max(0, least - [...text].length));
    if (!whole.raw.endsWith("$")) return text + padding;
    return whole.raw.startsWith("^") ? text : padding + text;
  };
}

function shortest(node: Part): number {
  switch (node.type) {
    case "Alternative":
      return node.elements.reduce((sum, element) => sum + shortest(element), 0);
    case "Group":
    case "CapturingGroup":
      return Math.min(...node.alternatives.map(shortest));
    case "Quantifier":
      return node.min * shortest(node.element);
    case "Assertion":
    case "Backreference":
      return 0;
    default:
      return 1;
  }
}

/** The characters to fill a class with: the most ordinary kind that it has. */
function alphabetOf(node: AST.Node, flags: string): string[] {
  const matcher = new RegExp(`^${node.raw}$`, flags);
  const named = (node.type === "CharacterClass" ? node.elements : []).flatMap((element) => {
    if (element.type === "CharacterClassRange") return [element.min.value, element.max.value];
    return element.type === "Character" ? [element.value] : [];
  });
  const listed = named.map((code) => String.fromCodePoint(code));
  const kinds = [
    [...LETTERS, ...listed.filter((char) => /[!-~]/.test(char))],
    PUNCTUATION,
    listed,
    RARE,
  ];
  const matching = kinds.map((chars) => chars.filter((char) => matcher.test(char)));
  // What a lookahead asks for beside `.` is often a digit or a sign.
  if (node.raw === "." || node.raw === "\\S") return [...LETTERS, ..."0123456789!#$%&*-_@"];
  return matching.find(({ length }) => length > 0) ?? [];
}
