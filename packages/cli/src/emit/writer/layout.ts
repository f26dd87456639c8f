/** The keys of an object or envelope in the order of the text, as both fast paths see them. */
import { integerKeysFirst } from "../../wire/keys.js";
import { bodyOf } from "../../wire/shapes.js";
import type {
  Definition,
  EnvelopeBody,
  ObjectBody,
  Shape,
  TagEntry,
  WireKey,
} from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";

export function envelopeEntries(
  body: Extract<EnvelopeBody, { container: "object" }>,
): (TagEntry | { role: "content"; key: WireKey })[] {
  return integerKeysFirst([
    ...body.tags,
    ...(body.writesContent ? [{ role: "content" as const, key: body.key }] : []),
  ]);
}

export function flatPartOf(shape: Shape): ObjectBody {
  return bodyOf(shape) as ObjectBody;
}

/** The text of a shape that has only one value. */
export function constantText(shape: Shape): string | undefined {
  const body = bodyOf(shape);
  return body.kind === "choices" && body.choices.length === 1
    ? JSON.stringify(body.choices[0]?.wire)
    : undefined;
}

/** The `depth` argument, which only functions that can call themselves take. */
export function depthArgument(caller: Definition, callee: Definition): string[] {
  return callee.cycle === undefined ? [] : [caller.cycle === undefined ? "0" : "depth + 1"];
}

export function depthParameter({ cycle }: Definition): string {
  return cycle === undefined ? "" : ", depth: number";
}

export function depthCheck(
  printer: Printer,
  { cycle }: Definition,
  giveUp: () => string,
): string[] {
  return cycle === undefined
    ? []
    : [`if (depth > ${printer.runtime("MAX_FAST_DEPTH")}) return ${giveUp()};`];
}
