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
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";
import { unsupported } from "../advice/unsupported.js";
import { classCaveats, subclassesOf } from "./class-caveats.js";
import { isAbstractClass, readClass } from "./classes.js";
import { judgeConstructor } from "./constructors.js";
import { hidesItsState, strippedCaveat, symbolCaveat } from "./hidden-content.js";
import { asError, errorsKeptBy, extendsError, standardErrorAmong } from "./errors.js";
import { namesOf, nodeOf, requiredMethods } from "./members.js";

/** `fields` are the symbols of the object's properties. */
export function rebuilt(
  reader: Reader,
  layer: Layer,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
  const judged = judge(reader, layer, object, fields);
  return judged.kind === "object" && extendsError(reader, layer.type) ? asError(judged) : judged;
}

function judge(
  reader: Reader,
  layer: Layer,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
  const { type } = layer;
  const classType = intersectionParts(type).find(isClass);
  if (classType) return instanceOf(reader, type, classType, object, fields);
  const error = standardErrorAmong(reader, intersectionParts(type));
  if (error) return plainObject(reader, type, { ...object, class: error });
  const caveat = strippedCaveat(reader, layer, object) ?? symbolCaveat(reader, type, object);
  return plainObject(reader, type, {
    ...object,
    ...(caveat && { caveats: [caveat] }),
    ...readAsError(reader, layer, object, fields),
  });
}

function isClass(type: ts.Type): boolean {
  return (objectFlagsOf(targetOf(type)) & ts.ObjectFlags.Class) !== 0;
}

/** For an interface that extends an error, or a mapped type that keeps all of one. */
function readAsError(
  reader: Reader,
  layer: Layer,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Pick<ObjectType, "readAs" | "caveats"> {
  const errors = errorsKeptBy(reader, layer);
  const own = errors
    .filter(isClass)
    .map((error) => instanceOf(reader, layer.type, error, object, fields))
    .find((instance) => instance.kind === "object");
  const info = own?.class ?? standardErrorAmong(reader, errors);
  return info ? { readAs: { ...info, isStructural: true }, caveats: own?.caveats ?? [] } : {};
}

/** `type` is the class, or a type that has all its fields. */
function instanceOf(
  reader: Reader,
  type: ts.Type,
  classType: ts.Type,
  object: ObjectType,
  fields: readonly ts.Symbol[],
): Type {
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
  const { unkept, caveats } = judgeConstructor(reader, classType, instance.class?.parameters ?? []);
  const symbolKeys = symbolCaveat(reader, type, object);
  return {
    ...instance,
    ...(instance.class && unkept.length > 0 && { class: { ...instance.class, unkept } }),
    caveats: [
      ...classCaveats(reader, type, classType, fields),
      ...caveats,
      ...(symbolKeys ? [symbolKeys] : []),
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
