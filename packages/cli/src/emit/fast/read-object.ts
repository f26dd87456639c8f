/** Reads the shapes whose text is a fixed sequence: objects, envelopes and what wraps them. */
import { isRecordBody } from "../../wire/objects.js";
import { bodyOf } from "../../wire/shapes.js";
import type {
  Body,
  Entry,
  EnvelopeBody,
  FieldEntry,
  ObjectBody,
  Shape,
} from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Part } from "../code/build.js";
import type { Printer } from "../code/printer.js";
import { literal, regExpText } from "../code/syntax.js";
import { convert, valueOfText } from "../steps/call.js";
import { constraintChecks } from "../steps/constraints.js";
import { creatorOf } from "../steps/instance.js";
import { valueParts } from "../steps/value-parts.js";
import { hasReader } from "./coverage.js";
import { inlineOf, isInline, keyText, withMarker } from "./inline.js";
import { entriesOf, envelopeEntries, flatPartOf } from "./layout.js";
import type { Sequence } from "./sequence.js";

/** The body to read in place of a call, for the content of an envelope or a class, which is all that they hold. */
export function unwrapped(printer: Printer, shape: Shape): Body | undefined {
  if (shape.kind !== "ref" || printer.contents.imported.has(shape.definition) || !hasReader(shape))
    return undefined;
  const { body, cycle } = shape.definition;
  if (body.kind === "object") return isRecordBody(body) ? undefined : body;
  return body.kind === "instance" ||
    ((body.kind === "box" || body.kind === "envelope") && cycle === undefined)
    ? body
    : undefined;
}

function readInner(sequence: Sequence, shape: Shape, words: string): string {
  const body = unwrapped(sequence.printer, shape);
  return body ? readBody(sequence, body, words) : sequence.read(shape, words || "content");
}

/** Returns the expression for the value. `words` start the names of its variables. */
export function readBody(sequence: Sequence, body: Body, words: string): string {
  const { printer } = sequence;
  switch (body.kind) {
    case "object":
      return readObject(sequence, body, words);
    case "envelope":
      return readEnvelope(sequence, body, words);
    case "box":
      return buildObject(
        printer,
        "",
        valueParts(printer, { restored: body.restored, unread: [] }, [
          { name: body.name, value: sequence.read(body.inner, body.name) },
        ]),
      ).result;
    case "instance":
      return `${creatorOf(printer, body.class)}(${unwrapped(printer, body.inner)?.kind === "object" ? readInner(sequence, body.inner, words) : printer.call("checked", readInner(sequence, body.inner, words))})`;
    case "converted":
      return `${printer.scope.source(body.converter)}.decode(${printer.call("checked", sequence.read(body.inner, "wire"))})`;
    case "unit":
      sequence.expect("\\{\\}");
      return literal(body.value);
    case "constrained": {
      const value = sequence.variable("list");
      const inner = sequence.read(body.inner, "unchecked");
      sequence.building.push(
        `const ${value}: unknown = ${inner};`,
        ...constraintChecks(printer, body, value, value, `${printer.runtime("probe")}, 0`),
      );
      return value;
    }
    default:
      return sequence.read(
        body.kind === "alias" ? body.inner : { kind: "ref", definition: sequence.definition },
        "content",
      );
  }
}

function readEnvelope(sequence: Sequence, body: EnvelopeBody, words: string): string {
  const { printer } = sequence;
  const withoutData = (): string => {
    const content = bodyOf(body.content);
    if (content.kind === "object" && content.entries.length === 0)
      return buildObject(printer, "", valueParts(printer, content, [])).result;
    return convert(printer, body.content, "fromJson", "{}", `${printer.runtime("probe")}, 0`);
  };
  const content = (): string =>
    body.hasData
      ? readInner(sequence, body.content, words)
      : (sequence.expect("\\{\\}"), withoutData());
  if (body.container !== "object") {
    const name = regExpText(JSON.stringify(body.name));
    sequence.expect(body.container === "bare" ? name : `\\[${name},`);
    if (body.container === "bare") return withoutData();
    const value = content();
    sequence.expect("\\]");
    return value;
  }
  let value: string | undefined;
  for (const [index, entry] of envelopeEntries(body).entries()) {
    sequence.expect(`${index === 0 ? "\\{" : ","}${keyText(entry.key.name)}`);
    if (entry.role === "tag") sequence.expect(regExpText(JSON.stringify(entry.value)));
    else value = content();
  }
  sequence.expect("\\}");
  return value ?? withoutData();
}

