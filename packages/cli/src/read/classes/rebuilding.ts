/** Judges whether an object's data fields are enough to rebuild it. */
import { ts } from "ts-morph";
import type { Caveat, ObjectType, Type } from "../../model/model.js";
import { converterAdvice, remedyOrConverter } from "../advice/converter.js";
import {
  declaredTypeNodes,
  intersectionParts,
  objectFlagsOf,
  targetOf,
} from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { unsupported } from "../advice/unsupported.js";
import { classCaveats, subclassesOf } from "./class-caveats.js";
import { isAbstractClass, readClass } from "./classes.js";
import { constructorCaveats } from "./constructor-caveats.js";
import { asError, extendsError, standardErrorOf } from "./errors.js";
import { hiddenFields, isSkipped, namesOf, nodeOf, requiredMethods } from "./members.js";

/** `fields` are the symbols of the object's properties. */
export function rebuilt(
  reader: Reader,
  type: ts.Type,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
  const judged = judge(reader, type, object, fields);
  return judged.kind === "object" && extendsError(reader, type) ? asError(judged) : judged;
}

function judge(
  reader: Reader,
  type: ts.Type,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
  const classType = intersectionParts(type).find(
    (part) => objectFlagsOf(targetOf(part)) & ts.ObjectFlags.Class,
  );
  if (!classType) {
    const error = standardErrorOf(reader, type);
    return plainObject(reader, type, error ? { ...object, class: error } : object);
  }
  const instance = readClass(reader, type, classType, object, fields);
  const hasNoData = object.indexes.length === 0 && fields.every(isItself);
  if (hasNoData && !isAbstractClass(classType.symbol) && hidesItsState(reader, classType))
    return (instance.kind === "object" ? destroyed : unsupported)(
      `${nameOf(reader, type)} has no public data fields, so it would be written as {} and its content lost`,
      converterAdvice(reader, type),
    );
  if (instance.kind !== "object") return instance;
  const functions = fields.filter((field) => isFunctionOfDependency(reader, field));
  if (functions.length > 0)
    return unsupported(
      `${nameOf(reader, type)} has functions as fields (${namesOf(functions)}), which have no JSON form`,
      converterAdvice(reader, type),
    );
  return {
    ...instance,
    caveats: [
      ...classCaveats(reader, type, classType, fields),
      ...(instance.class ? constructorCaveats(reader, classType, instance.class) : []),
    ],
    subclasses: subclassesOf(reader, classType),
  };
}

function nameOf(reader: Reader, type: ts.Type): string {
  return reader.checker.typeToString(type);
}

function isEmpty({ properties, indexes }: ObjectType): boolean {
  return properties.length + indexes.length === 0;
}

/** As the `_id: this` that mongoose adds to an `ObjectId`. */
function isItself(field: ts.Symbol): boolean {
  const [written] = declaredTypeNodes(field.declarations ?? []);
  return written?.kind === ts.SyntaxKind.ThisType && !(field.flags & ts.SymbolFlags.Optional);
}

/** Some packages declare their methods so. Nothing can be done about one such field alone. */
function isFunctionOfDependency(reader: Reader, field: ts.Symbol): boolean {
  const node = nodeOf(field);
  if (!node || !ts.isPropertyDeclaration(node) || !reader.isDependency(node.getSourceFile()))
    return false;
  const type = reader.checker.getTypeOfSymbol(field);
  const isConverted = [type.aliasSymbol, type.getSymbol()].some(
    (symbol) => symbol && reader.converters.has(symbol),
  );
  const { skip, with: converter } = reader.annotations.ofAll(field.declarations ?? []).options;
  return (
    type.getCallSignatures().length > 0 &&
    !(field.flags & ts.SymbolFlags.Optional) &&
    !isConverted &&
    !skip &&
    !converter
  );
}

/** Such a value is data, so it is not left out of a dependency's type as a callback is. */
function destroyed(problem: string, fix: string): Type {
  return { kind: "unsupported", problem, fix, unresolved: true };
}

function plainObject(reader: Reader, type: ts.Type, object: ObjectType): Type {
  const methods = requiredMethods(reader, type);
  const node = methods[0] && nodeOf(methods[0]);
  if (!node) return object;
  const name = nameOf(reader, type);
  const fix = remedyOrConverter(
    reader,
    type,
    "If what is read can do without, make each method optional, or mark it /** @json skip */.",
  );
  if (methods.some((method) => method.name === "toJSON"))
    return destroyed(
      `${name} has toJSON, and its data fields cannot rebuild it`,
      converterAdvice(reader, type),
    );
  if (isEmpty(object))
    return unsupported(`${name} has only methods, so it would be written as {}`, fix);
  const caveat: Caveat = {
    problem: `${name} is read as a plain object, which lacks its ${methods.length > 1 ? "methods" : "method"} ${namesOf(methods)}`,
    fix,
    ...(!reader.isDependency(node.getSourceFile()) && { span: reader.spanOf(node) }),
  };
  return { ...object, caveats: [caveat] };
}

/** For a class without data fields, which may as well have no state at all. */
function hidesItsState(reader: Reader, type: ts.Type): boolean {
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
