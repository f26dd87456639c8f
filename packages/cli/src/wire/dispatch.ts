/** How a union finds its member: by kind, by tag, by class, and as a last resort by trying. */
import type { ClassInfo, Literal, ValueKind } from "../model/model.js";
import type { Shape, WireKey } from "./shapes.js";

/** Where a tag is. */
export type Locator =
  | { at: "key"; key: WireKey; nested: string[] }
  /** An array's first item. */
  | { at: "first" }
  /** The value itself. */
  | { at: "self" }
  /** The name of an object's only key. */
  | { at: "soleKey" }
  /** Under `key`, or where that is absent, the name of the other key. */
  | { at: "keyed"; key: string };

export type Dispatch =
  | { by: "member"; shape: Shape }
  | { by: "kind"; cases: { kind: ValueKind; then: Dispatch }[] }
  | TagDispatch
  | { by: "class"; cases: { class: ClassInfo; then: Dispatch }[]; other: Dispatch | undefined }
  | { by: "trial"; candidates: Candidate[] };

export interface TagDispatch {
  by: "tag";
  locator: Locator;
  cases: { values: Literal[]; then: Dispatch }[];
  absent: Dispatch | undefined;
  /** For a tag that no case has, and that is not among `except`. */
  other: { takes: "any" | OpenKind; except?: Literal[]; then: Dispatch } | undefined;
  /** A tag of these kinds that no case has is the union's `unknownMember`. */
  keeps?: OpenKind[];
}

/** The kinds of literal that have more values than a type can list. */
export type OpenKind = "string" | "number";

/** From `unknownValues=keep`: a member with an unknown tag, which is its plain JSON in memory. */
export interface UnknownMember {
  shape: Shape;
  /** Absent where the tags are the same in memory, and so `writing` has `keeps` just as `reading`. */
  inMemory:
    | {
        /** Under `external`, any other string is an unknown member too. */
        bareNames: Literal[] | undefined;
        /** JSON that looks like one of these would pass for a known member, and so is not kept. */
        lookalikes: Lookalike[];
      }
    | undefined;
}

/** What a member is recognised by in memory. */
export type Lookalike =
  | { by: "kind"; kind: ValueKind }
  | { by: "class"; class: ClassInfo }
  | { by: "tag"; locator: Locator; values: Literal[] }
  | { by: "keys"; required: string[]; names: string[] | undefined };

export function openKindsOf(values: readonly Literal[]): OpenKind[] {
  return (["string", "number"] as const).filter((kind) =>
    values.some((value) => typeof value === kind),
  );
}

export interface Candidate {
  shape: Shape;
  /** Cheap tests that every value that fits passes. */
  keys: string[];
  literals: { key: string; values: Literal[] }[];
  /** How many keys it requires. One that requires more is tried sooner, as it will drop less. */
  weight: number;
  /** Whether no other candidate can fit what this one writes. */
  isExclusive: boolean;
  /** Where it fits beside another that merges, the result has the keys of both: its own, or those at any depth. */
  merges?: "keys" | "deep";
}

export function knownTags({ cases }: TagDispatch): Literal[] {
  return cases.flatMap(({ values }) => values);
}

export function keyLocator(key: WireKey): Locator {
  return { at: "key", key, nested: [] };
}
