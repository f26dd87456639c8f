/** Finds out how to construct a class from its fields. */
import { ts } from "ts-morph";
import type { ClassInfo, ObjectType, Type } from "../../model/model.js";
import { remedyOrConverter } from "../advice/converter.js";
import { targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { exportOf, isExportedAsValue } from "../names/exports.js";
import { unsupported } from "../advice/unsupported.js";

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

/** Why a class cannot be constructed, and how its author can change that. */
interface Obstacle {
  problem: string;
  remedy: string;
  node: ts.Node | undefined;
}

/** `type` is the class, or an intersection that has it. */
export function readClass(
  reader: Reader,
  type: ts.Type,
  classType: ts.Type,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
  const info = constructionOf(reader, classType, object, fields);
  if (!("problem" in info)) return { ...object, class: info };
  const { problem, remedy, node } = info;
  const isOwn = node && !reader.isDependency(node.getSourceFile());
  return unsupported(
    problem,
    remedyOrConverter(reader, type, remedy),
    isOwn ? reader.spanOf(node) : undefined,
  );
}

function constructionOf(
  reader: Reader,
  type: ts.Type,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): ClassInfo | Obstacle {
  const { symbol } = type;
  const node = symbol.valueDeclaration;
  const exported = exportOf(reader, symbol);
  const name = symbol.name === "default" ? (exported?.localName ?? symbol.name) : symbol.name;
  if (isAbstractClass(symbol))
    return {
      problem: `${name} is abstract, and cannot be constructed`,
      remedy: "Put /** @codec */ on it to make a union of its subclasses.",
      node,
    };
  const file = node?.getSourceFile();
  if (!exported && file && reader.isDependency(file) && !ts.isExternalModule(file))
    return {
      problem: `the class ${name} is declared as a global, so generated code cannot tell where to import it from`,
      remedy: "Export it from a module.",
      node,
    };
  if (!exported || !isExportedAsValue(reader, symbol))
    return {
      problem: `the class ${name} is ${exported ? "exported only as a type" : "not exported"}`,
      remedy: `Export it${exported ? ' without "type"' : ""}, so that generated code can construct it.`,
      node,
    };

  let obstacle: Obstacle | undefined;
  for (const signature of reader.checker.getTypeOfSymbol(symbol).getConstructSignatures()) {
    const parameters = matchParameters(reader, name, signature, fields, object);
    if (Array.isArray(parameters)) return { exported, parameters, depth: classDepth(reader, type) };
    obstacle ??= parameters;
  }
  return obstacle ?? { problem: `${name} has no constructor`, remedy: "Declare one.", node };
}

function matchParameters(
  reader: Reader,
  owner: string,
  signature: ts.Signature,
  fields: readonly ts.Symbol[],
  object: ObjectType,
): (string | undefined)[] | Obstacle {
  const { checker } = reader;
  const { declaration } = signature;
  if (
    declaration &&
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  )
    return {
      problem: `the constructor of ${owner} is not public`,
      remedy: "Make it public.",
      node: declaration,
    };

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
      return {
        problem: `the field ${field.name} of ${owner} does not fit the constructor's parameter of that name`,
        remedy: "Give them the same type.",
        node,
      };
    if (!field && !isOptional)
      return {
        problem: `the parameter ${node.name.getText()} of ${owner}'s constructor matches no public field`,
        remedy: "Name it after a field, or make it optional.",
        node,
      };
    names.push(fits ? field.name : undefined);
  }
  while (names.length > 0 && names.at(-1) === undefined) names.pop();
  return names;
}
