/** Prints the fast readers, which take the text directly while it looks as expected. */
import { upperFirst } from "../../plan/case.js";
import { isRecordBody, readableMembers } from "../../plan/fast.js";
import { numberArrayLengths } from "../../plan/verbatim.js";
import { edgesOf, targetsOf } from "../../plan/graph.js";
import { bodyOf } from "../../plan/plan.js";
import type { Body, Definition, Shape, TupleBody, UnionBody } from "../../plan/plan.js";
import { keyOf } from "../../plan/planner.js";
import type { Emitter, Printer } from "../printer.js";
import { skipAliases, stepOf } from "../steps/call.js";
import { collectItems } from "../steps/collections.js";
import { isInline } from "./inline.js";
import { depthCheck, depthParameter } from "./layout.js";
import type { Order } from "./layout.js";
import { prefixesOf, printChoice } from "./read-choice.js";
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
  const linesIn = (order: Order): string[] =>
    linesOf(new Sequence(printer, definition, order), definition.body);
  if (!hasForeignOrder(printer, definition.body, 0))
    return readerFunction(printer, name, definition, linesIn("ours"));

  const depth = definition.cycle === undefined ? [] : ["depth"];
  const options = BOTH_ORDERS.map((order): Option => {
    const reader = (): string =>
      printer.helper(
        `${name} ${order}`,
        name,
        order === "ours" ? "InOurOrder" : "InTheirOrder",
        (inner) => readerFunction(printer, inner, definition, linesIn(order)),
      );
    return {
      prefixes: prefixesOf({ kind: "ref", definition }, [order]),
      reader,
      call: () => `${reader()}(${["input", ...depth].join(", ")})`,
    };
  });
  return readerFunction(
    printer,
    name,
    definition,
    printChoice(printer, options, () => "undefined", depth),
  );
};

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
  if (numberArrayLengths(self, "reading")) return [`return ${sequence.callOf(self)};`];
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
    values.push(sequence.read(item, `item ${index}`));
  }
  sequence.expect("\\]");
  return sequence.finish(`return [${values.join(", ")}];`);
}

function readUnion(sequence: Sequence, body: UnionBody): string[] {
  const { printer, definition } = sequence;
  const members = readableMembers(body);
  const options = members.map((aliased): Option => {
    const shape = skipAliases(printer, aliased);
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
    body.members.filter(({ readOnly }) => readOnly).map(({ shape }) => keyOf(shape)),
  );
  const isComplete =
    new Set(
      targetsOf(body.reading)
        .map(keyOf)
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
    `read ${keyOf(shape)} ${owner.cycle}`,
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
