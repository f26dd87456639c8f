import type { OptionName, Style } from "../../model/options.js";
import type { Choice, WireKey } from "../../wire/shapes.js";
import type { Preset } from "../../model/presets.js";
import type { Field, ObjectMember, Resolved } from "./resolved.js";

/** All that a style needs to know of the union. */
export interface Styling {
  union: Resolved;
  /** `plain` has no tag, and changes nothing about its members. */
  style: Style | "plain";
  preset: Preset | undefined;
  /** What `package=` puts before each name. */
  prefix: string;
  tags: InferredTags;
  /** The wire key of each tag. */
  keys: WireKey[];
  objects: Map<Resolved, TaggedObject>;
  /** What each member is called if it has no tag field. */
  declaredNames: Map<Resolved, string | undefined>;
  /** The objects that the tag was sought in: those of nested unions too, and not the fallback. */
  examined: TaggedObject[];
}

/** The span of the first of these options that the union has, or else the union's own. */
export function spanOfOption(
  { spans, owner, context }: Resolved,
  ...names: OptionName[]
): Resolved["context"]["span"] {
  return names.map((name) => spans[name]).find(Boolean) ?? owner?.span ?? context.span;
}

/** A field that could be a tag. */
export interface TagField {
  field: Field;
  choices: Choice[];
  /** Its type is plain `string`. */
  open: boolean;
}

export interface TaggedObject {
  object: ObjectMember;
  fields: Field[];
  tags: Map<string, TagField>;
}

export interface InferredTags {
  /** The fields that every member has, and then those that tell apart members with the same value. */
  names: string[];
  /** How many of `names` every member has. */
  shared: number;
  /** Another field that would do as well as the first. */
  rival: string | undefined;
  /** The path of a tag inside a nested object, where there is no other. */
  nested: string[] | undefined;
}
