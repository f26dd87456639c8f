/** Prints the fast writers, which check a value and concatenate its text in one pass. */
import type { Candidate } from "../../wire/dispatch.js";
import { isRecordBody } from "../../wire/objects.js";
import type { Body, EnvelopeBody, Shape } from "../../wire/shapes.js";
import type { Emitter, Printer } from "../code/printer.js";
import { branch, literal } from "../code/syntax.js";
import { convert, stepOf, tableOf } from "../steps/call.js";
import { printDispatch } from "../steps/dispatch.js";
import { hasFewGuarded, hasWriter } from "./coverage.js";
import { depthCheck, depthParameter, envelopeEntries } from "./layout.js";
import { concatenate, itemWithWriter, piecesOf } from "./text.js";
import type { Piece, WriterContext } from "./text.js";
import { giveUpIf, restoredMismatches, writeObject } from "./write-object.js";

export const printWriter: Emitter = (printer, definition, name) => {
  const lines = [
    ...depthCheck(printer, definition, () => printer.call("giveUp")),
    ...linesOf({ printer, definition }, definition.body),
  ];
  return `function ${name}(value: unknown${depthParameter(definition)}): string {\n${lines.join("\n")}\n}`;
};

function linesOf(context: WriterContext, body: Body): string[] {
  const { printer, definition } = context;
  const self: Shape = { kind: "ref", definition };
  const returns = (...pieces: Piece[]): string[] => [`return ${concatenate(pieces)};`];
  const writes = (shape: Shape, input = "value"): string[] =>
    returns(...piecesOf(context, shape, input));
  const isNot = (test: "isObject" | "isArray" | "isSet" | "isMap" | "isRecord"): string =>
    `!${printer.call(test, "value")}`;
  const comma: Piece = { code: 'json.length > 1 ? "," : ""' };
  switch (body.kind) {
    case "alias":
    case "constrained":
    case "instance":
      return writes(body.inner);
    case "converted":
      return [
        giveUpIf(printer, ["value === undefined"]),
        `const content: unknown = ${printer.scope.source(body.converter)}.encode(${printer.call("checked", "value")});`,
        ...writes(body.inner, "content"),
      ];
    case "box":
      return [
        giveUpIf(printer, [
          isNot("isObject"),
          ...restoredMismatches(printer, body.restored, "value"),
        ]),
        ...writes(body.inner, printer.get("value", body.name)),
      ];
    case "array": {
      if (tableOf(printer, self, "writing") ?? itemWithWriter(printer, definition))
        return writes(self);
      const test =
        body.collection === "array" ? "isArray" : body.collection === "Set" ? "isSet" : "isMap";
      const [first, ...rest] = piecesOf(context, body.element, "item");
      const pieces =
        first === '"'
          ? [{ code: `json.length > 1 ? ',"' : '"'` }, ...rest]
          : [comma, first ?? "", ...rest];
      const item = `json += ${concatenate(pieces)};`;
      return [
        giveUpIf(printer, [isNot(test)]),
        'let json = "[";',
        branch("for (const item of value)", [item]),
        'return json + "]";',
      ];
    }
    case "tuple":
      return [
        giveUpIf(printer, [isNot("isArray"), `value.length !== ${body.items.length}`]),
        ...returns(
          "[",
          ...body.items.flatMap((item, index) => [
            index > 0 ? "," : "",
            ...piecesOf(context, item, `value[${index}]`),
          ]),
          "]",
        ),
      ];
    case "object": {
      const [dynamic] = body.dynamic;
      if (!dynamic || !isRecordBody(body)) return writeObject(context, body);
      const names = dynamic.optional
        ? printer.call("otherKeys", "value", "[]")
        : "Object.keys(value)";
      const entry = concatenate([
        { code: `json.length > 1 ? ',"' : '"'` },
        { code: printer.call("escapeString", "name") },
        '":',
        ...piecesOf(context, dynamic.value, "value[name]"),
      ]);
      return [
        giveUpIf(printer, [isNot("isRecord")]),
        'let json = "{";',
        branch(`for (const name of ${names})`, [`json += ${entry};`]),
        'return json + "}";',
      ];
    }
    case "envelope":
      return writeEnvelope(context, body);
    case "union": {
      const giveUp = (): string[] => [`return ${printer.call("giveUp")};`];
      const trial = (candidates: readonly Candidate[]): string[] => [
        ...soleCandidates(printer, candidates).map(({ shape, test }) =>
          branch(`if (${test})`, writes(shape)),
        ),
        ...returns({ code: printer.call("writeSlowly", "value", stepOf(printer, self, "toJson")) }),
      ];
      return printDispatch(printer, body.writing, "value", {
        member: (shape) => writes(shape),
        trial,
        unknownTag: giveUp,
        mismatch: giveUp,
      });
    }
    case "unit":
      return [`return value === ${literal(body.value)} ? "{}" : ${printer.call("giveUp")};`];
    default:
      return returns({
        code: `JSON.stringify(${convert(printer, self, "toJson", "value", `${printer.runtime("probe")}, 0`)})`,
      });
  }
}

