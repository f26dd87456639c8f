/** The arrays and objects that a shape can be on the wire, whatever makes them so. */
import { matchesTemplate } from "@polycodegen/runtime";
import { countsOf } from "../constraints.js";
import { read } from "../reading/read.js";
import { totalsOf } from "../reading/totals.js";
import { bodyOf, scalar } from "../shapes.js";
import type {
  Dynamic,
  Entry,
  FlattenEntry,
  ObjectBody,
  Shape,
  TagEntry,
  TupleBody,
  WireLiteral,
} from "../shapes.js";

export type Form = (ArrayForm | ObjectForm) & {
  /** The outermost shape that has just this form. */
  shape: Shape;
  /** What it is in memory, if more than a plain array or object: its class, converter and restored fields. */
  marks: readonly unknown[];
};

export interface ArrayForm {
  kind: "array";
  tuple: Omit<TupleBody, "kind">;
  counts?: [least: number, most: number];
}

export interface ObjectForm {
  kind: "object";
  keys: ReadonlyMap<string, FormKey>;
  /** What an index signature or a `Map` has under any other key. */
  other: (key: string) => Shape | undefined;
  /** The field that gathers those keys, with a dot, if they are not the object's own. */
  otherPrefix?: string;
}

export interface FormKey {
  shape: Shape;
  /** The property that holds it in memory, if one does. */
  name: string;
  isNeeded: boolean;
  isAlwaysWritten: boolean;
  /** The JSON text that is read in its place. */
  absent?: string | undefined;
  nullIsAbsent?: boolean;
  /** Other keys that it is read from. */
  aliases?: readonly string[];
}

type MarkedObject = ObjectForm & Pick<Form, "marks">;

/** Several flattened unions multiply. */
const MOST_FORMS = 256;

export function formsOf(shape: Shape, seen = new Set<unknown>()): Form[] {
  const body = bodyOf(shape);
  if (seen.has(body)) return [];
  if (body.kind === "union") seen.add(body);
  const one = (form: ArrayForm | ObjectForm, ...marks: unknown[]): Form[] => [
    { ...form, shape, marks },
  ];
  const around = (inner: Shape, ...marks: unknown[]): Form[] =>
    formsOf(inner, seen).map((form) => ({ ...form, shape, marks: [...marks, ...form.marks] }));
  switch (body.kind) {
    case "scalar":
      if (body.scalar === "byteArray") return one(listOf(scalar("number")), "Uint8Array");
      return body.scalar === "unknown" || body.scalar === "exactUnknown"
        ? [...one(listOf(shape)), ...one(objectOf([], () => shape))]
        : [];
    case "nullable":
    case "orEmpty":
      return formsOf(body.inner, seen);
    case "union":
      return body.members.flatMap((member) => (member.readOnly ? [] : formsOf(member.shape, seen)));
    case "constrained":
      return around(body.inner).map((form) => ({ ...form, counts: countsOf(body.constraints) }));
    case "instance":
      return around(body.inner, body.class.exported);
    case "converted":
      return around(body.inner, body.converter);
    case "box":
      return around(body.inner, body.name, ...body.restored);
    case "unit":
      return one(objectOf([]), body.value);
    case "array":
      return one(listOf(body.element), ...(body.collection === "array" ? [] : [body.collection]));
    case "tuple":
      return one({ kind: "array", tuple: body });
    case "map": {
      const takes = (key: string): boolean => totalsOf(read(body.key, key)).faults === 0;
      return one(
        objectOf([], (key) => (takes(key) ? body.value : undefined)),
        "Map",
      );
    }
    case "object":
      return formsOfObject(body, seen).map((form) => ({ ...form, shape }));
    case "envelope": {
      if (body.container === "bare") return [];
      if (body.container === "object") {
        const content = body.writesContent ? [needed(body.key.name, body.content)] : [];
        const mark = body.writesContent ? "envelope" : body.content;
        return one(objectOf([...body.tags.map(tagKey), ...content]), mark);
      }
      const items = [literalShape(body.name), body.content];
      return one(
        { kind: "array", tuple: { items, required: 2, rest: undefined, tail: [] } },
        "envelope",
      );
    }
    default:
      return [];
  }
}

function listOf(rest: Shape): ArrayForm {
  return { kind: "array", tuple: { items: [], required: 0, rest, tail: [] } };
}

function objectOf(
  keys: [string, FormKey][],
  other: ObjectForm["other"] = () => undefined,
): ObjectForm {
  return { kind: "object", keys: new Map(keys), other };
}

function literalShape(value: WireLiteral): Shape {
  return { kind: "choices", choices: [{ value, wire: value, aliases: [] }] };
}

function needed(key: string, shape: Shape, isNeeded = true): [string, FormKey] {
  return [key, { shape, name: "", isNeeded, isAlwaysWritten: true }];
}

function tagKey({ key, value, optional }: TagEntry): [string, FormKey] {
  return needed(key.name, literalShape(value), !optional);
}

function takesKey({ key: rule }: Dynamic, key: string): boolean {
  if (rule.kind === "pattern") return matchesTemplate(key, rule.texts, rule.holes);
  return rule.kind === "any" || String(Number(key)) === key;
}

/** An object has a form for each choice of members in the unions that it flattens. */
function formsOfObject(body: ObjectBody, seen: ReadonlySet<unknown>): MarkedObject[] {
  const other = (key: string): Shape | undefined =>
    body.dynamic.find((each) => !each.kept && takesKey(each, key))?.value;
  const { restored, entries } = body;
  const keys = entries.flatMap((entry) => (entry.role === "flatten" ? [] : [keyOf(entry)]));
  let forms: MarkedObject[] = [{ ...objectOf(keys, other), marks: restored }];
  for (const entry of entries) {
    if (entry.role !== "flatten") continue;
    const parts = formsOf(entry.shape, new Set([...seen, body])).filter(
      (part) => part.kind === "object",
    );
    forms = forms
      .flatMap((form) => parts.map((part) => withPart(form, entry, part)))
      .slice(0, MOST_FORMS);
  }
  return forms;
}

function withPart(
  form: MarkedObject,
  { name, open, whenEmpty }: FlattenEntry,
  part: MarkedObject,
): MarkedObject {
  const keys = [...part.keys].map(([key, each]): [string, FormKey] => [
    key,
    {
      ...each,
      name: `${name}.${each.name || key}`,
      ...(whenEmpty && { isNeeded: false, isAlwaysWritten: false }),
    },
  ]);
  return {
    ...form,
    ...(open && { other: part.other, otherPrefix: `${name}.${part.otherPrefix ?? ""}` }),
    keys: new Map([...form.keys, ...keys]),
    // A part that may be absent leaves no mark then.
    marks: whenEmpty ? form.marks : [...form.marks, ...part.marks],
  };
}

function keyOf(entry: Exclude<Entry, FlattenEntry>): [string, FormKey] {
  if (entry.role === "tag") return tagKey(entry);
  if (entry.role === "group") {
    const { key, shape, optional } = entry;
    return [key.name, { shape, name: "", isNeeded: !optional, isAlwaysWritten: !optional }];
  }
  const { name, shape, presence, absent, omitted, nullIsAbsent } = entry;
  const isNeeded = presence === "required" && absent === undefined;
  const isAlwaysWritten = presence === "required" && omitted.length === 0;
  const { name: key, aliases } = entry.key;
  return [key, { shape, name, isNeeded, isAlwaysWritten, absent, nullIsAbsent, aliases }];
}
