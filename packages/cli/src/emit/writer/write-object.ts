import { bodyOf } from "../../wire/shapes.js";
import type { Entry, ObjectBody, Restored } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { branch, literal } from "../code/syntax.js";
import { constantText, flatPartOf } from "./layout.js";
import { concatenate, piecesOf } from "./text.js";
import type { Piece, WriterContext } from "./text.js";

export function giveUpIf(printer: Printer, conditions: readonly string[]): string {
  return `if (${conditions.join(" || ")}) return ${printer.call("giveUp")};`;
}

export function restoredMismatches(
  printer: Printer,
  restored: readonly Restored[],
  object: string,
): string[] {
  return restored.map(({ name, value, optional }) => {
    const input = printer.get(object, name);
    return optional
      ? `(${input} !== undefined && ${input} !== ${literal(value)})`
      : `${input} !== ${literal(value)}`;
  });
}

/** Writes an object, with `before` and `after` around it, so that an envelope costs no concatenation. */
export function writeObject(
  context: WriterContext,
  body: ObjectBody,
  before = "",
  after = "",
): string[] {
  const { printer } = context;
  const used = new Set<string>();
  const checks = [
    `!${printer.call("isObject", "value")}`,
    ...restoredMismatches(printer, body.restored, "value"),
  ];
  const lines: string[] = [];
  const entries = body.entries.flatMap((entry): { entry: Entry; object: string }[] => {
    if (entry.role !== "flatten") return [{ entry, object: "value" }];
    const [flat, object] = [flatPartOf(entry.shape), printer.scope.local(entry.name, used)];
    lines.push(
      `const ${object} = ${printer.get("value", entry.name)};`,
      giveUpIf(printer, [
        `!${printer.call("isObject", object)}`,
        ...restoredMismatches(printer, flat.restored, object),
      ]),
    );
    return flat.entries.map((each) => ({ entry: each, object }));
  });

  let pieces: Piece[] = [`${before}{`];
  let isDeclared = false;
  let written: "nothing" | "maybe" | "something" = "nothing";
  const flush = (): void => {
    if (pieces.length > 0)
      lines.push(`${isDeclared ? "json +=" : "let json ="} ${concatenate(pieces)};`);
    [pieces, isDeclared] = [[], true];
  };

  for (const { entry, object } of entries) {
    if (entry.role === "flatten") continue;
    if (written === "maybe") flush();
    const comma: Piece =
      written === "maybe"
        ? { code: `json.length > ${before.length + 1} ? "," : ""` }
        : written === "nothing"
          ? ""
          : ",";
    const key: Piece[] = [comma, `${JSON.stringify(entry.key.name)}:`];
    const input = entry.role === "field" ? printer.get(object, entry.name) : object;
    const isRequired = entry.role !== "field" || entry.presence === "required";
    const omitted =
      entry.role === "field"
        ? entry.omitted
        : entry.role === "group" && entry.optional
          ? ["{}"]
          : [];
    const constant =
      entry.role === "tag"
        ? JSON.stringify(entry.value)
        : isRequired && omitted.length === 0 && object === "value"
          ? constantText(entry.shape)
          : undefined;
    if (constant !== undefined && entry.role === "field") {
      const choices = bodyOf(entry.shape);
      if (choices.kind === "choices")
        checks.push(...choices.choices.map(({ value }) => `${input} !== ${literal(value)}`));
    }
    const value =
      entry.role === "tag" || constant !== undefined
        ? [constant ?? ""]
        : piecesOf(context, entry.shape, input);

    if (isRequired && omitted.length === 0) {
      pieces.push(...key, ...value);
      written = "something";
      continue;
    }
    flush();
    let statements = [`json += ${concatenate([...key, ...value])};`];
    if (omitted.length > 0) {
      const text = printer.scope.local(`${entry.key.name} text`, used);
      const isKept = omitted.map((empty) => `${text} !== ${literal(empty)}`).join(" && ");
      statements = [
        `const ${text} = ${concatenate(value)};`,
        `if (${isKept}) json += ${concatenate([...key, { code: text }])};`,
      ];
    }
    lines.push(...(isRequired ? statements : [branch(`if (${input} !== undefined)`, statements)]));
    if (written === "nothing") written = "maybe";
  }
  const result = concatenate([...(isDeclared ? [{ code: "json" }] : []), ...pieces, `}${after}`]);
  return [giveUpIf(printer, checks), ...lines, `return ${result};`];
}
