import { CodecError } from "../core/error.js";
import type { JsonValue } from "../core/json.js";
import { rootPlace, throwIssues, tooDeep } from "../core/place.js";
import type { Place, Run, Step } from "../core/place.js";
import { inputError, parseJson } from "../text/syntax.js";
import { textOf } from "../text/text.js";
import type { Json } from "../text/text.js";

/** The codecs for a generic type's parameters. */
type Codecs = Run["codecs"];

export function runStep<T>(step: Step, data: unknown, at: Place, codecs?: Codecs): T {
  const { run } = at;
  run.codecs = codecs;
  try {
    const result = step(data, at, 0);
    if (run.faults > 0) throwIssues(run);
    return (run.stringify ? run.stringify(result) : result) as T;
  } catch (error) {
    if (error instanceof CodecError) throw error;
    // What is left: an engine's limit, or a getter of the value that throws.
    const text = describeError(error);
    if (FULL_STACK.test(text)) throw tooDeep([]);
    throw inputError(TOO_LARGE.test(text) ? "limit" : "convert", text);
  }
}

/** Firefox reports a full stack as an `InternalError`, and other engines as a `RangeError`. */
export const FULL_STACK = /^(Range|Internal)Error: .*(stack|recursion)/;
const TOO_LARGE = /^(Range|Internal)Error: .*(length|size|memory)/i;

export function describeError(error: unknown): string {
  const hasText = error instanceof Error || typeof error === "string";
  return hasText ? String(error).slice(0, 200) : "an error";
}

export function decodeWith<T>(json: unknown, step: Step, codecs?: Codecs): T {
  return runStep(step, json, rootPlace(), codecs);
}

export function encodeWith(data: unknown, step: Step, all?: Codecs): JsonValue {
  return runStep(step, data, rootPlace(), all);
}

export function unmarshalWith<T>(json: Json, step: Step, codecs?: Codecs): T {
  return unmarshalText(textOf(json), step, codecs);
}

export function unmarshalText<T>(text: string, step: Step, codecs?: Codecs): T {
  return runStep(step, parseJson(text), rootPlace(text), codecs);
}

export function marshalWith(value: unknown, step: Step, codecs?: Codecs): string {
  return runStep(step, value, rootPlace(undefined, JSON.stringify), codecs);
}
