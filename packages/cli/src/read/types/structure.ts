/** Reads one member of a type by what the checker says it is: a scalar, a built-in or an object. */
import { ts } from "ts-morph";
import type { Type } from "../../model/model.js";
import { mappedTypeOf } from "../compiler/internals.js";
import { isBrand } from "../compiler/likeness.js";
import { intersectionParts } from "../compiler/questions.js";
import { readObject } from "../objects/objects.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";
import { readBuiltin } from "../builtins/builtins.js";
import { strictestFirst } from "../builtins/collections.js";
import { parameterId } from "./declarations.js";
import { refusePartOfBuiltin } from "./mapped-instances.js";
import { anyButNull, anyContainers, isMadeFromUnknown } from "./open-types.js";
import { scalarOf } from "./scalars.js";
import { skippable, unsupported } from "../advice/unsupported.js";

const { TypeFlags } = ts;

export function readStructure(reader: Reader, layer: Layer): Type {
  const { type } = layer;
  const scalar = scalarOf(reader, type);
  if (scalar) return scalar;
  if (type.flags & TypeFlags.TypeParameter)
    return { kind: "parameter", id: parameterId(reader, type.symbol), name: type.symbol.name };
  if (isAnyObject(type)) return { kind: "union", members: anyContainers() };
  if (isMadeFromUnknown(reader, layer)) return anyButNull();
  const parts = strictestFirst(reader, type);
  if (parts.some((part) => part.flags & TypeFlags.Instantiable || isGenericMapped(reader, part))) {
    const problem = `${reader.checker.typeToString(type)} is computed from a type parameter`;
    return unsupported(
      problem,
      "Put @codec on an alias with concrete arguments. To merge a parameter's keys, use a field with /** @json flatten */.",
    );
  }
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0)
    return skippable("a function has no JSON form");
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection)))
    return skippable("a symbol has no JSON form");
  for (const part of parts) {
    const builtin = readBuiltin(reader, part, layer);
    if (!builtin) continue;
    if (builtin.kind !== "unsupported") warnOfAddedFields(reader, type, part);
    return builtin;
  }
  return refusePartOfBuiltin(reader, type) ?? readObject(reader, layer);
}

/** `object`, with or without a brand. */
function isAnyObject(type: ts.Type): boolean {
  const isBare = (part: ts.Type): boolean => (part.flags & TypeFlags.NonPrimitive) !== 0;
  const isOnlyBrand = (part: ts.Type): boolean =>
    part.getProperties().length > 0 && part.getProperties().every(isBrand);
  const parts = intersectionParts(type);
  return parts.some(isBare) && parts.every((part) => isBare(part) || isOnlyBrand(part));
}

/** As in `Item[] & { total: number }`. A field that can have only one value is taken for a brand. */
function warnOfAddedFields(reader: Reader, type: ts.Type, kept: ts.Type): void {
  const { checker } = reader;
  const { site } = reader.context;
  const isData = (field: ts.Symbol): boolean =>
    !kept.getProperty(field.name) &&
    !isBrand(field) &&
    !reader.isBuiltin(field) &&
    !field.name.startsWith("_") &&
    !(field.flags & ts.SymbolFlags.Method) &&
    !(
      checker.getNonNullableType(checker.getTypeOfSymbol(field)).flags &
      (TypeFlags.Unit | TypeFlags.Never | TypeFlags.Void)
    );
  const [field] = type === kept ? [] : type.getProperties().filter(isData);
  if (site && field)
    reader.diagnostics.warn(
      reader.spanOf(site),
      `this is written as a ${checker.typeToString(kept)}, so its field ${field.name} is neither written nor checked`,
      /^\d/.test(field.name)
        ? "Write a tuple, such as [A, ...A[]]."
        : "Put both in an object, or convert it with /** @json with=<converter> */.",
    );
}

function isGenericMapped(reader: Reader, type: ts.Type): boolean {
  const { constraintType } = mappedTypeOf(reader.checker, type);
  const keys = constraintType?.isUnionOrIntersection()
    ? constraintType.types
    : constraintType
      ? [constraintType]
      : [];
  return keys.some(
    (key) => key.flags & (TypeFlags.TypeVariable | TypeFlags.Index | TypeFlags.Conditional),
  );
}
