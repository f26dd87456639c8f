/** Finds the origin of what is inside a type: a field, an item, a key. */
import { ts } from "ts-morph";
import { computedPropertyOf } from "../compiler/internals.js";
import { typeArgumentsOf } from "../compiler/likeness.js";
import { declaredTypeNodes, isKeyof } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { typeSourceOf } from "./expressions.js";
import { layersBelow, traceMembers } from "./layers.js";
import type { Layer } from "./layers.js";
import { valueFor } from "./mapped-types.js";
import { grouped, lost, written } from "./origin.js";
import type { Origin, Scope, Written } from "./origin.js";

export type Part =
  | { of: "field"; name: string }
  /** Of the index signature for `keyType`. */
  | { of: "key" | "value"; keyType: ts.Type }
  /** An `argument` of a built-in, such as an array's item, or an `element` of a tuple. */
  | { of: "argument" | "element"; index: number }
  /** What a function returns. */
  | { of: "result" };

/** `type` is the checker's type for that part. */
export function partOf(reader: Reader, layer: Layer, part: Part, type: ts.Type): Origin {
  return findPart(reader, layer, part) ?? lost(type, layer.origin);
}

/** Absent if the type has no such part. */
export function findPart(reader: Reader, layer: Layer, part: Part): Origin | undefined {
  const own = ownPart(reader, layer, part);
  if (own) return own;
  const below = layersBelow(reader, layer).filter(({ link }) => link !== "operand");
  const found = below.flatMap((each) => findPart(reader, each, part) ?? []);
  // Bases agree on a field, or the heir declares it again.
  if (found.length > 0)
    return below[0]?.link === "base" ? found[0] : grouped(reader, "every", found);
  const type = typeOfPart(reader, layer.type, part);
  const isBuiltin = part.of === "field" && reader.checker.isArrayLikeType(layer.type);
  const source = part.of === "field" && typeSourceOf(reader, layer.type.getProperty(part.name));
  return type && lost(type, isBuiltin ? undefined : source || layer.origin);
}

function typeOfPart(reader: Reader, type: ts.Type, part: Part): ts.Type | undefined {
  const { checker } = reader;
  switch (part.of) {
    case "field": {
      const property = type.getProperty(part.name);
      return property && checker.getTypeOfSymbol(property);
    }
    case "key":
    case "value": {
      const info = indexOf(reader, type, part.keyType);
      return part.of === "key" ? info?.keyType : info?.type;
    }
    case "argument":
      return reader.isBuiltin(type.getSymbol())
        ? typeArgumentsOf(checker, type)[part.index]
        : undefined;
    case "element":
      return checker.isTupleType(type) ? typeArgumentsOf(checker, type)[part.index] : undefined;
    case "result":
      return type.getCallSignatures().at(-1)?.getReturnType();
  }
}

function indexOf(reader: Reader, type: ts.Type, keyType: ts.Type): ts.IndexInfo | undefined {
  return reader.checker.getIndexInfosOfType(type).find((info) => info.keyType === keyType);
}

/** The part, if the layer's own syntax spells it out. */
function ownPart(reader: Reader, layer: Layer, part: Part): Origin | undefined {
  const { origin, type } = layer;
  if (origin.kind === "declared") {
    if (part.of !== "argument") return memberOf(reader, type, origin.nodes, origin.scope, part);
    return origin.symbol === type.getSymbol() && reader.isBuiltin(origin.symbol)
      ? origin.args[part.index]
      : undefined;
  }
  if (origin.kind !== "written") return undefined;
  const { node, scope } = origin;
  const at = (inner: ts.TypeNode | undefined): Origin | undefined =>
    inner && written(reader, inner, scope);
  if (ts.isTypeLiteralNode(node)) return memberOf(reader, type, [node], scope, part);
  if (ts.isArrayTypeNode(node)) return part.of === "argument" ? at(node.elementType) : undefined;
  if (ts.isTupleTypeNode(node))
    return part.of === "element" ? elementOf(reader, origin, node, part.index) : undefined;
  if (ts.isMappedTypeNode(node))
    return layersBelow(reader, layer).some(({ link }) => link === "same")
      ? undefined
      : mappedPart(reader, layer, origin, node, part);
  if (part.of !== "result") return undefined;
  const signature =
    ts.isFunctionTypeNode(node) || ts.isTypeQueryNode(node)
      ? type.getCallSignatures().at(-1)
      : undefined;
  const declaration = signature?.declaration;
  return (
    declaration &&
    (at(declaredTypeNodes([declaration])[0]) ?? lost(signature.getReturnType(), declaration))
  );
}

