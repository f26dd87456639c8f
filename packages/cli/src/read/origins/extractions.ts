/** Finds where a generic type takes a value out of another type, as `T["at"]` and `{ at: infer U }` do. */
import { ts } from "ts-morph";
import { typeArgumentsOf } from "../compiler/likeness.js";
import { unionParts, unparenthesized } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { trace, traceMembers } from "./layers.js";
import type { Layer } from "./layers.js";
import { operandsOf } from "./mapped-types.js";
import { grouped, written } from "./origin.js";
import type { Declared, Origin, Written } from "./origin.js";
import { accessedIn } from "./parts.js";

export interface Taking {
  /** Its value is what is taken. */
  layer: Layer;
  holder: Origin;
  /** The fields that it may be taken from. An item has none. */
  names: readonly string[];
  /** The key is that of a mapped type, whose field then has the tags of the one that it takes. */
  isMapped: boolean;
  /** How the holder was taken in turn, if its origin does not show that. */
  outer?: Taking;
}

/** Absent too if the holder is being mapped, since its tags then follow. */
export function takingAt(reader: Reader, layer: Layer): Taking | undefined {
  const { origin } = layer;
  if (origin.kind === "lost") return takingByPath(reader, layer);
  if (origin.kind !== "written") return undefined;
  const { node, scope } = origin;
  if (!ts.isIndexedAccessTypeNode(node)) return inferenceAt(reader, layer, origin);
  // `{ 0: A; 1: B }[Test]` is a choice between types, as libraries wrote it before conditional types could recurse.
  if (ts.isTypeLiteralNode(node.objectType)) return undefined;
  const holder = written(reader, node.objectType, scope);
  const key = written(reader, node.indexType, scope);
  if (isBeingMapped(reader, holder, key)) return undefined;
  const names = unionParts(key.type).flatMap((type) => nameOf(type) ?? []);
  return { layer, holder, names, isMapped: mappingsOf(key).length > 0 };
}

function nameOf(key: ts.Type): string | undefined {
  return key.isStringLiteral() || key.isNumberLiteral() ? String(key.value) : undefined;
}

function isBeingMapped(reader: Reader, holder: Origin, key: Origin): boolean {
  return mappingsOf(key)
    .flatMap((mapped) => operandsOf(reader, mapped, mapped.node as ts.MappedTypeNode))
    .some(
      ({ type }) =>
        type === holder.type || (type.isUnionOrIntersection() && type.types.includes(holder.type)),
    );
}

/** A type that parses a path, as in `Get<Row, "a.b[0]">`, cannot be followed. The path itself can. */
function takingByPath(reader: Reader, layer: Layer): Taking | undefined {
  const aliases: Declared[] = [];
  for (let each = layer; each.above && each.link === "same"; each = each.above)
    if (each.above.origin.kind === "declared") aliases.unshift(each.above.origin);
  for (const { args } of aliases)
    for (const key of args)
      for (const path of pathsIn(reader, key.type))
        for (const holder of args) {
          const taking = holder !== key && follow(reader, layer, holder, path);
          if (taking) return isBeingMapped(reader, holder, key) ? undefined : taking;
        }
  return undefined;
}

function pathsIn({ checker }: Reader, type: ts.Type): string[][] {
  return unionParts(type).flatMap((part) => {
    const names = checker.isTupleType(part)
      ? typeArgumentsOf(checker, part).map(nameOf)
      : nameOf(part)?.match(/[^.[\]/]+/g);
    return names?.every((name) => name !== undefined) ? [names] : [];
  });
}

/** Absent if the path does not lead to the layer's type. */
function follow(
  reader: Reader,
  layer: Layer,
  holder: Origin,
  [name, ...rest]: readonly string[],
  outer?: Taking,
): Taking | undefined {
  if (name === undefined) return undefined;
  const key = reader.checker.getStringLiteralType(name);
  const found = traceMembers(reader, holder).flatMap(
    (member) => accessedIn(reader, member, key) ?? [],
  );
  const value = grouped(reader, "some", found);
  if (!value) return undefined;
  const taking = { layer, holder, names: [name], isMapped: false, ...(outer && { outer }) };
  if (rest.length === 0) return unionParts(value.type).includes(layer.type) ? taking : undefined;
  return follow(reader, layer, value, rest, { ...taking, layer: trace(reader, value, value.type) });
}

/** The mapped types whose key `key` is made from. */
function mappingsOf(key: Origin): Written[] {
  const origins = new Set([key]);
  for (const origin of origins) {
    const inner =
      "scope" in origin ? origin.scope.values() : "origins" in origin ? origin.origins : [];
    for (const each of inner) origins.add(each);
  }
  return [...origins].flatMap((origin) => (origin.kind === "lost" && origin.keyIn) || []);
}

function inferenceAt(reader: Reader, layer: Layer, { node, scope }: Written): Taking | undefined {
  const symbol = scope.size > 0 ? reader.referencedSymbol(node) : undefined;
  const infer = symbol?.declarations?.[0]?.parent;
  if (!infer || !ts.isInferTypeNode(infer)) return undefined;
  for (let each = layer.above; each; each = each.above) {
    const { origin } = each;
    if (origin.kind !== "written" || !ts.isConditionalTypeNode(origin.node)) continue;
    const pattern = unparenthesized(origin.node.extendsType);
    const inner = ts.findAncestor(infer, ({ parent }) => parent === pattern);
    if (!inner) continue;
    // A type argument has the options of where it is written, and not those of the generic type.
    const named = reader.referencedSymbol(pattern);
    if (ts.isUnionTypeNode(pattern) || (named && !reader.isBuiltin(named))) return undefined;
    const name = ts.isPropertySignature(inner) && inner.name;
    return {
      layer,
      holder: written(reader, origin.node.checkType, origin.scope),
      names: name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? [name.text] : [],
      isMapped: false,
    };
  }
  return undefined;
}
