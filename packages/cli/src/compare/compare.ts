/** Finds the changes between two revisions that break JSON which one of them has written. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { display } from "../files/paths.js";
import type { CodecPlan } from "../wire/module.js";
import type { Shape } from "../wire/shapes.js";
import { changeOf, spanOf } from "./findings/changes.js";
import { isDoubt } from "./findings/difference.js";
import { wordsFor } from "./findings/messages.js";
import { matchTypes } from "./match-types.js";
import { first } from "./probes/first.js";
import { Prober } from "./probes/probes.js";
import { pathText, replaceAt, textOf } from "../wire/reading/json.js";
import type { Json } from "../wire/reading/json.js";
import type { Comparison, Direction, Revision } from "./revision.js";
import { Sameness } from "./sameness.js";
import { Search } from "./search.js";
import type { Finding } from "./search.js";
import { shrink } from "./shrink.js";

export interface Verdict {
  /** How many types both revisions have. */
  compared: number;
  /** An error for each break, and a warning for each change that may be one. */
  diagnostics: Diagnostic[];
}

/** All that one edit has led to. */
interface Change {
  finding: Finding;
  comparison: Comparison;
  search: Search;
  places: Set<string>;
}

const EMPTY = /^(?:0|""|false|null|\[\]|\{\}|"0")$/;
const MOST_PLACES = 4;

export function compare(
  older: Revision,
  newer: Revision,
  directionsOf: (codec: CodecPlan) => readonly Direction[],
): Verdict {
  const { pairs, gone } = matchTypes(older.codecs, newer.codecs);
  const sameness = new Sameness(older, newer);
  const prober = new Prober();
  const changes = new Map<string, Change>();
  for (const direction of ["backward", "forward"] as const) {
    const ordered = <Item>(a: Item, b: Item): { writer: Item; reader: Item } =>
      direction === "backward" ? { writer: a, reader: b } : { writer: b, reader: a };
    const comparison = { direction, ...ordered(older, newer) };
    const roots = pairs
      .filter(([, b]) => directionsOf(b).includes(direction))
      .map(([a, b]) => ({ type: nameOf(b), ...ordered(shapeOf(a), shapeOf(b)) }));
    const search = new Search(comparison, sameness, prober);
    for (const finding of search.findings(roots)) {
      const id = changeOf(finding.level, finding.difference, comparison);
      const known = changes.get(id);
      const places = known?.places ?? new Set<string>();
      if (!known || (isDoubt(known.finding.difference) && !isDoubt(finding.difference)))
        changes.set(id, { finding, comparison, search, places });
      if (!isDoubt(finding.difference) || isDoubt((known?.finding ?? finding).difference))
        places.add(placeOf(finding, direction, prober));
    }
  }
  const diagnostics = [
    ...[...changes.values()].map((change) => diagnosticOf(change, prober)),
    ...pairs.flatMap(([a, b]) =>
      directionsOf(b).flatMap((direction) => lostHalfDiagnostics(a, b, direction, prober)),
    ),
    ...gone.map((codec) => goneDiagnostic(codec, prober)),
    ...unsampledDiagnostics(prober),
  ];
  return { compared: pairs.length, diagnostics };
}

function shapeOf({ definition }: CodecPlan): Shape {
  return { kind: "ref", definition };
}

function nameOf({ declaration, name }: CodecPlan): string {
  return declaration.name ?? name;
}

function wordsOf(
  { level, difference }: Finding,
  direction: Direction,
  prober: Prober,
): ReturnType<typeof wordsFor> {
  return wordsFor(
    difference,
    level,
    direction,
    ({ shape }) =>
      first(prober.written(shape), (json) => EMPTY.test(textOf(json))) ?? prober.smallest(shape),
  );
}

function placeOf(finding: Finding, direction: Direction, prober: Prober): string {
  const { key } = wordsOf(finding, direction, prober);
  const { type, path } = finding.level;
  return `${type} at ${pathText(key === undefined ? path : [...path, key])}`;
}

