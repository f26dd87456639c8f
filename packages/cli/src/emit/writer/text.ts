/** The text that a fast writer returns, as few concatenations as possible. */
import type { ChoicesShape, Definition, Shape } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import type { Printer } from "../code/printer.js";
import { literal, operand } from "../code/syntax.js";
import { convert, skipAliases, stepOf, tableOf, valuesOf } from "../steps/call.js";
import { hasWriter } from "./coverage.js";
import { depthArgument } from "./layout.js";

/** Fixed text, or an expression. */
export type Piece = string | { code: string };

export function concatenate(pieces: readonly Piece[]): string {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (typeof piece === "string" && typeof last === "string")
      merged[merged.length - 1] = last + piece;
    else if (piece !== "") merged.push(piece);
  }
  const [only] = merged;
  if (merged.length === 1 && typeof only === "object") return only.code;
  return (
    merged
      .map((piece) => (typeof piece === "string" ? literal(piece) : operand(piece.code)))
      .join(" + ") || '""'
  );
}

export interface WriterContext {
  printer: Printer;
  definition: Definition;
}

export function piecesOf(context: WriterContext, aliased: Shape, input: string): Piece[] {
  const { printer, definition } = context;
  const shape = skipAliases(printer, aliased);
  const quoted = (code: string): Piece[] => ['"', { code }, '"'];
  const stringified = (): Piece[] => [
    {
      code: `JSON.stringify(${convert(printer, shape, "toJson", input, `${printer.runtime("probe")}, 0`)})`,
    },
  ];
  if (shape.kind === "nullable")
    return [
      {
        code: `${input} === null ? "null" : ${concatenate(piecesOf(context, shape.inner, input))}`,
      },
    ];
  if (shape.kind === "orEmpty") return piecesOf(context, shape.inner, input);
  if (shape.kind === "argument" || !hasWriter(shape))
    return [{ code: printer.call("writeSlowly", input, stepOf(printer, shape, "toJson")) }];
  if (shape.kind === "choices")
    return needsNoEscapes(shape)
      ? quoted(printer.call("writeOneOf", valuesOf(printer, shape), input))
      : stringified();
  if (shape.kind === "ref") {
    const { body } = shape.definition;
    // Constraints are checked on reading only.
    if (body.kind === "constrained" && !printer.contents.imported.has(shape.definition))
      return piecesOf(context, body.inner, input);
    const table = tableOf(printer, shape, "writing");
    if (table) return [{ code: printer.call("writeNumbers", input, table) }];
    const item = itemWithWriter(printer, shape.definition);
    if (item)
      return [
        {
          code: printer.call(
            "writeArray",
            input,
            printer.functionOf(item, "write"),
            ...depthArgument(definition, item),
          ),
        },
      ];
    return [
      {
        code: `${printer.functionOf(shape.definition, "write")}(${[input, ...depthArgument(definition, shape.definition)].join(", ")})`,
      },
    ];
  }
  switch (shape.scalar) {
    case "string":
      return quoted(printer.call("escapeString", input));
    case "number":
      return [{ code: printer.call("writeNumber", input) }];
    case "quotedNumber":
      return quoted(printer.call("writeNumber", input));
    case "boolean":
      return [{ code: printer.call("writeBoolean", input) }];
    case "bigint":
      return quoted(printer.call("writeBigint", input));
    case "bareBigint":
      return [{ code: printer.call("writeBigint", input) }];
    case "date":
      return quoted(printer.call("writeDate", input));
    default:
      return stringified();
  }
}

/** The item of an array that needs no function of its own, since its item has one. */
export function itemWithWriter(printer: Printer, { body }: Definition): Definition | undefined {
  const item =
    body.kind === "array" && body.collection === "array"
      ? skipAliases(printer, body.element)
      : undefined;
  return item?.kind === "ref" && hasWriter(item) ? item.definition : undefined;
}

function needsNoEscapes(shape: ChoicesShape): boolean {
  return (
    isIdentity(shape) &&
    shape.choices.every(
      ({ wire }) => typeof wire === "string" && JSON.stringify(wire) === `"${wire}"`,
    )
  );
}
