import type { Body, FieldEntry, FlattenEntry, ObjectBody, Restored } from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Part } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { branch, list, literal } from "../code/syntax.js";
import { convert, enter, guard, HERE, stepOf } from "./call.js";
import type { StepContext } from "./call.js";
import { checkTag, dynamicLoop } from "./keys.js";
import { countsFirst, hasSameKeys } from "./object-from-json.js";
import { valueParts } from "./value-parts.js";

export function objectToJson({ printer, definition }: StepContext, body: ObjectBody): string[] {
  const used = new Set<string>();
  const parts = body.entries.map((entry): Part => {
    if (entry.role === "flatten") return flattenPart(printer, body, entry);
    const { name } = entry.key;
    if (entry.role === "tag") return { name, value: literal(entry.value) };
    if (entry.role === "field") return fieldPart(printer, entry, used);
    const group = convert(printer, entry.shape, "toJson", "value", `at, ${literal(name)}`);
    return entry.optional
      ? unlessEmpty(printer, name, group, ["{}"], used)
      : { name, value: group };
  });

  const stopsEarly = countsFirst(printer, definition, body);
  const after = otherKeysLines(
    printer,
    body,
    printer.contents.scored.has(definition) && !stopsEarly,
  );
  const { lines, result } = buildObject(printer, "json", parts, after.length > 0);
  const usesPlace =
    body.entries.some(({ role }) => role !== "tag") || after.length + body.restored.length > 0;
  return [
    guard(
      printer,
      body.entries.length === 0 && body.dynamic.length > 0 ? "isRecord" : "isObject",
      "value",
    ),
    ...(usesPlace || stopsEarly ? [enter(printer, "value")] : []),
    ...(stopsEarly
      ? [`if (${printer.call("countDropped", "at", list(body.names))}) return undefined;`]
      : []),
    ...restoredChecks(printer, body.restored),
    ...lines,
    ...after,
    `return ${result};`,
  ];
}

function restoredChecks(printer: Printer, restored: readonly Restored[]): string[] {
  return restored.map(({ name, value, optional }) =>
    checkTag(
      printer,
      { value: value as string, aliases: [], optional },
      printer.get("value", name),
      `at, ${literal(name)}`,
    ),
  );
}

function fieldPart(
  printer: Printer,
  { key, name, shape, presence, omitted }: FieldEntry,
  used: Set<string>,
): Part {
  const input = printer.get("value", name);
  const value = convert(printer, shape, "toJson", input, `at, ${literal(key.name)}`);
  if (omitted.length === 0)
    return {
      name: key.name,
      value,
      ...(presence !== "required" && { when: `${input} !== undefined` }),
    };
  if (presence === "required") return unlessEmpty(printer, key.name, value, omitted, used);
  return unlessEmpty(
    printer,
    key.name,
    `${input} === undefined ? undefined : ${value}`,
    ["undefined", ...omitted],
    used,
  );
}

function unlessEmpty(
  printer: Printer,
  name: string,
  value: string,
  empties: readonly string[],
  used: Set<string>,
): Part {
  const variable = printer.scope.local(name, used);
  const tests = empties.map((empty) =>
    empty === "[]"
      ? `!${printer.call("isEmptyArray", variable)}`
      : empty === "{}"
        ? `!${printer.call("isEmptyObject", variable)}`
        : `${variable} !== ${empty}`,
  );
  return {
    name,
    value: variable,
    before: [`const ${variable} = ${value};`],
    when: tests.join(" && "),
  };
}

function flattenPart(
  printer: Printer,
  body: ObjectBody,
  { name, shape, claims, open, whenEmpty, hasUnits }: FlattenEntry,
): Part {
  const input = printer.get("value", name);
  const json = convert(printer, shape, "toJson", input, HERE);
  const others = (all: readonly string[], own: readonly string[]): string[] =>
    all.filter((key) => !own.includes(key));
  const anyCase = open ? others(body.claims.anyCase, claims.anyCase) : [];
  const part = hasUnits ? printer.call("unitAsKey", json) : json;
  const merge = `${printer.call("flattenInto", "json", part, list(others(body.claims.keys, claims.keys)), "at", ...(anyCase.length > 0 ? [list(anyCase)] : []))};`;
  if (!whenEmpty) return { lines: [merge] };
  return {
    lines: [
      branch(
        `if (${input} !== ${whenEmpty === "null" ? "null" : `undefined && ${input} !== null`})`,
        [merge],
      ),
    ],
  };
}

function otherKeysLines(printer: Printer, body: ObjectBody, isScored: boolean): string[] {
  const { dynamic, names, claims, isGroup } = body;
  const reserved = claims.keys.filter((key) => !names.includes(key));
  const loop =
    dynamic.length > 0 &&
    dynamicLoop(
      printer,
      dynamic,
      "value",
      list(names),
      ({ value, kept }) => {
        const item =
          kept && isScored
            ? printer.call(
                "keptToJson",
                stepOf(printer, value, "toJson"),
                "value[name]",
                "at, name",
              )
            : convert(printer, value, "toJson", "value[name]", "at, name");
        return `${reserved.length > 0 ? printer.call("setUnclaimed", "json", "name", item, list(reserved), "at") : printer.call("setOwn", "json", "name", item)};`;
      },
      false,
    );
  if (loop && isScored && dynamic.every(({ kept }) => kept))
    return [loop, `${printer.call("countKept", "at", list(names), "json")};`];
  if (!isScored || isGroup) return loop ? [loop] : [];
  if (loop && dynamic.some(({ key }) => key.kind !== "pattern"))
    return [loop, `${printer.call("noteOpenKeys", "at", list(names))};`];
  if (loop)
    return [
      loop,
      `${printer.call("countDropped", "at", `[...${list(names)}, ...Object.keys(json)]`)};`,
    ];
  return [
    `${printer.call("countDropped", "at", hasSameKeys(body) && names.length === body.entries.length ? "json" : list(names))};`,
  ];
}

export function boxStep(
  { printer, definition, direction }: StepContext,
  { name, inner, restored }: Extract<Body, { kind: "box" }>,
): string[] {
  if (direction === "fromJson") {
    const parts = valueParts(printer, { restored, unread: [] }, [
      { name, value: convert(printer, inner, direction, "json", HERE) },
    ]);
    return [`return ${buildObject(printer, "value", parts).result};`];
  }
  const names = [...restored.map((each) => each.name), name];
  const checks = [
    ...restoredChecks(printer, restored),
    ...(printer.contents.scored.has(definition)
      ? [`${printer.call("countDropped", "at", list(names))};`]
      : []),
  ];
  return [
    guard(printer, "isObject", "value"),
    ...(checks.length > 0 ? [enter(printer, "value"), ...checks] : []),
    `return ${convert(printer, inner, direction, printer.get("value", name), HERE)};`,
  ];
}
