import type { Definition } from "./shapes.js";

/** A text that is equal for equal pieces of a plan. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (key === "definition") return (part as Definition).id;
    if (key === "span" || key === "spans") return undefined;
    return typeof part === "bigint" ? { bigint: String(part) } : part;
  });
}
