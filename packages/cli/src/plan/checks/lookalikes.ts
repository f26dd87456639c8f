/** Rules against members that look alike on one side and differ on the other, so that one comes back as another. */
import { isInstalled } from "../../files/paths.js";
import { temporalClassOf } from "../../wire/built-in-converters.js";
import type { Dispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { trialsIn } from "../../wire/graph.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Entry, FieldEntry, ObjectBody, Shape } from "../../wire/shapes.js";
import { deepSignaturesOf, signaturesOf } from "../../wire/signature.js";
import type { Resolved } from "../state/resolved.js";
import type { Rule } from "./report.js";

const MAX_DEPTH = 3;

/** The same JSON is `first` for one member and `second` for the other, at the end of `path`. */
interface Confusion {
  path: string;
  first: string;
  second: string;
}

/** A dependency's union cannot be changed, and its authors mean the members to stand for one another. */
function pairsTriedIn(dispatch: Dispatch, { owner, context }: Resolved): [Shape, Shape][] {
  if (owner ? isInstalled(owner.span.file) : context.inDependency) return [];
  return trialsIn(dispatch).flatMap((shapes) =>
    shapes.flatMap((first, index) =>
      shapes.slice(index + 1).map((second): [Shape, Shape] => [first, second]),
    ),
  );
}

export const membersDifferOnWire: Rule<"finishedUnion"> = (
  { body, styling: { union } },
  report,
) => {
  for (const [a, b] of pairsTriedIn(body.reading, union)) {
    const found = confusionOf(a, b, MAX_DEPTH);
    if (!found) continue;
    const place = found.path
      ? ` in ${found.path.replace(/^\./, "the field ").replace(/^\[\]$/, "their items")}`
      : "";
    return report.warn(
      union.owner?.span,
      `${union.context.path}: the wire cannot tell ${found.first} from ${found.second}${place}, so the first that fits is read`,
      "Give the members a tag, or a wire form each, with style= or an option such as date=unix.",
    );
  }
};

export const membersDifferInMemory: Rule<"finishedUnion"> = ({ body, styling }, report) => {
  const { owner, context } = styling.union;
  const isSameContent = (a: Shape, b: Shape): boolean =>
    bodyOf(a).kind === "envelope" &&
    bodyOf(b).kind === "envelope" &&
    fingerprint(contentOf(a)) === fingerprint(contentOf(b));
  const found = pairsTriedIn(body.writing, styling.union).find(
    ([a, b]) => isSameContent(a, b) || takesAllOf(a, b),
  );
  if (found)
    report.warn(
      owner?.span,
      `${context.path}: ${nameOf(found[0])} and ${nameOf(found[1])} look alike in memory, so the first is always written`,
      "Give the members a literal field.",
    );
};

/** Whether one is a converter for a primitive, perhaps with a brand, and the other has that primitive too. */
function takesAllOf(first: Shape, second: Shape): boolean {
  const kindsOf = (shape: Shape): string[] => {
    const body = bodyOf(shape);
    if (body.kind === "scalar") return SCALARS[body.scalar].value ?? [];
    const forms = body.kind === "converted" && !body.converter.provider ? body.valueForms : [];
    return (forms ?? []).flatMap((form) => (Object.keys(form).length === 1 ? form.kind : []));
  };
  return (
    [first, second].some((shape) => bodyOf(shape).kind === "converted") &&
    kindsOf(first).some((kind) => kindsOf(second).includes(kind))
  );
}

function withoutNull(shape: Shape): Shape {
  const body = bodyOf(shape);
  return body.kind === "nullable" || body.kind === "orEmpty" ? withoutNull(body.inner) : shape;
}

/** Where two shapes differ in memory alone, themselves or in the parts down to `depth`. */
function confusionOf(first: Shape, second: Shape, depth: number): Confusion | undefined {
  const kindsOf = (shape: Shape): string[] =>
    signaturesOf(shape, "wire").flatMap(({ kinds }) => kinds);
  if (!kindsOf(first).some((kind) => kindsOf(second).includes(kind))) return undefined;
  const here = { path: "", first: nameOf(first), second: nameOf(second) };
  const differs = inMemory(first) !== inMemory(second);
  const [a, b] = [onWire(first), onWire(second)];
  if (a.kind !== "object" || b.kind !== "object") {
    if (overlaps(first, second)) return differs ? here : undefined;
    const inner =
      a.kind === "array" &&
      b.kind === "array" &&
      depth > 0 &&
      confusionOf(withoutNull(a.element), withoutNull(b.element), depth - 1);
    return inner ? { ...inner, path: `[]${inner.path}` } : undefined;
  }
  const inFields = depth > 0 ? fieldsConfusedIn(a, b, depth) : undefined;
  return inFields && (differs ? here : inFields[0]);
}

/** Gives nothing if no JSON fits both objects, not even with their optional fields absent. */
function fieldsConfusedIn(a: ObjectBody, b: ObjectBody, depth: number): Confusion[] | undefined {
  const isNeeded = (entry: Entry): boolean =>
    entry.role !== "field" || (entry.presence === "required" && entry.absent === undefined);
  const twinIn = ({ entries }: ObjectBody, entry: Entry): Entry | undefined =>
    entries.find((each) =>
      each.role === "field" && entry.role === "field"
        ? each.key.name === entry.key.name
        : fingerprint(each) === fingerprint(entry),
    );
  const hasAllNeeded = (one: ObjectBody, other: ObjectBody): boolean =>
    one.entries.every((entry) => !isNeeded(entry) || twinIn(other, entry));
  if (!hasAllNeeded(a, b) || !hasAllNeeded(b, a)) return undefined;

  const found: Confusion[] = [];
  for (const entry of a.entries) {
    const twin = twinIn(b, entry);
    if (entry.role !== "field" || twin?.role !== "field") continue;
    const verdict = compareFields(entry, twin, depth);
    if (verdict === "apart" && (isNeeded(entry) || isNeeded(twin))) return undefined;
    if (typeof verdict === "object") found.push(verdict);
  }
  const [first, second] = [a, b].map(({ dynamic }) => dynamic.find(({ kept }) => !kept)?.value);
  const inValues = first && second && confusionOf(first, second, depth - 1);
  return inValues ? [...found, { ...inValues, path: `[]${inValues.path}` }] : found;
}

function compareFields(a: FieldEntry, b: FieldEntry, depth: number): Confusion | "same" | "apart" {
  const [first, second] = [withoutNull(a.shape), withoutNull(b.shape)];
  if (fingerprint(first) === fingerprint(second))
    return a.name === b.name
      ? "same"
      : { path: "", first: `{ ${a.name} }`, second: `{ ${b.name} }` };
  const inner = confusionOf(first, second, depth - 1);
  return inner ? { ...inner, path: `.${a.name}${inner.path}` } : "apart";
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
  if (body.kind === "converted")
    return `what ${body.converter.members.at(-1) ?? body.converter.localName} converts`;
  if (body.kind === "envelope") return nameOf(body.content);
  const [signature] = deepSignaturesOf(shape, "value");
  const names = signature?.names?.slice(0, 4).join(", ");
  return names ? `{ ${names} }` : (signature?.kinds[0] ?? "a member");
}
