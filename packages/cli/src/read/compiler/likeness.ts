/** Compares types by their values, where the checker has several objects for what is one type to us. */
import { ts } from "ts-morph";
import {
  intersectionParts,
  isNominal,
  isObjectLike,
  isUndefined,
  objectFlagsOf,
  unionParts,
} from "./questions.js";

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return objectFlagsOf(type) & ts.ObjectFlags.Reference
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];
}

/** The checker makes another object for a type each time that it gets another alias. */
export function isSameType(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  if (a === b || (isUndefined(a) && isUndefined(b))) return true;
  const [left, right] = [intersectionParts(a), intersectionParts(b)];
  if (left.length !== right.length) return false;
  if (left.length > 1)
    return left.every((part) => right.some((other) => isSameType(checker, part, other)));
  return (
    isObjectLike(a) &&
    isObjectLike(b) &&
    a.getSymbol() === b.getSymbol() &&
    checker.isTypeAssignableTo(a, b) &&
    checker.isTypeAssignableTo(b, a) &&
    namesOf(a) === namesOf(b)
  );
}

function namesOf(type: ts.Type): string {
  return isNominal(type)
    ? ""
    : type
        .getProperties()
        .map(({ name }) => name)
        .sort()
        .join();
}

/** A property that exists for the compiler alone. */
export function isBrand({ name }: ts.Symbol): boolean {
  return /^(?:__@|__?brand$|typia\.tag$)/.test(name);
}

function dataOf(type: ts.Type): ts.Symbol[] {
  const isHidden = (node: ts.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 ||
    ts.isMethodDeclaration(node) ||
    ts.isMethodSignature(node);
  return type
    .getProperties()
    .filter(
      (each) => !isBrand(each) && !each.name.startsWith("#") && !each.declarations?.some(isHidden),
    );
}

/** Whether two types have the same data, and differ at most in `readonly` and in brands. */
export function isAlike(
  checker: ts.TypeChecker,
  a: ts.Type,
  b: ts.Type,
  assumed: [ts.Type, ts.Type][] = [],
): boolean {
  // A pair that is being compared further up can only differ there.
  if (a === b || assumed.length > 20 || assumed.some(([x, y]) => x === a && y === b)) return true;
  const alike = (x: ts.Type, y: ts.Type | undefined): boolean =>
    y !== undefined && isAlike(checker, x, y, [...assumed, [a, b]]);
  const allAlike = (left: readonly ts.Type[], right: readonly ts.Type[]): boolean =>
    left.length === right.length && left.every((each, index) => alike(each, right[index]));

  if (a.isUnion() || b.isUnion()) {
    const [left, right] = [unionParts(a), unionParts(b)];
    return left.length === right.length && left.every((x) => right.some((y) => alike(x, y)));
  }
  const [x, y] = [a, b].map((type) =>
    intersectionParts(type).find(
      (part) => !isObjectLike(part) && !(part.flags & ts.TypeFlags.NonPrimitive),
    ),
  );
  if (x || y) return x !== undefined && y !== undefined && isSameType(checker, x, y);
  if (isCollection(checker, a) && isCollection(checker, b))
    return allAlike(typeArgumentsOf(checker, a), typeArgumentsOf(checker, b));

  const [left, right] = [dataOf(a), new Map(dataOf(b).map((each) => [each.name, each]))];
  const indexed = (type: ts.Type): ts.Type[] =>
    checker.getIndexInfosOfType(type).map((each) => each.type);
  return (
    left.length === right.size &&
    allAlike(indexed(a), indexed(b)) &&
    left.every((field) => {
      const other = right.get(field.name);
      return (
        other !== undefined &&
        !((field.flags ^ other.flags) & ts.SymbolFlags.Optional) &&
        alike(checker.getTypeOfSymbol(field), checker.getTypeOfSymbol(other))
      );
    })
  );
}

/** An array, a tuple, a `Map` or a `Set`. */
export function isCollection(checker: ts.TypeChecker, type: ts.Type): boolean {
  return collectionKindOf(checker, type) !== undefined;
}

export function collectionKindOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  if (checker.isTupleType(type)) return "Array";
  const isGlobal = ({ name }: ts.Symbol): boolean =>
    checker.resolveName(name, undefined, ts.SymbolFlags.Type, false) === type.symbol;
  const kind = /^(?:Readonly)?(Array|Map|Set)$/.exec(type.getSymbol()?.name ?? "")?.[1];
  return kind && isGlobal(type.symbol) ? kind : undefined;
}
