/** What a codec makes of one JSON value, told by wire keys, so that two revisions can be laid side by side. */
import type { Export } from "../../model/model.js";
import type { Constraint } from "../constraints.js";
import type { Choice, Definition, FieldEntry, Shape } from "../shapes.js";
import type { Json, Path } from "./json.js";

export interface Reading {
  /** Its faults are those of a union's fuller member, where another member fitted. */
  overrules?: boolean;
  readonly json: Json;
  /** Why this level is refused. What is below it has its own faults. */
  readonly faults: readonly Fault[];
  /** The values inside that are read. */
  readonly parts: ReadonlyMap<Path[number], Part>;
  /** The keys that are passed over: unknown ones, and those in `removed=`. */
  readonly dropped: readonly string[];
  readonly removed: readonly string[];
  /** All fields that the object has, present or not. */
  readonly fields: readonly FieldEntry[];
  readonly leaf?: Leaf;
  /** What tells it in memory from a union's other members: its class and its literal fields. */
  readonly marks: readonly string[];
  /** The codec reads this form, and never writes it. */
  readonly isForeign?: boolean;
  /** The JSON of the empty value that a `null` is read as. */
  readonly empty?: string;
  /** A `Set` or a `Map` ends up with fewer items than the JSON has. */
  readonly mergesItems?: boolean;
  /** It is unknown, and taken by a fallback, which either keeps all of it or loses some. */
  readonly fallback?: "keeps" | "loses";
  /** The object type that reads it. */
  readonly owner?: Definition;
  /** The class whose constructor is run. */
  readonly class?: Export;
  /** The outermost union that chose a member here. */
  readonly union?: Definition;
  /** The member was found by trying, and another value under one of these keys may lead to another. */
  readonly contested?: readonly Path[number][];
  readonly constraints: readonly Constraint[];
  readonly converters: readonly Export[];
}

export interface Leaf {
  /** The class that holds it, where that is not the usual one for its kind. */
  holder?: string;
  /** What it is in memory, such as `string` or `Date`. */
  kind: string;
  /** Equal for equal values of that kind. */
  text: string;
  /** For one of a list of values: the name of the list and of the enum's member, and the list. */
  choice?: { label: string | undefined; member: string | undefined; among?: readonly Choice[] };
}

export interface Part {
  /**
   * A `tag` and the `content` of an envelope come from a union's style or a `path=`. A `kept` key
   * is unknown, and an `entry` belongs to a record or a `Map`.
   */
  role: "field" | "group" | "tag" | "content" | "item" | "entry" | "kept";
  shape: Shape;
  reading: Reading;
  field?: FieldEntry;
  /** How the key of an entry is read. */
  key?: Reading;
  /** A `null` that counts as an absent key. */
  isAbsent?: boolean;
}

export type Fault =
  /** `kind` is another kind of JSON value, and `member` a tag or a literal that none has. */
  | { cause: "kind" | "value" | "member" | "pattern"; expected: string }
  | { cause: "missing"; key: string; field: FieldEntry | undefined }
  | { cause: "unknownKey"; key: string };

/** Reads a value that is inside the one at hand. */
export type Read = (shape: Shape, json: Json) => Reading;

const NO_PARTS: Reading["parts"] = new Map();

export function readingOf(json: Json, facts: Partial<Reading> = {}): Reading {
  return {
    json,
    faults: [],
    parts: NO_PARTS,
    dropped: [],
    removed: [],
    fields: [],
    marks: [],
    constraints: [],
    converters: [],
    ...facts,
  };
}

export function refusal(
  json: Json,
  cause: Extract<Fault, { expected: string }>["cause"],
  expected: string,
): Reading {
  return readingOf(json, { faults: [{ cause, expected }] });
}
