import { knownTags } from "../../wire/dispatch.js";
import type { Dispatch, Locator, TagDispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Definition, UnionBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { list, literal, objectLiteral } from "../code/syntax.js";
import { convert, HERE, INPUT, mentioningNull } from "./call.js";
import type { Direction } from "./call.js";
import { printDispatch, tagExpression } from "./dispatch.js";
import { keyExpression } from "./keys.js";
import { trialLines } from "./trial.js";
import { hasKeptKind, keepIf, unknownMemberTest } from "./unknown-member.js";

export function unionStep(
  printer: Printer,
  definition: Definition,
  body: UnionBody,
  direction: Direction,
): string[] {
  const input = INPUT[direction];
  const stem = printer.stemOf(definition);
  const { unknownMember } = body;
  const keep = (condition: () => string): string[] =>
    unknownMember ? [keepIf(printer, condition(), unknownMember, direction)] : [];
  const first = unknownMember?.inMemory
    ? keep(() => `${unknownMemberTest(printer, stem, body)}(${input})`)
    : [];
  const lines = printDispatch(
    printer,
    direction === "fromJson" ? body.reading : body.writing,
    input,
    {
      member: (shape) => [`return ${convert(printer, shape, direction, input, HERE)};`],
      trial: (candidates) => trialLines(printer, stem, candidates, direction),
      mismatch(expected) {
        const fault = printer.call("mismatch", literal(expected), input, HERE);
        const readsNull = direction === "fromJson" && takesNull(body.reading);
        return [`return ${readsNull ? mentioningNull(printer, fault, HERE) : fault};`];
      },
      unknownTag(dispatch) {
        const known = printer.constant(
          stem,
          "Tags",
          list(knownTags(dispatch).filter((tag) => tag !== null || dispatch.cases.length < 3)),
        );
        const onWire =
          direction === "toJson"
            ? body.wireTags[body.valueTags.map(fingerprint).indexOf(fingerprint(dispatch.locator))]
            : undefined;
        const isKeptHere = dispatch.keeps && !unknownMember?.inMemory;
        return [
          ...(isKeptHere ? keep(() => hasKeptKind(printer, dispatch, input)) : []),
          `return ${onWire && fingerprint(onWire) !== fingerprint(dispatch.locator) ? unknownValueTag(printer, dispatch, known, onWire) : unknownTag(printer, dispatch, known, input)};`,
        ];
      },
    },
  );
  return [...first, ...lines];
}

function takesNull(dispatch: Dispatch): boolean {
  return dispatch.by === "kind" && dispatch.cases.some(({ kind }) => kind === "null");
}

function unknownTag(printer: Printer, dispatch: TagDispatch, known: string, input: string): string {
  const { locator, other } = dispatch;
  if (locator.at === "soleKey") return printer.call("unknownSoleKey", known, input, HERE);
  if (locator.at === "keyed")
    return printer.call("unknownKeyedTag", known, literal(locator.key), input, HERE);
  const path =
    locator.at === "key"
      ? [keyExpression(printer, locator.key), ...locator.nested.map(literal)]
      : locator.at === "first"
        ? ["0"]
        : [];
  const takesAnyNumber =
    other?.takes === "number" && knownTags(dispatch).every((tag) => typeof tag === "number");
  const flags = takesAnyNumber ? ["true"] : [];
  if (locator.at === "key" && path.length === 1 && !takesAnyNumber)
    return printer.call("unknownTagIn", printer.call("enter", input, HERE), ...path, known);
  return printer.call("unknownTag", known, `[${path.join(", ")}]`, input, HERE, ...flags);
}

/** An unknown tag in memory is reported where it would have been on the wire. */
function unknownValueTag(
  printer: Printer,
  { locator }: TagDispatch,
  known: string,
  onWire: Locator,
): string {
  const tag = tagExpression(printer, locator, "value", []);
  const key =
    onWire.at === "key" ? onWire.key.name : onWire.at === "keyed" ? onWire.key : undefined;
  if (key !== undefined) {
    const at = printer.call("enter", objectLiteral([[key, tag]]), HERE);
    return printer.call("unknownTagIn", at, literal(key), known);
  }
  return onWire.at === "first"
    ? printer.call("unknownTag", known, "[0]", `[${tag}]`, HERE)
    : printer.call("unknownTag", known, "[]", tag, HERE);
}
