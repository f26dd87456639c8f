/** Reads the index signatures of an object type. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { ObjectType, Type } from "../../model/model.js";
import { intersectionOf, mappedTypeOf, unionOf } from "../compiler/internals.js";
import { collectionKindOf } from "../compiler/likeness.js";
import { intersectionParts, isNominal, isObjectLike, unionParts } from "../compiler/questions.js";
import { readEntry } from "../origins/converter-scope.js";
import { passedOptions } from "../origins/fields.js";
import { hasTags } from "../origins/layer-tags.js";
import { allLayers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Origin } from "../origins/origin.js";
import { partOf } from "../origins/parts.js";
import type { Reader } from "../reader.js";
import { readFrom, readType } from "../types/computed.js";
import { readConverted } from "../converters/converters.js";
import { unsupported } from "../advice/unsupported.js";

export function readIndexes(reader: Reader, layer: Layer): ObjectType["indexes"] {
  if (isOpenObject(reader, layer))
    return [{ key: primitive("string"), value: primitive("unknown") }];
  const { checker } = reader;
  const infos = checker
    .getIndexInfosOfType(layer.type)
    .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbolLike));
  return infos.flatMap((info) => {
    const { keyType } = info;
    // JSON cannot tell a branded key from a plain one, so a value must suit the signatures of both.
    const rivals = infos.filter((other) => unbranded(other.keyType) === unbranded(keyType));
    const narrowest = rivals.find(({ type }) =>
      rivals.every((other) => other.type === type || checker.isTypeAssignableTo(type, other.type)),
    );
    if (info !== (narrowest ?? rivals[0])) return [];
    const key = readFrom(reader, keyType, partOf(reader, layer, { of: "key", keyType }, keyType));
    const keys =
      keyType.flags & ts.TypeFlags.NumberLike
        ? { key: readType(reader, keyType), numberKey: key }
        : { key };
    const value = narrowest
      ? readValue(reader, layer, info)
      : unsupported(
          "two index signatures take the same keys on the wire, with different values",
          "Keep one of them, or convert the object with /** @json with=<converter> */.",
        );
    return { ...keys, value };
  });
}

function unbranded(keyType: ts.Type): ts.Type {
  const isPrimitive = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) !== 0;
  return intersectionParts(keyType).find(isPrimitive) ?? keyType;
}

/** By `{}` or an empty interface, a dependency means any object. What an operator has emptied stays empty. */
function isOpenObject(reader: Reader, top: Layer): boolean {
  const isEmpty = ({ type }: Layer): boolean =>
    !isObjectLike(type) ||
    type.getProperties().length + reader.checker.getIndexInfosOfType(type).length === 0;
  if (!isEmpty(top)) return false;
  const layers = isNominal(top.type) ? [top] : allLayers(reader, top);
  const nodes = layers.flatMap(({ origin, type }): readonly ts.Node[] => {
    if (isNominal(type)) return type.symbol.declarations ?? [];
    if (origin.kind !== "written" || !ts.isTypeLiteralNode(origin.node)) return [];
    // The `{}` of `T & {}` says nothing of its own.
    return ts.isIntersectionTypeNode(origin.node.parent) ? [] : [origin.node];
  });
  return (
    (nodes.length > 0 || isMappedFromNothing(reader, top.type)) &&
    layers.every(isEmpty) &&
    nodes.every(
      (node) =>
        !ts.isClassLike(node) &&
        reader.isDependency(node.getSourceFile()) &&
        !reader.annotations.of(node).codec,
    )
  );
}

/** As TypeBox's `Type.Object({})` is, and `Omit<object, K>`. An `Omit` of every field is empty on purpose. */
function isMappedFromNothing(reader: Reader, type: ts.Type): boolean {
  const { checker } = reader;
  const sourcesOf = (each: ts.Type): ts.Type[] => {
    const { modifiersType: operand } = mappedTypeOf(checker, each);
    const parts = each.isUnionOrIntersection()
      ? each.types
      : operand && operand !== each
        ? [operand]
        : [];
    return [each, ...parts.flatMap(sourcesOf)];
  };
  const isOpen = (each: ts.Type): boolean => {
    const file = each.getSymbol()?.declarations?.[0]?.getSourceFile();
    return file
      ? reader.isDependency(file) && !reader.isBuiltinFile(file)
      : (each.flags & ts.TypeFlags.NonPrimitive) !== 0;
  };
  const sources = sourcesOf(type);
  return (
    sources.length > 1 &&
    sources.every((each) => each.getProperties().length === 0) &&
    sources.some(isOpen)
  );
}

