/** Finds the `removed=` of the types that an object is made of. */
import { ts } from "ts-morph";
import { isNamedDeclaration } from "../compiler/questions.js";
import { NO_BINDINGS } from "../reader.js";
import type { Reader } from "../reader.js";
import { basesOf } from "../types/generics.js";
import { sourcesOf } from "../types/type-nodes.js";

/** A field that goes from a base goes from its heirs too, and from what is computed from it. */
export function removedKeysOf(
  reader: Reader,
  nodes: readonly ts.TypeNode[],
  parts: readonly ts.Type[],
): string[] {
  const extendedBy = (symbol: ts.Symbol | undefined): ts.TypeNode[] =>
    basesOf(reader, symbol).filter(
      ({ parent }) => ts.isHeritageClause(parent) && parent.token === ts.SyntaxKind.ExtendsKeyword,
    );
  const keys = new Set<string>();
  // A set visits what is added to it meanwhile.
  const pending = new Set([...nodes, ...parts.flatMap((part) => extendedBy(part.getSymbol()))]);
  for (const node of pending) {
    const symbol = reader.referencedSymbol(node);
    const named = reader.isBuiltin(symbol) ? [] : symbol?.declarations?.filter(isNamedDeclaration);
    for (const declaration of named ?? [])
      for (const key of reader.annotations.of(declaration).options.removed ?? []) keys.add(key);
    for (const next of [...sourcesOf(reader, node, NO_BINDINGS), ...extendedBy(symbol)])
      pending.add(next);
  }
  return [...keys];
}
