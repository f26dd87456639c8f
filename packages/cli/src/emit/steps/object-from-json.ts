import { bodyOf, isPlainKey } from "../../wire/shapes.js";
import type { Definition, Entry, FieldEntry, FlattenEntry, ObjectBody } from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Part } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { list } from "../code/syntax.js";
import { convert, enter, guard, HERE, valueOfText } from "./call.js";
import type { StepContext } from "./call.js";
import { checkTag, claimedKeys, dynamicLoop, lookUp } from "./keys.js";
import { valueParts } from "./value-parts.js";

export function objectFromJson({ printer, definition }: StepContext, body: ObjectBody): string[] {
  const used = new Set<string>();
  const prelude: string[] = [];
  const parts = body.entries.flatMap((entry): Part[] => {
    if (entry.role === "flatten") return [flattenPart(printer, body, entry, used, prelude)];
    const { lines, value, key } = lookUp(printer, entry.key, used, body.claims.keys);
    prelude.push(...lines);
    if (entry.role === "field") return [fieldPart(printer, entry, value, `at, ${key}`)];
    if (entry.role === "group") {
      const group = entry.nullIsAbsent
        ? `${value} ?? {}`
        : entry.optional
          ? `${value} === undefined ? {} : ${value}`
          : value;
      return [
        {
          lines: [
            `${printer.call("assignFields", "value", convert(printer, entry.shape, "fromJson", group, `at, ${key}`))};`,
          ],
        },
      ];
    }
    prelude.push(checkTag(printer, entry, value, `at, ${key}`));
    return [];
  });

  const stopsEarly = countsFirst(printer, definition, body) && !body.rejectsUnknown;
  if (stopsEarly)
    prelude.unshift(
      `if (${printer.call("countDropped", "at", claimedKeys(printer, body.claims))}) return undefined;`,
    );
  const countsLast = printer.contents.scored.has(definition) && !stopsEarly;
  const after = otherKeysLines(printer, body, countsLast);
  const { lines, result } = buildObject(
    printer,
    "value",
    valueParts(printer, body, parts),
    after.length > 0 &&
      (body.dynamic.length > 0 || (countsLast && !body.rejectsUnknown && hasSameKeys(body))),
  );
  const statements = [...prelude, ...lines, ...after];
  // What is reported after the fields must come after them.
  const ordered =
    lines.length === 0 && after.length > 0
      ? [...prelude, `const value = ${result};`, ...after, "return value;"]
      : [...statements, `return ${result};`];
  const usesPlace =
    body.entries.some(({ role }) => role !== "flatten") || after.length > 0 || stopsEarly;
  return [
    guard(printer, "isObject", "json"),
    ...(usesPlace ? [enter(printer, "json")] : []),
    ...ordered,
  ];
}

function fieldPart(
  printer: Printer,
  { name, shape, presence, absent, nullIsAbsent }: FieldEntry,
  input: string,
  place: string,
): Part {
  const value = convert(printer, shape, "fromJson", input, place);
  const body = bodyOf(shape);
  const takesNull =
    nullIsAbsent &&
    body.kind === "argument" &&
    printer.call("argumentTakesNull", String(body.index), "at");
  const isNull = takesNull ? `(${input} === null && !${takesNull})` : `${input} === null`;
  const isNotNull = takesNull ? `(${input} !== null || ${takesNull})` : `${input} !== null`;
  const isAbsent = `${input} === undefined${nullIsAbsent ? ` || ${isNull}` : ""}`;
  if (absent !== undefined)
    return {
      name,
      value: `${isAbsent} ? ${valueOfText(printer, shape, absent, place)} : ${value}`,
    };
  if (presence === "undefinable") return { name, value: `${isAbsent} ? undefined : ${value}` };
  return presence === "optional"
    ? { name, value, when: `${input} !== undefined${nullIsAbsent ? ` && ${isNotNull}` : ""}` }
    : { name, value };
}

