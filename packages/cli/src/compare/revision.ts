import type { Span } from "../diagnostics/diagnostic.js";
import type { Export, Written } from "../model/model.js";
import type { CodecPlan } from "../wire/module.js";

/** The `@codec` types of a project at one time, and what only their sources can tell. */
export interface Revision {
  codecs: CodecPlan[];
  /** The field or type at a span, and then the aliases and enums that it is made of. */
  declarationsAt(span: Span): Written[];
  /** Differs between two revisions if the converter's code does. */
  codeOf(converter: Export): string;
  /** The same for each statement of a class's constructors that does more than store a field. */
  constructorCodeOf(exported: Export): string[];
}

/** `backward`: the new codec reads what the old one writes. `forward`: the other way round. */
export type Direction = "backward" | "forward";

export interface Comparison {
  direction: Direction;
  writer: Revision;
  reader: Revision;
}

/** Of the writer's and the reader's, the old one and the new one. */
export function byAge<Item>(
  direction: Direction,
  writer: Item,
  reader: Item,
): { old: Item; new: Item } {
  return direction === "backward" ? { old: writer, new: reader } : { old: reader, new: writer };
}
