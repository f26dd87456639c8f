/** Prints the writers of a union, and of what its style puts around a member. */
import type { Candidate } from "../../wire/dispatch.js";
import { integerKeysFirst } from "../../wire/keys.js";
import type { Definition, EnvelopeBody, UnionBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { printDispatch } from "../steps/dispatch.js";
import { Sequence } from "./sequence.js";
import { put, putConstant, refuseIf, returnMisfit, writerOf } from "./values.js";

export function putUnion(printer: Printer, definition: Definition, body: UnionBody): string[] {
  const bestFit = (): string =>
    printer.call("putBestFit", "at", "value", printer.functionOf(definition, "toJson"));
  return printDispatch(printer, body.writing, "value", {
    member: (shape) => [`return ${put(printer, shape, "at", "value")};`],
    trial: (candidates) => tryEach(printer, candidates, bestFit()),
    unknownTag: () => [returnMisfit(printer)],
    mismatch: () => [returnMisfit(printer)],
  });
}

/** In declared order, which is how the steps break a tie. */
function tryEach(printer: Printer, candidates: readonly Candidate[], otherwise: string): string[] {
  const used = new Set<string>();
  const tested = new Set(candidates.flatMap(({ literals }) => literals.map(({ key }) => key)));
  const locals = new Map([...tested].map((key) => [key, printer.scope.local(key, used)]));
  const tries = candidates.map(({ shape, keys, literals }) =>
    [
      ...literals.flatMap(({ key, values }) =>
        values.map((value) => `${locals.get(key)} === ${literal(value)}`),
      ),
      ...keys.map((key) => `${literal(key)} in value`),
      printer.call("putIfExact", "at", "value", writerOf(printer, shape)),
    ].join(" && "),
  );
  return [
    ...[...locals].map(([key, local]) => `const ${local} = ${printer.get("value", key)};`),
    `return ${[...tries, otherwise].join(" || ")};`,
  ];
}

export function putEnvelope(
  printer: Printer,
  definition: Definition,
  body: EnvelopeBody,
): string[] {
  const { content } = body;
  const putContent = (at: string): string => put(printer, content, at, "value");
  const check = (): string[] =>
    refuseIf(printer, `!${printer.call("fitsStep", "value", stepOf(printer, content, "toJson"))}`);
  if (body.container !== "object") {
    if (body.container === "bare")
      return [...check(), `return ${putConstant(printer, "at", body.name)};`];
    const pair = new Sequence(printer, definition, "[]");
    pair.addConstant(undefined, body.name);
    pair.add(undefined, putContent);
    return pair.finish();
  }
  const entries = integerKeysFirst([
    ...body.tags,
    ...(body.writesContent ? [{ role: "content" as const, key: body.key }] : []),
  ]);
  const object = new Sequence(printer, definition, "{}");
  for (const entry of entries)
    if (entry.role === "tag") object.addConstant(entry.key.name, entry.value);
    else object.add(entry.key.name, putContent);
  return [...(body.writesContent ? [] : check()), ...object.finish()];
}
