// Converters for binary data. Generated code passes in the class, since not every engine has each.
import { builtinName } from "../core/kinds.js";
import { demand, Refusal } from "./convert.js";
import type { Converter } from "./convert.js";

export function bufferConverter(type: {
  from(buffer: ArrayBufferLike, start: number, length: number): unknown;
}): Converter<Uint8Array> {
  return {
    encode: (value) => value,
    decode: (bytes) => type.from(bytes.buffer, bytes.byteOffset, bytes.length),
  };
}

export function arrayBufferConverter(): Converter<Uint8Array> {
  return {
    encode: (value) => new Uint8Array(demand("ArrayBuffer", value) as ArrayBuffer),
    decode: (bytes) =>
      bytes.length === bytes.buffer.byteLength ? bytes.buffer : bytes.slice().buffer,
  };
}

export function typedArrayConverter(type: {
  name: string;
  new (items: never[]): ArrayLike<unknown>;
}): Converter<unknown[]> {
  return {
    encode: (value) => listItemsOf(demand(type.name, value) as ArrayLike<unknown>),
    decode(items) {
      const array = new type(items as never[]);
      // Where infinities are allowed, no check of the items can tell these from them.
      const overflows = (item: unknown, index: number): boolean =>
        Number.isFinite(item) && !Number.isFinite(array[index]);
      if (items.some(overflows))
        throw new Refusal("type", `expected numbers that a ${type.name} can hold`);
      return array;
    },
  };
}

export function arrayLikeConverter(): Converter<unknown> {
  return {
    encode: (value) => (isArrayLike(value) ? listItemsOf(value) : value),
    decode: (items) => items,
  };
}

/** A length alone does not count: `{ length: 1e9 }` has no items to write. */
function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (value === null || Array.isArray(value) || builtinName(value) === "Function") return false;
  const { length } = value as { length: unknown };
  if (typeof length !== "number" || !Number.isInteger(length) || length < 0) return false;
  return length === 0 || (value as ArrayLike<unknown>)[length - 1] !== undefined;
}

function listItemsOf(list: ArrayLike<unknown>): unknown[] {
  const items: unknown[] = [];
  for (let index = 0; index < list.length; index++) items.push(list[index]);
  return items;
}
