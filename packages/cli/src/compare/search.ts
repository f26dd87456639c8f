/**
 * Looks for JSON that one revision writes and the other does not read the same. It starts from the
 * least document of each type, and varies one place at a time, wherever the two plans differ.
 */
import { fingerprint } from "../wire/fingerprint.js";
import { definitionIn } from "../wire/graph.js";
import { bodyOf } from "../wire/shapes.js";
import type { Shape } from "../wire/shapes.js";
import type { Difference } from "./findings/difference.js";
import { keyDifferences, removedKeyDifferences } from "./findings/keys.js";
import { levelAt, outwards } from "./findings/level.js";
import type { Level, Side } from "./findings/level.js";
import { Members } from "./findings/members.js";
import { absentNullDifferences, valueDifferences } from "./findings/values.js";
import { withOtherItems } from "./probes/collections.js";
import { hintsOf } from "./probes/hints.js";
import type { Prober } from "./probes/probes.js";
import { replaceAt } from "../wire/reading/json.js";
import type { Json, Path } from "../wire/reading/json.js";
import { read } from "../wire/reading/read.js";
import { isWritten, totalsOf } from "../wire/reading/totals.js";
import { byAge } from "./revision.js";
import type { Comparison } from "./revision.js";
import type { Sameness } from "./sameness.js";

/** A `@codec` type in both revisions. */
export interface Root {
  type: string;
  writer: Shape;
  reader: Shape;
}

export interface Finding {
  root: Root;
  level: Level;
  difference: Difference;
}

/** How far below a member that is found by trying, a value is varied even if its shape has not changed. */
const TRIAL_REACH = 2;

export class Search {
  readonly #comparison: Comparison;
  readonly #sameness: Sameness;
  readonly #prober: Prober;
  readonly #members: Members;

  constructor(comparison: Comparison, sameness: Sameness, prober: Prober) {
    this.#comparison = comparison;
    this.#sameness = sameness;
    this.#prober = prober;
    this.#members = new Members(prober, comparison.direction);
  }

  /** Breadth first, so that a change is first found in the type that is nearest to it. */
  *findings(roots: readonly Root[]): Generator<Finding> {
    const seen = new Set<string>();
    const places = roots
      .filter(({ writer, reader }) => !this.#isSame(writer, reader))
      .map((root) => ({ ...root, root, document: null as Json, path: [] as Path }));
    for (const { root, document, path, writer, reader } of places) {
      for (const probe of this.#probes(writer, reader)) {
        for (const { level, differences, isSettled } of this.#walk(
          root,
          replaceAt(document, path, probe),
          path,
        )) {
          for (const difference of differences) yield { root, level, difference };
          if (!isSettled && level.reader.reading.contested) yield* this.#failuresBelow(root, level);
          for (const key of isSettled ? [] : level.writer.reading.parts.keys()) {
            const inner = levelAt(level, key);
            if (!inner || (inner.writer.role === "kept" && inner.reader.role === "kept")) continue;
            const id = placeId(inner);
            if (seen.has(id)) continue;
            seen.add(id);
            if (isTried(inner) || !this.#isSame(inner.writer.shape, inner.reader.shape))
              places.push({
                ...inner,
                root,
                writer: inner.writer.shape,
                reader: inner.reader.shape,
              });
          }
        }
      }
    }
  }

  /** What a document shows at a path, if it is one that the writer writes. */
  findingsAt(root: Root, document: Json, path: Path): Finding[] {
    return [...this.#walk(root, document, path)].flatMap(({ level, differences }) =>
      differences.map((difference) => ({ root, level, difference })),
    );
  }

  /** Whether a member that is tried takes a value depends on its neighbours, so a known place can fail anew. */
  *#failuresBelow(root: Root, outer: Level): Generator<Finding> {
    for (const key of outer.writer.reading.parts.keys()) {
      const level = levelAt(outer, key);
      if (!level) continue;
      const { faults, loss } = totalsOf(level.reader.reading);
      if (faults === 0 && loss < 1) continue;
      const { differences, isSettled } = this.#compare(level);
      for (const difference of differences) yield { root, level, difference };
      if (!isSettled) yield* this.#failuresBelow(root, level);
    }
  }

