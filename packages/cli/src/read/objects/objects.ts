/** Reads the data fields of an object type. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { ObjectType, Property, Type } from "../../model/model.js";
import type { Options } from "../../model/options.js";
import { computedPropertyOf, isErrorType } from "../compiler/internals.js";
import { declaredTypeNodes, unionParts } from "../compiler/questions.js";
import { readEntry } from "../origins/converter-scope.js";
import { declaredFieldsOf, passedOptions, recordKeyOf } from "../origins/fields.js";
import { tagsOf } from "../origins/layer-tags.js";
import { allLayers, nodeFor } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { partOf } from "../origins/parts.js";
import type { Reader } from "../reader.js";
import { readFrom, readType } from "../types/computed.js";
import { readConverted } from "../converters/converters.js";
import { unresolved } from "../names/unresolved.js";
import { warnOfHiddenField } from "../classes/classes.js";
import { declaresStack, picksStack } from "../classes/errors.js";
import { warnOfUnusedBases } from "./bases.js";
import { droppedSecretsOf, warnOfSwallowedFields } from "./dropped-fields.js";
import { fieldTagsOf } from "./field-tags.js";
import { combinedFlagKeys, takesNumbers } from "./flag-keys.js";
import { readIndexes, withIndexedValue } from "./indexes.js";
import { orderedProperties } from "./property-order.js";
import { rebuilt } from "../classes/rebuilding.js";

/** What a brand that is really there can hold. */
const BRAND_VALUES =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.Undefined;

