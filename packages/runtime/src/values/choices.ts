import { quote } from "../core/error.js";
import type { Issue, Key } from "../core/error.js";
import { malformed, mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";
import { noteOtherSpelling } from "../core/spelling.js";

/** Pairs of a wire value and the value in memory. The first pair for a value is the one written. */
export type Choices = readonly (readonly [wire: unknown, value: unknown])[];

export function checkLiteral(literal: unknown, value: unknown, parent: Place, key: Key): unknown {
  if (value === literal) return literal;
  return unknownChoice([literal], value, parent, key);
}

export function checkOneOf(
  literals: readonly unknown[],
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  for (let index = 0; index < literals.length; index++)
    if (literals[index] === value) return literals[index];
  return unknownChoice(literals, value, parent, key);
}

/** `fallback` takes every unknown value of a kind that the choices have. */
export function choiceFromJson(
  choices: Choices,
  json: unknown,
  parent: Place,
  key: Key,
  fallback?: unknown,
): unknown {
  for (const choice of choices) {
    if (choice[0] !== json) continue;
    // An enum that is written by name reads its numbers too.
    if (
      parent.run.trial &&
      typeof json === "number" &&
      choiceToJson(choices, choice[1], parent, key) !== json
    )
      noteOtherSpelling(parent);
    return choice[1];
  }
  const known = choices.map(([wire]) => wire);
  if (fallback === undefined || !hasKindOf(known, json))
    return unknownChoice(known, json, parent, key);
  // The value is lost, so a member of the union that keeps it must win.
  const { trial } = parent.run;
  if (trial?.scores) trial.dropped += 0.5;
  return fallback;
}

export function choiceToJson(choices: Choices, value: unknown, parent: Place, key: Key): unknown {
  for (const choice of choices) if (choice[1] === value) return choice[0];
  return unknownChoice([...new Set(choices.map(([, known]) => known))], value, parent, key);
}

function hasKindOf(known: readonly unknown[], value: unknown): boolean {
  const kind = typeof value;
  return kind !== "object" && known.some((literal) => typeof literal === kind);
}

function unknownChoice(
  known: readonly unknown[],
  value: unknown,
  parent: Place,
  key: Key,
): undefined {
  parent.run.trial?.onMisfit?.(known.length === 1, value, parent);
  // In place of a lone literal, as in `"" | Item[]`, stands data, which a message must not quote.
  if (known.length === 1 && !parent.run.trial) return malformed(listOf(known), value, parent, key);
  if (hasKindOf(known, value)) return unknownVariant(known, value, parent, key);
  return mismatch(listOf(known), value, parent, key);
}

export function listOf(known: readonly unknown[]): string {
  const list = known.slice(0, 30).map(quote).join(", ");
  if (known.length === 1) return list;
  return `one of ${list}${known.length > 30 ? ", …" : ""}`;
}

export function unknownVariant(
  known: readonly unknown[],
  tag: unknown,
  parent: Place,
  key: Key,
): undefined {
  const { trial, issues } = parent.run;
  const isAlike = ({ code }: Issue): boolean => code === "unknown_variant";
  const suggests = !trial && issues.filter(isAlike).length < MAX_SUGGESTIONS;
  const guess = suggests && typeof tag === "string" && nearestTag(tag, known);
  const hint = guess ? `; did you mean ${quote(guess)}?` : "";
  const problem = `unknown variant ${quote(tag)}, expected ${listOf(known)}`;
  return report("unknown_variant", problem + hint, tag, parent, key);
}

/** A caller reads the first few messages, and an attacker would have all of them searched. */
const MAX_SUGGESTIONS = 5;

function nearestTag(tag: string, known: readonly unknown[]): unknown {
  const word = tag.slice(0, 80).toLowerCase();
  let nearest: unknown;
  let fewest = Math.min(word.length / 3 + 1.5, word.length);
  for (const candidate of known) {
    if (typeof candidate !== "string") continue;
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const edits = editDistance(word, candidate.toLowerCase());
    if (edits < fewest) [nearest, fewest] = [candidate, edits];
  }
  return nearest;
}

function editDistance(a: string, b: string): number {
  // The distance of each start of `b` from what has been read of `a`. An unset one is its length.
  const row: number[] = [];
  let left = b.length;
  for (let index = 0; index < a.length; index++) {
    let diagonal = index;
    left = index + 1;
    for (let column = 0; column < b.length; column++) {
      const above = row[column] ?? column + 1;
      if (a[index] !== b[column]) diagonal++;
      row[column] = left = Math.min(left + 1, above + 1, diagonal);
      diagonal = above;
    }
  }
  return left;
}
