import type { OptionName, Style } from "../../model/options.js";
import type { WireKey } from "../../wire/shapes.js";
import type { Preset } from "../options/presets.js";
import type { Planner } from "../planner.js";
import type { Resolved } from "../resolve/resolve.js";
import type { InferredTags, TaggedObject } from "../unions/tag-inference.js";

/** All that a style needs to know of the union. */
export interface Styling {
  planner: Planner;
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
