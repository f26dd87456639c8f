/** Prints the fast readers, which take the text directly while it looks as expected. */
import { upperFirst } from "../../model/case.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { edgesOf, targetsOf } from "../../wire/graph.js";
import { isRecordBody } from "../../wire/objects.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Definition, Shape, TupleBody, UnionBody } from "../../wire/shapes.js";
import { functionName } from "../code/printer.js";
import type { Emitter, Printer } from "../code/printer.js";
import { skipAliases, stepOf, tableOf } from "../steps/call.js";
import { collectItems } from "../steps/collections.js";
import { readableMembers } from "./coverage.js";
import { isInline } from "./inline.js";
import { depthArgument, depthCheck, depthParameter } from "./layout.js";
import type { Order } from "./layout.js";
import { prefixesOf, suffixOf } from "./prefixes.js";
import { printChoice } from "./read-choice.js";
import type { Option } from "./read-choice.js";
import { readBody, unwrapped } from "./read-object.js";
import { Sequence } from "./sequence.js";

const BOTH_ORDERS: Order[] = ["foreign", "ours"];

function readerFunction(
  printer: Printer,
  name: string,
  definition: Definition,
  lines: readonly string[],
): string {
  const check = depthCheck(printer, definition, () => "undefined");
  return `function ${name}(input: ${printer.runtime("Input")}${depthParameter(definition)}): unknown {\n${[...check, ...lines].join("\n")}\n}`;
}

export const printReader: Emitter = (printer, definition, name) => {
  const lines = hasForeignOrder(printer, definition.body, 0)
    ? printChoice(
        printer,
        optionsByOrder(printer, definition, definition),
        () => "undefined",
        depthArgument(definition, definition),
      )
    : linesOf(new Sequence(printer, definition, "ours"), definition.body);
  return readerFunction(printer, name, definition, lines);
};

/** A reader for each order of keys. */
function optionsByOrder(printer: Printer, definition: Definition, caller: Definition): Option[] {
  const shape: Shape = { kind: "ref", definition };
  return BOTH_ORDERS.map((order): Option => {
    const reader = (): string =>
      printer.helper(
        `read ${definition.id} ${order}`,
        functionName(printer.stemOf(definition), "read"),
        order === "ours" ? "InOurOrder" : "InTheirOrder",
        (name) =>
          readerFunction(
            printer,
            name,
            definition,
            linesOf(new Sequence(printer, definition, order), definition.body),
          ),
      );
    const call = (): string =>
      `${reader()}(${["input", ...depthArgument(caller, definition)].join(", ")})`;
    return { prefixes: prefixesOf(shape, [order]), suffix: suffixOf(shape, order), reader, call };
  });
}

/** Whether the text that a body's own function reads has a second order. */
function hasForeignOrder(printer: Printer, body: Body, depth: number): boolean {
  if (body.kind === "object" && body.foreignOrder) return true;
  if (
    depth > 3 ||
    body.kind === "union" ||
    body.kind === "array" ||
    (body.kind === "object" && isRecordBody(body))
  )
    return false;
  const isWrapper = body.kind === "envelope" || body.kind === "instance";
  return edgesOf(body).some(({ shape }) => {
    const inner = shape.kind === "nullable" ? shape.inner : shape;
    const isInPlace =
      inner.kind === "ref" &&
      (isInline(printer, inner) || (isWrapper && unwrapped(printer, inner)));
    return isInPlace && hasForeignOrder(printer, inner.definition.body, depth + 1);
  });
}

function linesOf(sequence: Sequence, body: Body): string[] {
  const { printer, definition } = sequence;
  const self: Shape = { kind: "ref", definition };
  if (tableOf(printer, self, "reading")) return [`return ${sequence.callOf(self)};`];
  if (body.kind === "union") return readUnion(sequence, body);
  if (body.kind === "tuple") return readTuple(sequence, body);
  if (body.kind === "alias" && !isInline(printer, body.inner))
    return [`return ${sequence.callOf(body.inner)};`];
  if (body.kind === "array") {
    const item = (): string[] =>
      sequence.finish(`items.push(${readItem(sequence, body.element)});`);
    return readList(
      sequence,
      "[]",
      "const items: unknown[] = [];",
      item,
      collectItems(printer, body.collection),
    );
  }
  if (body.kind === "object" && isRecordBody(body)) {
    const entry = (): string[] => {
      sequence.add(
        `const name = ${printer.call("readString", "input")};`,
        `if (name === undefined || !${sequence.skipOf(":")}) return undefined;`,
      );
      return sequence.finish(
        ...body.dynamic.map(
          ({ value }) => `${printer.call("setOwn", "value", "name", readItem(sequence, value))};`,
        ),
      );
    };
    return readList(
      sequence,
      "{}",
      `const value: ${printer.runtime("Fields")} = {};`,
      entry,
      "value",
    );
  }
  const isScalar = body.kind === "constrained" && isInline(printer, self);
  return sequence.finish(
    `return ${isScalar ? sequence.read(self, "content") : readBody(sequence, body, "")};`,
  );
}