function flattenPart(
  printer: Printer,
  body: ObjectBody,
  { name, shape, claims, open, whenEmpty }: FlattenEntry,
  used: Set<string>,
  prelude: string[],
): Part {
  const without = (all: readonly string[], own: readonly string[]): string[] =>
    all.filter((key) => !own.includes(key));
  const keys = open
    ? printer.call(
        "omitKeys",
        "json",
        claimedKeys(printer, {
          keys: without(body.claims.keys, claims.keys),
          anyCase: without(body.claims.anyCase, claims.anyCase),
        }),
      )
    : printer.call("pickKeys", "json", claimedKeys(printer, claims));
  if (!whenEmpty) return { name, value: convert(printer, shape, "fromJson", keys, HERE) };
  const part = printer.scope.local(`${name} part`, used);
  prelude.push(`const ${part} = ${keys};`);
  const [isEmpty, value] = [
    printer.call("isEmptyObject", part),
    convert(printer, shape, "fromJson", part, HERE),
  ];
  return whenEmpty === "optional"
    ? { name, value, when: `!${isEmpty}` }
    : { name, value: `${isEmpty} ? ${whenEmpty === "null" ? "null" : "undefined"} : ${value}` };
}

/** A member that is being tried counts what it drops before anything else, and stops if it cannot win. */
export function countsFirst(
  printer: Printer,
  definition: Definition,
  { dynamic, entries, isGroup }: ObjectBody,
): boolean {
  const isClosed = dynamic.length === 0 && entries.every(({ role }) => role !== "flatten");
  return (
    printer.contents.candidates.has(definition) && isClosed && !isGroup && entries.length <= 16
  );
}

/** Whether the keys on the wire are those of the value in memory. */
export function hasSameKeys({ entries, restored, unread, removed }: ObjectBody): boolean {
  const isSame = (entry: Entry): boolean =>
    entry.role === "field" &&
    isPlainKey(entry.key) &&
    entry.key.name === entry.name &&
    entry.omitted.length === 0 &&
    entry.absent === undefined &&
    entry.presence !== "undefinable" &&
    !entry.nullIsAbsent;
  return restored.length + unread.length + removed.length === 0 && entries.every(isSame);
}

function otherKeysLines(printer: Printer, body: ObjectBody, isScored: boolean): string[] {
  const { dynamic, rejectsUnknown, entries, names, claims } = body;
  const claimed = (): string => claimedKeys(printer, claims);
  const open = (): string[] =>
    isScored ? [`${printer.call("noteOpenKeys", "at", claimed())};`] : [];
  if (entries.some((entry) => entry.role === "flatten" && entry.open)) return open();
  if (dynamic.length > 0) {
    const reserved = names.filter((name) => !claims.keys.includes(name));
    const loop = dynamicLoop(
      printer,
      dynamic,
      "json",
      claimed(),
      ({ value, keyCheck }) => {
        const item = convert(printer, value, "fromJson", "json[name]", "at, name");
        const store = `${reserved.length > 0 ? printer.call("setUnclaimed", "value", "name", item, list(reserved), "at") : printer.call("setOwn", "value", "name", item)};`;
        return keyCheck
          ? `{\n${convert(printer, keyCheck, "fromJson", "name", "at, name")};\n${store}\n}`
          : store;
      },
      rejectsUnknown,
    );
    if (isScored && dynamic.every(({ kept }) => kept))
      return [loop, `${printer.call("countKept", "at", claimed(), "value")};`];
    const drops = isScored && !rejectsUnknown && dynamic.every(({ key }) => key.kind === "pattern");
    return [
      loop,
      ...(drops
        ? [`${printer.call("countDropped", "at", `[...${claimed()}, ...Object.keys(value)]`)};`]
        : []),
      ...open(),
    ];
  }
  if (rejectsUnknown) return [`${printer.call("rejectOtherKeys", "at", claimed())};`];
  return isScored
    ? [`${printer.call("countDropped", "at", hasSameKeys(body) ? "value" : claimed())};`]
    : [];
}
