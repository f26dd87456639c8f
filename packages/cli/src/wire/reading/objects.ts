/** Reads an object, with the parts that are flattened into it. */
import * as runtime from "@polycodegen/runtime";
import { bodyOf, scalar } from "../shapes.js";
import type {
  Claims,
  Dynamic,
  Entry,
  FlattenEntry,
  ObjectBody,
  Restored,
  Shape,
  TagEntry,
  WireKey,
} from "../shapes.js";
import { isJsonObject, keepKeys, textOf, valueAt } from "./json.js";
import type { Json, JsonObject } from "./json.js";
import { markOf } from "./leaves.js";
import { readingOf, refusal } from "./reading.js";
import type { Fault, Part, Read, Reading } from "./reading.js";
import { isWritten } from "./totals.js";
import { UNKNOWN_NAME } from "./unheard-of.js";

export function readObject(body: ObjectBody, json: Json, read: Read): Reading {
  if (!isJsonObject(json)) return refusal(json, "kind", "an object");
  const isClaimed = claimTest(body.claims);
  const pieces = body.entries.map((entry) =>
    entry.role === "flatten"
      ? readFlattened(entry, isClaimed, json, read)
      : readEntry(entry, json, read, body.claims),
  );
  const whole = joined(json, [{ marks: marksOf(body.restored), removed: body.removed }, ...pieces]);
  const seen = new Set([...whole.parts.keys(), ...whole.dropped, ...whole.removed]);
  for (const fault of whole.faults) if (fault.cause === "unknownKey") seen.add(fault.key);
  const others = Object.entries(json)
    .filter(([key]) => !seen.has(key))
    // A claimed key that is left over is a field's second spelling, or another member's.
    .map(([key, item]) => (isClaimed(key) ? { dropped: [key] } : readOther(body, key, item, read)));
  const hasRemoved = body.removed.some((key) => Object.hasOwn(json, key));
  return joined(json, [whole, ...others, { isForeign: hasRemoved }]);
}

export function marksOf(restored: readonly Restored[]): string[] {
  return restored.map((each) => markOf(each.name, each));
}

/** The reading of an object, from those of its keys. */
export function joined(json: Json, pieces: readonly Partial<Reading>[]): Reading {
  const union = pieces.find((piece) => piece.union)?.union;
  const fallback = pieces.find((piece) => piece.fallback)?.fallback;
  // With `flatMap`, this takes a third of a comparison's time.
  const all = <Item>(listOf: (piece: Partial<Reading>) => Iterable<Item> | undefined): Item[] => {
    const items: Item[] = [];
    for (const piece of pieces) {
      const list = listOf(piece);
      if (list) for (const item of list) items.push(item);
    }
    return items;
  };
  return readingOf(json, {
    faults: all(({ faults }) => faults),
    parts: new Map(all(({ parts }) => parts)),
    dropped: all(({ dropped }) => dropped),
    removed: all(({ removed }) => removed),
    fields: all(({ fields }) => fields),
    marks: all(({ marks }) => marks),
    converters: all(({ converters }) => converters),
    isForeign: pieces.some(({ isForeign }) => isForeign),
    ...(pieces.some(({ contested }) => contested) && {
      contested: all(({ contested }) => contested),
    }),
    ...(union && { union }),
    ...(fallback && { fallback }),
  });
}

/** The spelling of a key that the object has, or else its own name. */
export function keyIn(
  json: JsonObject,
  { name, aliases, anyCase }: WireKey,
  claims?: Claims,
): string {
  const names: [string, ...string[]] = [name, ...aliases];
  if (!anyCase) return runtime.findKey(json, names);
  return runtime.findKeyInAnyCase(
    json,
    names,
    claims?.keys.filter((key) => !names.includes(key)),
  );
}

export function tagShape({ value, aliases }: Pick<TagEntry, "value" | "aliases">): Shape {
  return { kind: "choices", choices: [{ value, wire: value, aliases }] };
}

export function readEntry(
  entry: Exclude<Entry, FlattenEntry>,
  json: JsonObject,
  read: Read,
  claims?: Claims,
): Partial<Reading> {
  const key = keyIn(json, entry.key, claims);
  const item = valueAt(json, key);
  const field = entry.role === "field" ? entry : undefined;
  const shape = entry.role === "tag" ? tagShape(entry) : entry.shape;
  const body = bodyOf(shape);
  const [only, another] = body.kind === "choices" ? body.choices : [];
  const own = {
    fields: field ? [field] : [],
    marks:
      field && only && !another && field.presence === "required" ? [markOf(field.name, only)] : [],
  };
  const mayBeAbsent =
    entry.role === "field"
      ? entry.presence !== "required" || entry.absent !== undefined
      : entry.optional;
  const omitted = field?.omitted ?? (entry.role === "group" && entry.optional ? ["{}"] : []);

  if (item === undefined) {
    const faults: Fault[] = mayBeAbsent ? [] : [{ cause: "missing", key, field }];
    return {
      ...own,
      faults,
      isForeign: omitted.length === 0 && (field?.presence ?? "required") === "required",
    };
  }
  // A type argument that allows `null` keeps it.
  const isAbsent =
    item === null && entry.role !== "tag" && entry.nullIsAbsent && body.kind !== "argument";
  const reading = isAbsent ? readingOf(null) : read(shape, item);
  return {
    ...own,
    parts: new Map([
      [key, { role: entry.role, shape, reading, isAbsent, ...(field && { field }) }],
    ]),
    isForeign:
      isAbsent || key !== entry.key.name || (omitted.length > 0 && omitted.includes(textOf(item))),
  };
}

function readFlattened(
  { shape, claims, open, whenEmpty, hasUnits }: FlattenEntry,
  isParents: (key: string) => boolean,
  json: JsonObject,
  read: Read,
): Partial<Reading> {
  const isOwn = claimTest(claims);
  const part = keepKeys(json, (key) => isOwn(key) || (open && !isParents(key)));
  const [name, another] = Object.keys(part);
  if (whenEmpty && name === undefined) return {};
  const reading = read(shape, part);
  if (hasUnits && name !== undefined && another === undefined && part[name] === null)
    return { ...reading, isForeign: !isWritten(read(shape, name)) };
  // `raw` takes the keys as one text.
  return reading.leaf ? read(scalar("exactUnknown"), part) : reading;
}

function readOther(body: ObjectBody, key: string, item: Json, read: Read): Partial<Reading> {
  const dynamic = body.dynamic.find(
    (each) =>
      each.key.kind !== "pattern" || runtime.matchesTemplate(key, each.key.texts, each.key.holes),
  );
  if (dynamic ? body.names.includes(key) : body.rejectsUnknown)
    return { faults: [{ cause: "unknownKey", key }] };
  if (!dynamic) return { dropped: [key] };
  const { value: shape, kept } = dynamic;
  const part: Part = {
    role: kept ? "kept" : "entry",
    shape,
    reading: read(shape, item),
    key: readKey(dynamic, key, read),
  };
  return { parts: new Map([[key, part]]), isForeign: kept && key !== UNKNOWN_NAME };
}

function readKey({ key, keyCheck }: Dynamic, name: string, read: Read): Reading {
  const number = key.kind === "number" ? read(scalar("quotedNumber"), name) : undefined;
  if (number?.faults.length) return number;
  return keyCheck ? read(keyCheck, name) : (number ?? read(scalar("string"), name));
}

function claimTest({ keys, anyCase }: Claims): (key: string) => boolean {
  const exact = new Set(keys);
  const folded = new Set(anyCase.map((key) => key.toLowerCase()));
  return (key) => exact.has(key) || folded.has(key.toLowerCase());
}
