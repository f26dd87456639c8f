/**
 * Where a type came from. The checker knows only that `Readonly<Cents[]>` holds numbers, and has
 * forgotten `Cents` and its tags. An origin is the syntax behind a type, together with the origins of
 * the type parameters that it mentions, so that it can be followed as the checker evaluated it.
 */
import { ts } from "ts-morph";
import { instantiate, intersectionOf, unionOf } from "../compiler/internals.js";
import { findAll, isNamedDeclaration, typeParametersOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";

export type Origin = Written | Declared | Group | Lost;

/** The origin of each type parameter's argument. */
export type Scope = ReadonlyMap<ts.Symbol, Origin>;

export interface Written {
  kind: "written";
  type: ts.Type;
  node: ts.TypeNode;
  /** Empty if the node means the same wherever it is used. */
  scope: Scope;
}

/** An alias, interface, class or enum, with its arguments. */
export interface Declared {
  kind: "declared";
  type: ts.Type;
  symbol: ts.Symbol;
  nodes: readonly ts.Declaration[];
  /** Those that were given. The scope has the defaults too. */
  args: readonly Origin[];
  scope: Scope;
}

/** A value comes from `some` of these origins, as in a union, or from `every` one, as in an intersection. */
export interface Group {
  kind: "some" | "every";
  type: ts.Type;
  origins: readonly Origin[];
}

/** A type of which only the checker knows. `behind` is what could not be followed to it. */
export interface Lost {
  kind: "lost";
  type: ts.Type;
  behind: Origin | ts.Declaration | undefined;
  /** The mapped type of which it is a key. */
  keyIn?: Written;
}

export const NO_SCOPE: Scope = new Map();

export function written(reader: Reader, node: ts.TypeNode, outer = NO_SCOPE): Written {
  const { checker } = reader;
  const mentioned = outer.size > 0 ? parametersBehind(reader, node) : [];
  const scope = new Map(
    mentioned.flatMap((symbol): [ts.Symbol, Origin][] => {
      const argument = outer.get(symbol);
      return argument ? [[symbol, argument]] : [];
    }),
  );
  const open = ts.isExpressionWithTypeArguments(node)
    ? checker.getTypeAtLocation(node)
    : checker.getTypeFromTypeNode(node);
  const create = (): Written => ({
    kind: "written",
    type: inScope(reader, open, scope),
    node,
    scope,
  });
  return scope.size > 0 ? create() : reader.once(written, node, create);
}

export function declared(
  reader: Reader,
  symbol: ts.Symbol,
  args: readonly Origin[] = [],
  type?: ts.Type,
): Declared {
  const create = (): Declared => {
    const scope = new Map<ts.Symbol, Origin>();
    for (const [index, node] of args.length > 0 || type ? typeParametersOf(symbol).entries() : []) {
      const argument = args[index] ?? (node.default && written(reader, node.default, scope));
      if (argument) scope.set(parameterSymbolOf(reader, node), argument);
    }
    const named = symbol.declarations?.filter(isNamedDeclaration) ?? [];
    return {
      kind: "declared",
      type: type ?? reader.checker.getDeclaredTypeOfSymbol(symbol),
      symbol,
      nodes: named.length > 0 ? named : (symbol.declarations ?? []),
      args,
      scope,
    };
  };
  if (typeParametersOf(symbol).length > 0) return create();
  type = undefined;
  return reader.once(declared, symbol, create);
}

export function lost(type: ts.Type, behind?: Lost["behind"]): Lost {
  return { kind: "lost", type, behind: behind?.kind === "lost" ? behind.behind : behind };
}

/** `origin`, of whose values only those of `type` are left. */
export function narrowed(origin: Origin, type: ts.Type): Origin {
  return origin.type === type ? origin : { kind: "some", type, origins: [origin] };
}

/** Absent if there are no origins. */
export function grouped(
  reader: Reader,
  kind: Group["kind"],
  all: readonly Origin[],
): Origin | undefined {
  const origins = [...new Set(all)];
  if (origins.length < 2) return origins[0];
  const types = origins.map(({ type }) => type);
  return {
    kind,
    type: (kind === "some" ? unionOf : intersectionOf)(reader.checker, types),
    origins,
  };
}

export function withArgument(scope: Scope, parameter: ts.Symbol, argument: Origin): Scope {
  return new Map(scope).set(parameter, argument);
}

export function parameterSymbolOf(reader: Reader, node: ts.TypeParameterDeclaration): ts.Symbol {
  return reader.checker.getSymbolAtLocation(node.name) as ts.Symbol;
}

/** The type parameters that a node refers to or infers. */
export function parametersIn(reader: Reader, node: ts.Node): ts.Symbol[] {
  return reader.once(parametersIn, node, () => {
    const symbols = [
      ...findAll(node, ts.isTypeReferenceNode).flatMap(
        (each) => reader.referencedSymbol(each) ?? [],
      ),
      ...findAll(node, ts.isInferTypeNode).map((each) =>
        parameterSymbolOf(reader, each.typeParameter),
      ),
    ];
    return [...new Set(symbols.filter(({ flags }) => flags & ts.SymbolFlags.TypeParameter))];
  });
}

/** In the true branch of `T extends U`, the checker's `T` refers to `U` as well. So does the `number` of `number extends U`. */
export function parametersBehind(reader: Reader, node: ts.Node): ts.Symbol[] {
  return reader.once(parametersBehind, node, () => {
    const own = parametersIn(reader, node);
    const symbols = new Set(own);
    for (let inner = node; !ts.isSourceFile(inner.parent); inner = inner.parent) {
      const outer = inner.parent;
      if (!ts.isConditionalTypeNode(outer) || outer.trueType !== inner) continue;
      const checked = parametersIn(reader, outer.checkType);
      const isRepeated = (each: ts.Node): boolean => each.getText() === outer.checkType.getText();
      const isAffected =
        checked.length > 0
          ? checked.some((symbol) => symbols.has(symbol))
          : findAll(node, ts.isTypeNode).some(isRepeated);
      if (isAffected)
        for (const symbol of parametersIn(reader, outer.extendsType)) symbols.add(symbol);
    }
    return [...symbols];
  });
}

function inScope({ checker }: Reader, type: ts.Type, scope: Scope): ts.Type {
  if (scope.size === 0) return type;
  const sources = [...scope.keys()].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  const targets = [...scope.values()].map((origin) => origin.type);
  return instantiate(checker, type, sources, targets);
}
