// Calls the user's converters and constructors, only ever with values that passed their checks.
import { describeError, FULL_STACK } from "../codec/run.js";
import type { IssueCode, Key } from "../core/error.js";
import type { Fields } from "../core/json.js";
import { builtinName, kindOf } from "../core/kinds.js";
import { mismatch, report } from "../core/place.js";
import type { Place, Step } from "../core/place.js";

/** One of the runtime's own converters, for a built-in type. */
export interface Converter<Wire> {
  encode(value: never): Wire;
  decode(wire: Wire): unknown;
}

/** What such a converter throws, to give the issue a code other than `convert`. */
export class Refusal extends Error {
  readonly code: IssueCode;

  constructor(code: IssueCode, problem: string) {
    super(problem);
    this.code = code;
  }
}

/** Passes on an instance of the built-in class `name`, of any realm. */
export function demand(name: string, value: unknown): unknown {
  if (builtinName(value) === name) return value;
  throw new Refusal("type", `expected ${name}, got ${kindOf(value)}`);
}

function threw(error: unknown, value: unknown, parent: Place, key: Key): undefined {
  if (FULL_STACK.test(describeError(error))) throw error;
  const problem = error instanceof Error ? error.message.slice(0, 200) : describeError(error);
  return report(
    error instanceof Refusal ? error.code : "convert",
    problem.replace(/\s+/g, " "),
    value,
    parent,
    key,
  );
}

export function convertFromJson(
  converter: { decode(wire: never): unknown },
  fromJson: Step,
  json: unknown,
  parent: Place,
  key: Key,
): unknown {
  const { faults } = parent.run;
  const wire = fromJson(json, parent, key);
  if (parent.run.faults > faults) return undefined;
  try {
    return converter.decode(wire as never);
  } catch (error) {
    return threw(error, undefined, parent, key);
  }
}

export function convertToJson(
  converter: { encode(value: never): unknown },
  toJson: Step,
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  if (value === undefined) return mismatch("a value", value, parent, key);
  let wire: unknown;
  try {
    wire = converter.encode(value as never);
  } catch (error) {
    return threw(error, value, parent, key);
  }
  return toJson(wire, parent, key);
}

export function instanceFromJson(
  create: (fields: Fields) => unknown,
  fromJson: Step,
  json: unknown,
  parent: Place,
  key: Key,
): unknown {
  return convertFromJson({ decode: create }, fromJson, json, parent, key);
}

/** Passes a value that a step has checked to a parameter of its type. */
export function checked(value: unknown): never {
  return value as never;
}
