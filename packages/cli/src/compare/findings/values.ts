/** Compares what two revisions make of one value, apart from its keys. */
import type { Constraint } from "../../wire/constraints.js";
import type { Shape } from "../../wire/shapes.js";
import { bodiesAt } from "../probes/hints.js";
import { LONGEST_PROBE } from "../probes/scalars.js";
import { tagOf } from "../../wire/reading/constraints.js";
import { kindOf, textOf } from "../../wire/reading/json.js";
import type { Leaf, Reading } from "../../wire/reading/reading.js";
import type { Comparison } from "../revision.js";
import type { Difference } from "./difference.js";
import { outwards } from "./level.js";
import type { Level } from "./level.js";

export function valueDifferences(level: Level, comparison: Comparison): Difference[] {
  const { reading: written } = level.writer;
  const { reading: taken } = level.reader;
  if (hasOtherConverter(level, comparison)) return [{ rule: "converter" }];
  // A converter writes only some of what its wire type allows, and which cannot be told.
  const isConverted = ({ writer }: Level): boolean => writer.reading.converters.length > 0;
  if (outwards(level).some((each) => isConverted(each) && hasOtherConverter(each, comparison)))
    return [];
  if (
    parametersOf(level.reader.shape).some(
      (index) => !parametersOf(level.writer.shape).includes(index),
    )
  )
    return [{ rule: "parameter" }];
  const form = formLeftToParameter(level);
  if (form !== undefined) return [{ rule: "onlyParameter", form }];

  const hasPattern = written.constraints.some(({ name }) => name === "pattern");
  for (const fault of taken.faults)
    if (fault.cause === "value" || (fault.cause === "pattern" && !hasPattern))
      return [{ rule: "refused", expected: fault.expected }];
  if (taken.empty !== undefined && written.leaf?.kind === "null")
    return [{ rule: "lostNull", empty: taken.empty }];
  if (taken.mergesItems) return [{ rule: "mergedItems" }];
  return [
    ...leafDifferences(written, taken),
    ...unproven(written, taken),
    ...constructorDifferences(level, comparison),
  ];
}

/** Only what the reader runs and the writer does not can be in the way. */
function constructorDifferences(level: Level, { writer, reader }: Comparison): Difference[] {
  const [from, to] = [level.writer.reading.class, level.reader.reading.class];
  const known = from ? writer.constructorCodeOf(from) : [];
  const isNew = to && reader.constructorCodeOf(to).some((code) => !known.includes(code));
  return isNew ? [{ rule: "constructorCode" }] : [];
}

/** A parameter is compared as if it took any JSON, which would hide that `Item | null` has become `Item`. */
function formLeftToParameter({ writer, reader }: Level): string | undefined {
  if (parametersOf(reader.shape).length === 0) return undefined;
  const kept = formsOf(reader.shape);
  return formsOf(writer.shape).find((form) => !kept.includes(form));
}

function formsOf(shape: Shape): string[] {
  return [...bodiesAt(shape, new Set())].flatMap((body) => {
    if (body.kind === "nullable") return "null";
    if (body.kind === "choices") return body.choices.map(({ wire }) => textOf(wire));
    if (body.kind === "scalar") return `the form ${body.scalar}`;
    if (body.kind === "array" || body.kind === "tuple") return "an array";
    return body.kind === "object" || body.kind === "map" ? "an object" : [];
  });
}

/** For a `null` that the reader takes for an absent key. What `default=` then fills in is a matter of keys. */
export function absentNullDifferences({ writer, reader }: Level): Difference[] {
  if (reader.field?.absent !== undefined) return [];
  const isAlwaysThere = (writer.field?.presence ?? "required") === "required";
  return [isAlwaysThere ? { rule: "absentNull" } : { rule: "lostNull", empty: undefined }];
}

function hasOtherConverter({ writer, reader }: Level, comparison: Comparison): boolean {
  const written = writer.reading.converters.map((each) => comparison.writer.codeOf(each));
  const taken = reader.reading.converters.map((each) => comparison.reader.codeOf(each));
  return written.join("\n") !== taken.join("\n");
}

function parametersOf(shape: Shape): number[] {
  return [...bodiesAt(shape, new Set())].flatMap((body) =>
    body.kind === "argument" ? body.index : [],
  );
}

export function leafDifferences(written: Reading, taken: Reading): Difference[] {
  const [from, to] = [written.leaf, taken.leaf];
  if (taken.faults.length > 0 || taken.fallback) return [];
  if (!from || !to) {
    const kindIn = ({ leaf, json }: Reading): string => leaf?.kind ?? kindOf(json);
    return from?.kind === "null" || (!from && !to) || written.marks.length + taken.marks.length > 0
      ? []
      : [{ rule: "otherType", from: kindIn(written), to: kindIn(taken) }];
  }
  // A value that keeps its wire name has only been renamed, or else is another member.
  if (from.choice && to.choice) return [];
  if (familyOf(from) !== familyOf(to)) return [{ rule: "otherType", from: from.kind, to: to.kind }];
  return from.text === to.text ? [] : [{ rule: "otherValue", from, to }];
}

function familyOf({ kind }: Leaf): string {
  if (kind === "Temporal.Instant") return "Date";
  return kind === "bigint" ? "number" : kind;
}

/** The reader's rules that a few probes cannot vouch for. */
function unproven(written: Reading, taken: Reading): Difference[] {
  if (written.leaf?.choice) return [];
  const known = written.constraints.map(tagOf);
  const pattern = written.constraints.find(({ name }) => name === "pattern");
  if (pattern && taken.leaf?.choice && !taken.fallback)
    return [{ rule: "pattern", tag: "the list of values" }];
  const isOpen = (rule: Constraint): boolean => {
    if (known.includes(tagOf(rule)) || written.constraints.some((own) => implies(own, rule)))
      return false;
    const isTooLong =
      "limit" in rule && /Length|Items/.test(rule.name) && Number(rule.limit) >= LONGEST_PROBE;
    return rule.name === "pattern" || !!pattern || isTooLong || written.converters.length > 0;
  };
  const open = taken.constraints.find(isOpen);
  return open ? [{ rule: "pattern", tag: tagOf(open) }] : [];
}

function implies(own: Constraint, rule: Constraint): boolean {
  if (own.name !== rule.name || !("limit" in own) || !("limit" in rule)) return false;
  const [have, need] = [Number(own.limit), Number(rule.limit)];
  return /min/i.test(rule.name)
    ? have >= need
    : /max/i.test(rule.name)
      ? have <= need
      : have % need === 0;
}
