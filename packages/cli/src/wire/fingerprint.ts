import type { Body, Definition } from "./shapes.js";

/** A text that is equal for equal pieces of a plan. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (key === "definition") return (part as Definition).id;
    if (key === "span" || key === "spans") return undefined;
    return typeof part === "bigint" ? { bigint: String(part) } : part;
  });
}

export interface Outline {
  /** The body without the definitions that it refers to, which are the `children`. */
  text: string;
  children: Definition[];
}

export function outlineOf(body: Body): Outline {
  const children: Definition[] = [];
  const text = JSON.stringify(body, (key, part: unknown) => {
    if (key === "definition") return children.push(part as Definition);
    if (key === "span" || key === "spans") return undefined;
    return typeof part === "bigint" ? { bigint: String(part) } : part;
  });
  return { text, children };
}
