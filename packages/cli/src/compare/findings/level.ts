import type { Shape } from "../../wire/shapes.js";
import type { Json, Path } from "../../wire/reading/json.js";
import type { Part, Reading } from "../../wire/reading/reading.js";

/** One place in a JSON document, as each of two revisions reads it. */
export interface Level {
  /** The `@codec` type that the document is of. */
  type: string;
  document: Json;
  path: Path;
  parent: Level | undefined;
  writer: Side;
  reader: Side;
}

export type Side = { shape: Shape; reading: Reading } & Partial<Part>;

/** The level under a key, if both revisions read what stands there. */
export function levelAt(parent: Level, key: Path[number]): Level | undefined {
  const writer = parent.writer.reading.parts.get(key);
  const reader = parent.reader.reading.parts.get(key);
  return writer && reader && { ...parent, path: [...parent.path, key], parent, writer, reader };
}

/** The level, and then each around it. */
export function outwards(level: Level): Level[] {
  return level.parent ? [level, ...outwards(level.parent)] : [level];
}
