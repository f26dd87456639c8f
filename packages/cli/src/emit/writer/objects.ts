/** Prints the writer of an object, one line for each field. */
import { bodyOf } from "../../wire/shapes.js";
import type {
  Choice,
  Definition,
  Entry,
  FieldEntry,
  ObjectBody,
  Restored,
  Shape,
} from "../../wire/shapes.js";
import { isIdentity, isPlainScalar } from "../../wire/verbatim.js";
import type { Printer } from "../code/printer.js";
import { list, literal } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { Sequence } from "./sequence.js";
import { put, refuseIf, writerOf } from "./values.js";

/** The faults that an object can have in what it holds in memory only. */
export function restoredFaults(
  printer: Printer,
  restored: readonly Restored[],
  object: string,
): string[] {
  return restored.map(({ name, value, optional }) => {
    const input = printer.get(object, name);
    const differs = `${input} !== ${literal(value)}`;
    return optional ? `(${input} !== undefined && ${differs})` : differs;
  });
}

/** Where an untagged union may try the definition, a property that it would drop rules it out. */
export function dropsKeys(
  printer: Printer,
  definition: Definition,
  names: readonly string[],
  object: string,
): string[] {
  return printer.contents.scored.has(definition)
    ? [`!${printer.call("mayKeepOnly", object, list(names))}`]
    : [];
}

export function putObject(printer: Printer, definition: Definition, body: ObjectBody): string[] {
  const used = new Set<string>();
  const check = (part: ObjectBody, object: string, test: "isObject" | "isRecord"): string[] =>
    refuseIf(
      printer,
      `!${printer.call(test, object)}`,
      ...restoredFaults(printer, part.restored, object),
      ...part.entries.flatMap((entry) => {
        const only = entry.role === "field" && onlyChoiceOf(entry);
        return only ? `${printer.get(object, entry.name)} !== ${literal(only.value)}` : [];
      }),
      ...(part.isGroup || part.dynamic.some(({ kept }) => !kept)
        ? []
        : dropsKeys(printer, definition, part.names, object)),
    );
  const sequence = new Sequence(printer, definition, "{}");
  const addEntry = (entry: Entry, object: string): void => {
    if (entry.role === "tag") return sequence.addConstant(entry.key.name, entry.value);
    if (entry.role === "group")
      return addUnless(printer, sequence, entry, object, entry.optional ? ["{}"] : []);
    const input = printer.get(object, entry.name);
    if (entry.role === "field") return addField(printer, sequence, entry, input);
    const part = bodyOf(entry.shape) as ObjectBody;
    const local = printer.scope.local(entry.name, used);
    sequence.addLines(`const ${local} = ${input};`, ...check(part, local, "isObject"));
    for (const each of part.entries) addEntry(each, local);
  };

  for (const entry of body.entries) addEntry(entry, "value");
  for (const { value } of body.dynamic)
    sequence.addStatement(`at = ${putOtherKeys(printer, body, value)};`);
  const test = body.entries.length === 0 && body.dynamic.length > 0 ? "isRecord" : "isObject";
  return [...check(body, "value", test), ...sequence.finish()];
}

function putOtherKeys(printer: Printer, { names, claims }: ObjectBody, shape: Shape): string {
  const taken = claims.keys.filter((key) => !names.includes(key));
  const rest = taken.length > 0 ? [list(taken)] : [];
  return printer.call(
    "putOtherKeys",
    "at",
    "value",
    list(names),
    writerOf(printer, shape),
    ...rest,
  );
}

/** The value of a field that is always written the same. */
function onlyChoiceOf({ shape, presence, omitted }: FieldEntry): Choice | undefined {
  const body = bodyOf(shape);
  const choices = body.kind === "choices" && isIdentity(body) ? body.choices : [];
  return choices.length === 1 && omitted.length === 0 && presence === "required"
    ? choices[0]
    : undefined;
}

function addField(printer: Printer, sequence: Sequence, field: FieldEntry, input: string): void {
  const only = onlyChoiceOf(field);
  if (only) return sequence.addConstant(field.key.name, only.wire);
  const isPresent = field.presence === "required" ? [] : [`${input} !== undefined`];
  addUnless(printer, sequence, field, input, field.omitted, isPresent);
}

/** Leaves the key out if the value's text is among `omitted`, or one of the conditions fails. */
function addUnless(
  printer: Printer,
  sequence: Sequence,
  { key, shape }: Pick<FieldEntry, "key" | "shape">,
  input: string,
  omitted: readonly string[],
  conditions: readonly string[] = [],
): void {
  const tests = omitted.flatMap((text) => differsFromText(printer, shape, text, input) ?? []);
  if (tests.length === omitted.length)
    return sequence.addIf(key.name, [...conditions, ...tests], (at) =>
      put(printer, shape, at, input),
    );
  const step = stepOf(printer, shape, "toJson");
  sequence.addUncertain(key.name, conditions, (text) =>
    printer.call("putUnlessOmitted", "at", text, input, step, list(omitted)),
  );
}

/** The test that a value is not written as this empty text, where that shows without writing it. */
function differsFromText(
  printer: Printer,
  shape: Shape,
  text: string,
  input: string,
): string | undefined {
  const body = bodyOf(shape);
  if (body.kind === "nullable" && text === "null")
    return bodyOf(body.inner).kind === "converted" ? undefined : `${input} !== null`;
  if (body.kind === "nullable" || body.kind === "orEmpty" || body.kind === "constrained")
    return differsFromText(printer, body.inner, text, input);
  if (body.kind === "array" && body.collection === "array" && text === "[]")
    return `!${printer.call("isEmptyArray", input)}`;
  const isValue =
    body.kind === "scalar"
      ? isPlainScalar(shape) && typeof JSON.parse(text) === body.scalar
      : body.kind === "choices" &&
        isIdentity(body) &&
        body.choices.some(({ wire }) => JSON.stringify(wire) === text);
  return isValue ? `${input} !== ${text}` : undefined;
}
