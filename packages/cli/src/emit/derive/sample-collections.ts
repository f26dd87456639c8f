/** The samples of arrays, tuples, sets and maps. */
import { countsOf } from "../../wire/constraints.js";
import type { Constraint } from "../../wire/constraints.js";
import { definitionIn } from "../../wire/graph.js";
import { examplesOf } from "../../wire/samples/parts.js";
import { supplyOf } from "../../wire/samples/supply.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Shape, TupleBody } from "../../wire/shapes.js";
import { stepOf } from "../steps/call.js";
import { functionOf, rangeArguments, supplySample } from "./sample-leaves.js";
import type { Samples } from "./samples.js";

const isUnique = ({ name }: Constraint): boolean => name === "uniqueItems";

export function arraySample(
  samples: Samples,
  { element, collection }: Extract<Body, { kind: "array" }>,
  constraints: readonly Constraint[],
): string {
  const { printer } = samples;
  const pair = bodyOf(element);
  if (collection === "Map" && pair.kind === "tuple")
    return mapSample(samples, ...(pair.items as [Shape, Shape]));
  if (!samples.hasValues(element)) return collection === "Set" ? "new Set()" : "[]";
  const [least, most] = countsOf(constraints);
  const differs = collection === "Set" || constraints.some(isUnique);
  const comparesJson = constraints.some(isUnique) && definitionIn(element) !== undefined;
  const items = printer.call(
    differs ? "drawUnique" : "drawArray",
    samples.randomFor(element),
    differs ? drawOfMany(samples, element, least) : samples.drawOf(element),
    ...(comparesJson
      ? [String(least), String(most), stepOf(printer, element, "toJson")]
      : rangeArguments(least, most)),
  );
  return collection === "Set" ? `new Set(${items})` : items;
}

/** A pattern's usual strings may be fewer than must differ. */
function drawOfMany(samples: Samples, element: Shape, count: number): string {
  const [usual, definition] = [supplyOf(element), definitionIn(element)];
  const isShort = usual?.kind === "values" && usual.values.length < count;
  const hasFewExamples = usual && definition && examplesOf(definition).length < count;
  const larger = (isShort || (count > 1 && hasFewExamples)) && supplyOf(element, count);
  return larger ? functionOf(supplySample(samples.printer, larger)) : samples.drawOf(element);
}

export function mapSample(samples: Samples, key: Shape, value: Shape): string {
  if (!samples.hasValues(key) || !samples.hasValues(value)) return "new Map()";
  const draws = [key, value].map((shape) => samples.drawOf(shape));
  return samples.printer.call("drawMap", samples.randomFor(key, value), ...draws);
}

export function tupleSample(
  samples: Samples,
  tuple: Shape,
  body: TupleBody,
  constraints: readonly Constraint[],
): string {
  const { printer } = samples;
  const made = tupleOfAnyItems(samples, body, countsOf(constraints));
  if (!constraints.some(isUnique)) return made;
  const test = `(value) => ${printer.call("isArray", "value")} && ${printer.call("hasUniquePlaces", "value", stepOf(printer, tuple, "toJson"))}`;
  return printer.call("drawUntil", "random", functionOf(made), test);
}

function tupleOfAnyItems(
  samples: Samples,
  body: TupleBody,
  [least, most]: [number, number],
): string {
  const { required, tail } = body;
  const end = body.items.findIndex((shape) => !samples.hasValues(shape));
  const items = end < 0 ? body.items : body.items.slice(0, end);
  const rest = end < 0 && body.rest && samples.hasValues(body.rest) ? [body.rest] : [];
  if (items.length === required && rest.length === 0)
    return `[${[...items, ...tail].map((shape) => samples.of(shape)).join(", ")}]`;
  const listOf = (shapes: readonly Shape[]): string =>
    `[${shapes.map((shape) => samples.drawOf(shape)).join(", ")}]`;
  const draws = [
    `items: ${listOf(items)}`,
    ...rest.map((shape) => `rest: ${samples.drawOf(shape)}`),
    ...(tail.length > 0 ? [`tail: ${listOf(tail)}`] : []),
  ];
  return samples.printer.call(
    "drawTuple",
    samples.randomFor(...items.slice(required), ...rest),
    `{ ${draws.join(", ")} }`,
    String(Math.max(least, required + tail.length)),
    ...(most < Infinity ? [String(most)] : []),
  );
}