export function mayBeAbsent(entry: Entry): boolean {
  return entry.role === "field" && (entry.presence !== "required" || entry.absent !== undefined);
}

/** The entries of an object with those of its flattened parts in their place. */
export function textEntries(body: ObjectBody, sequence: Pick<Sequence, "order">): Entry[] {
  return entriesOf(body, sequence.order).flatMap((entry) =>
    entry.role === "flatten" ? entriesOf(flatPartOf(entry.shape), sequence.order) : [entry],
  );
}

function readObject(sequence: Sequence, body: ObjectBody, words: string): string {
  const parts = readEntries(sequence, body, words);
  const { lines, result } = buildObject(
    sequence.printer,
    words ? sequence.variable(words) : "value",
    valueParts(sequence.printer, body, parts),
  );
  sequence.building.push(...lines);
  return result;
}

function readEntries(sequence: Sequence, body: ObjectBody, words: string): Part[] {
  const entries = textEntries(body, sequence);
  const firstRequired = entries.findIndex((entry) => !mayBeAbsent(entry));
  const parts = new Map<Entry, Part[]>();
  sequence.expect("\\{");
  for (const [index, entry] of entries.entries()) {
    if (entry.role === "flatten") continue;
    // A comma goes on the side of an optional field that is known to have a neighbour.
    const before =
      (firstRequired >= 0 && index > firstRequired ? "," : "") + keyText(entry.key.name);
    const after = firstRequired < 0 ? "<next>" : index < firstRequired ? "," : "";
    if (entry.role === "field" && mayBeAbsent(entry)) {
      parts.set(entry, [readOptional(sequence, entry, before, after, `${words} ${entry.name}`)]);
      continue;
    }
    sequence.expect(before);
    if (entry.role === "tag") sequence.expect(regExpText(JSON.stringify(entry.value)));
    else if (entry.role === "field")
      parts.set(entry, [
        { name: entry.name, value: sequence.read(entry.shape, `${words} ${entry.name}`) },
      ]);
    else parts.set(entry, readGroup(sequence, entry.shape, words));
  }
  sequence.expect("\\}");

  const partsOf = ({ entries: declared }: ObjectBody): Part[] =>
    declared.flatMap((entry) => {
      if (entry.role !== "flatten") return parts.get(entry) ?? [];
      const flat = flatPartOf(entry.shape);
      const { lines, result } = buildObject(
        sequence.printer,
        sequence.variable(entry.name),
        valueParts(sequence.printer, flat, partsOf(flat)),
      );
      sequence.building.push(...lines);
      return [{ name: entry.name, value: result }];
    });
  return partsOf(body);
}

function readGroup(sequence: Sequence, shape: Shape, words: string): Part[] {
  const body = bodyOf(shape);
  if (body.kind === "object" && hasReader(shape)) return readEntries(sequence, body, words);
  return [{ merge: sequence.call(shape, "group") }];
}

function readOptional(
  sequence: Sequence,
  entry: FieldEntry,
  before: string,
  after: string,
  words: string,
): Part {
  const { printer } = sequence;
  const { name, shape, absent, presence, nullIsAbsent } = entry;
  const orNull = (source: string): string => (nullIsAbsent ? `(?:null${after}|${source})` : source);
  let value: string;
  let marker: string;
  if (isInline(printer, shape)) {
    const inline = withMarker(sequence, inlineOf(sequence, shape, words), words);
    sequence.expect(`(?:${before}${orNull(inline.source + after)})?`, inline.captures);
    ({ value, marker } = inline);
  } else {
    marker = value = sequence.variable(words);
    let isThere: string;
    if (sequence.hasPendingText || nullIsAbsent) {
      const capture = sequence.variable(`has ${words}`);
      sequence.expect(`(?:${before}${orNull("()")})?`, [capture]);
      isThere = `${capture} !== undefined`;
    } else isThere = sequence.skipOf(before);
    const ends = after ? ` || !${sequence.skipOf(after)}` : "";
    sequence.add(
      `let ${value}: unknown;`,
      `if (${isThere}) {\n${value} = ${sequence.callOf(shape)};\nif (${value} === undefined${ends}) return undefined;\n}`,
    );
  }
  if (absent !== undefined)
    return {
      name,
      value: `${marker} !== undefined ? ${value} : ${valueOfText(printer, shape, absent)}`,
    };
  if (presence === "optional") return { name, value, when: `${marker} !== undefined` };
  return {
    name,
    value: marker === value ? value : `${marker} === undefined ? undefined : ${value}`,
  };
}
