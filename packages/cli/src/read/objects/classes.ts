/** Finds out how to construct a class from its fields. */
import { ts } from "ts-morph";
import type { ObjectType, Type } from "../../model/model.js";
import { targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { exportOf } from "../types/exports.js";
import { unsupported } from "../types/unsupported.js";

const USE_CONVERTER = "or give the class a converter: /** @json with=<converter> */.";

export function isAbstractClass(symbol: ts.Symbol): boolean {
  return (
    symbol.declarations?.some(
      (node) =>
        ts.isClassDeclaration(node) &&
        ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract,
    ) ?? false
  );
}

export function classDepth(reader: Reader, type: ts.Type): number {
  // What a mixin returns.
  if (type.isIntersection()) return Math.max(...type.types.map((part) => classDepth(reader, part)));
  const target = targetOf(type);
  const [base] = target.isClassOrInterface() ? reader.checker.getBaseTypes(target) : [];
  return base ? 1 + classDepth(reader, base) : 0;
}

export function warnOfHiddenField(reader: Reader, node: ts.Declaration): void {
  const name = ts.getNameOfDeclaration(node)?.getText() ?? "";
  // A declaration file shows a private method as a field without a type.
  if (reader.annotations.of(node).options.skip || node.getSourceFile().isDeclarationFile) return;
  reader.diagnostics.warn(
    reader.spanOf(node),
    `${name} is not public, so it is neither read nor written`,
    "Make it public, or mark it /** @json skip */.",
  );
}

export function readClass(
  reader: Reader,
  type: ts.Type,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
  const { checker } = reader;
  const { symbol } = type;
  const span = symbol.valueDeclaration && reader.spanOf(symbol.valueDeclaration);
  const exported = exportOf(reader, symbol);
  const name = symbol.name === "default" ? (exported?.localName ?? symbol.name) : symbol.name;
  if (isAbstractClass(symbol))
    return unsupported(
      `${name} is abstract, and cannot be constructed`,
      "Put /** @codec */ on it to make a union of its subclasses.",
      span,
    );
  if (!exported)
    return unsupported(
      `the class ${name} is not exported`,
      "Export it, so that generated code can construct it.",
      span,
    );

  let failure: Type | undefined;
  for (const signature of checker.getTypeOfSymbol(symbol).getConstructSignatures()) {
    const parameters = matchParameters(reader, name, signature, fields, object);
    if (Array.isArray(parameters))
      return { ...object, class: { exported, parameters, depth: classDepth(reader, type) } };
    failure ??= parameters;
  }
  return (
    failure ?? unsupported(`${name} has no constructor`, `Declare one, ${USE_CONVERTER}`, span)
  );
}

function matchParameters(
  reader: Reader,
  owner: string,
  signature: ts.Signature,
  fields: readonly ts.Symbol[],
  object: ObjectType,
): (string | undefined)[] | Type {
  const { checker } = reader;
  const { declaration } = signature;
  if (
    declaration &&
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  )
    return unsupported(
      `the constructor of ${owner} is not public`,
      `Make it public, ${USE_CONVERTER}`,
      reader.spanOf(declaration),
    );

  const names: (string | undefined)[] = [];
  for (const parameter of signature.parameters) {
    const node = parameter.valueDeclaration;
    if (!node || !ts.isParameter(node) || node.dotDotDotToken) break;
    const index = object.properties.findIndex(
      ({ name, annotations }) =>
        name === parameter.name &&
        (!annotations.options.skip || annotations.options.default !== undefined),
    );
    const field = fields[index];
    const wanted = checker.getTypeOfSymbol(parameter);
    const isOptional = checker.isOptionalParameter(node) || node.initializer !== undefined;
    const fits =
      field &&
      (signature.typeParameters ||
        checker.isTypeAssignableTo(
          checker.getNonNullableType(checker.getTypeOfSymbol(field)),
          wanted,
        ));
    if (field && !fits && !isOptional)
      return unsupported(
        `the field ${field.name} of ${owner} does not fit the constructor's parameter of that name`,
        `Give them the same type, ${USE_CONVERTER}`,
        reader.spanOf(node),
      );
    if (!field && !isOptional)
      return unsupported(
        `the parameter ${node.name.getText()} of ${owner}'s constructor matches no public field`,
        `Name it after a field, make it optional, ${USE_CONVERTER}`,
        reader.spanOf(node),
      );
    names.push(fits ? field.name : undefined);
  }
  while (names.length > 0 && names.at(-1) === undefined) names.pop();
  return names;
}
