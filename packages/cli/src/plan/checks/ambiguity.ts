/** Warns of members that differ in memory and look alike on the wire, so that one reads back as another. */
import { temporalClassOf } from "../../wire/built-in-converters.js";
import type { Dispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { trialsIn } from "../../wire/graph.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Shape, UnionBody } from "../../wire/shapes.js";
import { deepSignaturesOf, signaturesOf } from "../../wire/signature.js";
import type { Planner } from "../planner.js";
import type { Resolved } from "../resolve/resolve.js";

export function warnOfLookalikes(planner: Planner, body: UnionBody, union: Resolved): void {
  const { context, owner } = union;
  const span = owner?.span ?? context.span;
  if (span.file.includes("/node_modules/")) return;
  const warn = (problem: string, fix: string): void =>
    planner.diagnostics.warn(span, `${context.path}: ${problem}`, fix);
  const pairs = (dispatch: Dispatch): [Shape, Shape][] =>
    trialsIn(dispatch).flatMap((shapes) =>
      shapes.flatMap((first, index) =>
        shapes.slice(index + 1).map((second): [Shape, Shape] => [first, second]),
      ),
    );

  const read = pairs(body.reading).find(([first, second]) => areLookalikes(first, second, 3));
  if (read)
    warn(
      `the wire cannot tell ${nameOf(read[0])} from ${nameOf(read[0]) === nameOf(read[1]) ? "another " : ""}${nameOf(read[1])}, so the first that fits is read`,
      "Give the members a tag, or a wire form each, with style= or an option such as date=unix.",
    );
  const written = pairs(body.writing).find(
    ([first, second]) =>
      bodyOf(first).kind === "envelope" &&
      bodyOf(second).kind === "envelope" &&
      fingerprint(contentOf(first)) === fingerprint(contentOf(second)),
  );
  if (written)
    warn(
      `${nameOf(written[0])} and ${nameOf(written[1])} look alike in memory, so the first is always written`,
      "Give the members a literal field.",
    );
}

/** Whether two shapes differ in memory alone, themselves or in the parts down to `depth`. */
function areLookalikes(first: Shape, second: Shape, depth: number): boolean {
  const kindsOf = (shape: Shape): string[] =>
    signaturesOf(shape, "wire").flatMap(({ kinds }) => kinds);
  if (!kindsOf(first).some((kind) => kindsOf(second).includes(kind))) return false;
  if (overlaps(first, second)) return inMemory(first) !== inMemory(second);
  if (depth === 0) return false;
  const [a, b] = [bodyOf(first), bodyOf(second)];
  if (a.kind === "array" && b.kind === "array")
    return areLookalikes(a.element, b.element, depth - 1);
  if (a.kind !== "object" || b.kind !== "object" || a.entries.length !== b.entries.length)
    return false;
  const verdicts = a.entries.map((entry) => {
    if (entry.role !== "field") return "differs";
    const other = b.entries.find(
      (each) => each.role === "field" && each.key.name === entry.key.name,
    );
    if (other?.role !== "field") return "differs";
    if (fingerprint(entry.shape) === fingerprint(other.shape)) return "same";
    return areLookalikes(entry.shape, other.shape, depth - 1) ? "alike" : "differs";
  });
  return verdicts.includes("alike") && !verdicts.includes("differs");
}

function contentOf(shape: Shape): unknown {
  const body = bodyOf(shape);
  return body.kind === "envelope" ? contentOf(body.content) : body;
}

function inMemory(shape: Shape): string {
  const body = bodyOf(shape);
  const restored = body.kind === "object" || body.kind === "box" ? body.restored : [];
  return fingerprint([
    restored,
    deepSignaturesOf(shape, "value").map((each) => [each.kinds, each.class?.exported]),
  ]);
}

function onWire(
  shape: Shape,
): Exclude<ReturnType<typeof bodyOf>, { kind: "box" | "instance" | "converted" | "orEmpty" }> {
  const body = bodyOf(shape);
  const written = body.kind === "union" ? body.members.filter(({ readOnly }) => !readOnly) : [];
  if (written[0] && written.length === 1) return onWire(written[0].shape);
  return body.kind === "box" ||
    body.kind === "instance" ||
    body.kind === "converted" ||
    body.kind === "orEmpty"
    ? onWire(body.inner)
    : body;
}

/** Whether one of two shapes with the same kind of JSON reads all that the other writes. */
function overlaps(first: Shape, second: Shape): boolean {
  const [one, other] = [first, second]
    .map(bodyOf)
    .map((body) => (body.kind === "converted" ? temporalClassOf(body.converter) : undefined));
  if (one && other) return one === other;
  const [a, b] = [onWire(first), onWire(second)];
  if (a.kind === "object" && b.kind === "object") {
    const wire = ({ entries, dynamic }: typeof a): string =>
      fingerprint([
        entries.map((entry) => ({ ...entry, name: undefined, description: undefined })),
        dynamic,
      ]);
    return wire(a) === wire(b);
  }
  if (a.kind === "array" && b.kind === "array")
    return fingerprint(a.element) === fingerprint(b.element);
  if (a.kind === "scalar" && b.kind === "scalar")
    return (
      a.scalar === b.scalar ||
      [a, b].some(({ scalar }) => scalar === "string" || scalar === "number")
    );
  const kinds = [a, b]
    .map((each) =>
      each.kind === "scalar"
        ? each.scalar
        : each.kind === "object" && each.entries.length === 0
          ? "record"
          : each.kind,
    )
    .sort()
    .join();
  return (
    kinds === "map,record" ||
    kinds === "array,byteArray" ||
    kinds === "choices,string" ||
    kinds === "envelope,string"
  );
}

function nameOf(shape: Shape): string {
  if (shape.kind === "ref" && shape.definition.label) return shape.definition.label;
  const body = bodyOf(shape);
  if ((body.kind === "object" || body.kind === "box") && body.restored[0])
    return JSON.stringify(String(body.restored[0].value));
  if (body.kind === "scalar") return SCALARS[body.scalar].value?.join() ?? "unknown";
  return deepSignaturesOf(shape, "value")[0]?.kinds[0] ?? "a member";
}