  #isSame(writer: Shape, reader: Shape): boolean {
    const shapes = byAge(this.#comparison.direction, writer, reader);
    return this.#sameness.holds(shapes.old, shapes.new);
  }

  /** The reader's own forms show where it takes for one thing what the writer means as another. */
  *#probes(writer: Shape, reader: Shape): Generator<Json> {
    const hints = hintsOf(reader, writer);
    for (const probe of this.#prober.written(writer, hints)) {
      yield probe;
      if (hints.weighsItems) yield* withOtherItems(this.#prober, writer, probe);
    }
    if (!hints.weighsKeys && bodyOf(reader).kind === "object") return;
    for (const probe of this.#prober.probes(reader, hintsOf(writer))) {
      // A list of numbers may have a gap that the writer's range has not.
      const near = typeof probe === "number" ? [probe, probe + 1, probe - 1] : [probe];
      yield* near.filter((each) => isWritten(read(writer, each)));
    }
  }

  /** Compares the level at the path, and each above it where a member is chosen. */
  *#walk(
    root: Root,
    document: Json,
    path: Path,
  ): Generator<{ level: Level; differences: Difference[]; isSettled: boolean }> {
    const sideOf = (shape: Shape): Side => ({ shape, reading: read(shape, document) });
    const writer = sideOf(root.writer);
    if (!isWritten(writer.reading)) return;
    let level: Level | undefined = {
      type: root.type,
      document,
      path: [],
      parent: undefined,
      writer,
      reader: sideOf(root.reader),
    };
    for (let depth = 0; level; depth++) {
      const key = path[depth];
      const isChoice = level.writer.reading.union ?? level.reader.reading.union;
      if (key === undefined || isChoice || depth === path.length - 1) {
        const outcome = this.#compare(level);
        yield { level, ...outcome };
        if (outcome.isSettled) return;
      }
      level = key === undefined ? undefined : levelAt(level, key);
    }
  }

  /** Once it is settled, what is inside says nothing more. */
  #compare(level: Level): { differences: Difference[]; isSettled: boolean } {
    const { direction } = this.#comparison;
    if (level.reader.isAbsent)
      return { differences: absentNullDifferences(level), isSettled: true };
    const ofMember = this.#members.differences(level);
    if (ofMember) return { differences: ofMember, isSettled: true };
    const [written, taken] = [level.writer.reading, level.reader.reading];
    const ofKeys = keyDifferences(written, taken, direction);
    if (ofKeys[0]?.rule === "otherForm") return { differences: ofKeys, isSettled: true };
    const readings = byAge(direction, written, taken);
    const differences = [
      ...ofKeys,
      ...removedKeyDifferences(readings.old, readings.new),
      ...valueDifferences(level, this.#comparison),
    ];
    return { differences, isSettled: false };
  }
}

function isTried(level: Level): boolean {
  return outwards(level)
    .slice(1, 1 + TRIAL_REACH)
    .some(({ reader, path }) => reader.reading.contested?.includes(level.path[path.length] ?? ""));
}

/**
 * Places with the same id give the same findings. An object or a named union is tried once, wherever
 * it stands; any other value once for each field, since that is what a diagnostic points at.
 */
function placeId(level: Level): string {
  const { writer, reader } = level;
  const isShared =
    [writer, reader].every(({ shape, field }) => isSharedType(shape) && !field?.omitted.length) &&
    !isTried(level);
  const holder = outwards(level).find((each) => each.writer.field ?? each.reader.field);
  const owners = outwards(level)
    .slice(1, isTried(level) ? 1 + TRIAL_REACH : 2)
    .map((each) => each.reader.reading.owner?.id);
  const field = holder?.reader.field ?? holder?.writer.field;
  const place = isShared ? [] : [field?.span.file, field?.span.start, field?.name, owners];
  return fingerprint([shapeId(writer.shape), shapeId(reader.shape), place]);
}

function isSharedType(shape: Shape): boolean {
  const { kind } = bodyOf(shape);
  return kind === "object" || (kind === "union" && definitionIn(shape)?.label !== undefined);
}

/** Definitions are numbered within each project of a monorepo. */
function shapeId(shape: Shape): unknown {
  return [shape, definitionIn(shape)?.span.file];
}
