/** Compares what two revisions make of the keys of one object. */
import { bodyOf } from "../../wire/shapes.js";
import type { Body, FieldEntry, Shape } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";
import { isJsonObject, parseJson, textOf } from "../../wire/reading/json.js";
import { markOf } from "../../wire/reading/leaves.js";
import { read } from "../../wire/reading/read.js";
import type { Part, Reading } from "../../wire/reading/reading.js";
import { totalsOf } from "../../wire/reading/totals.js";
import type { Direction } from "../revision.js";
import type { Difference } from "./difference.js";
import { leafDifferences } from "./values.js";

export function keyDifferences(
  written: Reading,
  taken: Reading,
  direction: Direction,
): Difference[] {
  if (!isJsonObject(written.json)) return [];
  const moves = movesBetween(written, taken);
  const missing = taken.faults.filter((fault) => fault.cause === "missing");
  const rejected = taken.faults.flatMap((fault) => (fault.cause === "unknownKey" ? fault.key : []));
  // An old reader is meant to pass over what has been added since.
  const dropped =
    direction === "forward"
      ? []
      : taken.dropped.filter((key) => holdsData(written.parts.get(key), taken));
  const lost = [...rejected, ...dropped];

  const isWrapping = (key: string): boolean =>
    /tag|content/.test(written.parts.get(key)?.role ?? "");
  if (
    missing.some(({ field }) => !field) ||
    lost.some(isWrapping) ||
    (missing.length > 0 &&
      taken.dropped.some((key) => isWrapping(key) || written.parts.get(key)?.role === "group"))
  )
    return [{ rule: "otherForm", isRefused: taken.faults.length > 0 }];

  if (hasUnreadPath(written, taken)) return [{ rule: "otherForm", isRefused: false }];

  const found: Difference[] = [];
  for (const [from, to] of moves) {
    const key = from.key.name;
    const isRefused = rejected.includes(key) || missing.some(({ field }) => field === to);
    const isUnread =
      written.parts.has(key) && !taken.parts.get(key)?.field && !taken.removed.includes(key);
    if (isRefused || lost.includes(key) || (isUnread && from.name === to.name))
      found.push({ rule: "movedKey", written: from, read: to, isRefused });
    else if (isUnread && from.key.aliases.includes(to.key.name))
      found.push({ rule: "unseenRename", written: from, read: to });
  }
  const moved = new Set([...moves].flat());
  for (const { key, field } of missing)
    if (field && !moved.has(field))
      found.push({
        rule: "missingKey",
        key,
        read: field,
        written: written.fields.find((each) => hasKey(field, each.key.name)),
      });
  for (const key of lost) {
    const field = written.parts.get(key)?.field;
    if (!field || !moved.has(field))
      found.push({ rule: "droppedKey", key, written: field, isRefused: rejected.includes(key) });
  }
  return [...found, ...partDifferences(written, taken), ...absenceDifferences(written, taken)];
}

/** Whether a field that both have is passed over without a fault, because `path=` puts it in another object. */
function hasUnreadPath(written: Reading, taken: Reading): boolean {
  const [from, to] = [written, taken].map(({ owner }) => owner && homesIn(owner.body));
  if (!from || !to || taken.removed.length > 0) return false;
  const namesIn = ({ parts }: Reading): string[] =>
    [...parts.values()].flatMap(({ role, reading, field }) =>
      role === "group" ? namesIn(reading) : (field?.name ?? []),
    );
  return namesIn(written).some(
    (name) =>
      from.has(name) &&
      to.has(name) &&
      from.get(name) !== to.get(name) &&
      !namesIn(taken).includes(name) &&
      totalsOf(taken).faults === 0,
  );
}

/** For each field, the keys that lead to the object that holds it. */
function homesIn(body: Body | Shape, path: readonly string[] = []): Map<string, string> {
  return new Map(
    (body.kind === "object" ? body.entries : []).flatMap((entry): [string, string][] => {
      if (entry.role === "group")
        return [...homesIn(bodyOf(entry.shape), [...path, entry.key.name])];
      return entry.role === "field" ? [[entry.name, textOf(path)]] : [];
    }),
  );
}

/** A tag that the reader restores is not lost, and nor is the `{}` of a member without data. */
function holdsData(part: Part | undefined, taken: Reading): boolean {
  if (!part) return false;
  const body = bodyOf(part.shape);
  const [only, another] = body.kind === "choices" ? body.choices : [];
  if (part.field && only && !another) return !taken.marks.includes(markOf(part.field.name, only));
  if (part.role === "tag" && only) return taken.marks.length === 0 && !taken.union;
  return (
    part.field !== undefined ||
    part.role === "entry" ||
    part.role === "kept" ||
    textOf(part.reading.json) !== "{}"
  );
}

