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

export interface MappedProperty {
  mappedType?: ts.Type;
  /** The key that it was made for, before any `as`. */
  keyType?: ts.Type;
  /** The property of `modifiersType` with that key. */
  syntheticOrigin?: ts.Symbol;
}

/** Empty for a property that no mapped type made. */
export function mappedPropertyOf(property: ts.Symbol): MappedProperty {
  return (property as { links?: MappedProperty }).links ?? {};
}
