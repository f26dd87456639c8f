/** The guards of objects. As for the compiler, a property that the type does not declare does no harm. */
import { definitionIn } from "../../wire/graph.js";
import type { Body, CatchAllBody, Entry, ObjectBody, Restored, Shape } from "../../wire/shapes.js";
import { block, list, literal } from "../code/syntax.js";
import { allOf, ALWAYS, anyOf, demand, NEVER } from "./conditions.js";
import type { Family } from "./family.js";
import { testOf } from "./guards.js";

function fieldTest(family: Family, name: string, shape: Shape, absent: string[] = []): string {
  const input = family.printer.get("value", name);
  const test = testOf(family, shape, input);
  if (test === ALWAYS && absent.length === 0) return `${input} !== undefined`;
  return anyOf([...absent.map((each) => `${input} === ${each}`), test]);
}

function restoredTest({ printer }: Family, { name, value, optional }: Restored): string {
  const values = [literal(value), ...(optional ? ["undefined"] : [])];
  return anyOf(values.map((each) => `${printer.get("value", name)} === ${each}`));
}

function entryTest(family: Family, entry: Entry): string {
  switch (entry.role) {
    case "tag":
      return ALWAYS;
    case "group":
      return testOf(family, entry.shape, "value");
    case "field":
      return fieldTest(
        family,
        entry.name,
        entry.shape,
        entry.presence === "required" ? [] : ["undefined"],
      );
    case "flatten": {
      const { name, shape, whenEmpty, isNullable } = entry;
      const absent = whenEmpty === undefined || whenEmpty === "null" ? [] : ["undefined"];
      return fieldTest(family, name, shape, [...absent, ...(isNullable ? ["null"] : [])]);
    }
  }
}

export function objectGuard(family: Family, body: ObjectBody): string[] {
  const { printer } = family;
  const { entries, restored, unread } = body;
  const signatures = body.dynamic.filter(({ kept }) => !kept);
  const isRecord = entries.length === 0 && body.dynamic.length > 0;
  const isNested = (entry: Entry): boolean => "shape" in entry && !!definitionIn(entry.shape);
  const fixed = allOf([
    printer.call(isRecord ? "isPlainRecord" : "isObject", "value"),
    ...restored.map((each) => restoredTest(family, each)),
    // What is cheap comes first, since it may rule out a union's member.
    ...[...entries.filter((entry) => !isNested(entry)), ...entries.filter(isNested)].map((entry) =>
      entryTest(family, entry),
    ),
    ...unread.flatMap(({ name, shape }) =>
      shape ? fieldTest(family, name, shape, ["undefined"]) : [],
    ),
  ]);
  const others = otherKeysLines(family, body, signatures);
  return others.length === 0 ? [`return ${fixed};`] : [demand(fixed), ...others, "return true;"];
}

function otherKeysLines(
  family: Family,
  { names }: ObjectBody,
  signatures: ObjectBody["dynamic"],
): string[] {
  const { printer } = family;
  const checks = signatures.flatMap(({ key, keyCheck, value, optional }) => {
    const test = anyOf([
      ...(optional ? ["value[name] === undefined"] : []),
      allOf([
        key.kind === "number" ? printer.call("isNumberKey", "name") : ALWAYS,
        keyCheck
          ? testOf(family, keyCheck, key.kind === "number" ? "Number(name)" : "name")
          : ALWAYS,
        testOf(family, value, "value[name]"),
      ]),
    ]);
    if (key.kind !== "pattern") return test === ALWAYS ? [] : demand(test);
    const matches = printer.call("matchesTemplate", "name", list(key.texts), list(key.holes));
    return block(`if (${matches})`, [...(test === ALWAYS ? [] : [demand(test)]), "continue;"]);
  });
  if (checks.length === 0) return [];
  if (names.length === 0 && checks.join() === demand(NEVER))
    return [demand("Object.keys(value).length === 0")];
  const isDeclared = anyOf(names.map((name) => `name === ${literal(name)}`));
  const skip = names.length > 0 ? [`if (${isDeclared}) continue;`] : [];
  return [block("for (const name in value)", [...skip, ...checks])];
}

export function boxTests(family: Family, body: Extract<Body, { kind: "box" }>): string[] {
  return [
    family.printer.call("isObject", "value"),
    ...body.restored.map((each) => restoredTest(family, each)),
    fieldTest(family, body.name, body.inner),
  ];
}

export function catchAllTests(family: Family, { tags, raw, content }: CatchAllBody): string[] {
  const { printer } = family;
  return [
    printer.call("isObject", "value"),
    ...tags.flatMap(({ field }) => (field ? fieldTest(family, field.name, field.shape) : [])),
    raw === undefined ? ALWAYS : printer.call("isJsonText", printer.get("value", raw)),
    testOf(family, content, "value"),
  ];
}
