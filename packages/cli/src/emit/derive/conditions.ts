/** Pieces of the conditions that guards are made of. */
import { operand } from "../code/syntax.js";

export const ALWAYS = "true";
export const NEVER = "false";

export function allOf(tests: readonly string[]): string {
  const needed = [...new Set(tests)].filter((test) => test !== ALWAYS);
  return needed.length > 1 ? needed.map(operand).join(" && ") : (needed[0] ?? ALWAYS);
}

export function anyOf(tests: readonly string[]): string {
  if (tests.includes(ALWAYS)) return ALWAYS;
  const possible = tests.filter((test) => test !== NEVER);
  return possible.length > 1 ? possible.map(operand).join(" || ") : (possible[0] ?? NEVER);
}

export function demand(test: string): string {
  const [, left, right] = /^((?:typeof )?[\w[\].]+) === ("\w*"|\w+)$/.exec(test) ?? [];
  return `if (${left ? `${left} !== ${right}` : `!${operand(test)}`}) return false;`;
}
