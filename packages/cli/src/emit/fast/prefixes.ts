/** The text that a value is known to begin or end with. */
import { isRecordBody } from "../../wire/objects.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { ObjectBody, Shape } from "../../wire/shapes.js";
import { hasReader, readableMembers } from "./coverage.js";
import { constantText, envelopeEntries } from "./layout.js";
import type { Order } from "./layout.js";
import { mayBeAbsent, textEntries } from "./read-object.js";

/** Stands for the first character of any number. */
export const NUMBER = "#";
const ANY_VALUE = ['"', "{", "[", "t", "f", "n", NUMBER];

/** Texts of which one starts everything that a shape's reader accepts. */
export function prefixesOf(shape: Shape, orders: readonly Order[], depth = 0): string[] {
  const body = bodyOf(shape);
  if (depth > 6 || !hasReader(shape)) return ANY_VALUE;
  const inner = (child: Shape): string[] => prefixesOf(child, orders, depth + 1);
  const after = (text: string, child: Shape): string[] =>
    bodyOf(child).kind === "object" ? inner(child).map((prefix) => text + prefix) : [text];
  const ofJson = (value: unknown): string =>
    typeof value === "number" ? NUMBER : JSON.stringify(value);
  switch (body.kind) {
    case "scalar":
      return SCALARS[body.scalar].wire?.[0] === "string"
        ? ['"']
        : body.scalar === "boolean"
          ? ["t", "f"]
          : [NUMBER];
    case "choices":
      return body.choices.map(({ wire }) => ofJson(wire));
    case "template":
      return ['"'];
    case "nullable":
    case "orEmpty":
      return ["n", ...inner(body.inner)];
    case "constrained":
    case "box":
    case "instance":
    case "converted":
      return inner(body.inner);
    case "array":
      return ["["];
    case "tuple":
      return [`[${(body.required > 0 && body.items[0] && constantText(body.items[0])) || ""}`];
    case "object":
      return isRecordBody(body) ? ["{"] : orders.flatMap((order) => objectPrefixes(body, order));
    case "envelope": {
      if (body.container !== "object")
        return [body.container === "bare" ? ofJson(body.name) : `[${JSON.stringify(body.name)},`];
      let text = "{";
      for (const entry of envelopeEntries(body)) {
        text += `${text.length > 1 ? "," : ""}${JSON.stringify(entry.key.name)}:`;
        if (entry.role !== "tag") return after(text, body.content);
        text += JSON.stringify(entry.value);
      }
      return [`${text}}`];
    }
    case "union":
      return readableMembers(body).flatMap(inner);
    default:
      return ["{"];
  }
}

function objectPrefixes(body: ObjectBody, order: Order): string[] {
  const entries = textEntries(body, { order });
  let texts = ["{"];
  for (const [index, entry] of entries.entries()) {
    if (entry.role === "flatten" || mayBeAbsent(entry)) return texts;
    texts = texts.map((text) => `${text}${index > 0 ? "," : ""}${JSON.stringify(entry.key.name)}:`);
    const value = entry.role === "tag" ? undefined : bodyOf(entry.shape);
    const wires =
      entry.role === "tag"
        ? [entry.value]
        : value?.kind === "choices"
          ? value.choices.map(({ wire }) => wire)
          : [];
    if (wires.length === 0 || (index > 0 && wires.length > 1)) return texts;
    texts = texts.flatMap((text) => wires.map((wire) => text + JSON.stringify(wire)));
  }
  return texts.map((text) => `${text}}`);
}

/** The tag and brace that end an object whose producer writes its tag last. */
export function suffixOf(shape: Shape, order: Order): string | undefined {
  const body = bodyOf(shape);
  if (body.kind === "instance") return suffixOf(body.inner, order);
  const last = body.kind === "object" ? textEntries(body, { order }).at(-1) : undefined;
  const value =
    last?.role === "tag"
      ? JSON.stringify(last.value)
      : last?.role === "field" && !mayBeAbsent(last)
        ? constantText(last.shape)
        : undefined;
  return value && `:${value}}`;
}
