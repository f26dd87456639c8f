/**
 * Finds the syntax that the items of a computed type come from. The checker knows only that
 * `Readonly<Cents[]>` holds numbers, and would lose the tags of `Cents`.
 */
import { ts } from "ts-morph";
import { declaredTypeNodes } from "../compiler/questions.js";
import type { Bindings, Reader } from "../reader.js";
import { basesOf, bindArguments, bindHeritage, boundNode } from "../types/generics.js";
import { sourcesOf } from "../types/type-nodes.js";
import type { Hint } from "../types/type-nodes.js";

/** A node, with the arguments that are in force inside what it names. */
export interface Layer {
  node: ts.TypeNode;
  bindings: Bindings;
}

/** The hint's nodes and all that they alias, map and extend, the outermost first. */
export function layersOf(reader: Reader, { nodes, bindings }: Hint): Layer[] {
  const layers: Layer[] = [];
  // A map visits what is added to it meanwhile.
  const pending = new Map(nodes.map((node) => [boundNode(reader, node, bindings), bindings]));
  for (const [node, outer] of pending) {
    const inner = bindingsInside(reader, node, outer);
    layers.push({ node, bindings: inner });
    for (const operand of operandsOf(reader, node, outer)) {
      const next = boundNode(reader, operand, inner);
      if (!pending.has(next)) pending.set(next, inner);
    }
  }
  return layers;
}

function bindingsInside(reader: Reader, node: ts.TypeNode, outer: Bindings): Bindings {
  if (ts.isIndexedAccessTypeNode(node)) {
    const owner = boundNode(reader, node.objectType, outer);
    return bindHeritage(
      reader,
      reader.referencedSymbol(owner),
      bindArguments(reader, owner, outer),
    );
  }
  if (!ts.isConditionalTypeNode(node)) return bindArguments(reader, node, outer);
  // `T extends Promise<infer U>` takes the argument that `T` has in the same place.
  const bindings = new Map(outer);
  const given = argumentsOf(unaliased(reader, boundNode(reader, node.checkType, outer)));
  argumentsOf(node.extendsType).forEach((pattern, index) => {
    const symbol =
      ts.isInferTypeNode(pattern) && reader.checker.getSymbolAtLocation(pattern.typeParameter.name);
    if (symbol && given[index]) bindings.set(symbol, boundNode(reader, given[index], outer));
  });
  return bindings;
}

function unaliased(reader: Reader, node: ts.TypeNode): ts.TypeNode {
  const alias = reader.referencedSymbol(node)?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias && !alias.typeParameters ? alias.type : node;
}

function argumentsOf(node: ts.TypeNode): readonly ts.TypeNode[] {
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node))
    return argumentsOf(node.type);
  if (!ts.isArrayTypeNode(node)) return (node as ts.NodeWithTypeArguments).typeArguments ?? [];
  return [ts.isParenthesizedTypeNode(node.elementType) ? node.elementType.type : node.elementType];
}

function operandsOf(reader: Reader, node: ts.TypeNode, bindings: Bindings): ts.TypeNode[] {
  if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType, node.checkType];
  if (ts.isMappedTypeNode(node)) return node.type ? indexedIn(node.type) : [];
  if (ts.isFunctionTypeNode(node)) return [node.type];
  // A variable's type, or what a function returns.
  if (ts.isTypeQueryNode(node)) {
    const value = reader.checker.getSymbolAtLocation(node.exprName);
    return declaredTypeNodes((value && reader.resolveAlias(value).declarations) ?? []);
  }
  if (ts.isTupleTypeNode(node)) {
    const [only] = node.elements;
    return only && node.elements.length === 1 && ts.isRestTypeNode(only) ? [only.type] : [];
  }
  const symbol = reader.referencedSymbol(node);
  if (symbol?.name === "Promise" && reader.isBuiltin(symbol)) return [...argumentsOf(node)];
  return [...sourcesOf(reader, node, bindings), ...basesOf(reader, symbol)];
}

/** The `T` of each `T[K]` in a mapped type's value. */
function indexedIn(node: ts.Node): ts.TypeNode[] {
  if (ts.isIndexedAccessTypeNode(node)) return [node.objectType];
  const found: ts.TypeNode[] = [];
  ts.forEachChild(node, (child) => void found.push(...indexedIn(child)));
  return found;
}

/** What the mapped types and index signatures among the layers say of a key, or of its value. */
export function entryNodes(
  reader: Reader,
  layers: readonly Layer[],
  part: "key" | "value",
  hasEntry: (type: ts.Type) => boolean,
): ts.TypeNode[] {
  return layers.flatMap(({ node, bindings }) => {
    const type = reader.checker.getTypeFromTypeNode(node);
    if (!(type.flags & ts.TypeFlags.Object) || !hasEntry(type)) return [];
    const mapped = type.getSymbol()?.declarations?.filter(ts.isMappedTypeNode) ?? [];
    const indexes = reader.checker
      .getIndexInfosOfType(type)
      .flatMap(({ declaration }) => declaration ?? []);
    const written =
      part === "value"
        ? declaredTypeNodes([...mapped, ...indexes])
        : [
            ...mapped.flatMap(({ typeParameter }) => typeParameter.constraint ?? []),
            ...declaredTypeNodes(indexes.flatMap(({ parameters }) => [...parameters])),
          ];
    return written.map((each) => boundNode(reader, each, bindings));
  });
}

/** The accesses that are being followed. In a recursive type, one can lead back to itself. */
const FOLLOWED = new WeakSet<ts.Node>();

/** The syntax of `T[number]`, `T[0]` or `T[string]`, where no declared field has that key. */
export function itemNodes(
  reader: Reader,
  access: ts.IndexedAccessTypeNode,
  bindings: Bindings,
): ts.TypeNode[] {
  if (FOLLOWED.has(access)) return [];
  FOLLOWED.add(access);
  const layers = layersOf(reader, { nodes: [access.objectType], bindings });
  FOLLOWED.delete(access);
  const index = reader.checker.getTypeFromTypeNode(access.indexType);
  const items = layers.flatMap(({ node, bindings }) => {
    const written = ts.isArrayTypeNode(node)
      ? [node.elementType]
      : ts.isTupleTypeNode(node)
        ? node.elements.filter((_, at) => !index.isNumberLiteral() || at === index.value)
        : [];
    return written.map((item) =>
      boundNode(reader, ts.isNamedTupleMember(item) ? item.type : item, bindings),
    );
  });
  return [...items, ...entryNodes(reader, layers, "value", () => true)];
}
