/** Rules against members that look alike on one side and differ on the other, so that one comes back as another. */
import { isInstalled } from "../../files/paths.js";
import { upperFirst } from "../../model/case.js";
import type { Dispatch } from "../../wire/dispatch.js";
import { excludes } from "../../wire/exclusion.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { candidatesIn, trialsIn } from "../../wire/graph.js";
import { confusionWithMerged } from "../../wire/overlap/merged.js";
import { nameOfShape } from "../../wire/overlap/names.js";
import { overlapFinder } from "../../wire/overlap/overlap.js";
import type { Confusion } from "../../wire/overlap/verdict.js";
import { fieldsOf } from "../../wire/samples/parts.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Shape, UnionBody } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";
import type { Signature } from "../../wire/signature.js";
import type { Resolved } from "../state/resolved.js";
import type { Rule } from "./report.js";

/** A dependency's union cannot be changed, and its authors mean the members to stand for one another. */
function isForeign({ owner, context }: Resolved): boolean {
  return owner ? isInstalled(owner.span.file) : context.inDependency === true;
}

function ownTrialsIn(dispatch: Dispatch, union: Resolved): Shape[][] {
  return isForeign(union) ? [] : trialsIn(dispatch);
}

function* pairsOf<Item>(items: readonly Item[]): Generator<[first: Item, second: Item]> {
  for (const [index, first] of items.entries())
    for (const second of items.slice(index + 1)) yield [first, second];
}

/** Comparing two members in full is dear, and a key or a literal rules out most pairs of a large union. */
function* rivalsIn(trials: readonly Shape[][]): Generator<[reader: Shape, writer: Shape]> {
  for (const shapes of trials) {
    const members = shapes.map((shape) => ({ shape, forms: signaturesOf(shape, "wire", 0) }));
    for (const [reader, writer] of pairsOf(members))
      if (!writer.forms.every((written) => reader.forms.every((read) => excludes(written, read))))
        yield [reader.shape, writer.shape];
  }
}

const SETTLE =
  "give the members a tag, or a wire form each, with style= or an option such as date=unix.";

export const membersDifferOnWire: Rule<"finishedUnion"> = (
  { body, styling: { union } },
  report,
) => {
  if (report.hasError || isForeign(union)) return;
  const warn = ({ got, meant, path }: Confusion, outcome: string, fix: string): void =>
    report.warn(
      union.owner?.span,
      `${union.context.path}: the wire cannot tell ${got} from ${meant}${placeOf(path)}, so ${outcome}`,
      fix,
    );
  const overlapOf = overlapFinder();
  const written = writtenMembersOf(body);
  // A tie goes to the member that is declared first, so only that one can take another's JSON.
  for (const [first, second] of rivalsIn(trialsIn(body.reading))) {
    if (!written.has(fingerprint(second))) continue;
    const found = overlapOf(first, second);
    if (typeof found !== "object") continue;
    const isMutual = typeof overlapOf(second, first) === "object";
    const fix = isMutual ? upperFirst(SETTLE) : `Swap these two members, or ${SETTLE}`;
    return warn(found, "the first that fits is read", fix);
  }
  for (const candidates of candidatesIn(body.reading)) {
    const members = candidates.map(({ shape }) => shape);
    const mergeable = members.filter((_, index) => candidates[index]?.merges);
    const found = confusionWithMerged(members, mergeable, overlapOf);
    if (found)
      return warn(
        found,
        "a value with the keys of several members is read as another",
        upperFirst(SETTLE),
      );
  }
};

/** With those of nested unions. A form that is only read has no value to lose. */
function writtenMembersOf(union: UnionBody): Set<string> {
  const written = new Set<string>();
  const unions = new Set([union]);
  // A set visits what is added to it meanwhile.
  for (const { members } of unions)
    for (const { shape } of members.filter(({ readOnly }) => !readOnly)) {
      const body = bodyOf(shape);
      if (body.kind === "union") unions.add(body);
      else written.add(fingerprint(shape));
    }
  return written;
}

function placeOf(path: string): string {
  if (path === "") return "";
  return path === "[]" ? " in their items" : ` in the field ${path.replace(/^\./, "")}`;
}

export const membersDifferInMemory: Rule<"finishedUnion"> = ({ body, styling }, report) => {
  const { owner, context } = styling.union;
  const isSameContent = (a: Shape, b: Shape): boolean =>
    bodyOf(a).kind === "envelope" &&
    bodyOf(b).kind === "envelope" &&
    fingerprint(contentOf(a)) === fingerprint(contentOf(b));
  for (const shapes of ownTrialsIn(body.writing, styling.union))
    for (const [a, b] of pairsOf(shapes.filter((shape) => bodyOf(shape).kind !== "object")))
      if (isSameContent(a, b) || takesAllOf(a, b))
        return report.warn(
          owner?.span,
          `${context.path}: ${nameOfShape(a)} and ${nameOfShape(b)} look alike in memory, so the first is always written`,
          "Give the members a literal field.",
        );
};

/** Either the secret is written, or the other member's field is lost. */
export const skippedFieldHasNoTwin: Rule<"finishedUnion"> = ({ body, styling }, report) => {
  const { owner, context } = styling.union;
  for (const shapes of ownTrialsIn(body.writing, styling.union)) {
    const objects = shapes.flatMap(objectInMemory);
    for (const skipper of objects.filter(({ skipped }) => skipped.length > 0))
      for (const writer of objects) {
        const name = skipper.skipped.find((each) => writer.written.includes(each));
        if (name === undefined || !mayPassFor(skipper, writer) || !mayPassFor(writer, skipper))
          continue;
        return report.warn(
          owner?.span,
          `${context.path}: ${nameOfShape(skipper.shape)} skips ${name} and ${nameOfShape(writer.shape)} writes it, but they look alike in memory`,
          `Give the members a literal field, or skip ${name} in both.`,
        );
      }
  }
};

interface ObjectInMemory {
  shape: Shape;
  signature: Signature;
  written: string[];
  skipped: string[];
}

function objectInMemory(shape: Shape): ObjectInMemory[] {
  const body = bodyOf(shape);
  const [signature] = signaturesOf(shape, "value", 0);
  if (body.kind !== "object" || !signature) return [];
  const written = [...fieldsOf(body), ...body.restored].map(({ name }) => name);
  const isWritten = new Set(written);
  return [
    { shape, signature, written, skipped: body.names.filter((each) => !isWritten.has(each)) },
  ];
}

function mayPassFor(value: ObjectInMemory, member: ObjectInMemory): boolean {
  const keys = [...value.written, ...value.skipped];
  return !excludes({ ...value.signature, keys }, member.signature);
}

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

function contentOf(shape: Shape): unknown {
  const body = bodyOf(shape);
  return body.kind === "envelope" ? contentOf(body.content) : body;
}
