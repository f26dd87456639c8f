/** Tells origins of one type apart: `Record<string, Id>` and `Record<string, number>` have different tags. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Reader } from "../reader.js";
import { suspectsOf } from "./lost-tags.js";
import { parametersIn, written } from "./origin.js";
import type { Origin, Scope } from "./origin.js";
import { stepsOf } from "./steps.js";

/** The same text for origins with the same names and tags in the same places. */
export function keyOf(reader: Reader, origin: Origin): string {
  return reader.once(keyOf, origin, () => {
    const of = (origins: Iterable<Origin>): string[] =>
      [...origins].map((each) => keyOf(reader, each));
    switch (origin.kind) {
      case "written":
        return syntaxKey(reader, origin.node, origin.scope);
      case "declared":
        return joined(reader, [nameKey(reader, origin.symbol), ...of(origin.args)]);
      case "lost":
        return joined(
          reader,
          suspectsOf(reader, origin).map(({ symbol }) => `?${reader.idOf(symbol)}`),
        );
      default:
        return joined(reader, of(origin.origins));
    }
  });
}

function syntaxKey(reader: Reader, node: ts.Node, scope: Scope): string {
  const symbol = ts.isTypeQueryNode(node)
    ? reader.checker.getSymbolAtLocation(node.exprName)
    : reader.referencedSymbol(node);
  const argument = symbol && scope.get(symbol);
  const keys = [
    argument ? keyOf(reader, argument) : nameKey(reader, symbol),
    ts.isLiteralTypeNode(node) ? node.getText() : "",
    // The checker has one `{}`, but a dependency's means more than the user's.
    ts.isTypeLiteralNode(node) && node.members.length === 0
      ? `{${reader.isDependency(node.getSourceFile())}}`
      : "",
    reader.annotations.peek(node) === NO_ANNOTATIONS ? "" : `@${reader.idOf(node)}`,
  ];
  // By what it leads to, or a type that maps a recursive one would get a new key at each level.
  const access = ts.isIndexedAccessTypeNode(node) && scope.size > 0 && written(reader, node, scope);
  const steps = access && isBound(reader, node, scope) ? stepsOf(reader, access) : [];
  if (
    steps.length > 0 &&
    steps.every(({ origin }) => origin.kind !== "lost" || origin.behind !== access)
  )
    keys.push(...steps.map(({ origin }) => keyOf(reader, origin)));
  else ts.forEachChild(node, (child) => void keys.push(syntaxKey(reader, child, scope)));
  return joined(reader, keys);
}

function isBound(reader: Reader, node: ts.Node, scope: Scope): boolean {
  return parametersIn(reader, node).every((parameter) => scope.has(parameter));
}

function nameKey(reader: Reader, symbol: ts.Symbol | undefined): string {
  const isOwn =
    symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && !reader.isBuiltin(symbol);
  return isOwn ? `#${reader.idOf(symbol)}` : "";
}

/** Kept short, since keys are made of keys. */
function joined(reader: Reader, keys: readonly string[]): string {
  const present = keys.filter(Boolean);
  if (present.length === 0 || (present.length === 1 && keys.length < 4 && keys[0]))
    return present[0] ?? "";
  return `k${reader.idOf(keys.join())}`;
}
