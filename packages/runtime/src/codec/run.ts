import { CodecError } from "../core/error.js";
import type { JsonValue } from "../core/json.js";
import { rootPlace, throwIssues, tooDeep } from "../core/place.js";
import type { Place, Run, Step } from "../core/place.js";
import { inputError, parseJson } from "../text/syntax.js";
import { textOf } from "../text/text.js";

type Codecs = Run["codecs"];

export function runStep(step: Step, value: unknown, root: Place, codecs?: Codecs): unknown {
  const { run } = root;
  run.codecs = codecs;
  let result: unknown;
  try {
    result = step(value, root, 0);
    if (run.stringify && run.faults === 0) result = run.stringify(result);
  } catch (error) {
    throw error instanceof CodecError ? error : unexpectedError(error);
  }
  return run.faults === 0 ? result : throwIssues(run);
}

/** Firefox reports a full stack as an `InternalError`, and other engines as a `RangeError`. */
export function isEngineLimit(error: unknown): boolean {
  return /^(Range|Internal)Error: .*(stack|recursion|length|size|memory)/i.test(
    describeError(error),
  );
}

export function describeError(error: unknown): string {
  return error instanceof Error || typeof error === "string"
    ? String(error).slice(0, 200)
    : "an error";
}

// What is left: an engine's limit, or a getter of the value that throws.
function unexpectedError(error: unknown): CodecError {
  const text = describeError(error);
  if (!isEngineLimit(error)) return inputError("convert", text);
  return /stack|recursion/.test(text) ? tooDeep([]) : inputError("limit", text);
}

export function decodeWith<T>(json: unknown, fromJson: Step, codecs?: Codecs): T {
  return runStep(fromJson, json, rootPlace(), codecs) as T;
}

export function encodeWith(value: unknown, toJson: Step, codecs?: Codecs): JsonValue {
  return runStep(toJson, value, rootPlace(), codecs) as JsonValue;
}

export function unmarshalWith<T>(json: string | Uint8Array, fromJson: Step, codecs?: Codecs): T {
  return unmarshalText(textOf(json), fromJson, codecs);
}

export function unmarshalText<T>(text: string, fromJson: Step, codecs?: Codecs): T {
  return runStep(fromJson, parseJson(text), rootPlace(text), codecs) as T;
}

export function marshalWith(value: unknown, toJson: Step, codecs?: Codecs): string {
  const root = rootPlace(undefined, JSON.stringify);
  return runStep(toJson, value, root, codecs) as string;
}
