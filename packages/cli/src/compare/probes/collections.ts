import type { Body, Shape, TupleBody } from "../../wire/shapes.js";
import { itemOf } from "../../wire/reading/collections.js";
import { isJsonArray, isJsonObject, objectOf, replaceAt, textOf } from "../../wire/reading/json.js";
import type { Json } from "../../wire/reading/json.js";
import { read } from "../../wire/reading/read.js";
import { isWritten } from "../../wire/reading/totals.js";
import { NO_HINTS } from "./hints.js";
import type { Hints } from "./hints.js";
import { mixesOf, pairsOf, sortsOf } from "./mixes.js";
import type { Prober } from "./probes.js";
import { lengthsNear } from "./scalars.js";

function lengthsToTry({ constraints, lengths }: Hints, own: readonly number[]): number[] {
  const near = [...own, ...lengths].flatMap((length) => [length, length + 1]);
  return [...new Set([...near, ...lengthsNear(constraints, "Items")])].sort((a, b) => a - b);
}

export function* arrayProbes(
  prober: Prober,
  { element }: Extract<Body, { kind: "array" }>,
  hints: Hints,
): Generator<Json, void> {
  yield [];
  const item = prober.smallest(element);
  if (item === undefined) return;
  for (const length of lengthsToTry(hints, [1])) {
    yield Array<Json>(length).fill(item);
    if (length > 1) yield differentValues(prober, element, length);
  }
  if (hints.weighsValues) yield* pairsOf(prober, element);
}

/** An array that the shape writes, with the first item of each of its types varied in turn. */
export function* withOtherItems(prober: Prober, shape: Shape, json: Json): Generator<Json, void> {
  if (!isJsonArray(json)) return;
  const varied = new Set<Shape>();
  for (const [index, part] of read(shape, json).parts) {
    if (varied.has(part.shape)) continue;
    varied.add(part.shape);
    for (const item of prober.written(part.shape)) yield replaceAt(json, [index], item);
  }
}

/** Up to `count` values, for a `Set` or `@uniqueItems`. */
function differentValues(prober: Prober, shape: Shape, count: number): Json[] {
  const found = new Map<string, Json>();
  for (const probe of prober.written(shape)) {
    if (found.size === count) break;
    found.set(textOf(probe), probe);
  }
  for (const seed of [...found.values()]) {
    for (let number = 0; found.size < count && number < count * 2; number++) {
      const next = numbered(seed, number);
      if (next === undefined || (number > 9 && !isWritten(read(shape, next)))) break;
      if (isWritten(read(shape, next))) found.set(textOf(next), next);
    }
  }
  return [...found.values()];
}

/** The value with a number worked into its first string or number. */
function numbered(json: Json, number: number): Json | undefined {
  if (typeof json === "number") return json + number;
  if (typeof json === "string") return json.slice(0, -String(number).length) + number;
  if (!isJsonArray(json) && !isJsonObject(json)) return undefined;
  // A tag comes first, and has to stay.
  for (const [key, item] of Object.entries(json)[isJsonArray(json) ? "slice" : "toReversed"]()) {
    const next = numbered(item, number);
    if (next !== undefined) return replaceAt(json, [isJsonArray(json) ? Number(key) : key], next);
  }
  return undefined;
}

export function* tupleProbes(prober: Prober, body: TupleBody, hints: Hints): Generator<Json, void> {
  const { items, required, tail, rest } = body;
  const own = [...items.keys(), items.length].map((count) => count + tail.length);
  for (const length of lengthsToTry(hints, own)) {
    if (length < required + tail.length || (!rest && length > items.length)) continue;
    const values = Array.from({ length }, (_, index) =>
      prober.smallest(itemOf(body, index, length)),
    );
    if (values.every((value) => value !== undefined)) yield values;
    if (length <= items.length + tail.length && (hints.weighsValues || hints.tags.length > 0))
      yield* mixesOf(values.map((_, index) => sortsOf(prober, itemOf(body, index, length))));
  }
}

export function* mapProbes(
  prober: Prober,
  body: Extract<Body, { kind: "map" }>,
  hints: Hints,
): Generator<Json, void> {
  yield {};
  const value = prober.smallest(body.value);
  if (value === undefined) return;
  for (const key of [
    ...prober.written(body.key, { ...NO_HINTS, constraints: hints.keyConstraints }),
    ...hints.keys,
  ])
    if (typeof key === "string") yield objectOf([[key, value]]);
}
