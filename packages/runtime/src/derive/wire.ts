// The types of codecs that know their JSON, for `derive=wire`.
import type { Decoder, Encoder, StandardProperties } from "../codec/codec.js";

export interface WireDecoder<T, Json> extends Decoder<T> {
  readonly "~standard": Omit<StandardProperties<T>, "types"> & {
    readonly types?: { readonly input: Json; readonly output: T } | undefined;
  };
}

export interface WireEncoder<T, Json> extends Omit<Encoder<T>, "encode"> {
  readonly encode: (value: T) => Json;
}

export interface WireCodec<T, Json> extends WireDecoder<T, Json>, WireEncoder<T, Json> {}

/** Gives JSON, or a codec, the narrower type that the generator knows it to have. */
export function withWireType<Typed>(value: unknown): Typed {
  return value as Typed;
}