/** An item with a function of its own is called, so that its text is spelt out only there. */
function readItem(sequence: Sequence, shape: Shape): string {
  const { kind } = bodyOf(shape);
  return kind === "object" || kind === "tuple"
    ? sequence.call(shape, "element")
    : sequence.read(shape, "element");
}

function readList(
  sequence: Sequence,
  [open, close]: string,
  declaration: string,
  item: () => string[],
  result: string,
): string[] {
  return [
    `if (!${sequence.skipOf(`\\${open}`)}) return undefined;`,
    declaration,
    `if (${sequence.skipOf(`\\${close}`)}) return ${result};`,
    `do {\n${item().join("\n")}\n} while (${sequence.skipOf(",")});`,
    `return ${sequence.skipOf(`\\${close}`)} ? ${result} : undefined;`,
  ];
}

function readTuple(sequence: Sequence, { items, required }: TupleBody): string[] {
  const values: string[] = [];
  sequence.expect("\\[");
  for (const [index, item] of items.entries()) {
    if (index >= required)
      sequence.add(`if (${sequence.skipOf("\\]")}) return [${values.join(", ")}];`);
    if (index > 0) sequence.expect(",");
    // Scanning a number is quicker than capturing and converting it.
    if (items.every((each) => each.kind === "scalar" && each.scalar === "number")) sequence.add();
    values.push(sequence.read(item, `item ${index}`));
  }
  sequence.expect("\\]");
  return sequence.finish(`return [${values.join(", ")}];`);
}

function readUnion(sequence: Sequence, body: UnionBody): string[] {
  const { printer, definition } = sequence;
  const members = readableMembers(body);
  const options = members.flatMap((aliased): Option | Option[] => {
    const shape = skipAliases(printer, aliased);
    const isHere = shape.kind === "ref" && !printer.contents.imported.has(shape.definition);
    if (isHere && hasForeignOrder(printer, shape.definition.body, 0))
      return optionsByOrder(printer, shape.definition, definition);
    const reader = (): string =>
      shape.kind === "ref"
        ? printer.functionOf(shape.definition, "read")
        : leafReader(printer, definition, shape);
    const isCalled =
      shape.kind === "ref" ||
      (shape.kind === "scalar" && (shape.scalar === "string" || shape.scalar === "number"));
    return {
      prefixes: prefixesOf(shape, BOTH_ORDERS),
      reader,
      call: () =>
        isCalled
          ? sequence.callOf(shape)
          : `${reader()}(input${shape.kind === "orEmpty" && definition.cycle !== undefined ? ", depth" : ""})`,
    };
  });
  const written = new Set(
    body.members.filter(({ readOnly }) => readOnly).map(({ shape }) => fingerprint(shape)),
  );
  const isComplete =
    new Set(
      targetsOf(body.reading)
        .map(fingerprint)
        .filter((key) => !written.has(key)),
    ).size === members.length;
  const otherwise = (): string =>
    isComplete
      ? "undefined"
      : printer.call(
          "readSlowly",
          "input",
          stepOf(printer, { kind: "ref", definition }, "fromJson"),
        );
  if (sequence.isSpaced && isComplete) {
    // With whitespace, no character is at a known place.
    const readers = `[${options.map((option) => option.reader()).join(", ")}]`;
    return [
      `return ${printer.call("readFirst", "input", readers, ...(definition.cycle === undefined ? [] : ["depth + 1"]))};`,
    ];
  }
  return printChoice(
    printer,
    options,
    otherwise,
    definition.cycle === undefined ? [] : ["depth + 1"],
  );
}

/** A function for a member that has none of its own. */
function leafReader(printer: Printer, union: Definition, shape: Shape): string {
  const owner = shape.kind === "orEmpty" ? union : { ...union, cycle: undefined };
  const label =
    shape.kind === "scalar"
      ? shape.scalar
      : `${printer.stemOf(union)}${shape.kind === "choices" ? "Literal" : "Member"}`;
  return printer.helper(
    `read ${fingerprint(shape)} ${owner.cycle}`,
    `read${upperFirst(label)}`,
    "",
    (name) => {
      const sequence = new Sequence(printer, owner, "ours");
      return readerFunction(
        printer,
        name,
        owner,
        sequence.finish(`return ${sequence.read(shape, "content")};`),
      );
    },
  );
}
