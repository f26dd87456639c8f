import { distance } from "fastest-levenshtein";

/** A name that needs more edits than this is another name, however long it is. */
const MAX_EDITS = 8;

/** The candidate that `word` is most likely a misspelling of. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const wanted = word.toLowerCase();
  let allowed = Math.min(Math.max(2, word.length / 3), MAX_EDITS);
  let best: string | undefined;
  for (const candidate of candidates) {
    // The distance costs the product of the lengths, and is at least their difference.
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits <= allowed) [best, allowed] = [candidate, edits - 1];
  }
  return best;
}
