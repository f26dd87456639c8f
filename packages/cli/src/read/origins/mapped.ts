/** Mapped types over what is more than its fields, such as `Readonly<Date>`. */
import { ts } from "ts-morph";
import type { Type } from "../../model/model.js";
import { mappedTypeOf } from "../compiler/internals.js";
import type { Reader } from "../reader.js";
import { readHinted } from "../types/type-nodes.js";
import type { Hint } from "../types/type-nodes.js";
import { SKIP_OR_CONVERT, unsupported } from "../types/unsupported.js";
import { layersOf } from "./underlying.js";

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

/** Reads such a type as the built-in, brand or class that it maps, where its values still are one. */
export function readMappedInstance(reader: Reader, type: ts.Type, hint: Hint): Type | undefined {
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
  if (!isBuiltin && !(isClass && needsMethods)) return undefined;

  const isWhole = originals.every((each) => !isPublic(each) || type.getProperty(each.name));
  if (isWhole && checker.isTypeAssignableTo(operand, type)) {
    const nodes = layersOf(reader, hint).map(({ node }) => node);
    return readHinted(reader, operand, {
      ...hint,
      nodes: nodes.filter((node) => checker.getTypeFromTypeNode(node) === operand),
    });
  }
  return isBuiltin
    ? unsupported(`a part of ${checker.typeToString(operand)} has no JSON form`, SKIP_OR_CONVERT)
    : undefined;
}
