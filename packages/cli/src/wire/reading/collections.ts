/** Reads arrays, tuples and maps. */
import type { Body, Shape, TupleBody } from "../shapes.js";
import { isJsonArray, isJsonObject } from "./json.js";
import type { Json } from "./json.js";
import { readingOf, refusal } from "./reading.js";
import type { Part, Read, Reading } from "./reading.js";

export function readArray(
  { element, collection }: Extract<Body, { kind: "array" }>,
  json: Json,
  read: Read,
): Reading {
  if (!isJsonArray(json)) return refusal(json, "kind", "an array");
  const parts = itemsOf(json, () => element, read);
  const items = [...parts.values()].map(({ reading }) => reading);
  const keys = collection === "Map" ? items.map((pair) => pair.parts.get(0)?.reading) : items;
  return readingOf(json, { parts, mergesItems: collection !== "array" && hasEqual(keys) });
}

export function readTuple(body: TupleBody, json: Json, read: Read): Reading {
  if (!isJsonArray(json)) return refusal(json, "kind", "an array");
  const least = body.required + body.tail.length;
  const most = body.rest ? Infinity : body.items.length;
  if (json.length < least || json.length > most) {
    const range = least === most ? least : body.rest ? `at least ${least}` : `${least} to ${most}`;
    return refusal(json, "value", `an array of ${range} ${most === 1 ? "item" : "items"}`);
  }
  return readingOf(json, {
    parts: itemsOf(json, (index) => itemOf(body, index, json.length), read),
  });
}

/** The shape at an index of a tuple that has a valid length. */
export function itemOf({ items, rest, tail }: TupleBody, index: number, length: number): Shape {
  return (tail[index - length + tail.length] ?? items[index] ?? rest) as Shape;
}

export function readMap(body: Extract<Body, { kind: "map" }>, json: Json, read: Read): Reading {
  if (!isJsonObject(json)) return refusal(json, "kind", "an object");
  const parts = Object.entries(json).map(([name, item]): [string, Part] => [
    name,
    {
      role: "entry",
      shape: body.value,
      reading: read(body.value, item),
      key: read(body.key, name),
    },
  ]);
  return readingOf(json, {
    parts: new Map(parts),
    mergesItems: hasEqual(parts.map(([, { key }]) => key)),
  });
}

function itemsOf(
  json: readonly Json[],
  shapeAt: (index: number) => Shape,
  read: Read,
): Map<number, Part> {
  return new Map(
    json.map((item, index) => {
      const shape = shapeAt(index);
      return [index, { role: "item", shape, reading: read(shape, item) }];
    }),
  );
}

/** Only primitives can be the same key. That a fallback merges unknown ones is what it is for. */
function hasEqual(keys: readonly (Reading | undefined)[]): boolean {
  const texts = keys.flatMap((key) =>
    key?.leaf && /^[a-z]/.test(key.leaf.kind) && key.converters.length === 0 && !key.fallback
      ? `${key.leaf.kind} ${key.leaf.text}`
      : [],
  );
  return new Set(texts).size < texts.length;
}
