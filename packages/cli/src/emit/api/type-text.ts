/** Prints the type that a codec's functions take and return. */
import type { CodecPlan } from "../../wire/module.js";
import type { Printer } from "../code/printer.js";

export interface TypeText {
  /** As in `Tree<T>`. */
  type: string;
  /** As in `T extends string`. */
  typeParameters: string[];
  typeArguments: string[];
}

export function typeTextOf(printer: Printer, { exported, declaration }: CodecPlan): TypeText {
  const name = printer.scope.source(exported, true);
  const typeArguments = declaration.parameters.map((parameter) => parameter.name);
  const typeParameters = declaration.parameters.map(({ bound }, index) => {
    if (!bound) return typeArguments[index] ?? "";
    if (bound.text !== undefined) return `${typeArguments[index]} extends ${bound.text}`;
    // With nothing to infer from, `infer` gives a parameter's bound, which then needs no import.
    const found = printer.scope.typeParameter("Bound");
    const inferred = `${name}<${typeArguments.map((_, each) => (each === index ? `infer ${found}` : "never")).join(", ")}>`;
    return `${typeArguments[index]} extends ([] extends [${inferred}?] ? ${found} : never)`;
  });
  return {
    type: typeArguments.length > 0 ? `${name}<${typeArguments.join(", ")}>` : name,
    typeParameters,
    typeArguments,
  };
}

/** A list of type parameters or arguments, which is nothing when it is empty. */
export function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}