function diagnosticOf({ finding, comparison, search, places }: Change, prober: Prober): Diagnostic {
  const { level, difference, root } = finding;
  const { direction } = comparison;
  const id = changeOf(level, difference, comparison);
  const place = placeOf(finding, direction, prober);
  let shown = finding;
  shrink(level.document, level.path, (document) => {
    const same = search
      .findingsAt(root, document, level.path)
      .find(
        (each) =>
          each.difference.rule === difference.rule &&
          placeOf(each, direction, prober) === place &&
          changeOf(each.level, each.difference, comparison) === id,
      );
    shown = same ?? shown;
    return same !== undefined;
  });
  const { problem, fix } = wordsOf(shown, direction, prober);
  const others = [...places].filter((each) => each !== place);
  const more = others.length > MOST_PLACES ? `, and ${others.length - MOST_PLACES} more` : "";
  const also = others.length > 0 ? `\nalso: ${others.slice(0, MOST_PLACES).join(", ")}${more}` : "";
  const span = spanOf(level, difference, comparison);
  // The JSON that shows a reused key is from before the old revision.
  const hasExample = !isDoubt(difference) && difference.rule !== "reusedKey";
  return {
    severity: isDoubt(difference) ? "warning" : "error",
    message: `${place}: ${problem}${also}`,
    fix,
    ...(span && { span }),
    ...(hasExample && { example: textOf(exampleOf(shown, prober)) }),
  };
}

/** Fields that have changed places show it only if their values differ. */
function exampleOf({ level, difference }: Finding, prober: Prober): Json {
  if (difference.rule !== "otherField") return level.document;
  const { key, shape } = difference.written;
  const least = textOf(prober.smallest(shape) ?? null);
  const other = first(prober.written(shape), (json) => textOf(json) !== least);
  return other === undefined
    ? level.document
    : replaceAt(level.document, [...level.path, key.name], other);
}

function goneDiagnostic(codec: CodecPlan, prober: Prober): Diagnostic {
  const example = prober.smallest(shapeOf(codec));
  const name = nameOf(codec);
  return {
    severity: "error",
    message: `${name} at $: this @codec type of ${display(codec.declaration.span.file)} is gone, and nothing reads its JSON`,
    fix: `If it has a new name, keep the old one too: /** @codec */ export type ${name} = NewName;`,
    ...(example !== undefined && { example: textOf(example) }),
  };
}

/** `only=` takes away the reader of old JSON, or the writer that old readers depend on. */
function lostHalfDiagnostics(
  older: CodecPlan,
  newer: CodecPlan,
  direction: Direction,
  prober: Prober,
): Diagnostic[] {
  const left = direction === "backward" ? "write" : "read";
  const [was, is] = [older, newer].map(({ declaration }) => declaration.annotations.options.only);
  if (is !== left || was === left) return [];
  const { span } = newer.declaration;
  const start = `${nameOf(newer)} at $: the type is now only=${left}`;
  if (direction === "forward")
    return [
      {
        severity: "warning",
        message: `${start}, so what old readers get is no longer written by its codec, and cannot be compared`,
        fix: "If old readers still need this JSON, go on writing it, with only=both.",
        span,
      },
    ];
  const example = prober.smallest(shapeOf(older));
  return [
    {
      severity: "error",
      message: `${start}, and nothing reads its JSON`,
      fix: "Keep the reader, with only=both, for as long as such JSON is stored or sent.",
      span,
      ...(example !== undefined && { example: textOf(example) }),
    },
  ];
}

function unsampledDiagnostics({ unsampled }: Prober): Diagnostic[] {
  const messages = [...unsampled].map(
    ({ span, label = "a type" }) =>
      `found no value that meets the constraints of ${label} in ${display(span.file)}, so the objects that require one are not compared`,
  );
  return [...new Set(messages)].map((message) => ({
    severity: "warning",
    message,
    fix: "Give it a value in an @example tag.",
  }));
}
