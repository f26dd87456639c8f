/** Reads `@example` tags, which `derive=sample` falls back on. */
import { ts } from "ts-morph";

/** The text of each, without a code fence. To spread into what has them. */
export function examplesOn(nodes: readonly ts.Node[]): { examples?: string[] } {
  const examples = nodes
    .flatMap((node) => ts.getJSDocTags(node))
    .filter(({ tagName }) => tagName.text === "example")
    .map(({ comment }) => ts.getTextOfJSDocComment(comment)?.trim() ?? "")
    .map((text) => text.replace(/^```\w*\s([^]*)```$/, "$1").trim())
    .filter(Boolean);
  return examples.length > 0 ? { examples } : {};
}
