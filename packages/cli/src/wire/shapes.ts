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
  readonly id: number;
  /** What its functions are named after, such as the type's name. Without one, they are named after the field that holds it. */
  readonly label: string | undefined;
  /** The `@codec` type whose output exports this definition. */
  readonly home: Declaration | undefined;
  readonly description: string | undefined;
  /** The texts of its `@example` tags, which need not be JSON. */
  readonly examples?: readonly string[];
  readonly span: Span;
  readonly body: Body;
  /** Shared by the definitions that can contain one another. */
  readonly cycle: number | undefined;
}
export type WireLiteral = string | number | boolean | null;

/** What can stand in an expression. */
export type Shape =
  | { readonly kind: "scalar"; readonly scalar: ScalarName }
  | ChoicesShape
  | { readonly kind: "nullable"; readonly inner: Shape }
  /** `null` reads as the JSON text `empty`. */
  | { readonly kind: "orEmpty"; readonly inner: Shape; readonly empty: string }
  | { readonly kind: "argument"; readonly index: number }
  | { readonly kind: "ref"; readonly definition: Definition };

export interface ChoicesShape {
  readonly kind: "choices";
  readonly choices: readonly Choice[];
  /** The value for what is on the wire and not among the choices. */
  readonly fallback?: Literal;
  /** From `unknownValues=keep`: another string or number, of a kind that the wire has, stands for itself. */
  readonly keepsUnknown?: true;
  readonly label?: string;
}

export interface Choice {
  readonly value: Literal;
  readonly wire: WireLiteral;
  /** Also accepted on reading. */
  readonly aliases: readonly WireLiteral[];
  /** The name of the enum's member. */
  readonly member?: string;
}

/** What needs a function. */
export type Body =
  | { readonly kind: "alias"; readonly inner: Shape }
  | {
      readonly kind: "template";
      readonly texts: readonly string[];
      readonly holes: readonly Hole[];
    }
  | {
      readonly kind: "constrained";
      readonly inner: Shape;
      readonly constraints: readonly Constraint[];
      readonly subject: "number" | "bigint" | "string" | "array" | "Set";
    }
  /** A `Map` here is an array of pairs, each a tuple. */
  | {
      readonly kind: "array";
      readonly element: Shape;
      readonly collection: "array" | "Set" | "Map";
    }
  | TupleBody
  /** A `Map` as an object. The wire form of `key` is a string. */
  | { readonly kind: "map"; readonly key: Shape; readonly value: Shape }
  | ObjectBody
  | EnvelopeBody
  | CatchAllBody
  /** An object in memory whose one data field is the whole value on the wire. */
  | {
      readonly kind: "box";
      readonly name: string;
      readonly inner: Shape;
      readonly restored: readonly Restored[];
    }
  /** A literal in memory, and `{}` on the wire. */
  | { readonly kind: "unit"; readonly value: Literal }
  /** `inner` reads and writes the instance's fields. */
  | { readonly kind: "instance"; readonly class: ClassInfo; readonly inner: Shape }
  | {
      readonly kind: "converted";
      readonly converter: Export;
      readonly inner: Shape;
      readonly valueKinds: readonly ValueKind[] | undefined;
      readonly valueClass: ClassInfo | undefined;
      readonly valueForms: readonly ValueForm[] | undefined;
      readonly flags?: Flags;
    }
  | UnionBody;

/** An enum whose values are any combination of its members. */
export interface Flags {
  readonly label: string;
  readonly members: readonly { readonly name: string; readonly value: number }[];
}

export interface TupleBody {
  readonly kind: "tuple";
  readonly items: readonly Shape[];
  readonly required: number;
  readonly rest: Shape | undefined;
  readonly tail: readonly Shape[];
}

export interface WireKey {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly anyCase: boolean;
}

/** A field that is in memory only, with a value that the wire form implies. */
export interface Restored {
  readonly name: string;
  readonly value: Literal;
  /** The name of the enum's member. */
  readonly member?: string | undefined;
  readonly optional: boolean;
}

/** A set of wire keys. */
export interface Claims {
  readonly keys: readonly string[];
  readonly anyCase: readonly string[];
}

export interface ObjectBody {
  readonly kind: "object";
  /** In the order in which they are written. */
  readonly entries: readonly Entry[];
  readonly restored: readonly Restored[];
  /** Fields with `skip` and `default=`. Without a shape, the JSON is the value itself. */
  readonly unread: readonly {
    readonly name: string;
    readonly json: string;
    readonly shape?: Shape;
    readonly span: Span;
  }[];
  /** For the keys that no entry claims; the first that matches takes the key. */
  readonly dynamic: readonly Dynamic[];
  /** Its keys that combine flags have yielded to an open entry. */
  readonly dropsCombinedFlags?: true;
  readonly rejectsUnknown: boolean;
  /** From `removed=`: wire keys that are dropped, whatever happens to unknown ones. */
  readonly removed: readonly string[];
  /** The wire keys of all entries, and the removed ones. */
  readonly claims: Claims;
  /** The names of all declared properties. */
  readonly names: readonly string[];
  /** The body of a `group` entry, whose value in memory is its parent's. */
  readonly isGroup: boolean;
}

