/** Finds the objects whose content is not in data fields, so that they would be written empty. */
import { ts } from "ts-morph";
import type { Caveat, ObjectType } from "../../model/model.js";
import { remedyOrConverter } from "../advice/converter.js";
import { collectionKindOf } from "../compiler/likeness.js";
import { allLayers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";
import { hiddenFields, isMethod, isSkipped, namesOf, nodeOf } from "./members.js";

/** A mapped type that takes the methods off a `Date`, a `Map` or an `ObjectId` leaves nothing of it. */
export function strippedCaveat(
  reader: Reader,
  layer: Layer,
  { properties, indexes }: ObjectType,
): Caveat | undefined {
  const { checker } = reader;
  if (indexes.length > 0 || properties.some(({ name }) => name !== "size")) return undefined;
  const hasLostContent = (type: ts.Type): boolean => {
    const symbol = type.getSymbol();
    if (collectionKindOf(checker, type)) return true;
    if (!symbol || properties.length > 0 || type.getProperties().some(isPublicField)) return false;
    return symbol.flags & ts.SymbolFlags.Class
      ? hidesItsState(reader, type)
      : (reader.isBuiltin(symbol) || type.getProperty("toJSON") !== undefined) &&
          type.getProperties().some(isMethod);
  };
  const source = allLayers(reader, layer).find(
    ({ link, type }) => link === "operand" && hasLostContent(type),
  );
  if (!source) return undefined;
  const name = checker.typeToString(source.type);
  return {
    problem: `a mapped type has taken the methods off ${name}, so its content is not written`,
    fix: `Have the mapped type leave it as it is (T extends ${name} ? T : …), or Omit the field, and declare it again with its own type.`,
  };
}

function isPublicField(member: ts.Symbol): boolean {
  const node = nodeOf(member);
  const modifiers = node ? ts.getCombinedModifierFlags(node) : 0;
  return (
    (member.flags & ts.SymbolFlags.Property) !== 0 &&
    !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !/^(?:__@|#)/.test(member.name)
  );
}

/** Symbol keys beside data are taken for brands. Alone, they are how a package makes a type opaque. */
export function symbolCaveat(
  reader: Reader,
  type: ts.Type,
  { properties, indexes }: ObjectType,
): Caveat | undefined {
  if (properties.length + indexes.length > 0) return undefined;
  const keys = type
    .getProperties()
    .filter(
      (member) =>
        member.name.startsWith("__@") &&
        member.flags & ts.SymbolFlags.Property &&
        !(member.flags & ts.SymbolFlags.Optional) &&
        !isSkipped(reader, member),
    );
  if (keys.length === 0) return undefined;
  return {
    problem: `${reader.checker.typeToString(type)} has only symbols as keys (${namesOf(keys)}), so it is written as {}`,
    fix: remedyOrConverter(reader, type, "If that is right, mark each /** @json skip */."),
  };
}

/** For a class without data fields, which may as well have no state at all. */
export function hidesItsState(reader: Reader, type: ts.Type): boolean {
  if (hiddenFields(reader, type).length > 0) return true;
  const members = type.getProperties().filter((member) => !isSkipped(reader, member));
  const nodes = members.flatMap((member) => member.declarations ?? []);
  const constructors = reader.checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
  const takesArguments = constructors.some(({ parameters }) => parameters.length > 0);
  // Without a body, nothing shows that a getter or toJSON gives a constant.
  const showsState = (node: ts.Declaration): boolean =>
    (ts.isAccessor(node) || ts.getNameOfDeclaration(node)?.getText() === "toJSON") &&
    (node.getSourceFile().isDeclarationFile || handsOnThis(node));
  const isOnlyDeclared = nodes.some((node) => node.getSourceFile().isDeclarationFile);
  return nodes.some(showsState) || (takesArguments && isOnlyDeclared);
}

/** As in `states.get(this)`. */
function handsOnThis(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.ThisKeyword
    ? !ts.isPropertyAccessExpression(node.parent)
    : (ts.forEachChild(node, handsOnThis) ?? false);
}
