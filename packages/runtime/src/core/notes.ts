// What a member of an untagged union did with each part of a value, to compare it with another member.
import type { Key } from "./error.js";
import type { Place, Trial } from "./place.js";

/** An object or array, and the way to it. */
export type Holder = Pick<Place, "value" | "parent">;

export type Note = { readonly holder: Holder } & (
  | { readonly kind: "dropped"; readonly key: Key; readonly weight: number }
  /** `literal` is a fault where only one value is allowed, and `choice` where a few are. */
  | { readonly kind: "missing" | "literal" | "choice" | "fault"; readonly value: unknown }
  /** The member takes other keys than these, without declaring them. */
  | { readonly kind: "open"; readonly declared: readonly string[] }
);

/** The notes of a nested trial stay one entry, so that passing them up costs nothing. */
interface NestedNotes {
  readonly kind: "nested";
  readonly depth: number;
  readonly notes: Notes;
  /** What holds that trial's value, if no member fitted it. */
  readonly failedIn: Holder | undefined;
}

export type Notes = (Note | NestedNotes)[];

export interface NotingTrial extends Trial {
  /** Kept while members are compared key by key. */
  notes?: Notes | undefined;
  overruling?: number;
  keptFaults?: number;
}

export function notesOf(trial: NotingTrial | undefined): Notes | undefined {
  return trial?.notes;
}

/** Called after the object's keys are converted. It matters only if one of them had a fault. */
export function noteOpenKeys(holder: Place, declared: readonly string[]): void {
  const notes = notesOf(holder.run.trial);
  if (notes?.length) notes.push({ kind: "open", holder, declared });
}
