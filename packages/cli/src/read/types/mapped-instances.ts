/** Mapped types over what is more than its fields, such as `Readonly<Date>`. */
import { ts } from "ts-morph";
import type { Type } from "../../model/model.js";
import { readPlatformType } from "../builtins/platform.js";
import { mappedTypeOf } from "../compiler/internals.js";
import { isAlike } from "../compiler/likeness.js";
import { allLayers, trace } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { lost } from "../origins/origin.js";
import type { Reader } from "../reader.js";
import { skippable } from "../advice/unsupported.js";

/** The `T` of `{ [K in keyof T]: … }`, through any number of such types. */
function operandOf(reader: Reader, type: ts.Type): ts.Type {
  const { modifiersType } = mappedTypeOf(reader.checker, type);
  return modifiersType && modifiersType !== type ? operandOf(reader, modifiersType) : type;
}

function isMethod({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Method) !== 0;
}

function isPublic({ valueDeclaration: node, name }: ts.Symbol): boolean {
  const modifiers = node ? ts.getCombinedModifierFlags(node) : 0;
  return !/^(?:__@|#)/.test(name) && !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** The built-in, brand or class that a type maps, if it keeps methods of it. */
function instanceMappedBy(
  reader: Reader,
  type: ts.Type,
): { operand: ts.Type; isBuiltin: boolean } | undefined {
  const { checker } = reader;
  const operand = operandOf(reader, type);
  if (operand === type) return undefined;
  const originals = checker.getPropertiesOfType(operand);
  const byName = new Map(originals.map((each) => [each.escapedName, each]));
  const originalOf = (property: ts.Symbol): ts.Symbol =>
    byName.get(property.escapedName) ?? property;
  const methods = checker.getPropertiesOfType(type).filter((each) => isMethod(originalOf(each)));
  const isBuiltin = methods.some((method) => reader.isBuiltin(originalOf(method)));
  const isClass = ((operand.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  const needsMethods = methods.some(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const isInstance = (isClass && needsMethods) || (methods.length > 0 && isOpaque(reader, operand));
  return isBuiltin || isInstance ? { operand, isBuiltin } : undefined;
}

/** A dependency's value of which no part is any use, as a deep `Partial` makes of an `ObjectId`. */
function isOpaque(reader: Reader, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  const file = symbol?.declarations?.[0]?.getSourceFile();
  if (!symbol || !file || !reader.isDependency(file)) return false;
  if (reader.converters.has(type.aliasSymbol ?? symbol) || readPlatformType(reader, symbol))
    return true;
  const isData = (each: ts.Symbol): boolean =>
    isPublic(each) && (each.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.SetAccessor)) !== 0;
  return (symbol.flags & ts.SymbolFlags.Class) !== 0 && !type.getProperties().some(isData);
}

/** A `Date` without these is how a deep `Readonly` makes one immutable. */
function isMutator(reader: Reader, member: ts.Symbol): boolean {
  return reader.isBuiltin(member) && /^set[A-Z]/.test(member.name);
}

/** These have a form of their own, but no methods to show it. */
function builtinCopiedBy(reader: Reader, type: ts.Type): ts.Type | undefined {
  const operand = operandOf(reader, type);
  const symbol = operand === type ? undefined : operand.getSymbol();
  const hasForm = reader.isBuiltin(symbol) && /^ArrayLike$|Error$/.test(symbol?.name ?? "");
  return hasForm && isAlike(reader.checker, type, operand) ? operand : undefined;
}

/** The layer of that instance, where the mapped type's values still are such instances. */
export function mappedInstanceIn(reader: Reader, top: Layer): Layer | undefined {
  const { type } = top;
  const operand = instanceMappedBy(reader, type)?.operand ?? builtinCopiedBy(reader, type);
  const isWhole = operand
    ?.getProperties()
    .every((each) => !isPublic(each) || isMutator(reader, each) || type.getProperty(each.name));
  if (!operand || !isWhole || !reader.checker.isTypeAssignableTo(operand, type)) return undefined;
  return (
    allLayers(reader, top).find((layer) => layer.type === operand) ??
    trace(reader, lost(operand, top.origin), operand)
  );
}

export function refusePartOfBuiltin(reader: Reader, type: ts.Type): Type | undefined {
  const mapped = instanceMappedBy(reader, type);
  return mapped?.isBuiltin
    ? skippable(`a part of ${reader.checker.typeToString(mapped.operand)} has no JSON form`)
    : undefined;
}
