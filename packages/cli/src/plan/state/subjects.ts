/** What planning shows to the rules in `checks/`. It goes on whatever they say. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type { ConstraintTag, StrayOptions, Type } from "../../model/model.js";
import type { CaseRule, Options } from "../../model/options.js";
import type { FieldEntry, ObjectBody, Shape, UnionBody } from "../../wire/shapes.js";
import type { Blocker, Field, LiteralMember, ObjectMember, Resolved } from "./resolved.js";
import type { Styling } from "./styling.js";

export interface UnionDraft {
  styling: Styling;
  /** What holds a member with an unknown tag, under `unknownValues=keep`. */
  kept: Shape | undefined;
}

export interface Subjects {
  /** Any type that gets a shape. */
  type: Resolved;
  /** A type where a value must be: anywhere but in a field. */
  value: { written: Type; resolved: Resolved };
  /** A `@codec` type, with what was gathered on the way to it. */
  codecUse: { id: number; outer: Resolved };
  /** What an operator such as `Readonly` makes of one. `settled` were written for just this copy. */
  codecCopy: { id: number; outer: Resolved; settled: readonly Options[] };
  /** A type that was made from another, with the inherited options that stayed there. */
  extracted: StrayOptions & { types: readonly Type[]; outer: Resolved };
  /** The arguments of a generic type that an operator has copied, with that type's inherited options. */
  copiedArguments: Subjects["extracted"];
  /** `types` are those that it may be meant for: one, or the members of a union. */
  constraint: { tag: ConstraintTag; types: readonly Resolved[] };
  literal: LiteralMember;
  choices: {
    members: readonly LiteralMember[];
    rule: CaseRule | undefined;
    span: Span | undefined;
  };
  field: Field;
  object: { object: ObjectMember; fields: readonly Field[] };
  /** A member that is written as its one data field. */
  transparent: { object: ObjectMember; data: readonly Field[]; isBox: boolean };
  /** A member of a dependency's union that has no JSON form. */
  leftOutMember: Blocker;
  /** A union's members, and those of them that its style gives a form. */
  union: { styling: Styling; members: readonly Resolved[]; styled: readonly Resolved[] };

  // These are shown when the plan is finished.
  finishedField: { entry: FieldEntry; field: Field };
  finishedObject: ObjectBody;
  finishedUnion: { body: UnionBody; styling: Styling };
}
