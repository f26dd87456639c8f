/** Finds JSON that one shape writes and that another reads whole, but as another value. */
import { fingerprint } from "../fingerprint.js";
import { read } from "../reading/read.js";
import { isWritten } from "../reading/totals.js";
import type { Shape } from "../shapes.js";
import { signaturesOf } from "../signature.js";
import { formsOf } from "./forms.js";
import type { ArrayForm, Form, FormKey, ObjectForm } from "./forms.js";
import { overlapOfLeaves } from "./leaves.js";
import { nameOfShape } from "./names.js";
import { anyOverlap, below, everyOverlap } from "./verdict.js";
import type { Overlap } from "./verdict.js";

export type Compare = (reader: Shape, writer: Shape) => Overlap;

/** Keeps a long chain of types off the stack. */
const MAX_DEPTH = 64;

/** Stand for the keys that two index signatures share. */
const OTHER_KEYS = ["key", "0"];

/** The function that it gives remembers its answers. */
export function overlapFinder(): Compare {
  const answers = new Map<string, Overlap>();
  const forms = new Map<Shape, Form[]>();
  const formsOnce = (shape: Shape): Form[] => {
    if (!forms.has(shape)) forms.set(shape, formsOf(shape));
    return forms.get(shape) ?? [];
  };
  let depth = 0;
  const compare: Compare = (reader, writer) => {
    const [one, other] = [fingerprint(reader), fingerprint(writer)];
    if (one === other || depth > MAX_DEPTH) return "same";
    const known = answers.get(one + other);
    if (known) return known;
    // Types that contain themselves are the same until something else tells them apart.
    answers.set(one + other, "same");
    depth++;
    const pairs = formsOnce(reader).flatMap((got) =>
      formsOnce(writer).map((meant) => ({ got, meant })),
    );
    const inForms = anyOverlap(pairs, ({ got, meant }) => overlapOfForms(got, meant, compare));
    const inLeaves = hasLeaves(writer) ? overlapOfLeaves(reader, writer) : "apart";
    depth--;
    const answer = anyOverlap([inLeaves, inForms], (each) => each);
    answers.set(one + other, answer);
    return answer;
  };
  return compare;
}

function hasLeaves(shape: Shape): boolean {
  const kinds = signaturesOf(shape, "wire").flatMap((each) => each.kinds);
  return kinds.some((kind) => kind !== "object" && kind !== "array");
}

function overlapOfForms(reader: Form, writer: Form, compare: Compare): Overlap {
  const inParts =
    reader.kind === "array" && writer.kind === "array"
      ? overlapOfArrays(reader, writer, compare)
      : reader.kind === "object" && writer.kind === "object"
        ? overlapOfObjects(underKeysOf(writer, reader), writer, compare)
        : "apart";
  return inParts === "apart" || fingerprint(reader.marks) === fingerprint(writer.marks)
    ? inParts
    : { path: "", got: nameOfShape(reader.shape), meant: nameOfShape(writer.shape) };
}

function overlapOfArrays(reader: ArrayForm, writer: ArrayForm, compare: Compare): Overlap {
  // One more item than either lists shows all that a longer array could.
  const longest = Math.max(
    ...[reader, writer].flatMap(({ tuple, counts }) => [
      tuple.items.length + tuple.tail.length,
      counts?.[0] ?? 0,
    ]),
  );
  const lengths = Array.from({ length: Math.min(longest, MAX_DEPTH) + 2 }, (_, length) => length);
  return anyOverlap(lengths, (length) => {
    const [got, meant] = [itemsOf(reader, length), itemsOf(writer, length)];
    if (!got || !meant) return "apart";
    return below(
      "[]",
      everyOverlap(got.entries(), ([index, item]) => compare(item, meant[index] as Shape)),
    );
  });
}

function itemsOf(
  { tuple, counts = [0, Infinity] }: ArrayForm,
  length: number,
): Shape[] | undefined {
  const { items, required, rest, tail } = tuple;
  const leading = length - tail.length;
  if (length < counts[0] || length > counts[1] || leading < required) return undefined;
  const head = Array.from({ length: leading }, (_, index) => items[index] ?? rest);
  return head.every((item) => item !== undefined) ? [...head, ...tail] : undefined;
}

/** The reader, with each field under the one of its keys that the writer has. */
function underKeysOf(writer: ObjectForm, reader: ObjectForm): ObjectForm {
  if (![...reader.keys.values()].some(({ aliases }) => aliases?.length)) return reader;
  const keys = [...reader.keys].map(([key, field]): [string, FormKey] => [
    [key, ...(field.aliases ?? [])].find((each) => writer.keys.has(each)) ?? key,
    field,
  ]);
  return { ...reader, keys: new Map(keys) };
}

export function overlapOfObjects(
  reader: ObjectForm,
  writer: ObjectForm,
  compare: Compare,
): Overlap {
  const lacks = (form: ObjectForm, key: string): boolean => !form.keys.has(key) && !form.other(key);
  for (const [key, { isNeeded }] of reader.keys) if (isNeeded && lacks(writer, key)) return "apart";
  for (const [key, { isAlwaysWritten }] of writer.keys)
    if (isAlwaysWritten && lacks(reader, key)) return "apart";

  const keys = new Set([...reader.keys.keys(), ...writer.keys.keys(), ...OTHER_KEYS]);
  return everyOverlap(keys, (key) => {
    const [got, meant] = [keyAt(reader, key), keyAt(writer, key)];
    const isDeclared = reader.keys.has(key) || writer.keys.has(key);
    const step = isDeclared ? `.${got?.name || meant?.name || key}` : "[]";
    const present = got && meant ? overlapAtKey(got, meant, step, compare) : "apart";
    if (got?.isNeeded || meant?.isAlwaysWritten) return present;
    const absent: Overlap =
      got?.absent === meant?.absent
        ? "same"
        : {
            path: step,
            got: got?.absent ?? "an absent key",
            meant: meant?.absent ?? "an absent key",
          };
    return anyOverlap([present, absent], (each) => each);
  });
}

function keyAt({ keys, other, otherPrefix = "" }: ObjectForm, key: string): FormKey | undefined {
  const shape = other(key);
  return (
    keys.get(key) ??
    (shape && { shape, name: otherPrefix + key, isNeeded: false, isAlwaysWritten: false })
  );
}

function overlapAtKey(reader: FormKey, writer: FormKey, step: string, compare: Compare): Overlap {
  if (reader.nullIsAbsent && isWritten(read(writer.shape, null)))
    return { path: step, got: reader.absent ?? "an absent key", meant: "null" };
  const overlap = compare(reader.shape, writer.shape);
  return overlap === "apart" || reader.name === writer.name
    ? below(step, overlap)
    : { path: "", got: `{ ${reader.name} }`, meant: `{ ${writer.name} }` };
}
