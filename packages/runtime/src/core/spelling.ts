import type { Place } from "./place.js";

/** Far less than one dropped key, even when it is added for every value of a large document. */
const TIE_BREAKER = 2 ** -30;

/** Notes that a value was read from a spelling that is never written, so that a union prefers a member that does write it. */
export function noteOtherSpelling({ run: { trial } }: Place): void {
  if (trial?.scores) trial.dropped += TIE_BREAKER;
}
