/** Every decision about the wire. Emitters print this, and decide nothing of their own about it. */
import type { Span } from "../diagnostics/diagnostic.js";
import type {
  ClassInfo,
  Declaration,
  Export,
  Hole,
  Literal,
  ValueForm,
  ValueKind,
} from "../model/model.js";
import type { Constraint } from "./constraints.js";
import { openKindsOf } from "./dispatch.js";
import type { Dispatch, Locator, OpenKind, UnknownMember } from "./dispatch.js";
import type { ScalarName } from "./scalars.js";

/** What gets functions of its own. Definitions are shared by all modules, and can form cycles. */
export interface Definition {
  id: number;
  /** What its functions are named after, such as the type's name. Without one, they are named after the field that holds it. */
  label: string | undefined;
  /** The `@codec` type whose output exports this definition. */
  home: Declaration | undefined;
  description: string | undefined;
  /** The texts of its `@example` tags, which need not be JSON. */
  examples?: string[];
  span: Span;
  body: Body;
  /** Shared by the definitions that can contain one another. */
  cycle: number | undefined;
}
export type WireLiteral = string | number | boolean | null;

/** What can stand in an expression. */
export type Shape =
  | { kind: "scalar"; scalar: ScalarName }
  | ChoicesShape
  | { kind: "nullable"; inner: Shape }
  /** `null` reads as the JSON text `empty`. */
  | { kind: "orEmpty"; inner: Shape; empty: string }
  | { kind: "argument"; index: number }
  | { kind: "ref"; definition: Definition };

export interface ChoicesShape {
  kind: "choices";
  choices: Choice[];
  /** The value for what is on the wire and not among the choices. */
  fallback?: Literal;
  /** From `unknownValues=keep`: another string or number, of a kind that the wire has, stands for itself. */
  keepsUnknown?: true;
  label?: string;
}

export interface Choice {
  value: Literal;
  wire: WireLiteral;
  /** Also accepted on reading. */
  aliases: WireLiteral[];
  /** The name of the enum's member. */
  member?: string;
}

/** What needs a function. */
export type Body =
  | { kind: "alias"; inner: Shape }
  | { kind: "template"; texts: string[]; holes: Hole[] }
  | {
      kind: "constrained";
      inner: Shape;
      constraints: Constraint[];
      subject: "number" | "bigint" | "string" | "array" | "Set";
    }
  /** A `Map` here is an array of pairs, each a tuple. */
  | { kind: "array"; element: Shape; collection: "array" | "Set" | "Map" }
  | TupleBody
  /** A `Map` as an object. The wire form of `key` is a string. */
  | { kind: "map"; key: Shape; value: Shape }
  | ObjectBody
  | EnvelopeBody
  | CatchAllBody
  /** An object in memory whose one data field is the whole value on the wire. */
  | { kind: "box"; name: string; inner: Shape; restored: Restored[] }
  /** A literal in memory, and `{}` on the wire. */
  | { kind: "unit"; value: Literal }
  /** `inner` reads and writes the instance's fields. */
  | { kind: "instance"; class: ClassInfo; inner: Shape }
  | {
      kind: "converted";
      converter: Export;
      inner: Shape;
      valueKinds: ValueKind[] | undefined;
      valueClass: ClassInfo | undefined;
      valueForms: ValueForm[] | undefined;
    }
  | UnionBody;

export interface TupleBody {
  kind: "tuple";
  items: Shape[];
  required: number;
  rest: Shape | undefined;
  tail: Shape[];
}

export interface WireKey {
  name: string;
  aliases: string[];
  anyCase: boolean;
}

/** A field that is in memory only, with a value that the wire form implies. */
export interface Restored {
  name: string;
  value: Literal;
  optional: boolean;
}

/** A set of wire keys. */
export interface Claims {
  keys: string[];
  anyCase: string[];
}

export interface ObjectBody {
  kind: "object";
  /** In the order in which they are written. */
  entries: Entry[];
  restored: Restored[];
  /** Fields with `skip` and `default=`. Without a shape, the JSON is the value itself. */
  unread: { name: string; json: string; shape?: Shape; span: Span }[];
  /** For the keys that no entry claims; the first that matches takes the key. */
  dynamic: Dynamic[];
  rejectsUnknown: boolean;
  /** From `removed=`: wire keys that are dropped, whatever happens to unknown ones. */
  removed: string[];
  /** The wire keys of all entries, and the removed ones. */
  claims: Claims;
  /** The names of all declared properties. */
  names: string[];
  /** The body of a `group` entry, whose value in memory is its parent's. */
  isGroup: boolean;
}