/** The conditions of which each shows that a value does not fit a candidate. */
function misfitsOf(printer: Printer, { keys, literals }: Candidate, input: string): string[] {
  return [
    ...literals.flatMap(({ key, values }) =>
      // After a failed `!==` the compiler narrows the field, and rejects a test for another literal.
      values.map((value) =>
        value === 0
          ? `${printer.get(input, key)} !== 0`
          : `!Object.is(${printer.get(input, key)}, ${literal(value)})`,
      ),
    ),
    ...keys.map((key) => `${printer.get(input, key)} === undefined`),
  ];
}

/** For each candidate that has a writer, the test that rules out all the others. */
function soleCandidates(
  printer: Printer,
  candidates: readonly Candidate[],
): { shape: Shape; test: string }[] {
  return (hasFewGuarded(candidates) ? candidates : []).flatMap((candidate) => {
    const failures = candidates
      .filter((other) => other !== candidate)
      .map((other) => misfitsOf(printer, other, "value"));
    if (!hasWriter(candidate.shape) || failures.some(({ length }) => length === 0)) return [];
    return [
      {
        shape: candidate.shape,
        test: failures.map((tests) => `(${tests.join(" || ")})`).join(" && "),
      },
    ];
  });
}

function writeEnvelope(context: WriterContext, body: EnvelopeBody): string[] {
  const { printer } = context;
  const texts =
    body.container === "object"
      ? envelopeEntries(body)
          .flatMap((entry, index) => [
            `${index === 0 ? "{" : ","}${JSON.stringify(entry.key.name)}:`,
            entry.role === "tag" ? JSON.stringify(entry.value) : undefined,
          ])
          .concat("}")
      : body.container === "array"
        ? [`[${JSON.stringify(body.name)},`, undefined, "]"]
        : [JSON.stringify(body.name)];
  const place = texts.indexOf(undefined);
  const content =
    body.content.kind === "ref" && !printer.contents.imported.has(body.content.definition)
      ? body.content.definition.body
      : undefined;
  const isPlainObject =
    content?.kind === "object" && !isRecordBody(content) && hasWriter(body.content);
  if (place < 0) {
    const check = isPlainObject
      ? giveUpIf(printer, [
          `!${printer.call("isObject", "value")}`,
          ...restoredMismatches(printer, content.restored, "value"),
        ])
      : `${convert(printer, body.content, "toJson", "value", `${printer.runtime("probe")}, 0`)};`;
    return [check, `return ${literal(texts.join(""))};`];
  }
  const [before, after] = [texts.slice(0, place).join(""), texts.slice(place + 1).join("")];
  return isPlainObject
    ? writeObject(context, content, before, after)
    : [`return ${concatenate([before, ...piecesOf(context, body.content, "value"), after])};`];
}
