/** Narrows down what the inferred type of a field in an object literal can have come from. */
import { ts } from "ts-morph";
import { computedPropertyOf } from "../compiler/internals.js";
import { declaredTypeNodes } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { parametersIn } from "./origin.js";

/** The one declaration that says what type the field has. Absent if the checker inferred it from more. */
export function typeSourceOf(
  reader: Reader,
  field: ts.Symbol | undefined,
): ts.Declaration | undefined {
  const { checker } = reader;
  const [node, ...others] = field?.declarations ?? [];
  if (!field || !node || others.length > 0 || computedPropertyOf(field).mappedType)
    return undefined;
  if (ts.isShorthandPropertyAssignment(node))
    return typedDeclarationOf(reader, checker.getShorthandAssignmentValueSymbol(node));
  if (!ts.isPropertyAssignment(node)) return undefined;
  const value = node.initializer;
  if (ts.isLiteralExpression(value)) return node;
  return ts.isIdentifier(value) || ts.isPropertyAccessExpression(value)
    ? typedDeclarationOf(reader, checker.getSymbolAtLocation(value))
    : undefined;
}

function typedDeclarationOf(
  reader: Reader,
  symbol: ts.Symbol | undefined,
): ts.Declaration | undefined {
  const declarations = symbol?.declarations ?? [];
  const [type] = declaredTypeNodes(declarations);
  // A mapped type's property has the declaration of the one that it maps, but maybe another type.
  const isAsDeclared = symbol && !computedPropertyOf(symbol).mappedType;
  return isAsDeclared &&
    type &&
    declarations.length === 1 &&
    parametersIn(reader, type).length === 0
    ? declarations[0]
    : undefined;
}
