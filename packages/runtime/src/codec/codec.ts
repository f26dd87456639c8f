import { CodecError } from "../core/error.js";
import type { Issue } from "../core/error.js";
import type { JsonValue } from "../core/json.js";
import type { Step } from "../core/place.js";
import { indentText } from "../text/indent.js";
import type { Json } from "../text/text.js";
import { decodeWith, encodeWith, marshalWith, unmarshalWith } from "./run.js";

export type SafeResult<T> = { ok: true; value: T } | { ok: false; error: CodecError };

export interface MarshalOptions {
  /** Spaces per level, or the whitespace itself. */
  indent?: number | string | undefined;
}

/** The properties of Standard Schema, version 1. */
export interface StandardProperties<T> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    json: unknown,
  ) => { value: T; issues?: undefined } | { issues: readonly Issue[] };
  readonly types?: { readonly input: unknown; readonly output: T } | undefined;
}

/** The reading half of a codec, which is all that `only=read` gives. */
export interface Decoder<T> {
  readonly unmarshal: (json: string | Uint8Array) => T;
  readonly decode: (json: unknown) => T;
  readonly safeUnmarshal: (json: string | Uint8Array) => SafeResult<T>;
  readonly safeDecode: (json: unknown) => SafeResult<T>;
  readonly "~standard": StandardProperties<T>;
}

/** The writing half of a codec, which is all that `only=write` gives. */
export interface Encoder<T> {
  readonly marshal: (value: T, options?: MarshalOptions) => string;
  readonly encode: (value: T) => JsonValue;
}

/** Every operation on one type. The functions do not use `this`, so they can be passed around. */
export interface Codec<T> extends Decoder<T>, Encoder<T> {}

/** What lets a generic codec run its argument as part of the same call. */
export interface CodecSteps {
  readonly fromJson?: Step;
  readonly toJson?: Step;
  /** The codecs for the type's own parameters. */
  readonly codecs?: readonly object[];
}

// Not a property, which `{ ...codec, decode }` would copy, and then bypass the override.
export const STEPS_BY_CODEC = /* @__PURE__ */ new WeakMap<object, CodecSteps>();

function withSteps<Made extends object>(steps: CodecSteps, codec: Made): Made {
  STEPS_BY_CODEC.set(codec, steps);
  return codec;
}

export function createDecoder<T>(
  steps: CodecSteps & { fromJson: Step },
  read = (json: Json): T => unmarshalWith(json, steps.fromJson, steps.codecs),
): Decoder<T> {
  const { fromJson, codecs } = steps;
  const decode = (json: unknown): T => decodeWith(json, fromJson, codecs);
  const validate: StandardProperties<T>["validate"] = (json) => {
    const safe = safely(decode, json);
    return safe.ok ? { value: safe.value } : { issues: safe.error.issues };
  };
  return withSteps<Decoder<T>>(steps, {
    unmarshal: read,
    decode,
    safeUnmarshal: (json) => safely(read, json),
    safeDecode: (json) => safely(decode, json),
    "~standard": { version: 1, vendor: "polycodegen", validate },
  });
}

export function createEncoder<T>(
  steps: CodecSteps & { toJson: Step },
  write = (value: T): string => marshalWith(value, steps.toJson, steps.codecs),
): Encoder<T> {
  return withSteps<Encoder<T>>(steps, {
    marshal: (value, options) =>
      options?.indent ? indentText(write(value), options.indent) : write(value),
    encode: (value) => encodeWith(value, steps.toJson, steps.codecs),
  });
}

export function createCodec<T>(
  steps: CodecSteps & { fromJson: Step; toJson: Step },
  marshal?: (value: T) => string,
  unmarshal?: Decoder<T>["unmarshal"],
): Codec<T> {
  const encoder = createEncoder(steps, marshal);
  return withSteps(steps, { ...encoder, ...createDecoder(steps, unmarshal) });
}

function safely<I, T>(read: (input: I) => T, input: I): SafeResult<T> {
  try {
    return { ok: true, value: read(input) };
  } catch (error) {
    if (error instanceof CodecError) return { ok: false, error };
    throw error;
  }
}
