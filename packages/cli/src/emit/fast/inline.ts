/** The values that fit inside a regular expression, so that one match reads a run of fields. */
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { ChoicesShape, ObjectBody, Shape } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import { buildObject } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { literal, regExpText } from "../code/syntax.js";
import { convert, valueOfText } from "../steps/call.js";
import { valueParts } from "../steps/value-parts.js";
import { hasReader } from "./coverage.js";
import { entriesOf } from "./layout.js";
import type { Order } from "./layout.js";

/** A larger object keeps its own reader, so that a change to it changes one place. */
const MAX_INLINE_FIELDS = 6;

export interface Inline {
  source: string;
  /** A variable for each capturing group. */
  captures: string[];
  value: string;
  /** The capture that is defined whenever `source` has matched. */
  marker: string | undefined;
}

export interface InlineContext {
  printer: Printer;
  order: Order;
  used: Set<string>;
}

/** The scalar behind constraints and templates, if that is all that a shape is. */
function scalarOf(shape: Shape): keyof typeof SCALARS | undefined {
  const body = bodyOf(shape);
  if (body.kind === "constrained") return scalarOf(body.inner);
  return body.kind === "template"
    ? "string"
    : body.kind === "scalar" && hasReader(body)
      ? body.scalar
      : undefined;
}

export function isInline(printer: Printer, shape: Shape, depth = 0): boolean {
  const body = bodyOf(shape);
  if (body.kind === "choices" || scalarOf(shape)) return true;
  if (shape.kind === "nullable" || shape.kind === "orEmpty")
    return isInline(printer, shape.inner, depth);
  if (
    shape.kind !== "ref" ||
    depth > 1 ||
    shape.definition.cycle !== undefined ||
    printer.contents.imported.has(shape.definition)
  )
    return false;
  const fits = (shapes: readonly Shape[]): boolean =>
    shapes.length <= MAX_INLINE_FIELDS &&
    shapes.every((each) => isInline(printer, each, depth + 1));
  if (body.kind === "tuple")
    return body.required === body.items.length && !body.rest && fits(body.items);
  if (body.kind !== "object" || body.dynamic.length > 0) return false;
  const fields = body.entries.filter((entry) => entry.role === "field");
  return (
    fields.length === body.entries.length &&
    fields.every(({ presence, absent }) => presence === "required" && absent === undefined) &&
    fits(fields.map((each) => each.shape))
  );
}

export function inlineOf(context: InlineContext, shape: Shape, words: string): Inline {
  const { printer, used } = context;
  if (shape.kind === "nullable" || shape.kind === "orEmpty") {
    const inner = withMarker(context, inlineOf(context, shape.inner, words), words);
    const whenNull =
      shape.kind === "nullable" ? "null" : valueOfText(printer, shape.inner, shape.empty);
    return {
      source: `(?:null|${inner.source})`,
      captures: inner.captures,
      value: `${inner.marker} === undefined ? ${whenNull} : ${inner.value}`,
      marker: undefined,
    };
  }
  const body = bodyOf(shape);
  if (body.kind === "object") return inlineObject(context, body, words);
  if (body.kind === "tuple") {
    const items = body.items.map((item, index) => inlineOf(context, item, `${words} ${index}`));
    return joined(
      `\\[${items.map(({ source }) => source).join(",")}\\]`,
      items,
      `[${items.map(({ value }) => value).join(", ")}]`,
    );
  }
  const [only] = body.kind === "choices" && body.choices.length === 1 ? body.choices : [];
  if (only)
    return {
      source: regExpText(JSON.stringify(only.wire)),
      captures: [],
      value: literal(only.value),
      marker: undefined,
    };

  const name = printer.scope.local(words, used);
  const [source, value] =
    body.kind === "choices" ? choicesText(printer, body, name) : scalarText(printer, shape, name);
  return { source, captures: [name], value, marker: name };
}

function scalarText(printer: Printer, shape: Shape, name: string): [source: string, value: string] {
  const scalar = scalarOf(shape) ?? "string";
  const isPlain = bodyOf(shape).kind === "scalar";
  const step = (json: string): string =>
    convert(printer, shape, "fromJson", json, `${printer.runtime("probe")}, 0`);
  if (scalar === "bareBigint" || scalar === "bigint")
    return [
      scalar === "bigint" ? '"<integer>"' : "<integer>",
      isPlain ? `BigInt(${name} ?? "")` : step(name),
    ];
  // A date has no escapes, and nothing of its text is kept.
  if (scalar === "date" || scalar === "naive" || scalar === "day")
    return ['"([\\w :.+-]*)"', step(name)];
  const [kind = "string"] = SCALARS[scalar].wire ?? [];
  const json =
    kind === "string"
      ? printer.call("stringOf", "input", name)
      : kind === "number"
        ? printer.call("numberOf", name)
        : `${name} === "t"`;
  return [`<${kind}>`, isPlain && scalar === kind ? json : step(json)];
}

function choicesText(
  printer: Printer,
  shape: ChoicesShape,
  name: string,
): [source: string, value: string] {
  const wires = shape.choices.map(({ wire }) => wire);
  const step = (json: string): string =>
    convert(printer, shape, "fromJson", json, `${printer.runtime("probe")}, 0`);
  if (wires.every((wire) => typeof wire === "string" && JSON.stringify(wire) === `"${wire}"`)) {
    const texts = wires.map(String);
    // A longer substring would keep the whole input alive.
    const isShort = isIdentity(shape) && texts.every(({ length }) => length < 13);
    return [`"(${texts.map(regExpText).join("|")})"`, isShort ? name : step(name)];
  }
  const texts = wires.map((wire) => JSON.stringify(wire)).sort((a, b) => b.length - a.length);
  return [
    `(${texts.map(regExpText).join("|")})`,
    step(
      wires.every((wire) => typeof wire === "number")
        ? `Number(${name})`
        : `JSON.parse(${name} ?? "")`,
    ),
  ];
}

function inlineObject(context: InlineContext, body: ObjectBody, words: string): Inline {
  const fields = entriesOf(body, context.order).filter((entry) => entry.role === "field");
  const inlines = new Map(
    fields.map((field) => [field, inlineOf(context, field.shape, `${words} ${field.name}`)]),
  );
  const source = [...inlines]
    .map(([{ key }, inline]) => `${keyText(key.name)}${inline.source}`)
    .join(",");
  const parts = body.entries.flatMap((entry) =>
    entry.role === "field" ? [{ name: entry.name, value: inlines.get(entry)?.value ?? "" }] : [],
  );
  return joined(
    `\\{${source}\\}`,
    [...inlines.values()],
    buildObject(context.printer, "", valueParts(context.printer, body, parts)).result,
  );
}

export function keyText(name: string): string {
  return `${regExpText(JSON.stringify(name))}:`;
}

function joined(source: string, parts: readonly Inline[], value: string): Inline {
  return {
    source,
    captures: parts.flatMap(({ captures }) => captures),
    value,
    marker: parts.find(({ marker }) => marker)?.marker,
  };
}

/** Adds an empty group where no capture tells whether the value was there. */
export function withMarker(
  { printer, used }: InlineContext,
  inline: Inline,
  words: string,
): Inline & { marker: string } {
  if (inline.marker !== undefined) return { ...inline, marker: inline.marker };
  const marker = printer.scope.local(`has ${words}`, used);
  return {
    source: `()${inline.source}`,
    captures: [marker, ...inline.captures],
    value: inline.value,
    marker,
  };
}
