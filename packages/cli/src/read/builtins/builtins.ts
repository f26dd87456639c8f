/** Reads the object types that the language or the platform declares. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { Type } from "../../model/model.js";
import { converterAdvice } from "../advice/converter.js";
import { isStandardError } from "../classes/errors.js";
import type { Layer } from "../origins/layers.js";
import { partOf } from "../origins/parts.js";
import type { Reader } from "../reader.js";
import { arrayLike, readBuiltinHeir } from "./array-likes.js";
import { readArgument, readTuple } from "./collections.js";
import { readFrom } from "../types/computed.js";
import { anyButNull } from "../types/open-types.js";
import { readByConverter } from "../converters/converters.js";
import { isExportedAsValue } from "../names/exports.js";
import { readPlatformType } from "./platform.js";
import { skippable } from "../advice/unsupported.js";

export function readBuiltin(reader: Reader, type: ts.Type, layer: Layer): Type | undefined {
  if (reader.checker.isTupleType(type))
    return readTuple(reader, type as ts.TupleTypeReference, layer);
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)))
    return undefined;
  const converted = readByConverter(reader, symbol) ?? readPlatformType(reader, symbol);
  if (converted) return converted;
  if (isStandardError(reader, symbol)) return undefined;
  const base = reader.isBuiltin(symbol) ? undefined : renamedBuiltin(reader, type);
  if (base) return readBuiltin(reader, base, layer);
  if (!reader.isBuiltin(symbol))
    return readBuiltinHeir(reader, type, (item, property) => {
      if (!property) return readArgument(reader, layer, 0);
      const origin = partOf(reader, layer, { of: "field", name: property.name }, item);
      return readFrom(reader, item, origin, (property.flags & ts.SymbolFlags.Optional) !== 0);
    });

  const argument = (index: number): Type => readArgument(reader, layer, index);
  const { name } = symbol;
  switch (name) {
    case "Date":
    case "Uint8Array":
    case "URL":
    case "RegExp":
      return primitive(name);
    case "Object":
      return anyButNull();
    case "Array":
    case "ReadonlyArray":
      return { kind: "array", element: argument(0) };
    case "ArrayLike":
      return arrayLike(argument(0));
    case "Set":
    case "ReadonlySet":
      return { kind: "set", element: argument(0) };
    case "Map":
    case "ReadonlyMap":
      return { kind: "map", key: argument(0), value: argument(1) };
  }
  const isData =
    !(symbol.flags & ts.SymbolFlags.Value) &&
    !type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
  return isData ? undefined : skippable(`${name} has no JSON form`, converterAdvice(reader, type));
}

/** The built-in that an heir only gives another name, as mongoose's `NativeDate` does to `Date`. */
function renamedBuiltin(reader: Reader, type: ts.Type): ts.Type | undefined {
  const { symbol } = type;
  const [base, ...others] = type.getBaseTypes() ?? [];
  if (!base || others.length > 0 || !reader.isBuiltin(base.getSymbol())) return undefined;
  // Of a class that no code can name, no instance is expected.
  const isOnlyType =
    !(symbol.flags & ts.SymbolFlags.Class) ||
    (symbol.valueDeclaration?.getSourceFile().isDeclarationFile &&
      !isExportedAsValue(reader, symbol));
  const addsNothing = type.getProperties().every((member) => reader.isBuiltin(member));
  return isOnlyType &&
    addsNothing &&
    /^(?:Date|URL|RegExp|Uint8Array|Buffer)$/.test(base.symbol.name)
    ? base
    : undefined;
}
