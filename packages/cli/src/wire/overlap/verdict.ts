/** What becomes of the JSON that one shape writes, when another reads it. */
export type Overlap =
  /** The other refuses all of it, or drops a key. */
  | "apart"
  /** What it reads whole is the value that was written. */
  | "same"
  | Confusion;

/** Some JSON was `meant` as one thing, and is read as another, at the end of `path`. */
export interface Confusion {
  path: string;
  got: string;
  meant: string;
}

/** For JSON that may take any of several ways. */
export function anyOverlap<Way>(ways: Iterable<Way>, overlapOf: (way: Way) => Overlap): Overlap {
  let found: Overlap = "apart";
  for (const way of ways) {
    const overlap = overlapOf(way);
    if (typeof overlap === "object") return overlap;
    if (overlap === "same") found = overlap;
  }
  return found;
}

/** For JSON that must have each of several parts. */
export function everyOverlap<Part>(
  parts: Iterable<Part>,
  overlapOf: (part: Part) => Overlap,
): Overlap {
  let found: Overlap = "same";
  for (const part of parts) {
    const overlap = overlapOf(part);
    if (overlap === "apart") return overlap;
    if (found === "same") found = overlap;
  }
  return found;
}

export function below(step: string, overlap: Overlap): Overlap {
  return typeof overlap === "object" ? { ...overlap, path: step + overlap.path } : overlap;
}
