/** How a union finds its member: by kind, by tag, by class, and as a last resort by trying. */
import type { ClassInfo, Literal, ValueKind } from "../model/model.js";
import type { Shape, WireKey } from "./shapes.js";

/** Where a tag is. */
export type Locator =
  | { readonly at: "key"; readonly key: WireKey; readonly nested: readonly string[] }
  /** An array's first item. */
  | { readonly at: "first" }
  /** The value itself. */
  | { readonly at: "self" }
  /** The name of an object's only key. */
  | { readonly at: "soleKey" }
  /** Under `key`, or where that is absent, the name of the other key. */
  | { readonly at: "keyed"; readonly key: string };

export type Dispatch =
  | { readonly by: "member"; readonly shape: Shape }
  | {
      readonly by: "kind";
      readonly cases: readonly { readonly kind: ValueKind; readonly then: Dispatch }[];
    }
  | TagDispatch
  | {
      readonly by: "class";
      readonly cases: readonly { readonly class: ClassInfo; readonly then: Dispatch }[];
      readonly other: Dispatch | undefined;
    }
  | { readonly by: "trial"; readonly candidates: readonly Candidate[] };

export interface TagDispatch {
  readonly by: "tag";
  readonly locator: Locator;
  readonly cases: readonly { readonly values: readonly Literal[]; readonly then: Dispatch }[];
  readonly absent: Dispatch | undefined;
  /** For a tag that no case has, and that is not among `except`. */
  readonly other:
    | {
        readonly takes: "any" | OpenKind;
        readonly except?: readonly Literal[];
        readonly then: Dispatch;
      }
    | undefined;
  /** A tag of these kinds that no case has is the union's `unknownMember`. */
  readonly keeps?: readonly OpenKind[];
}

/** The kinds of literal that have more values than a type can list. */
export type OpenKind = "string" | "number";

/** From `unknownValues=keep`: a member with an unknown tag, which is its plain JSON in memory. */
export interface UnknownMember {
  readonly shape: Shape;
  /** Absent where the tags are the same in memory, and so `writing` has `keeps` just as `reading`. */
  inMemory:
    | {
        /** Under `external`, any other string is an unknown member too. */
        readonly bareNames: readonly Literal[] | undefined;
        /** JSON that looks like one of these would pass for a known member, and so is not kept. */
        readonly lookalikes: readonly Lookalike[];
      }
    | undefined;
}

/** What a member is recognised by in memory. */
export type Lookalike =
  | { readonly by: "kind"; readonly kind: ValueKind }
  | { readonly by: "class"; readonly class: ClassInfo }
  | { readonly by: "tag"; readonly locator: Locator; readonly values: readonly Literal[] }
  | {
      readonly by: "keys";
      readonly required: readonly string[];
      readonly names: readonly string[] | undefined;
    };

export function openKindsOf(values: readonly Literal[]): OpenKind[] {
  return (["string", "number"] as const).filter((kind) =>
    values.some((value) => typeof value === kind),
  );
}

export interface Candidate {
  readonly shape: Shape;
  /** Cheap tests that every value that fits passes. */
  readonly keys: readonly string[];
  readonly literals: readonly { readonly key: string; readonly values: readonly Literal[] }[];
  /** How many keys it requires. One that requires more is tried sooner, as it will drop less. */
  readonly weight: number;
  /** Whether no other candidate can fit what this one writes. */
  readonly isExclusive: boolean;
  /** Where it fits beside another that merges, the result has the keys of both: its own, or those at any depth. */
  readonly merges?: "keys" | "deep";
}

export function knownTags({ cases }: TagDispatch): Literal[] {
  return cases.flatMap(({ values }) => values);
}

export function keyLocator(key: WireKey): Locator {
  return { at: "key", key, nested: [] };
}
