/** Finds where a property comes from, through mapped types, aliases and `extends`, and so which tags it has. */
import { ts } from "ts-morph";
import type { Annotations } from "../../model/model.js";
import { inheritedOptionsOf, pickOptions } from "../../model/options.js";
import type { Options } from "../../model/options.js";
import { mappedPropertyOf } from "../compiler/internals.js";
import { isNamedDeclaration } from "../compiler/questions.js";
import { NO_BINDINGS } from "../reader.js";
import type { Reader } from "../reader.js";
import { basesOf } from "../types/generics.js";
import { sourcesOf } from "../types/type-nodes.js";

const KEY_OPTIONS = ["name", "alias", "path"] as const;

export interface Origin {
  /** The property as it was declared. */
  symbol: ts.Symbol;
  /** Set when it is no field at all, but one of the keys of a `Record`. */
  keyType: ts.Type | undefined;
}

export function originOf(symbol: ts.Symbol): Origin {
  const { mappedType, keyType, syntheticOrigin } = mappedPropertyOf(symbol);
  if (syntheticOrigin) return originOf(syntheticOrigin);
  if (!mappedType?.symbol.declarations?.find(ts.isMappedTypeNode)?.nameType)
    return { symbol, keyType };
  // `[K in keyof T & string as …]` loses the link to T.
  const source = keyType?.isStringLiteral()
    ? mappedType.aliasTypeArguments?.map((type) => type.getProperty(keyType.value)).find(Boolean)
    : undefined;
  return source ? originOf(source) : { symbol, keyType: undefined };
}

/** A field that narrows an inherited one, and has no tags of its own, keeps its key and its form. */
function declaredAnnotations(reader: Reader, symbol: ts.Symbol): Annotations {
  const own = reader.annotations.ofAll(symbol.declarations ?? []);
  const container = symbol.declarations?.[0]?.parent;
  if (Object.keys(own.options).length + own.constraints.length > 0) return own;
  if (!container || !(ts.isInterfaceDeclaration(container) || ts.isClassLike(container)))
    return own;
  const owner = reader.checker.getTypeAtLocation(container);
  const bases = owner.isClassOrInterface() ? reader.checker.getBaseTypes(owner) : [];
  const base = bases.map((type) => type.getProperty(symbol.name)).find(Boolean);
  if (!base) return own;
  const { options, spans, constraints } = declaredAnnotations(reader, base);
  return {
    ...own,
    options: { ...inheritedOptionsOf(options), ...pickOptions(options, KEY_OPTIONS) },
    spans,
    constraints,
  };
}

/** A mapped type takes with it the tags about the key unless it renames it, and likewise for the value. */
export function annotationsOf(reader: Reader, symbol: ts.Symbol, origin: ts.Symbol): Annotations {
  const { checker } = reader;
  const annotations = declaredAnnotations(reader, origin);
  const { options, constraints } = annotations;
  if (origin === symbol || Object.keys(options).length + constraints.length === 0)
    return annotations;
  const typeOf = (each: ts.Symbol): ts.Type =>
    checker.getNonNullableType(checker.getTypeOfSymbol(each));
  const keepsValue =
    checker.isTypeAssignableTo(typeOf(origin), typeOf(symbol)) ||
    checker.isTypeAssignableTo(typeOf(symbol), typeOf(origin));
  const kept = keepsValue
    ? { ...options }
    : {
        ...inheritedOptionsOf(options),
        ...pickOptions(options, [...KEY_OPTIONS, "skip"]),
      };
  if (origin.name !== symbol.name) for (const name of KEY_OPTIONS) delete kept[name];
  return { ...annotations, options: kept, constraints: keepsValue ? constraints : [] };
}

/** A named type with inherited options, of which an object is made. */
export interface Source {
  type: ts.Type;
  options: Options;
}

/** The sources among what `nodes` name, alias and extend, the outermost first. */
export function sourcesWithOptions(
  reader: Reader,
  nodes: readonly ts.TypeNode[],
  symbols: readonly (ts.Symbol | undefined)[],
): Source[] {
  const extendedBy = (symbol: ts.Symbol | undefined): ts.TypeNode[] =>
    basesOf(reader, symbol).filter(isExtended);
  const sources: Source[] = [];
  // A set visits what is added to it meanwhile.
  const pending = new Set([...nodes, ...symbols.flatMap(extendedBy)]);
  for (const node of pending) {
    const symbol = reader.referencedSymbol(node);
    const named = reader.isBuiltin(symbol) ? [] : symbol?.declarations?.filter(isNamedDeclaration);
    const options = (named ?? []).reduce<Options>(
      (all, each) => ({ ...inheritedOptionsOf(reader.annotations.of(each).options), ...all }),
      {},
    );
    if (Object.keys(options).length > 0)
      sources.push({ type: reader.checker.getTypeFromTypeNode(node), options });
    for (const next of [...sourcesOf(reader, node, NO_BINDINGS), ...extendedBy(symbol)])
      pending.add(next);
  }
  return sources;
}

function isExtended({ parent }: ts.Node): boolean {
  return ts.isHeritageClause(parent) && parent.token === ts.SyntaxKind.ExtendsKeyword;
}

/** A field keeps the options of the types that it comes from, through `extends`, `&`, `Pick` and the like. */
export function ownerOptionsOf(
  reader: Reader,
  origin: ts.Symbol,
  type: ts.Type,
  sources: readonly Source[],
): Options {
  const node = origin.declarations?.[0];
  const container = node && (ts.isParameter(node) ? node.parent.parent : node.parent);
  if (!container || type.getSymbol()?.declarations?.includes(container as ts.Declaration))
    return {};
  const declaration = ts.isTypeLiteralNode(container)
    ? ts.findAncestor(container.parent, (each) => !ts.isIntersectionTypeNode(each))
    : container;
  const passed = sources
    .filter((source) => source.type.getProperty(origin.name)?.declarations?.[0] === node)
    .reduce<Options>((all, { options }) => ({ ...all, ...options }), {});
  return declaration && isNamedDeclaration(declaration)
    ? { ...passed, ...inheritedOptionsOf(reader.annotations.of(declaration).options) }
    : passed;
}
