/** Which halves of a codec, reading and writing, an output exports. */
import type { Declaration } from "../../model/model.js";
import type { Definition } from "../../wire/shapes.js";

export type Half = "read" | "write";

export function exportsHalf({ annotations }: Declaration, half: Half): boolean {
  const { only = "both" } = annotations.options;
  return only === "both" || only === half;
}

export function isOneSided({ home }: Definition): boolean {
  return home !== undefined && !(exportsHalf(home, "read") && exportsHalf(home, "write"));
}