export interface Dynamic {
  /** What a key must be: `pattern` passes over other keys, and `number` rejects them. */
  readonly key:
    | { readonly kind: "any" }
    | { readonly kind: "number" }
    | {
        readonly kind: "pattern";
        readonly texts: readonly string[];
        readonly holes: readonly Hole[];
      };
  /** The constraints on a key, which are checked on reading. */
  readonly keyCheck?: Shape;
  /** Nobody declared it, so in a flattened object it yields to a part that asks for the other keys. */
  readonly isImplied?: true;
  readonly value: Shape;
  /** Whether `undefined` is a value, which stands for an absent key. */
  readonly optional: boolean;
  /** From `unknownKeys=keep`, rather than an index signature. */
  readonly kept: boolean;
}

export type Entry = FieldEntry | TagEntry | GroupEntry | FlattenEntry;

export interface FieldEntry {
  readonly role: "field";
  readonly key: WireKey;
  readonly name: string;
  /** For a key of a `Record` over a numeric enum, the name of the enum's member. */
  readonly member?: string;
  readonly shape: Shape;
  /** `undefinable` is `a: T | undefined`, which has its own key in memory even when absent. */
  readonly presence: "required" | "optional" | "undefinable";
  /** The JSON text that is read when the key is absent. */
  readonly absent: string | undefined;
  readonly nullIsAbsent: boolean;
  /** The JSON texts that are not written. */
  readonly omitted: readonly string[];
  readonly examples?: readonly string[];
  readonly description: string | undefined;
  readonly span: Span;
}

/** A constant that is on the wire only. */
export interface TagEntry {
  readonly role: "tag";
  readonly key: WireKey;
  readonly value: WireLiteral;
  readonly aliases: readonly WireLiteral[];
  /** Whether it may be absent on reading. */
  readonly optional: boolean;
}

/** The fields that `path=` puts under one key. */
export interface GroupEntry {
  readonly role: "group";
  readonly key: WireKey;
  readonly shape: Shape;
  /** An absent group reads as `{}`, since none of its fields needs a key. */
  readonly optional: boolean;
  readonly nullIsAbsent: boolean;
  readonly span: Span;
}

/** From `flatten` or `rest`. */
export interface FlattenEntry {
  readonly role: "flatten";
  readonly name: string;
  readonly shape: Shape;
  /** The value in memory when none of its keys is there, if it may be missing. */
  readonly whenEmpty: "optional" | "undefinable" | "null" | undefined;
  /** Whether its type has `null`, which `shape` leaves out. */
  readonly isNullable: boolean;
  readonly claims: Claims;
  /** Whether it also takes the keys that no other entry claims. */
  readonly open: boolean;
  /** Whether it can encode to the bare name of an `external` member. */
  readonly hasUnits: boolean;
  readonly span: Span;
}

/** What a union's style, or `path=` on a type, puts around a value. */
export type EnvelopeBody = {
  readonly kind: "envelope";
  readonly content: Shape;
  readonly hasData: boolean;
} & (
  | {
      readonly container: "object";
      readonly tags: readonly TagEntry[];
      readonly key: WireKey;
      /** False for an `adjacent` member with no data. */
      readonly writesContent: boolean;
      readonly rejectsUnknown: boolean;
      /** The tag, where it is not simply one of `tags`. */
      readonly identity: { readonly locator: Locator; readonly name: string } | undefined;
    }
  /** `[name, content]`, or for `bare`, the name alone. */
  | {
      readonly container: "array" | "bare";
      readonly name: WireLiteral;
      readonly aliases: readonly WireLiteral[];
    }
);

/** The member of a union that takes the tags that no other member claims. */
export interface CatchAllBody {
  readonly kind: "catchAll";
  /** Where each tag is, and the field in memory that receives it. */
  readonly tags: readonly {
    readonly locator: Locator;
    readonly field: { readonly name: string; readonly shape: Shape } | undefined;
  }[];
  /** Where the other fields are: beside the tag, under a key, under the tag's value, or at index 1. */
  readonly place:
    { readonly at: "inline" | "tag" | "second" } | { readonly at: "key"; readonly key: string };
  /** The other fields. */
  readonly content: Shape;
  readonly hasData: boolean;
  /** The field that holds the whole value's text. */
  readonly raw: string | undefined;
  /** The tags of the other members, one list per member. */
  readonly known: readonly (readonly WireLiteral[])[];
  /** A fallback takes tags of every kind; a member with a `string` tag takes only strings. */
  readonly isFallback: boolean;
}

export interface UnionBody {
  readonly kind: "union";
  readonly members: readonly Member[];
  /** Where its tags are, which dispatch prefers to other literal fields. */
  readonly wireTags: readonly Locator[];
  readonly valueTags: readonly Locator[];
  readonly reading: Dispatch;
  readonly writing: Dispatch;
  readonly unknownMember?: UnknownMember;
}

export interface Member {
  readonly shape: Shape;
  /** A second wire form of another member. */
  readonly readOnly: boolean;
  /** Words for a name, when the member's type has none. */
  readonly label: string | undefined;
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
