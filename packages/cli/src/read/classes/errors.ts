/** What is particular about `Error` and its heirs: a name that can be absent, and a cause that can be an error. */
import { ts } from "ts-morph";
import { globalValue, runtimeCall } from "../../model/exports.js";
import { primitive } from "../../model/model.js";
import type { ClassInfo, ObjectType, Property, Type } from "../../model/model.js";
import {
  findAll,
  intersectionParts,
  isKeyof,
  targetOf,
  unionParts,
} from "../compiler/questions.js";
import { allLayers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";

const CAUSE: Type = {
  kind: "converted",
  converter: runtimeCall("causeConverter"),
  wire: primitive("unknown"),
  valueKinds: undefined,
};

export function isStandardError(reader: Reader, symbol: ts.Symbol | undefined): boolean {
  const name = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;
  return reader.isBuiltin(symbol) && name.test(symbol?.name ?? "");
}

export function extendsError(reader: Reader, type: ts.Type): boolean {
  return (
    reader.isBuiltin(type.getProperty("stack")) ||
    intersectionParts(type).some(
      (part) =>
        isStandardError(reader, part.getSymbol()) ||
        (part.getBaseTypes() ?? []).some((base) => extendsError(reader, base)),
    )
  );
}

/** As `Error & { stack: string }` does. What a package adds to the global `Error` does not count. */
export function declaresStack(reader: Reader, { declarations = [] }: ts.Symbol): boolean {
  return declarations.some(({ parent }) => {
    const name = ts.getNameOfDeclaration(parent as ts.Declaration);
    return (
      !reader.isBuiltinFile(parent.getSourceFile()) &&
      !(name && reader.isBuiltin(reader.checker.getSymbolAtLocation(name)))
    );
  });
}

/** Whether the type asks for an error's stack by name, as `Pick<Error, "stack">` does. */
export function picksStack(reader: Reader, layer: Layer): boolean {
  return allLayers(reader, layer).some(({ origin }) => {
    if (origin.kind !== "written" || !ts.isTypeReferenceNode(origin.node)) return false;
    const keys = origin.node.typeName.getText() === "Pick" && origin.node.typeArguments?.[1];
    return (
      keys &&
      findAll(keys, isKeyof).length === 0 &&
      unionParts(reader.checker.getTypeFromTypeNode(keys)).some(
        (key) => key.isStringLiteral() && key.value === "stack",
      )
    );
  });
}

/** The errors that a type extends or maps, and has every field of, the nearest first. */
export function errorsKeptBy(reader: Reader, layer: Layer): ts.Type[] {
  const { type } = layer;
  if (!extendsError(reader, type) || picksStack(reader, layer)) return [];
  const isKept = ({ name, flags }: ts.Symbol): boolean => {
    const field = type.getProperty(name);
    return field !== undefined && !(field.flags & ~flags & ts.SymbolFlags.Optional);
  };
  const withBases = (each: ts.Type): ts.Type[] => [
    each,
    ...(targetOf(each).getBaseTypes() ?? []).flatMap(withBases),
  ];
  return allLayers(reader, layer)
    .flatMap((each) => withBases(each.type))
    .filter((each) => extendsError(reader, each) && each.getProperties().every(isKept));
}

/** How to construct the most specific built-in error. */
export function standardErrorAmong(
  reader: Reader,
  types: readonly ts.Type[],
): ClassInfo | undefined {
  const names = types
    .filter((type) => isStandardError(reader, type.getSymbol()))
    .map(({ symbol }) => symbol.name);
  const name = names.find((each) => each !== "Error") ?? names[0];
  if (name === undefined) return undefined;
  const parameters = name === "AggregateError" ? ["errors", "message"] : ["message"];
  return { exported: globalValue(name), parameters, depth: name === "Error" ? 0 : 1 };
}

export function asError(object: ObjectType): ObjectType {
  const info = object.class ?? object.readAs;
  const adapt = (property: Property): Property => {
    const { name, type, annotations } = property;
    const { options } = annotations;
    if (options.skip ?? options.raw) return property;
    if (name === "cause" && isAnything(type)) return { ...property, type: CAUSE };
    if (name === "errors" && type.kind === "array" && isAnything(type.element))
      return { ...property, type: { kind: "array", element: CAUSE } };
    // A literal name is a union's tag, and stays required.
    const isText = type.kind === "primitive" && type.name === "string";
    if (name !== "name" || !isText || property.optional || info?.parameters.includes(name))
      return property;
    return info
      ? { ...property, optional: true }
      : {
          ...property,
          annotations: { ...annotations, options: { default: '"Error"', ...options } },
        };
  };
  return {
    ...object,
    properties: object.properties.map(adapt),
    // A stack on the wire is an unknown key like any other. An instance's own is not enumerable.
    ...(info && { hidden: object.hidden?.filter((name) => name !== "stack") ?? [] }),
    ...(info && { [object.class ? "class" : "readAs"]: { ...info, isError: true } }),
  };
}

function isAnything(type: Type): boolean {
  return type.kind === "primitive" && type.name === "unknown";
}
