/** Reads `@example` tags, which `derive=sample` falls back on. */
import { ts } from "ts-morph";
import { findTagComments } from "./comments.js";

const EXAMPLES = new WeakMap<ts.SourceFile, Map<ts.Node, string[]>>();

/** The text of each, without a code fence. To spread into what has them. */
export function examplesOn(nodes: readonly ts.Node[]): { examples?: string[] } {
  const examples = nodes.flatMap((node) => {
    const host = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    return examplesIn(node.getSourceFile()).get(host) ?? [];
  });
  return examples.length > 0 ? { examples } : {};
}

function examplesIn(file: ts.SourceFile): Map<ts.Node, string[]> {
  let byHost = EXAMPLES.get(file);
  if (byHost) return byHost;
  EXAMPLES.set(file, (byHost = new Map<ts.Node, string[]>()));
  for (const { host, text } of findTagComments(file, (name) => name === "example"))
    if (host) byHost.set(host, [...(byHost.get(host) ?? []), ...textsOf(text)]);
  return byHost;
}

/** Unlike other tags, an example runs on until the next tag. */
function textsOf(comment: string): string[] {
  const text = comment.replace(/^\/\*+|^\/\/+|\*\/$/g, " ").replace(/^[ \t]*\*(?=\s|@|$)/gm, " ");
  return [...text.matchAll(/(?<=\s)@example\b([^]*?)(?=\s@\w+(?:\s|$)|$)/g)]
    .map(([, example = ""]) =>
      example
        .trim()
        .replace(/^```\w*\s([^]*)```$/, "$1")
        .trim(),
    )
    .filter(Boolean);
}
