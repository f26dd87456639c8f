/** Questions about the converters that the runtime has for built-in types. */
import { temporalForms } from "@polycodegen/runtime";
import type { Export } from "../model/model.js";

/** The pattern of a Temporal class's text, and an example of it. */
export function temporalFormOf(converter: Export): [pattern: string, example: string] | undefined {
  const className = temporalClassOf(converter);
  return className === undefined ? undefined : temporalForms()[className];
}

export function temporalClassOf({ provider, name, argument }: Export): string | undefined {
  const isTemporal = provider === "runtime" && name === "temporalConverter";
  return isTemporal && !Array.isArray(argument) ? argument?.members.at(-1) : undefined;
}

/** The members, if it is the converter of bit flags. */
export function flagsOf({ argument }: Export): number[] | undefined {
  return Array.isArray(argument) ? argument : undefined;
}
