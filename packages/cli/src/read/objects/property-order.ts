/** Orders properties as declared, inherited ones first. The checker's order for mapped types varies. */
import { ts } from "ts-morph";
import { mappedTypeOf } from "../compiler/internals.js";
import { isSameType } from "../compiler/likeness.js";
import {
  compareNodes,
  compareText,
  isKeyof,
  objectFlagsOf,
  targetOf,
} from "../compiler/questions.js";
import { allLayers, traceMembers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { written } from "../origins/origin.js";
import type { Written } from "../origins/origin.js";
import { syntaxOf } from "../origins/recovery.js";
import type { Reader } from "../reader.js";

export function orderedProperties(reader: Reader, layer: Layer): ts.Symbol[] {
  const byName = new Map(
    reader.checker.getPropertiesOfType(layer.type).map((symbol) => [symbol.name, symbol]),
  );
  return [...new Set(orderedNames(reader, layer.type, layer))].flatMap(
    (name) => byName.get(name) ?? [],
  );
}

/** `top` is the origin of `type`, or of a type that is made from it. */
function orderedNames(reader: Reader, type: ts.Type, top: Layer): string[] {
  if (type.isIntersection()) return type.types.flatMap((part) => orderedNames(reader, part, top));
  const symbols = reader.checker.getPropertiesOfType(type);
  const names = symbols.map(({ name }) => name);
  const target = targetOf(type);
  if (target.isClassOrInterface())
    return [
      ...reader.checker.getBaseTypes(target).flatMap((base) => orderedNames(reader, base, top)),
      ...names,
    ];
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return names;

  const { modifiersType: source } = mappedTypeOf(reader.checker, type);
  const isMapping = source && source.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  const sorted = [...symbols].sort((a, b) => {
    const [first, second] = [a.declarations?.[0], b.declarations?.[0]];
    return (first && second && compareNodes(first, second)) || compareText(a.name, b.name);
  });
  const own = new Set(names);
  const inOrder = (isMapping ? orderedNames(reader, source, top) : []).filter((name) =>
    own.has(name),
  );
  if (new Set(inOrder).size === own.size) return inOrder;
  return [...inOrder, ...writtenKeys(reader, type, top), ...sorted.map(({ name }) => name)].filter(
    (name) => own.has(name),
  );
}

/** The keys of a mapped type, in the order of what stands after its `in`. */
function writtenKeys(reader: Reader, type: ts.Type, top: Layer): string[] {
  const node = type.symbol.declarations?.find(ts.isMappedTypeNode);
  const found = allLayers(reader, top).findLast(
    (layer) =>
      layer.origin.kind === "written" &&
      layer.origin.node === node &&
      isSameType(reader.checker, layer.type, type),
  );
  const origin = (found?.origin as Written | undefined) ?? syntaxOf(reader, type);
  const keys = node?.typeParameter.constraint;
  if (!origin || !keys) return [];
  const listed = new Set<ts.Node>();
  return traceMembers(reader, written(reader, keys, origin.scope)).flatMap((key) => {
    const source = allLayers(reader, key).find(
      (layer) => layer.origin.kind === "written" && isKeyof(layer.origin.node),
    )?.origin as Written | undefined;
    if (!source)
      return key.type.isStringLiteral() || key.type.isNumberLiteral()
        ? [String(key.type.value)]
        : [];
    if (listed.has(source.node)) return [];
    listed.add(source.node);
    const operand = written(reader, (source.node as ts.TypeOperatorNode).type, source.scope);
    return traceMembers(reader, operand).flatMap((layer) =>
      orderedNames(reader, layer.type, layer),
    );
  });
}