export function readObject(reader: Reader, layer: Layer): Type {
  const all = orderedProperties(reader, layer);
  const symbols = all.filter((symbol) => isDataField(reader, symbol, layer));
  // A key that goes from a base goes from its heirs too, and from what is computed from it.
  const removed = allLayers(reader, layer)
    .slice(1)
    .flatMap(({ origin }) => tagsOf(reader, origin).options.removed ?? []);
  warnOfSwallowedFields(reader, layer);
  const properties = symbols.map((symbol) => readProperty(reader, symbol, layer));
  const indexes = readIndexes(reader, layer);
  const object: ObjectType = {
    kind: "object",
    properties,
    hidden: all
      .filter((symbol) => !symbols.includes(symbol) && !/^(?:__@|#)/.test(symbol.name))
      .map(({ name }) => name),
    secrets: droppedSecretsOf(reader, layer),
    removed: [...new Set(removed)],
    indexes: takesNumbers(reader, layer.type)
      ? indexes
      : [...indexes, ...combinedFlagKeys(reader, symbols, properties)],
  };
  return rebuilt(reader, layer, object, symbols);
}

function isDataField(reader: Reader, symbol: ts.Symbol, owner: Layer): boolean {
  const node = symbol.declarations?.[0];
  if (String(symbol.escapedName).startsWith("__@")) return false;
  if (!node) return true;
  // An error's stack is about this process, and not for others to see.
  if (symbol.name === "stack" && reader.isBuiltin(symbol))
    return declaresStack(reader, symbol) || picksStack(reader, owner);
  if (ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) return false;
  // A mapped type makes a property of a getter.
  if (ts.isAccessor(node) && ts.isClassLike(node.parent) && !isMapped(symbol)) return false;
  const name = ts.getNameOfDeclaration(node);
  const isHidden =
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    (name && ts.isPrivateIdentifier(name));
  if (isHidden) warnOfHiddenField(reader, node);
  return !isHidden;
}

function isMapped(property: ts.Symbol): boolean {
  const { mappedType, containingType } = computedPropertyOf(property);
  const parts =
    containingType?.types.flatMap((part) => part.getProperty(property.name) ?? []) ?? [];
  return (
    mappedType !== undefined ||
    (parts.length > 0 && parts.every((part) => part !== property && isMapped(part)))
  );
}

/** A `__brand` that was intersected onto an object, which no value has. */
function isPhantom({ name }: ts.Symbol, node: ts.Node | undefined, owner: ts.Type): boolean {
  if (!/^__?brand$/.test(name) || owner.getProperties().length + Number(owner.isIntersection()) < 2)
    return false;
  const container = node?.parent;
  if (!container || !(ts.isTypeLiteralNode(container) || ts.isInterfaceDeclaration(container)))
    return !node;
  return (
    container.members.every((member) => /^_|^\[/.test(member.name?.getText() ?? "")) &&
    (ts.isTypeLiteralNode(container) || !container.heritageClauses)
  );
}

function readProperty(reader: Reader, symbol: ts.Symbol, owner: Layer): Property {
  const { checker } = reader;
  const fields = declaredFieldsOf(reader, symbol);
  const declarations = fields.flatMap((field) => field.declarations ?? []);
  const node = declarations[0] ?? nodeFor(reader, owner);
  const { converterSite = node, ...annotations } = fieldTagsOf(reader, symbol);
  for (const field of fields) warnOfUnusedBases(reader, owner, field);
  const keyType = recordKeyOf(reader, symbol);
  const isBrand = isPhantom(symbol, declarations[0], owner.type);
  const optional = isBrand || (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  const valueType = checker.getTypeOfSymbol(symbol);
  if (isBrand && !unionParts(valueType).every(({ flags }) => flags & BRAND_VALUES))
    annotations.options = { skip: true };

  const isDeclaredIn = (type: ts.Type): boolean => {
    const held = type.getProperty((fields[0] ?? symbol).name);
    const [source] = held ? declaredFieldsOf(reader, held) : [];
    return held !== undefined && source?.declarations?.[0] === declarations[0];
  };
  const readValue = (): Type => {
    if (annotations.options.skip && !needsType(reader, annotations.options, valueType))
      return primitive(
        reader.checker.isTypeAssignableTo(reader.checker.getUndefinedType(), valueType)
          ? "undefined"
          : "never",
      );
    if (isErrorType(valueType) && declaredTypeNodes(declarations).length === 0 && !keyType)
      return unresolved(reader, node);
    const converted = readConverted(reader, annotations, converterSite, valueType);
    if (converted) return converted;
    const origin = partOf(reader, owner, { of: "field", name: symbol.name }, valueType);
    const indexed = withIndexedValue(reader, owner, symbol.name, origin);
    return readFrom(reader, indexed?.type ?? valueType, indexed ?? origin, optional);
  };
  const classFields = declarations.filter(
    (each) => ts.isPropertyDeclaration(each) || ts.isParameter(each),
  );
  const initializer = classFields.find((each) => each.initializer)?.initializer;
  return {
    name: symbol.name,
    ...(initializer && { initializer: initializer.getText() }),
    ...(keyType && { key: readType(reader, keyType) }),
    type: reader.at(declarations[0], () => readEntry(reader, owner, isDeclaredIn, readValue)),
    optional,
    // A declaration file does not show initializers.
    hasInitializer:
      initializer !== undefined ||
      classFields.some((each) => each.getSourceFile().isDeclarationFile),
    annotations,
    ownerOptions: passedOptions(
      reader,
      owner,
      (type) => hasField(type, fields[0] ?? symbol),
      declarations[0],
    ),
    span: reader.spanOf(node),
    inDependency: reader.isDependency(node.getSourceFile()) && declarations.length > 0,
  };
}

function hasField(type: ts.Type, { name }: ts.Symbol): boolean {
  return type.getProperty(name) !== undefined;
}

/** A skipped field's type matters only for its default, and not even then if that is `null` or `[]`. */
function needsType(reader: Reader, { default: text }: Options, type: ts.Type): boolean {
  const { checker } = reader;
  if (text === "null") return !checker.isTypeAssignableTo(checker.getNullType(), type);
  return text === "[]"
    ? !checker.isArrayType(checker.getNonNullableType(type))
    : text !== undefined;
}
