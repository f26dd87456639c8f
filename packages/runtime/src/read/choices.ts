import type { Step } from "../core/place.js";
import { probe } from "../fast/probe.js";
import { defined, scanScalar } from "./scalars.js";
import type { Reader } from "./scan.js";
import { literalWords, takeWord, wordsOf } from "./words.js";
import type { Words } from "./words.js";

/** Reads one of the literals. */
export function literalReader(...literals: unknown[]): Reader {
  let words: Words<unknown> | undefined;
  return (scan) => {
    const word = takeWord(scan, (words ??= literalWords(literals)));
    return word !== undefined ? word.meaning : defined(words.meanings.get(scanScalar(scan)));
  };
}

/** Reads a scalar that `fromJson` converts. What it makes of the `known` ones is kept. */
export function choiceReader(fromJson: Step, ...known: unknown[]): Reader {
  let words: Words<unknown> | undefined;
  return (scan) => {
    const word = takeWord(
      scan,
      (words ??= wordsOf(known.map((wire) => [wire, fromJson(wire, probe, 0)]))),
    );
    if (word) return word.meaning;
    return fromJson(scanScalar(scan), probe, 0);
  };
}