function hasKey({ key }: FieldEntry, name: string): boolean {
  const fold = (text: string): string => (key.anyCase ? text.toLowerCase() : text);
  return [key.name, ...key.aliases].some((each) => fold(each) === fold(name));
}

/** Pairs the fields whose key the reader does not know with the reader's fields that they have become. */
function movesBetween(written: Reading, taken: Reading): Map<FieldEntry, FieldEntry> {
  const known = new Set(taken.fields.map(({ key }) => key.name));
  const gone = written.fields.filter(
    ({ key }) => !known.has(key.name) && !taken.fields.some((field) => hasKey(field, key.name)),
  );
  const fresh = new Set(
    gone.length === 0
      ? []
      : taken.fields.filter((field) => !written.fields.some(({ key }) => hasKey(field, key.name))),
  );
  const kindsOf = ({ shape }: FieldEntry): string =>
    signaturesOf(shape, "wire")
      .flatMap(({ kinds }) => kinds)
      .join();
  const isGuess = (from: FieldEntry, to: FieldEntry): boolean =>
    !taken.removed.includes(from.key.name) &&
    !written.removed.includes(to.key.name) &&
    kindsOf(from) === kindsOf(to);
  const tests: ((from: FieldEntry, to: FieldEntry) => boolean)[] = [
    (from, to) => from.name === to.name || hasKey(from, to.key.name),
    (from, to) => isGuess(from, to) && written.fields.indexOf(from) === taken.fields.indexOf(to),
    (from, to) => isGuess(from, to) && gone.length === 1 && fresh.size === 1,
  ];
  const moves = new Map<FieldEntry, FieldEntry>();
  for (const test of tests)
    for (const from of gone) {
      const to = !moves.has(from) && [...fresh].find((field) => test(from, field));
      if (to && fresh.delete(to)) moves.set(from, to);
    }
  return moves;
}

function partDifferences(written: Reading, taken: Reading): Difference[] {
  return [...written.parts].flatMap(([key, from]): Difference[] => {
    const to = taken.parts.get(key);
    const [fault] = to?.key?.faults ?? [];
    if (fault && "expected" in fault)
      return [{ rule: "refusedKey", key: String(key), expected: fault.expected }];
    if (from.key && to?.key) return entryKeyDifferences(from.key, to.key);
    if (!from.field || !to?.field) return [];
    if (isOtherField(from.field, written, to.field, taken))
      return [{ rule: "otherField", written: from.field, read: to.field }];
    return to.isAbsent && (to.field.absent ?? "null") !== "null"
      ? [{ rule: "otherDefault", written: from.field, read: to.field, from: "null" }]
      : [];
  });
}

/** Whether a key has passed to another field, rather than its field having a new name. */
function isOtherField(from: FieldEntry, written: Reading, to: FieldEntry, taken: Reading): boolean {
  if (from.member !== undefined && to.member !== undefined)
    return from.member !== to.member && taken.fields.some(({ member }) => member === from.member);
  const has = ({ fields }: Reading, { name }: FieldEntry): boolean =>
    fields.some((field) => field.name === name);
  return from.name !== to.name && has(taken, from) && has(written, to);
}

function entryKeyDifferences(written: Reading, taken: Reading): Difference[] {
  const from = written.leaf?.choice?.member;
  const { member: to, among = [] } = taken.leaf?.choice ?? {};
  if (from && to && from !== to && among.some(({ member }) => member === from))
    return [{ rule: "otherMember", from, to }];
  return leafDifferences(written, taken).filter(({ rule }) => rule === "otherValue");
}

/** What `omitEmpty` leaves out has to come back as the same empty value. */
function absenceDifferences(written: Reading, taken: Reading): Difference[] {
  const meaningOf = ({ shape, absent = "null" }: FieldEntry): string => {
    const { leaf, json } = read(shape, parseJson(absent));
    return leaf?.text ?? textOf(json);
  };
  return written.fields.flatMap((from): Difference[] => {
    if (from.absent === undefined || written.parts.has(from.key.name)) return [];
    const to = taken.fields.find((field) => hasKey(field, from.key.name));
    if (!to || (to.absent === undefined && to.presence === "required")) return [];
    const isSame = from.absent === (to.absent ?? "null") || meaningOf(from) === meaningOf(to);
    return isSame ? [] : [{ rule: "otherDefault", written: from, read: to, from: from.absent }];
  });
}

/** `removed=` speaks for revisions before the old one, whose JSON may still be stored. */
export function removedKeyDifferences(older: Reading, newer: Reading): Difference[] {
  return older.removed.flatMap((key): Difference[] => {
    const field = newer.fields.find((each) => hasKey(each, key));
    if (field) return [{ rule: "reusedKey", key, field }];
    return newer.removed.includes(key) ? [] : [{ rule: "forgottenKey", key }];
  });
}
