/** Reads the data fields and index signatures of an object type. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { ObjectType, Property, Type } from "../../model/model.js";
import type { Options } from "../../model/options.js";
import { isErrorType } from "../compiler/internals.js";
import { declaredTypeNodes, intersectionParts } from "../compiler/questions.js";
import { annotationsOf, originOf, ownerOptionsOf, sourcesWithOptions } from "../origins/origins.js";
import type { Source } from "../origins/origins.js";
import { entryNodes, layersOf } from "../origins/underlying.js";
import type { Layer } from "../origins/underlying.js";
import type { Bindings, Reader } from "../reader.js";
import { readConverted } from "../types/converters.js";
import { basesOf, bindArguments, bindHeritage } from "../types/generics.js";
import { readHinted, sourcesOf } from "../types/type-nodes.js";
import type { Hint } from "../types/type-nodes.js";
import { readType } from "../types/types.js";
import { unresolved } from "../types/unresolved.js";
import { warnOfHiddenField } from "./classes.js";
import { orderedProperties } from "./property-order.js";
import { removedKeysOf } from "./removed-keys.js";
import { rebuilt } from "./rebuilding.js";

interface Owner {
  type: ts.Type;
  bindings: Bindings;
  sources: Source[];
  /** The value types of the mapped types that it is made of. */
  templates: ts.TypeNode[];
  /** Their key types. */
  keys: ts.TypeNode[];
  /** Worked out on demand, since an object of declared fields needs none. */
  layers: () => Layer[];
  /** Where to point for a property that has no declaration. */
  node: ts.Node;
}

