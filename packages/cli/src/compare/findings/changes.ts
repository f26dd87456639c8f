/** Traces a finding to the edit behind it, so that one edit gives one diagnostic. */
import type { Span } from "../../diagnostics/diagnostic.js";
import { isInstalled } from "../../files/paths.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { definitionIn } from "../../wire/graph.js";
import { isRecordBody } from "../../wire/objects.js";
import { bodyOf } from "../../wire/shapes.js";
import type { FieldEntry, Shape } from "../../wire/shapes.js";
import { byAge } from "../revision.js";
import type { Comparison } from "../revision.js";
import type { Difference } from "./difference.js";
import { outwards } from "./level.js";
import type { Level, Side } from "./level.js";
import { identityOf } from "./members.js";

interface Spans {
  old: Span | undefined;
  new: Span | undefined;
}

/** Equal for the findings of one edit, in both directions. */
export function changeOf(level: Level, difference: Difference, comparison: Comparison): string {
  const { direction } = comparison;
  const sides = byAge(direction, level.writer, level.reader);
  const revisions = byAge(direction, comparison.writer, comparison.reader);
  /** The edited declaration at a place: its own, or else one that it is made of. */
  const editAt = (spans: Spans, reach = Infinity): string | undefined => {
    if (!spans.old || !spans.new) return undefined;
    const [older, newer] = [
      revisions.old.declarationsAt(spans.old),
      revisions.new.declarationsAt(spans.new),
    ];
    if (older[0]?.text !== newer[0]?.text) return nameOf(spans.new);
    return newer
      .slice(1, reach)
      .find(({ name, text }) => older.some((each) => each.name === name && each.text !== text))
      ?.name;
  };
  // The cause is the nearest edit on the way to the place. Without one, it is a default of the package.
  const trail = trailOf(level, comparison);
  const inherited = (what: string): string => {
    for (const spans of trail) {
      const edit = editAt(spans);
      if (edit !== undefined) return `${edit} ${what}`;
    }
    return what;
  };
  const ofField = (
    written: FieldEntry | undefined,
    read: FieldEntry | undefined,
    what: string,
  ): string => {
    const fields = byAge(direction, written, read);
    const field = fields.new ?? fields.old;
    const isUntouched =
      written?.name === read?.name && !editAt({ old: fields.old?.span, new: fields.new?.span }, 1);
    return isUntouched
      ? inherited(what)
      : `${fields.new ? "" : "old "}${nameOf(field?.span)} ${field?.name}`;
  };

  switch (difference.rule) {
    case "movedKey":
    case "unseenRename":
      return ofField(difference.written, difference.read, "keys");
    case "missingKey":
      // A record or `unknown` lacks all fields for one reason.
      if (hasOpenKeys(level.writer.shape)) break;
      return ofField(difference.written, difference.read, "presence");
    case "otherDefault":
      return ofField(difference.written, difference.read, "presence");
    case "droppedKey":
      return difference.written
        ? ofField(difference.written, undefined, "")
        : inherited("other keys");
    case "otherField":
      return `${nameOf(sides.new.reading.owner?.span)} fields`;
    case "reusedKey":
      return `${nameOf(difference.field.span)} ${difference.field.name}`;
    case "forgottenKey":
      return `${nameOf(sides.new.reading.owner?.span)} removed`;
    case "constructorCode":
      // The heirs of a class share its constructor.
      return fingerprint(
        (["old", "new"] as const).map((age) => {
          const exported = sides[age].reading.class;
          return exported && revisions[age].constructorCodeOf(exported);
        }),
      );
    case "converter":
      return fingerprint([sides.old, sides.new].map(({ reading }) => reading.converters));
    case "refused":
      if (level.writer.reading.fallback && sides.new.reading.union)
        return `${nameOf(sides.new.reading.union.span)} members`;
      break;
    case "otherForm":
    case "otherMember":
    case "unknownMember":
    case "fallback": {
      const { union, leaf, owner } = level.writer.reading;
      const list = leaf?.choice?.label;
      if (list !== undefined) return inherited(`values of ${list}`);
      const isGone = difference.rule === "unknownMember" || difference.rule === "fallback";
      if (isGone && union && identityOf(level.writer.reading) && !leaf)
        return `${direction} ${nameOf((owner ?? union).span)} ${identityOf(level.writer.reading)}`;
      const home = (sides.new.reading.union ?? sides.old.reading.union)?.span;
      if (home && !leaf?.choice) return `${nameOf(home)} members`;
    }
  }
  const field = outwards(level).find((each) => each.writer.field && each.reader.field);
  const what = [sides.old, sides.new].map(({ shape }) => formOf(shape)).join(" to ");
  return field ? ofField(field.writer.field, field.reader.field, what) : inherited(what);
}

/** Where the diagnostic stands: the nearest field or type in the user's own files. */
export function spanOf(
  level: Level,
  difference: Difference,
  comparison: Comparison,
): Span | undefined {
  const written = "written" in difference ? difference.written : undefined;
  const read = "read" in difference ? difference.read : undefined;
  const own =
    "field" in difference ? difference.field : byAge(comparison.direction, written, read).new;
  const spans = [own?.span, ...trailOf(level, comparison).map((each) => each.new)];
  return spans.find((span) => span && !isInstalled(span.file));
}

/** The declarations that lead to a level, the nearest first. */
function trailOf(level: Level, { direction }: Comparison): Spans[] {
  return outwards(level).flatMap(({ writer, reader }) => {
    const sides = byAge(direction, writer, reader);
    const both = (find: (side: Side) => Span | undefined): Spans => ({
      old: find(sides.old),
      new: find(sides.new),
    });
    const named = ({ label, span }: { label?: string | undefined; span?: Span } = {}):
      Span | undefined => (label === undefined ? undefined : span);
    const isChosen = [writer, reader].every(({ reading }) => reading.owner);
    return [
      both(({ reading }) => (isChosen ? named(reading.owner) : undefined)),
      both(({ reading }) => named(reading.union)),
      both(({ shape }) => named(definitionIn(shape))),
      both(({ field }) => field?.span),
    ];
  });
}

function hasOpenKeys(shape: Shape): boolean {
  const body = bodyOf(shape);
  return (
    body.kind === "scalar" || body.kind === "map" || (body.kind === "object" && isRecordBody(body))
  );
}

/** The same for a type wherever it is used. */
function formOf(shape: Shape): string {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar;
    case "choices":
      return shape.label ?? shape.kind;
    case "argument":
      return shape.kind;
    case "nullable":
    case "orEmpty":
      return formOf(shape.inner);
    case "ref":
      return shape.definition.label ?? shape.definition.body.kind;
  }
}

function nameOf(span: Span | undefined): string {
  return span ? `${span.file}:${span.start}` : "";
}
