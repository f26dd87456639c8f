import type { FieldEntry } from "../../wire/shapes.js";
import type { Leaf } from "../../wire/reading/reading.js";

/** A way in which the reader fails what the writer writes, or may. */
export type Difference =
  /** The value is refused. */
  | { rule: "refused"; expected: string }
  /** A union's member, or one of a list of values, that the reader does not have. */
  | { rule: "unknownMember"; expected: string }
  /** The reader has the member, in another form. */
  | { rule: "otherForm"; isRefused: boolean }
  | { rule: "otherMember"; from: string; to: string }
  | { rule: "otherValue"; from: Leaf; to: Leaf }
  | { rule: "mergedItems" }
  | { rule: "missingKey"; key: string; read: FieldEntry; written: FieldEntry | undefined }
  | { rule: "droppedKey"; key: string; written: FieldEntry | undefined; isRefused: boolean }
  | { rule: "refusedKey"; key: string; expected: string }
  /** A field has another wire key. */
  | { rule: "movedKey"; written: FieldEntry; read: FieldEntry; isRefused: boolean }
  /** Two fields have changed places. */
  | { rule: "otherField"; written: FieldEntry; read: FieldEntry }
  /** A key that is left out, or `null`, stands for another value. */
  | { rule: "otherDefault"; written: FieldEntry; read: FieldEntry; from: string }
  /** A `null` is read as an empty value, or else as an absent key, which the writer tells from it. */
  | { rule: "lostNull"; empty: string | undefined }
  /** A key that `removed=` listed belongs to a field again. */
  | { rule: "reusedKey"; key: string; field: FieldEntry }
  | Doubt;

/** What cannot be decided, or may be meant. */
export type Doubt =
  | { rule: "pattern"; tag: string }
  | { rule: "converter" }
  | { rule: "constructorCode" }
  | { rule: "parameter" }
  /** What the writer has beside a type parameter is left to that parameter. */
  | { rule: "onlyParameter"; form: string }
  | { rule: "otherType"; from: string; to: string }
  | { rule: "fallback" }
  /** A `null` is read as an absent key, where the writer has no other way to say "none". */
  | { rule: "absentNull" }
  | { rule: "unseenRename"; written: FieldEntry; read: FieldEntry }
  | { rule: "forgottenKey"; key: string };

const DOUBTS: Record<Doubt["rule"], true> = {
  pattern: true,
  converter: true,
  constructorCode: true,
  parameter: true,
  onlyParameter: true,
  otherType: true,
  fallback: true,
  absentNull: true,
  unseenRename: true,
  forgottenKey: true,
};

export function isDoubt({ rule }: Difference): boolean {
  return rule in DOUBTS;
}
