/** Compares two shapes on JSON without parts, by reading some that is likely to fit both. */
import { flagsOf, temporalFormOf } from "../built-in-converters.js";
import { fingerprint } from "../fingerprint.js";
import type { Json } from "../reading/json.js";
import { read } from "../reading/read.js";
import type { Reading } from "../reading/reading.js";
import { isWritten, totalsOf } from "../reading/totals.js";
import { bodyOf } from "../shapes.js";
import type { Shape } from "../shapes.js";
import { nameOfShape } from "./names.js";
import { anyOverlap } from "./verdict.js";
import type { Overlap } from "./verdict.js";

/** What each scalar may write, and in a form that others may too. */
// prettier-ignore
const COMMON: readonly Json[] = [
  null, true, false, 0, 1, 1.5, 1234, "", "a", "0", "1234", "NaN", "/a/", "https://example.com/",
  "2000-01-01", "2000-01-01T00:00:00.000", "2000-01-01T00:00:00.000Z",
];

export function overlapOfLeaves(reader: Shape, writer: Shape): Overlap {
  const probes = new Set([...ownProbes(reader), ...ownProbes(writer), ...COMMON]);
  return anyOverlap(probes, (json) => {
    const meant = read(writer, json);
    if (!isWritten(meant) || !suitsConverters(meant)) return "apart";
    const got = read(reader, json);
    const { faults, loss } = totalsOf(got);
    if (faults > 0 || loss > 0 || !suitsConverters(got)) return "apart";
    if (valueOf(got) === valueOf(meant)) return "same";
    // A converter's wire type is wider than what it writes, and a literal beside it is there to differ.
    if (got.leaf?.choice && meant.converters.some(({ provider }) => !provider)) return "apart";
    return { path: "", got: nameOfLeaf(reader, got), meant: nameOfLeaf(writer, meant) };
  });
}

function ownProbes(shape: Shape, seen = new Set<unknown>()): Json[] {
  const body = bodyOf(shape);
  if (seen.has(body)) return [];
  seen.add(body);
  switch (body.kind) {
    case "choices":
      return body.choices.flatMap(({ wire, aliases }) => [wire, ...aliases]);
    case "template":
      return ["1", "a", "a/"].map((hole) => body.texts.join(hole));
    case "envelope":
      return body.container === "bare" ? [body.name] : [];
    case "union":
      return body.members.flatMap((member) => ownProbes(member.shape, seen));
    case "converted":
      return [...(temporalFormOf(body.converter)?.slice(1) ?? []), ...ownProbes(body.inner, seen)];
    default:
      return "inner" in body ? ownProbes(body.inner, seen) : [];
  }
}

function suitsConverters({ converters, json }: Reading): boolean {
  return converters.every((converter) => {
    const [pattern] = temporalFormOf(converter) ?? [];
    return pattern === undefined || new RegExp(`^(?:${pattern})$`, "u").test(json as string);
  });
}

function valueOf({ leaf, marks, converters }: Reading): string {
  // Bit flags are the number that they are written as.
  return fingerprint([
    leaf?.holder ?? leaf?.kind,
    leaf?.text,
    marks,
    converters.filter((each) => !flagsOf(each)),
  ]);
}

function nameOfLeaf(shape: Shape, { leaf, marks, converters }: Reading): string {
  if (!leaf || marks.length + converters.length > 0) return nameOfShape(shape);
  if (!leaf.choice) return leaf.holder ?? leaf.kind;
  return leaf.choice.member ?? (leaf.kind === "string" ? JSON.stringify(leaf.text) : leaf.text);
}