export interface Dynamic {
  /** What a key must be: `pattern` passes over other keys, and `number` rejects them. */
  key: { kind: "any" } | { kind: "number" } | { kind: "pattern"; texts: string[]; holes: Hole[] };
  /** The constraints on a key, which are checked on reading. */
  keyCheck?: Shape;
  value: Shape;
  /** Whether `undefined` is a value, which stands for an absent key. */
  optional: boolean;
  /** From `unknownKeys=keep`, rather than an index signature. */
  kept: boolean;
}

export type Entry = FieldEntry | TagEntry | GroupEntry | FlattenEntry;

export interface FieldEntry {
  role: "field";
  key: WireKey;
  name: string;
  shape: Shape;
  /** `undefinable` is `a: T | undefined`, which has its own key in memory even when absent. */
  presence: "required" | "optional" | "undefinable";
  /** The JSON text that is read when the key is absent. */
  absent: string | undefined;
  nullIsAbsent: boolean;
  /** The JSON texts that are not written. */
  omitted: string[];
  examples?: string[];
  description: string | undefined;
  span: Span;
}

/** A constant that is on the wire only. */
export interface TagEntry {
  role: "tag";
  key: WireKey;
  value: WireLiteral;
  aliases: WireLiteral[];
  /** Whether it may be absent on reading. */
  optional: boolean;
}

/** The fields that `path=` puts under one key. */
export interface GroupEntry {
  role: "group";
  key: WireKey;
  shape: Shape;
  /** An absent group reads as `{}`, since none of its fields needs a key. */
  optional: boolean;
  nullIsAbsent: boolean;
  span: Span;
}

/** From `flatten` or `rest`. */
export interface FlattenEntry {
  role: "flatten";
  name: string;
  shape: Shape;
  /** The value in memory when none of its keys is there, if it may be missing. */
  whenEmpty: "optional" | "undefinable" | "null" | undefined;
  /** Whether its type has `null`, which `shape` leaves out. */
  isNullable: boolean;
  claims: Claims;
  /** Whether it also takes the keys that no other entry claims. */
  open: boolean;
  /** Whether it can encode to the bare name of an `external` member. */
  hasUnits: boolean;
  span: Span;
}

/** What a union's style, or `path=` on a type, puts around a value. */
export type EnvelopeBody = { kind: "envelope"; content: Shape; hasData: boolean } & (
  | {
      container: "object";
      tags: TagEntry[];
      key: WireKey;
      /** False for an `adjacent` member with no data. */
      writesContent: boolean;
      rejectsUnknown: boolean;
      /** The tag, where it is not simply one of `tags`. */
      identity: { locator: Locator; name: string } | undefined;
    }
  /** `[name, content]`, or for `bare`, the name alone. */
  | { container: "array" | "bare"; name: WireLiteral; aliases: WireLiteral[] }
);

/** The member of a union that takes the tags that no other member claims. */
export interface CatchAllBody {
  kind: "catchAll";
  /** Where each tag is, and the field in memory that receives it. */
  tags: { locator: Locator; field: { name: string; shape: Shape } | undefined }[];
  /** Where the other fields are: beside the tag, under a key, under the tag's value, or at index 1. */
  place: { at: "inline" | "tag" | "second" } | { at: "key"; key: string };
  /** The other fields. */
  content: Shape;
  hasData: boolean;
  /** The field that holds the whole value's text. */
  raw: string | undefined;
  /** The tags of the other members, one list per member. */
  known: WireLiteral[][];
  /** A fallback takes tags of every kind; a member with a `string` tag takes only strings. */
  isFallback: boolean;
}

export interface UnionBody {
  kind: "union";
  members: Member[];
  /** Where its tags are, which dispatch prefers to other literal fields. */
  wireTags: Locator[];
  valueTags: Locator[];
  reading: Dispatch;
  writing: Dispatch;
  unknownMember?: UnknownMember;
}

export interface Member {
  shape: Shape;
  /** A second wire form of another member. */
  readOnly: boolean;
  /** Words for a name, when the member's type has none. */
  label: string | undefined;
}

export function scalar(name: ScalarName): Shape {
  return { kind: "scalar", scalar: name };
}

/** The kinds of value that `unknownValues=keep` lets through beside the choices. */
export function keptKindsOf({ choices, keepsUnknown }: ChoicesShape): OpenKind[] {
  return keepsUnknown
    ? openKindsOf(choices.flatMap(({ wire, aliases }) => [wire, ...aliases]))
    : [];
}

export function plainKey(name: string): WireKey {
  return { name, aliases: [], anyCase: false };
}

export function isPlainKey(key: WireKey): boolean {
  return key.aliases.length === 0 && !key.anyCase;
}

/** The body of a reference, past any aliases; or else the shape itself. */
export function bodyOf(shape: Shape): Exclude<Body | Shape, { kind: "alias" | "ref" }> {
  if (shape.kind !== "ref") return shape;
  const { body } = shape.definition;
  return body.kind === "alias" ? bodyOf(body.inner) : body;
}
