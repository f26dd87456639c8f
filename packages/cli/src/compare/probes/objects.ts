import { examplesOfField } from "../../wire/samples/parts.js";
import { scalar } from "../../wire/shapes.js";
import type { Dynamic, Entry, ObjectBody, Shape } from "../../wire/shapes.js";
import { isJsonObject, objectOf, parseJson, textOf } from "../../wire/reading/json.js";
import type { Json, JsonObject } from "../../wire/reading/json.js";
import { read } from "../../wire/reading/read.js";
import { isWritten } from "../../wire/reading/totals.js";
import { UNKNOWN_NAME } from "../../wire/reading/unheard-of.js";
import { first } from "./first.js";
import { NO_HINTS } from "./hints.js";
import type { Hints } from "./hints.js";
import { mixesOf, pairsOf, sortsOf } from "./mixes.js";
import type { Prober } from "./probes.js";
import { templateProbes } from "./scalars.js";

/** The keys that one entry adds to its object. `undefined` if it has no value. */
type Piece = JsonObject | undefined;

/** The object with as few keys as it can have, with one more of each sort, and with all. */
export function* objectProbes(
  prober: Prober,
  body: ObjectBody,
  hints: Hints,
): Generator<Json, void> {
  const { entries, dynamic } = body;
  const least: JsonObject[] = [];
  for (const entry of entries) {
    const piece = mayBeLeftOut(entry) ? {} : present(prober, entry);
    if (!piece) return;
    least.push(piece);
  }
  const joined = (pieces: readonly Piece[]): Json =>
    objectOf(pieces.flatMap((piece) => Object.entries(piece ?? {})));
  yield joined(least);

  const most = entries.map((entry) => present(prober, entry));
  for (const [index, entry] of entries.entries()) {
    const withPiece = (piece: Piece): Json =>
      joined(least.map((each, at) => (at === index ? piece : each)));
    if (entry.role === "flatten")
      for (const probe of prober.probes(entry.shape, hints)) yield withPiece(flattened(probe));
    else if (mayBeLeftOut(entry) && hints.weighsKeys) yield withPiece(most[index]);
    if (entry.role !== "field") continue;
    // Another value of a tag can lead the other revision to another member.
    const tags = hints.tags.filter(({ key }) => key === entry.key.name);
    const isOpen =
      tags.length > 0 && first(prober.written(entry.shape), (each) => each === "") === "";
    for (const { value } of isOpen ? tags : []) yield withPiece({ [entry.key.name]: value });
  }
  for (const each of dynamic) {
    const value = prober.smallest(each.value);
    if (value === undefined) continue;
    const keys = keysOf(prober, each, hints);
    for (const key of keys) yield joined([{ [key]: value }, ...least]);
    const [one, other] = keys;
    if (!hints.weighsValues || one === undefined || other === undefined) continue;
    for (const [a, b] of pairsOf(prober, each.value))
      yield joined([{ [one]: a, [other]: b }, ...least]);
  }
  if (entries.some(mayBeLeftOut)) yield joined(most);

  const isSplit = (entry: Entry): boolean =>
    entry.role === "field" &&
    hints.tags.some(({ key }) => key === entry.key.name) &&
    piecesOf(prober, entry).length > 1;
  if (hints.weighsValues || entries.some(isSplit))
    for (const mix of mixesOf(entries.map((entry) => piecesOf(prober, entry)))) yield joined(mix);
}

/** An entry in each of its sorts, and absent if it may be. */
function piecesOf(prober: Prober, entry: Entry): Piece[] {
  const pieces =
    entry.role === "field"
      ? sortsOf(prober, entry.shape).map((value) => ({ [entry.key.name]: value }))
      : [present(prober, entry)];
  return mayBeLeftOut(entry) ? [{}, ...pieces] : pieces;
}

/** An error always has a name. */
export function* errorProbes(prober: Prober, fields: Shape, hints: Hints): Generator<Json, void> {
  for (const probe of prober.probes(fields, hints)) {
    const key = read(fields, probe).fields.find(({ name }) => name === "name")?.key.name;
    yield key !== undefined && isJsonObject(probe) ? { [key]: "Error", ...probe } : probe;
  }
}

function mayBeLeftOut(entry: Entry): boolean {
  switch (entry.role) {
    case "field":
      return entry.presence !== "required" || entry.omitted.length > 0;
    case "group":
      return entry.optional;
    case "flatten":
      return entry.whenEmpty !== undefined;
    case "tag":
      return false;
  }
}

function present(prober: Prober, entry: Entry): Piece {
  if (entry.role === "tag") return { [entry.key.name]: entry.value };
  if (entry.role === "flatten") {
    const fits = (json: Json): boolean =>
      isJsonObject(json) || (entry.hasUnits && typeof json === "string");
    return flattened(smallestThat(prober, entry.shape, fits));
  }
  const omitted = entry.role === "field" ? entry.omitted : entry.optional ? ["{}"] : [];
  const isKept = (json: Json): boolean => omitted.length === 0 || !omitted.includes(textOf(json));
  const examples = entry.role === "field" ? examplesOfField(entry).map(parseJson) : [];
  const value =
    examples.find((json) => isKept(json) && isWritten(read(entry.shape, json))) ??
    smallestThat(prober, entry.shape, isKept);
  return value === undefined ? undefined : { [entry.key.name]: value };
}

function smallestThat(
  prober: Prober,
  shape: Shape,
  test: (json: Json) => boolean,
): Json | undefined {
  const smallest = prober.smallest(shape);
  return smallest === undefined || test(smallest) ? smallest : prober.other(shape, test);
}

/** A member without data is a bare name, which becomes a key. */
function flattened(json: Json | undefined): Piece {
  return typeof json === "string" ? { [json]: null } : isJsonObject(json) ? json : undefined;
}

function keysOf(prober: Prober, { key, keyCheck, kept }: Dynamic, hints: Hints): string[] {
  if (kept) return [UNKNOWN_NAME];
  const constraints = hints.keyConstraints;
  const own =
    key.kind === "pattern"
      ? templateProbes(key, constraints)
      : [
          ...prober.written(keyCheck ?? scalar(key.kind === "number" ? "quotedNumber" : "string"), {
            ...NO_HINTS,
            constraints,
          }),
        ];
  return [...own.filter((each) => typeof each === "string"), ...hints.keys];
}
