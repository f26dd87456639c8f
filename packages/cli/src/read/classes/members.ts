/** Questions about the members of an object type that are not its data fields. */
import { ts } from "ts-morph";
import type { Reader } from "../reader.js";

export function nodeOf(member: ts.Symbol): ts.Declaration | undefined {
  return member.declarations?.[0];
}

export function isMethod(member: ts.Symbol): boolean {
  const node = nodeOf(member);
  return node !== undefined && (ts.isMethodSignature(node) || ts.isMethodDeclaration(node));
}

export function isSkipped(reader: Reader, member: ts.Symbol): boolean {
  return member.declarations?.some((node) => reader.annotations.of(node).options.skip) ?? false;
}

/** The methods that a value must have, but for those that every object has. */
export function requiredMethods(reader: Reader, type: ts.Type): ts.Symbol[] {
  return type
    .getProperties()
    .filter(
      (member) =>
        isMethod(member) && !(member.flags & ts.SymbolFlags.Optional) && !isSkipped(reader, member),
    );
}

/** The fields that are not public, and can differ from one instance to the next. */
export function hiddenFields(reader: Reader, type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter((member) => {
    const node = nodeOf(member);
    if (!node || !(ts.isPropertyDeclaration(node) || ts.isParameter(node))) return false;
    const modifiers = ts.getCombinedModifierFlags(node);
    const isHidden =
      modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier ||
      ts.isPrivateIdentifier(node.name);
    return isHidden && !isSkipped(reader, member) && !isConstant(reader, member, node);
  });
}

/** A brand, a constant or a bound method. */
function isConstant(
  reader: Reader,
  member: ts.Symbol,
  node: ts.PropertyDeclaration | ts.ParameterDeclaration,
): boolean {
  const { Never, Unit, Void } = ts.TypeFlags;
  if (reader.checker.getTypeOfSymbol(member).flags & (Never | Unit | Void)) return true;
  return (
    ts.isPropertyDeclaration(node) &&
    node.initializer !== undefined &&
    ts.isFunctionLike(node.initializer)
  );
}

export function namesOf(members: readonly ts.Symbol[]): string {
  const names = members.map((member) => ts.getNameOfDeclaration(nodeOf(member))?.getText());
  return [...names.slice(0, 3), ...(names.length > 3 ? ["…"] : [])].join(", ");
}