function readValue(
  reader: Reader,
  layer: Layer,
  { keyType, type, declaration }: ts.IndexInfo,
): Type {
  const indexIn = (owner: ts.Type): ts.IndexInfo | undefined =>
    reader.checker.getIndexInfosOfType(owner).find((info) => info.keyType === keyType);
  // A mapped type's signature has no declaration, but takes the tags of the one that it maps.
  const source =
    declaration ??
    allLayers(reader, layer)
      .map((each) => indexIn(each.type))
      .find((info) => info?.declaration)?.declaration;
  const own = source ? reader.annotations.of(source) : NO_ANNOTATIONS;
  const before = source?.type && reader.checker.getTypeFromTypeNode(source.type);
  const keepsValue =
    declaration !== undefined ||
    !before ||
    before.isTypeParameter() ||
    reader.checker.isTypeAssignableTo(before, type);
  const tags = keepsValue ? own : NO_ANNOTATIONS;
  const isDeclaredIn = (owner: ts.Type): boolean =>
    declaration ? indexIn(owner)?.declaration === declaration : indexIn(owner) !== undefined;
  const value = readEntry(
    reader,
    layer,
    isDeclaredIn,
    () =>
      (source && readConverted(reader, tags, source, type)) ??
      readFrom(reader, type, partOf(reader, layer, { of: "value", keyType }, type)),
  );
  const options = passedOptions(reader, layer, (owner) => indexIn(owner) !== undefined, source);
  return [tags, { ...NO_ANNOTATIONS, options }].reduce<Type>(
    (inner, annotations) =>
      hasTags(annotations) ? { kind: "annotated", annotations, type: inner } : inner,
    value,
  );
}

/** In `Record<string, A> & { main: B }`, `main` is an `A` too, though the checker says only `B`. */
export function withIndexedValue(
  reader: Reader,
  layer: Layer,
  name: string,
  own: Origin,
): Origin | undefined {
  const { checker } = reader;
  const { type } = layer;
  const isIntersected =
    type.isIntersection() || allLayers(reader, layer).some((each) => each.type.isIntersection());
  const info =
    isIntersected &&
    checker
      .getIndexInfosOfType(type)
      .find(({ keyType }) =>
        checker.isTypeAssignableTo(checker.getStringLiteralType(name), keyType),
      );
  if (
    !info ||
    (type.isIntersection() &&
      type.types.some((part) => part.getProperty(name) && part.getStringIndexType()))
  )
    return undefined;
  const kindOf = (part: ts.Type): string | undefined =>
    intersectionParts(part)
      .map((each) => collectionKindOf(checker, each))
      .find(Boolean) ??
    (isObjectLike(part) &&
    !intersectionParts(part).some((each) => isNominal(each) && reader.isBuiltin(each.symbol))
      ? "object"
      : undefined);
  // Where no value could be both, the field is an exception to the signature, and is taken as declared.
  const fits = (field: ts.Type, value: ts.Type): boolean =>
    kindOf(field) === undefined
      ? checker.isTypeAssignableTo(field, value) &&
        !(value.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
      : kindOf(field) === kindOf(value) &&
        !value.getProperty(name) &&
        !checker.isTypeAssignableTo(
          intersectionOf(checker, [field, value]),
          checker.getNeverType(),
        );
  const indexed = partOf(reader, layer, { of: "value", keyType: info.keyType }, info.type);
  const members = unionParts(own.type).flatMap((field): Origin[] => {
    const values = unionParts(info.type).filter((value) => fits(field, value));
    const alone: Origin = { kind: "some", type: field, origins: [own] };
    if (values.length === 0) return [alone];
    const value = unionOf(checker, values);
    const both = kindOf(field) === undefined ? field : intersectionOf(checker, [field, value]);
    return [
      {
        kind: "every",
        type: both,
        origins: [alone, { kind: "some", type: value, origins: [indexed] }],
      },
    ];
  });
  if (members.every(({ kind }) => kind === "some")) return undefined;
  return {
    kind: "some",
    type: unionOf(
      checker,
      members.map((member) => member.type),
    ),
    origins: members,
  };
}