export function readObject(reader: Reader, type: ts.Type, hint: Hint): Type {
  const parts = intersectionParts(type);
  const written = hint.nodes.flatMap((node) => [node, ...sourcesOf(reader, node, hint.bindings)]);
  let bindings = written.reduce((all, node) => bindArguments(reader, node, all), hint.bindings);
  for (const part of parts) bindings = bindHeritage(reader, part.getSymbol(), bindings);
  const mapped = parts.flatMap(
    (part) => part.getSymbol()?.declarations?.filter(ts.isMappedTypeNode) ?? [],
  );
  let layers: Layer[] | undefined;
  const owner: Owner = {
    type,
    bindings,
    sources: sourcesWithOptions(
      reader,
      hint.nodes,
      parts.map((part) => part.getSymbol()),
    ),
    templates: declaredTypeNodes(mapped),
    keys: mapped.flatMap(({ typeParameter }) => typeParameter.constraint ?? []),
    layers: () =>
      (layers ??= layersOf(reader, {
        nodes: [...hint.nodes, ...parts.flatMap((part) => basesOf(reader, part.getSymbol()))],
        bindings,
      })),
    node: reader.nodeFor(type, hint.nodes),
  };

  const all = orderedProperties(reader, type, { nodes: written, bindings });
  const symbols = all.filter((symbol) => isDataField(reader, symbol));
  const object: ObjectType = {
    kind: "object",
    properties: symbols.map((symbol) => readProperty(reader, symbol, owner)),
    hidden: all
      .filter((symbol) => !symbols.includes(symbol) && !/^(?:__@|#)/.test(symbol.name))
      .map(({ name }) => name),
    removed: removedKeysOf(reader, hint.nodes, parts),
    indexes: reader.checker
      .getIndexInfosOfType(type)
      .flatMap((info) => readIndex(reader, info, owner)),
  };
  return rebuilt(reader, type, object, symbols);
}

/** The syntax of an entry that no declaration describes, the likeliest first. */
function mappedNodes(
  reader: Reader,
  owner: Owner,
  part: "key" | "value",
  hasEntry: (type: ts.Type) => boolean,
): ts.TypeNode[] {
  const own = part === "key" ? owner.keys : owner.templates;
  const found = entryNodes(reader, owner.layers(), part, hasEntry);
  // Two parts of an intersection can give one template different arguments.
  return owner.type.isIntersection() ? [...found, ...own] : [...own, ...found];
}

function isDataField(reader: Reader, symbol: ts.Symbol): boolean {
  const node = symbol.declarations?.[0];
  if (String(symbol.escapedName).startsWith("__@")) return false;
  if (!node) return true;
  // An error's stack is about this process, and not for others to see.
  if (symbol.name === "stack" && reader.isBuiltin(symbol)) return false;
  if (ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) return false;
  if (ts.isAccessor(node) && ts.isClassLike(node.parent)) return false;
  const name = ts.getNameOfDeclaration(node);
  const isHidden =
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    (name && ts.isPrivateIdentifier(name));
  if (isHidden) warnOfHiddenField(reader, node);
  return !isHidden;
}

function readProperty(reader: Reader, symbol: ts.Symbol, owner: Owner): Property {
  const { symbol: origin, keyType } = originOf(symbol);
  const declarations = origin.declarations ?? [];
  const node = declarations[0] ?? owner.node;
  const annotations = annotationsOf(reader, symbol, origin);
  const optional = (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  const valueType = reader.checker.getTypeOfSymbol(symbol);
  const nodes =
    declarations.length > 0
      ? [...declaredTypeNodes(declarations), ...owner.templates]
      : mappedNodes(reader, owner, "value", (type) => type.getProperty(symbol.name) !== undefined);

  const readValue = (): Type => {
    if (annotations.options.skip && !needsType(reader, annotations.options, valueType))
      return primitive(
        reader.checker.isTypeAssignableTo(reader.checker.getUndefinedType(), valueType)
          ? "undefined"
          : "never",
      );
    if (isErrorType(valueType) && nodes.length === 0) return unresolved(reader, node);
    const annotated =
      declarations.find((each) => reader.annotations.of(each).options.with !== undefined) ?? node;
    return (
      readConverted(reader, annotations, annotated, valueType) ??
      readHinted(reader, valueType, { nodes, bindings: owner.bindings }, optional)
    );
  };
  const classFields = declarations.filter(
    (each) => ts.isPropertyDeclaration(each) || ts.isParameter(each),
  );
  const initializer = classFields.find((each) => each.initializer)?.initializer;
  return {
    name: symbol.name,
    ...(initializer && { initializer: initializer.getText() }),
    ...(keyType && { key: readType(reader, keyType) }),
    type: readValue(),
    optional,
    // A declaration file does not show initializers.
    hasInitializer:
      initializer !== undefined ||
      classFields.some((each) => each.getSourceFile().isDeclarationFile),
    annotations,
    ownerOptions: ownerOptionsOf(reader, origin, owner.type, owner.sources),
    span: reader.spanOf(node),
    inDependency: reader.isDependency(node.getSourceFile()) && declarations.length > 0,
  };
}

/** A skipped field's type matters only for its default, and not even then if that is `null` or `[]`. */
function needsType(reader: Reader, { default: text }: Options, type: ts.Type): boolean {
  const { checker } = reader;
  if (text === "null") return !checker.isTypeAssignableTo(checker.getNullType(), type);
  return text === "[]"
    ? !checker.isArrayType(checker.getNonNullableType(type))
    : text !== undefined;
}

function readIndex(reader: Reader, info: ts.IndexInfo, owner: Owner): ObjectType["indexes"] {
  if (info.keyType.flags & ts.TypeFlags.ESSymbolLike) return [];
  const { declaration } = info;
  const hasIndex = (type: ts.Type): boolean =>
    reader.checker.getIndexInfosOfType(type).some(({ keyType }) => keyType === info.keyType);
  const hint = {
    nodes: [
      ...declaredTypeNodes(declaration ? [declaration] : []),
      ...mappedNodes(reader, owner, "value", hasIndex),
    ],
    bindings: owner.bindings,
  };
  const written = readHinted(reader, info.keyType, {
    nodes: [
      ...declaredTypeNodes(declaration?.parameters ?? []),
      ...mappedNodes(reader, owner, "key", hasIndex),
    ],
    bindings: owner.bindings,
  });
  const keys =
    info.keyType.flags & ts.TypeFlags.NumberLike
      ? { key: readType(reader, info.keyType), numberKey: written }
      : { key: written };
  if (!declaration) return [{ ...keys, value: readHinted(reader, info.type, hint) }];
  const annotations = reader.annotations.of(declaration);
  const type =
    readConverted(reader, annotations, declaration, info.type) ??
    readHinted(reader, info.type, hint);
  return [{ ...keys, value: { kind: "annotated", annotations, type } }];
}
