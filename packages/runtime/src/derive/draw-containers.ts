// Samples of the types that hold other values.
import { marshalWith } from "../codec/run.js";
import { isArray, isObject, setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { isBytes, isMap, isRecord, isSet } from "../core/kinds.js";
import type { Step } from "../core/place.js";
import { drawBoolean, drawNumber, drawString, drawWord } from "./draw-scalars.js";
import { hasUniqueJson, hasUniqueValues } from "./guard.js";
import { drawLength, drawMember, drawUntil, nestedRandom, sampleError } from "./random.js";
import type { Draw, Random } from "./random.js";

export function drawArray(random: Random, draw: Draw, least?: number, most?: number): unknown[] {
  return Array.from({ length: drawLength(random, least, most) }, () => draw(random));
}

/** Like `drawArray`, with no two items equal: in their JSON, if there is a `toJson`. */
export function drawUnique(
  random: Random,
  draw: Draw,
  least = 0,
  most?: number,
  toJson?: Step,
): unknown[] {
  const items: unknown[] = [];
  const length = drawLength(random, least, most);
  for (let repeats = 0; items.length < length;) {
    items.push(draw(random));
    if (toJson ? hasUniqueJson(items, toJson) : hasUniqueValues(items)) continue;
    items.pop();
    if (items.length >= least) break;
    if (++repeats > 100 * least) throw sampleError(`found no ${least} items that differ`);
    // Items may differ only in what is optional.
    random.stream.room = Math.max(random.stream.room, 10);
    random = { ...random, depth: Math.max(random.depth, 0) };
  }
  return items;
}

export function drawMap(random: Random, drawKey: Draw, draw: Draw): Map<unknown, unknown> {
  return new Map(drawUnique(random, drawKey).map((key) => [key, draw(random)]));
}

export function drawRecord(random: Random, drawKey: Draw, draw: Draw): Fields {
  const record: Fields = {};
  for (const key of drawUnique(random, drawKey)) setOwn(record, String(key), draw(random));
  return record;
}

interface TupleDraws {
  items: readonly Draw[];
  rest?: Draw;
  tail?: readonly Draw[];
}

export function drawTuple(
  random: Random,
  { items, rest, tail = [] }: TupleDraws,
  least: number,
  most?: number,
): unknown[] {
  // Every optional item is to be reached, however many there are.
  let length = least;
  while (length < Math.min(items.length, most ?? Infinity) && drawLength(random, 0, 1)) length++;
  if (rest && length >= items.length) length = drawLength(random, length, most);
  return Array.from({ length }, (_, index) =>
    (tail[index - length + tail.length] ?? items[index] ?? rest)?.(random),
  );
}

/** For a field whose empty value is not written, and so would read back as absent. */
export function drawFilled(random: Random, draw: Draw, toJson?: Step): unknown {
  const isWanted = (value: unknown): boolean =>
    isFilled(value) && !(toJson && hasEmptyJson(value, toJson));
  const value = drawUntil(random, draw, isWanted);
  return isWanted(value) ? value : undefined;
}

function hasEmptyJson(value: unknown, toJson: Step): boolean {
  try {
    return ["null", '""', "0", "false", "[]", "{}"].includes(marshalWith(value, toJson));
  } catch {
    // It holds a type parameter, whose codec a sampler does not have.
    return false;
  }
}

function isFilled(value: unknown): boolean {
  if (isArray(value) || isBytes(value)) return value.length > 0;
  if (isMap(value) || isSet(value)) return value.size > 0;
  if (isRecord(value)) return Object.values(value).some((part) => part !== undefined);
  return isObject(value) || Boolean(value);
}

export function drawJson(random: Random): unknown {
  const scalars = [drawString, drawNumber, drawBoolean, (): null => null];
  return drawMember(random, scalars, [(inner) => drawArray(inner, drawJson), drawJsonObject]);
}

export function drawJsonObject(random: Random): Fields {
  return drawRecord(nestedRandom(random), drawWord, drawJson);
}

export function drawJsonText(random: Random): string {
  return JSON.stringify(drawJson(random));
}
