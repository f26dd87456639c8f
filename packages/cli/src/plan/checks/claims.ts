/** Rules for which part of an object has which wire keys. */
import type { Span } from "../../diagnostics/diagnostic.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Entry } from "../../wire/shapes.js";
import { keysOfEntries } from "../finish/claims.js";
import type { Rule } from "./report.js";

function describe(entry: Entry): string {
  if (entry.role === "tag") return "the union's tag";
  return entry.role === "group"
    ? `the path through "${entry.key.name}"`
    : `the field ${entry.name}`;
}

function spanOf(entry: Entry): Span | undefined {
  return entry.role === "tag" ? undefined : entry.span;
}

function removedIn(entry: Entry): readonly string[] {
  const part = entry.role === "flatten" && bodyOf(entry.shape);
  return part && part.kind === "object" ? part.removed : [];
}

export const flattenedIsObject: Rule<"finishedObject"> = (body, report, planner) => {
  for (const { entry, keys } of keysOfEntries(planner, body))
    if (!keys && entry.role === "flatten")
      report.error(
        entry.span,
        `the keys of ${entry.name} cannot go into its parent: it is not always an object, or it flattens itself`,
        "Only an object or a union of objects can be flattened, or be transparent under style=inline.",
      );
};

export const wireKeysDiffer: Rule<"finishedObject"> = (body, report, planner) => {
  const owners = new Map<string, Entry>();
  for (const { entry, keys } of keysOfEntries(planner, body))
    for (const key of keys?.keys ?? []) {
      const owner = owners.get(key) ?? entry;
      owners.set(key, owner);
      if (body.removed.includes(key) && !removedIn(entry).includes(key))
        report.error(
          spanOf(entry),
          `${describe(entry)} has the wire key ${JSON.stringify(key)}, which is listed in removed=`,
          "Stored JSON may still have that key, with its old meaning. Use another key, with name=.",
        );
      if (owner !== entry)
        report.error(
          spanOf(entry) ?? spanOf(owner),
          `${describe(entry)} and ${describe(owner)} both have the wire key ${JSON.stringify(key)}`,
          "Give one of them another name=.",
        );
    }
};

export const onePartIsOpen: Rule<"finishedObject"> = (body, report, planner) => {
  const open = keysOfEntries(planner, body).filter(({ keys }) => keys?.others === "all");
  const excess = open[body.dynamic.some(({ kept }) => !kept) ? 0 : 1];
  if (excess)
    report.error(
      spanOf(excess.entry),
      `${describe(excess.entry)} takes the keys that no field claims, and so does another part of this object`,
      "Keep one rest field, index signature or open flattened field.",
    );
};

export const combinedFlagsComeBack: Rule<"finishedObject"> = (body, report) => {
  for (const entry of body.entries) {
    if (entry.role !== "flatten") continue;
    if (entry.open && body.dropsCombinedFlags)
      report.warn(
        entry.span,
        `a key of this object that combines flags would not be written, and would be read into ${entry.name}`,
        "Give the record a field of its own; or, if each key is a single flag, write the keys out as fields.",
      );
    if (entry.open) continue;
    const part = bodyOf(entry.shape);
    if (part.kind === "object" && part.dynamic.some(({ isImplied }) => isImplied))
      report.warn(
        entry.span,
        `a key of ${entry.name} that combines flags would be read into another part of this object`,
        "Do not flatten it; or, if each key is a single flag, write the keys out as fields.",
      );
  }
};
