/** What is particular about `Error` and its heirs: a name that can be absent, and a cause that can be an error. */
import type { ts } from "ts-morph";
import { globalValue, runtimeCall } from "../../model/exports.js";
import { primitive } from "../../model/model.js";
import type { ClassInfo, ObjectType, Property, Type } from "../../model/model.js";
import { intersectionParts } from "../compiler/questions.js";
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

/** How to construct a built-in error, also where an intersection has given it more fields. */
export function standardErrorOf(reader: Reader, type: ts.Type): ClassInfo | undefined {
  const names = intersectionParts(type)
    .filter((part) => isStandardError(reader, part.getSymbol()))
    .map(({ symbol }) => symbol.name);
  const name = names.find((each) => each !== "Error") ?? names[0];
  if (name === undefined) return undefined;
  const parameters = name === "AggregateError" ? ["errors", "message"] : ["message"];
  return { exported: globalValue(name), parameters, depth: name === "Error" ? 0 : 1 };
}

export function asError(object: ObjectType): ObjectType {
  const info = object.class;
  const adapt = (property: Property): Property => {
    const { name, type, annotations } = property;
    const { options } = annotations;
    if (options.skip ?? options.raw) return property;
    if (name === "cause" && isAnything(type)) return { ...property, type: CAUSE };
    if (name === "errors" && type.kind === "array" && isAnything(type.element))
      return { ...property, type: { kind: "array", element: CAUSE } };
    // A literal name is a union's tag, and stays required.
    const isText = type.kind === "primitive" && type.name === "string";
    if (name !== "name" || !isText || info?.parameters.includes(name)) return property;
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
    ...(info && { class: { ...info, isError: true } }),
  };
}

function isAnything(type: Type): boolean {
  return type.kind === "primitive" && type.name === "unknown";
}
