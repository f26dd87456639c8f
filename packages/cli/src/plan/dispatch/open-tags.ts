/**
 * In `{ status: 200; body: B } | { status: number }`, the second member takes only the other numbers.
 * Else it would take a 200 whose body is bad. Where it cannot do that harm, both are tried. Much the
 * same goes for `string`.
 */
import type { Locator } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { bodyOf } from "../../wire/shapes.js";
import type { FieldEntry } from "../../wire/shapes.js";
import type { Alternative } from "./alternatives.js";

/** Whether a member with a `number` field is tried beside those that have a literal there. */
export function competesForNumber(
  open: Alternative,
  literals: readonly Alternative[],
  tag: Locator,
): boolean {
  return standsApart(open, literals) || literals.every((each) => checksBodyOf(open, each, tag));
}

/** A `string` tag is meant for unknown members, so it is tried only where its own keys would be dropped. */
export function competesForString(
  open: Alternative,
  literals: readonly Alternative[],
  tag: Locator,
): boolean {
  if (hasIndexSignature(open))
    return (
      literals.some(hasOnlyFields) && literals.every((each) => includesFieldsOf(open, each, tag))
    );
  const own = hasOnlyFields(open) ? (fieldsIn(open) ?? []) : [];
  const dropsOwnField = (other: Alternative): boolean =>
    hasOnlyFields(other) &&
    own.some(({ name }) => !fieldsIn(other)?.some((each) => each.name === name));
  return literals.some(dropsOwnField) && literals.every((each) => checksBodyOf(open, each, tag));
}

function hasIndexSignature({ leaf }: Alternative): boolean {
  const body = bodyOf(leaf);
  return body.kind === "object" && body.dynamic.some(({ kept }) => !kept);
}

/** An index signature would take a field that only the other has, even if that is bad or skipped. */
function includesFieldsOf(open: Alternative, other: Alternative, tag: Locator): boolean {
  const [mine = [], body] = [fieldsIn(open), bodyOf(other.leaf)];
  return (
    body.kind === "object" &&
    body.names.every((name) => mine.some((each) => each.name === name)) &&
    checksBodyOf(open, other, tag)
  );
}

function hasOnlyFields({ leaf }: Alternative): boolean {
  const body = bodyOf(leaf);
  return body.kind === "object" && body.dynamic.length === 0;
}

/** Whether it requires a key that none of the others has. */
function standsApart({ signature }: Alternative, others: readonly Alternative[]): boolean {
  const hasKey = ({ signature: { keys, names, required } }: Alternative, key: string): boolean =>
    (keys ?? names ?? required).includes(key);
  return signature.required.some((key) => !others.some((other) => hasKey(other, key)));
}

/** Whether a fault in the other's fields, its tag and lone literals aside, is a fault of both. A tuple has no such fields. */
function checksBodyOf(open: Alternative, other: Alternative, tag: Locator): boolean {
  const [mine, theirs] = [fieldsIn(open), fieldsIn(other)];
  if (!mine || !theirs) return other.signature.kinds.includes("array");
  return theirs.every(({ key, name, shape, presence }) => {
    if (tag.at === "key" && [key.name, name].includes(tag.key.name)) return true;
    if (shape.kind === "choices" && shape.choices.length === 1) return true;
    const twin = mine.find((each) => each.key.name === key.name);
    // An optional key that only the other declares makes that the fuller member, whose faults count.
    if (!twin) return presence !== "required";
    return fingerprint([twin.shape, twin.presence]) === fingerprint([shape, presence]);
  });
}

function fieldsIn({ leaf }: Alternative): readonly FieldEntry[] | undefined {
  const body = bodyOf(leaf);
  const isPlain = body.kind === "object" && body.entries.every(({ role }) => role === "field");
  return isPlain ? (body.entries as readonly FieldEntry[]) : undefined;
}
