/** Prints the writer of an object, one line for each field. */
import { bodyOf } from "../../wire/shapes.js";
import type {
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
import { allOf, keyConstant, put, putConstant, writerOf } from "./values.js";

/** The conditions on what an object has in memory only. */
export function restoredChecks(
  printer: Printer,
  restored: readonly Restored[],
  object: string,
): string[] {
  return restored.map(({ name, value, optional }) => {
    const input = printer.get(object, name);
    const matches = `${input} === ${literal(value)}`;
    return optional ? `(${input} === undefined || ${matches})` : matches;
  });
}

/** Where an untagged union may try the definition, a property that it would drop rules it out. */
export function exactCheck(
  printer: Printer,
  definition: Definition,
  names: readonly string[],
  object: string,
): string[] {
  return printer.contents.scored.has(definition)
    ? [printer.call("mayKeepOnly", object, list(names))]
    : [];
}

export function putObject(printer: Printer, definition: Definition, body: ObjectBody): string[] {
  const used = new Set<string>();
  const locals: string[] = [];
  const checksOf = (part: ObjectBody, object: string): string[] => [
    ...restoredChecks(printer, part.restored, object),
    ...(part.isGroup || part.dynamic.some(({ kept }) => !kept)
      ? []
      : exactCheck(printer, definition, part.names, object)),
  ];
  const putEntry = (entry: Entry, object: string): string[] => {
    if (entry.role === "tag") return [putConstant(printer, entry.value, entry.key.name)];
    if (entry.role === "field") return putField(printer, entry, printer.get(object, entry.name));
    if (entry.role === "group")
      return [
        putUnless(printer, entry.shape, entry.key.name, object, entry.optional ? ["{}"] : []),
      ];
    const part = bodyOf(entry.shape) as ObjectBody;
    const local = printer.scope.local(entry.name, used);
    locals.push(`const ${local} = ${printer.get(object, entry.name)};`);
    return [
      printer.call("isObject", local),
      ...checksOf(part, local),
      ...part.entries.flatMap((each) => putEntry(each, local)),
    ];
  };

  const conditions = [
    ...checksOf(body, "value"),
    printer.call("openObject", "key"),
    ...body.entries.flatMap((entry) => putEntry(entry, "value")),
    ...body.dynamic.map(({ value }) => putOtherKeys(printer, body, value)),
    printer.call("closeObject"),
  ];
  const test = body.entries.length === 0 && body.dynamic.length > 0 ? "isRecord" : "isObject";
  const isObject = printer.call(test, "value");
  return locals.length === 0
    ? [`return ${allOf([isObject, ...conditions])};`]
    : [`if (!${isObject}) return false;`, ...locals, `return ${allOf(conditions)};`];
}

function putOtherKeys(printer: Printer, { names, claims }: ObjectBody, shape: Shape): string {
  const taken = claims.keys.filter((key) => !names.includes(key));
  const rest = taken.length > 0 ? [list(taken)] : [];
  return printer.call("putOtherKeys", "value", list(names), writerOf(printer, shape), ...rest);
}

function putField(printer: Printer, field: FieldEntry, input: string): string[] {
  const { key, shape, presence, omitted } = field;
  const body = bodyOf(shape);
  const [only, ...others] = body.kind === "choices" && isIdentity(body) ? body.choices : [];
  if (only && others.length + omitted.length === 0 && presence === "required")
    return [`${input} === ${literal(only.value)}`, putConstant(printer, only.wire, key.name)];
  const writes = putUnless(printer, shape, key.name, input, omitted);
  return [presence === "required" ? writes : `(${input} === undefined || ${writes})`];
}

/** Leaves the key out if the value's text is among `omitted`. */
function putUnless(
  printer: Printer,
  shape: Shape,
  name: string,
  input: string,
  omitted: readonly string[],
): string {
  const key = keyConstant(printer, name);
  const tests = omitted.flatMap((text) => testForText(printer, shape, text, input) ?? []);
  if (tests.length < omitted.length)
    return printer.call("putByStep", key, input, stepOf(printer, shape, "toJson"), list(omitted));
  return `(${[...tests, put(printer, shape, key, input)].join(" || ")})`;
}

/** Whether a value would be written as this empty text, where that can be seen without writing it. */
function testForText(
  printer: Printer,
  shape: Shape,
  text: string,
  input: string,
): string | undefined {
  const body = bodyOf(shape);
  if (body.kind === "nullable" && text === "null")
    return bodyOf(body.inner).kind === "converted" ? undefined : `${input} === null`;
  if (body.kind === "nullable" || body.kind === "orEmpty" || body.kind === "constrained")
    return testForText(printer, body.inner, text, input);
  if (body.kind === "array" && body.collection === "array" && text === "[]")
    return printer.call("isEmptyArray", input);
  const isValue =
    body.kind === "scalar"
      ? isPlainScalar(shape) && typeof JSON.parse(text) === body.scalar
      : body.kind === "choices" &&
        isIdentity(body) &&
        body.choices.some(({ wire }) => JSON.stringify(wire) === text);
  return isValue ? `${input} === ${text}` : undefined;
}
