/**
 * What the checker records but does not publish. Every cast to its internals is here, so this is the
 * file to look over when ts-morph brings a new compiler.
 */
import { ts } from "ts-morph";
import { objectFlagsOf } from "./questions.js";

/** What the checker makes of a name that does not resolve. It passes for `any`. */
export function isErrorType(type: ts.Type): boolean {
  const { intrinsicName } = type as { intrinsicName?: string };
  return intrinsicName === "error" || intrinsicName === "unresolved";
}

/** The members of a union as it was written, with the named unions among them still whole. */
export function writtenMembersOf(type: ts.UnionType): readonly ts.Type[] {
  const { origin } = type as { origin?: ts.Type };
  return origin?.isUnion() ? origin.types : [];
}

export interface MappedType {
  /** The `T` of `[K in keyof T]`, and of `Pick<T, K>`. */
  modifiersType?: ts.Type;
  /** What stands after `in`. */
  constraintType?: ts.Type;
}

/** Empty for a type that is not a mapped one. */
export function mappedTypeOf(checker: ts.TypeChecker, type: ts.Type): MappedType {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return {};
  // The checker fills these in when it resolves the properties.
  checker.getPropertiesOfType(type);
  return type as MappedType;
}

export interface ComputedProperty {
  mappedType?: ts.Type;
  /** The key that it was made for, before any `as`. */
  keyType?: ts.Type;
  /** The property of `modifiersType` with that key. */
  syntheticOrigin?: ts.Symbol;
  /** The union or intersection whose parts each have a property of this name. */
  containingType?: ts.UnionOrIntersectionType;
  /** Set where `infer` has run a mapped type backwards, and made this of a property with that type. */
  propertyType?: ts.Type;
}

/** Empty for a property that is as it was declared. */
export function computedPropertyOf(property: ts.Symbol): ComputedProperty {
  return (property as { links?: ComputedProperty }).links ?? {};
}

interface HiddenChecker {
  createSymbol(
    flags: ts.SymbolFlags,
    name: string,
    checkFlags?: number,
  ): ts.Symbol & { links: object };
  getUnionType(types: readonly ts.Type[]): ts.Type;
}

const INSTANTIATED = 1;
const ARRAY_MAPPER = 1;

/** The checker instantiates nothing on request, but it does work out the type of an instantiated symbol. */
function applyMapper(checker: ts.TypeChecker, type: ts.Type, mapper: object): ts.Type {
  const hidden = checker as unknown as HiddenChecker;
  const target = hidden.createSymbol(ts.SymbolFlags.Property, "open");
  Object.assign(target.links, { type });
  const instance = hidden.createSymbol(ts.SymbolFlags.Property, "instance", INSTANTIATED);
  Object.assign(instance.links, { target, mapper });
  return checker.getTypeOfSymbol(instance);
}

/** `type`, with `targets` in place of the type parameters `sources`. */
export function instantiate(
  checker: ts.TypeChecker,
  type: ts.Type,
  sources: readonly ts.Type[],
  targets: readonly ts.Type[],
): ts.Type {
  return applyMapper(checker, type, { kind: ARRAY_MAPPER, sources, targets });
}

/** What a type parameter stands for in an instance of an object literal type or a mapped type. */
export function argumentIn(
  checker: ts.TypeChecker,
  instance: ts.Type,
  parameter: ts.Type,
): ts.Type {
  const { mapper } = instance as { mapper?: object };
  return mapper ? applyMapper(checker, parameter, mapper) : parameter;
}

export function unionOf(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type {
  return (checker as unknown as HiddenChecker).getUnionType(types);
}

/** Made by instantiating a copy of `NonNullable<T>`, which is `T & {}`, with other parts in place of the `{}`. */
export function intersectionOf(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type {
  const [first = checker.getUnknownType(), ...others] = types;
  const alias = checker.resolveName("NonNullable", undefined, ts.SymbolFlags.Type, false);
  const model = alias && checker.getDeclaredTypeOfSymbol(alias);
  if (!model?.isIntersection() || others.length === 0) return first;
  const parameter = model.types.filter((part) => part.isTypeParameter());
  const open = Object.assign(Object.create(model) as ts.Type, {
    types: [...parameter, ...others],
    aliasSymbol: undefined,
    aliasTypeArguments: undefined,
  });
  return instantiate(checker, open, parameter, [first]);
}
