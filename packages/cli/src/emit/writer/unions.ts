/** Prints the writers of a union, and of what its style puts around a member. */
import type { Candidate } from "../../wire/dispatch.js";
import { integerKeysFirst } from "../../wire/keys.js";
import type { Definition, EnvelopeBody, UnionBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { printDispatch } from "../steps/dispatch.js";
import { canTry } from "./coverage.js";
import { allOf, keyConstant, put, putConstant, writerOf } from "./values.js";

export function putUnion(printer: Printer, definition: Definition, body: UnionBody): string[] {
  const leaveTo = (name: "putByStep" | "putBestFit"): string[] => [
    `return ${printer.call(name, "key", "value", printer.functionOf(definition, "toJson"))};`,
  ];
  return printDispatch(printer, body.writing, "value", {
    member: (shape) => [`return ${put(printer, shape, "key", "value")};`],
    trial: (candidates) =>
      canTry(candidates)
        ? [...tryEach(printer, candidates), ...leaveTo("putBestFit")]
        : leaveTo("putByStep"),
    unknownTag: () => ["return false;"],
    mismatch: () => ["return false;"],
  });
}

/** In declared order, which is how the steps break a tie. */
function tryEach(printer: Printer, candidates: readonly Candidate[]): string[] {
  const used = new Set<string>();
  const tested = new Set(candidates.flatMap(({ literals }) => literals.map(({ key }) => key)));
  const locals = new Map([...tested].map((key) => [key, printer.scope.local(key, used)]));
  const tries = candidates.map(({ shape, keys, literals }) => {
    const conditions = [
      ...literals.flatMap(({ key, values }) =>
        values.map((value) => `${locals.get(key)} === ${literal(value)}`),
      ),
      ...keys.map((key) => `${literal(key)} in value`),
      printer.call("putIfExact", "key", "value", writerOf(printer, shape)),
    ];
    return `if (${allOf(conditions)}) return true;`;
  });
  return [
    ...[...locals].map(([key, local]) => `const ${local} = ${printer.get("value", key)};`),
    ...tries,
  ];
}

export function putEnvelope(printer: Printer, body: EnvelopeBody): string[] {
  const { content } = body;
  const fits = (): string => printer.call("fitsStep", "value", stepOf(printer, content, "toJson"));
  if (body.container !== "object") {
    if (body.container === "bare")
      return [fits(), printer.call("putScalar", "key", literal(body.name))];
    return [
      printer.call("openArray", "key"),
      putConstant(printer, body.name),
      put(printer, content, printer.runtime("NO_KEY"), "value"),
      printer.call("closeArray"),
    ];
  }
  const entries = integerKeysFirst([
    ...body.tags,
    ...(body.writesContent ? [{ role: "content" as const, key: body.key }] : []),
  ]);
  return [
    ...(body.writesContent ? [] : [fits()]),
    printer.call("openObject", "key"),
    ...entries.map((entry) =>
      entry.role === "tag"
        ? putConstant(printer, entry.value, entry.key.name)
        : put(printer, content, keyConstant(printer, entry.key.name), "value"),
    ),
    printer.call("closeObject"),
  ];
}
