/** Picks one of several readers by a character of the text. The reader then checks all of it. */
import { hasReader, isRecordBody, readableMembers } from "../../plan/fast.js";
import { bodyOf } from "../../plan/plan.js";
import type { ObjectBody, Shape } from "../../plan/plan.js";
import { SCALARS } from "../../plan/scalars.js";
import type { Printer } from "../printer.js";
import { literal } from "../syntax.js";
import { constantText, envelopeEntries } from "./layout.js";
import type { Order } from "./layout.js";
import { mayBeAbsent, textEntries } from "./read-object.js";

/** Stands for the first character of any number. */
const NUMBER = "#";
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

export interface Option {
  prefixes: string[];
  /** The call, and the function by itself. */
  call(): string;
  reader(): string;
}

/** `otherwise` is the expression for text that no option begins like. */
export function printChoice(
  printer: Printer,
  options: readonly Option[],
  otherwise: () => string,
  depth: string[],
): string[] {
  const branch = (group: readonly Option[], isTop: boolean): string[] => {
    const offset = bestOffset(group) ?? (isTop ? 0 : undefined);
    if (offset === undefined) {
      const [only] = group;
      return [
        `return ${only && group.length === 1 ? only.call() : printer.call("readFirst", "input", `[${group.map((each) => each.reader()).join(", ")}]`, ...depth)};`,
      ];
    }
    const cases = new Map<string, { chars: string[]; lines: string[] }>();
    for (const [char, members] of splitAt(group, offset)) {
      const lines = branch(members, false);
      const key = lines.join("\n");
      cases.set(key, {
        chars: [
          ...(cases.get(key)?.chars ?? []),
          ...(char === NUMBER && offset === 0 ? "-0123456789" : [char]),
        ],
        lines,
      });
    }
    const printed = [...cases.values()].map(
      ({ chars, lines }) =>
        `${chars.map((char) => `case ${literal(char)}:`).join("\n")}\n${lines.join("\n")}`,
    );
    return [
      `switch (${printer.call("peek", "input", String(offset))}) {\n${printed.join("\n")}\n}`,
      isTop ? `return ${otherwise()};` : "break;",
    ];
  };
  return branch(options, true);
}

function splitAt(options: readonly Option[], offset: number): Map<string, Option[]> {
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    for (const char of new Set(option.prefixes.map((prefix) => prefix.charAt(offset))))
      groups.set(char, [
        ...(groups.get(char) ?? []),
        { ...option, prefixes: option.prefixes.filter((prefix) => prefix.charAt(offset) === char) },
      ]);
  }
  return groups;
}

/** The first place where the texts differ. It stays the same for most changes to the members. */
function bestOffset(options: readonly Option[]): number | undefined {
  const prefixes = options.flatMap((option) => option.prefixes);
  const length = Math.min(...prefixes.map((prefix) => prefix.length));
  for (let offset = 0; options.length > 1 && offset < length; offset++)
    if (new Set(prefixes.map((prefix) => prefix.charAt(offset))).size > 1) return offset;
  return undefined;
}