function memberOf(
  reader: Reader,
  type: ts.Type,
  owners: readonly ts.Node[],
  scope: Scope,
  part: Part,
): Origin | undefined {
  const declarations =
    part.of === "field"
      ? type.getProperty(part.name)?.declarations
      : part.of === "key" || part.of === "value"
        ? [indexOf(reader, type, part.keyType)?.declaration ?? []].flat()
        : [];
  const own = declarations?.filter((node) => owners.includes(containerOf(node))) ?? [];
  const [first] = own;
  if (!first) return undefined;
  const isMethod = ts.isMethodSignature(first) || ts.isMethodDeclaration(first);
  const [node] = declaredTypeNodes(
    part.of === "key" && ts.isIndexSignatureDeclaration(first)
      ? first.parameters
      : isMethod
        ? []
        : own,
  );
  return node ? written(reader, node, scope) : lost(typeOfPart(reader, type, part) ?? type, first);
}

/** The interface, class or literal that declares a field. */
export function containerOf(field: ts.Node): ts.Node {
  return ts.isParameter(field) ? field.parent.parent : field.parent;
}

function mappedPart(
  reader: Reader,
  layer: Layer,
  origin: Written,
  node: ts.MappedTypeNode,
  part: Part,
): Origin | undefined {
  const { checker } = reader;
  const { type } = layer;
  if (!typeOfPart(reader, type, part)) return undefined;
  switch (part.of) {
    case "field": {
      const { keyType } = computedPropertyOf(type.getProperty(part.name) as ts.Symbol);
      return keyType && valueFor(reader, origin, node, keyType);
    }
    case "key": {
      const { constraint } = node.typeParameter;
      const [operand] = layersBelow(reader, layer);
      if (constraint && !isKeyof(constraint) && operand?.link !== "operand")
        return written(reader, constraint, origin.scope);
      return operand && findPart(reader, operand, part);
    }
    case "value":
      return valueFor(reader, origin, node, part.keyType);
    case "argument":
      return valueFor(reader, origin, node, checker.getNumberType());
    case "element": {
      const { fixedLength } = (type as ts.TupleTypeReference).target;
      if (part.index < fixedLength)
        return valueFor(reader, origin, node, checker.getStringLiteralType(String(part.index)));
      // The checker maps the rest as an array of its own, which leaves its items much as they were.
      const [operand] = layersBelow(reader, layer);
      return operand && findPart(reader, operand, part);
    }
    case "result":
      return undefined;
  }
}

/** The `X` of a tuple's `...X`. */
export function spreadOf(element: ts.Node): ts.TypeNode | undefined {
  const isSpread =
    ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken);
  return isSpread ? element.type : undefined;
}

/** Absent if another tuple is spread into this one. */
function elementOf(
  reader: Reader,
  { scope }: Written,
  { elements }: ts.TupleTypeNode,
  index: number,
): Origin | undefined {
  const spreads = elements
    .flatMap((element) => spreadOf(element) ?? [])
    .map((node) => written(reader, node, scope));
  const [spread] = spreads;
  const element = elements[index];
  if (!element || spreads.length > 1 || (spread && !reader.checker.isArrayType(spread.type)))
    return undefined;
  const isNamedArray = spread && spreadOf(element) && !ts.isArrayTypeNode(spread.node);
  const [array] = isNamedArray ? traceMembers(reader, spread) : [];
  return array ? itemOf(reader, array) : written(reader, element, scope);
}

/** An array's item, or any element of a tuple. */
export function itemOf(reader: Reader, layer: Layer): Origin | undefined {
  if (!reader.checker.isTupleType(layer.type))
    return findPart(reader, layer, { of: "argument", index: 0 });
  const elements = typeArgumentsOf(reader.checker, layer.type).map((type, index) =>
    partOf(reader, layer, { of: "element", index }, type),
  );
  return grouped(reader, "some", elements);
}

/** What `T[K]` takes from each member of `T`, for each key in `K`. */
export function accessedOrigins(
  reader: Reader,
  origin: Written,
  { objectType, indexType }: ts.IndexedAccessTypeNode,
): Origin[] {
  const keys = traceMembers(reader, written(reader, indexType, origin.scope)).map(
    ({ type }) => type,
  );
  const found = traceMembers(reader, written(reader, objectType, origin.scope)).flatMap((layer) =>
    keys.flatMap((key) => accessedIn(reader, layer, key) ?? []),
  );
  return found.length > 0 ? [...new Set(found)] : [lost(origin.type, origin)];
}

export function accessedIn(reader: Reader, layer: Layer, key: ts.Type): Origin | undefined {
  const { checker } = reader;
  const name = key.isStringLiteral() || key.isNumberLiteral() ? String(key.value) : "";
  const isField = layer.type.getProperty(name) !== undefined;
  if (
    checker.isArrayLikeType(layer.type) &&
    (key.flags & ts.TypeFlags.NumberLike || /^\d+$/.test(name))
  )
    return isField
      ? findPart(reader, layer, { of: "element", index: Number(name) })
      : itemOf(reader, layer);
  if (isField) return findPart(reader, layer, { of: "field", name });
  const infos = checker.getIndexInfosOfType(layer.type);
  const info =
    infos.find(({ keyType }) => keyType === key) ??
    infos.find(({ keyType }) => checker.isTypeAssignableTo(key, keyType)) ??
    infos[0];
  return info && findPart(reader, layer, { of: "value", keyType: info.keyType });
}
