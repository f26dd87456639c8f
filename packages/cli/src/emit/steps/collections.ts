import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Shape, TupleBody } from "../../wire/shapes.js";
import { isPlainScalar } from "../../wire/verbatim.js";
import { block, branch } from "../code/syntax.js";
import { convert, enter, guard, HERE, INPUT } from "./call.js";
import type { StepContext } from "./call.js";

/** `-0` passes for the literal `0`, and must become it. */
function staysAsParsed(element: Shape): boolean {
  const body = bodyOf(element);
  const hasZero = body.kind === "choices" && body.choices.some(({ value }) => value === 0);
  return isPlainScalar(element) && !hasZero;
}

export function arrayStep(
  { printer, direction }: StepContext,
  { element, collection }: Extract<Body, { kind: "array" }>,
): string[] {
  const input = INPUT[direction];
  if (direction === "toJson" && collection !== "array") {
    return [
      guard(printer, collection === "Set" ? "isSet" : "isMap", input),
      enter(printer, input),
      `return Array.from(value, (item, index) => ${convert(printer, element, direction, "item", "at, index")});`,
    ];
  }
  if (direction === "fromJson" && collection === "array" && staysAsParsed(element)) {
    const check = convert(printer, element, direction, "json[index]", "at, index");
    return [
      guard(printer, "isArray", input),
      enter(printer, input),
      `for (let index = 0; index < json.length; index++) ${check};`,
      "return json;",
    ];
  }
  return [
    guard(printer, "isArray", input),
    enter(printer, input),
    `const items = new Array<unknown>(${input}.length);`,
    `for (let index = 0; index < items.length; index++) items[index] = ${convert(printer, element, direction, `${input}[index]`, "at, index")};`,
    `return ${collectItems(printer, collection, element, "items")};`,
  ];
}

/** Whether a value may be one that engines hash badly: a very long string, or a big integer. */
function mayCollide(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "scalar") return body.scalar !== "number" && body.scalar !== "boolean";
  return !["choices", "object", "array", "tuple", "map", "instance"].includes(body.kind);
}

/** The same for a key that was an object's, where `JSON.parse` has hashed each string already. */
function mayCollideAsKey(shape: Shape): boolean {
  const body = bodyOf(shape);
  return mayCollide(shape) && !(body.kind === "scalar" && body.scalar === "string");
}

export function collectItems(
  printer: StepContext["printer"],
  collection: "array" | "Set" | "Map",
  element: Shape,
  items: string,
  place = (): string => HERE,
): string {
  if (collection === "array") return items;
  if (collection === "Map") return printer.call("mapFromPairs", items, place());
  return mayCollide(element) ? printer.call("setFromItems", items, place()) : `new Set(${items})`;
}

export function tupleStep(
  { printer, direction }: StepContext,
  { items, required, rest, tail }: TupleBody,
): string[] {
  const input = INPUT[direction];
  const itemAt = (shape: TupleBody["items"][number], index: string): string =>
    convert(printer, shape, direction, `${input}[${index}]`, `at, ${index}`);
  const most = rest ? "Infinity" : String(items.length);
  const lines = [
    guard(printer, "isArray", input),
    `if (!${printer.call("checkLength", input, String(required + tail.length), most, HERE)}) return undefined;`,
  ];
  if (items.length === 0 && !rest) return [...lines, "return [];"];
  lines.push(enter(printer, input));
  const head = `[${items
    .slice(0, required)
    .map((shape, index) => itemAt(shape, String(index)))
    .join(", ")}]`;
  if (required === items.length && !rest) return [...lines, `return ${head};`];

  // In memory, an optional item can be there and `undefined`, which is fine at the end only.
  const isThere = (index: number): string =>
    direction === "fromJson"
      ? `json.length > ${index}`
      : `value.some((item, index) => index >= ${index} && item !== undefined)`;
  const end = tail.length > 0 ? `${input}.length - ${tail.length}` : `${input}.length`;
  return [
    ...lines,
    `const items: unknown[] = ${head};`,
    ...items.flatMap((shape, index) =>
      index < required ? [] : `if (${isThere(index)}) items.push(${itemAt(shape, String(index))});`,
    ),
    ...(rest
      ? [
          branch(`for (let index = ${items.length}; index < ${end}; index++)`, [
            `items.push(${itemAt(rest, "index")});`,
          ]),
        ]
      : []),
    ...tail.map(
      (shape, index) => `items.push(${itemAt(shape, `${input}.length - ${tail.length - index}`)});`,
    ),
    "return items;",
  ];
}

export function mapStep(
  { printer, definition, direction }: StepContext,
  { key, value }: Extract<Body, { kind: "map" }>,
): string[] {
  if (direction === "fromJson") {
    const entry = `${convert(printer, key, direction, "name", "at, name")}, ${convert(printer, value, direction, "json[name]", "at, name")}`;
    const [start, add, result] = mayCollideAsKey(key)
      ? [
          "pairs: unknown[] = []",
          `pairs.push([${entry}])`,
          printer.call("mapFromPairs", "pairs", HERE),
        ]
      : ["value = new Map<unknown, unknown>()", `value.set(${entry})`, "value"];
    return [
      guard(printer, "isObject", "json"),
      enter(printer, "json"),
      `const ${start};`,
      `for (const name of Object.keys(json)) ${add};`,
      ...(printer.contents.scored.has(definition)
        ? [`${printer.call("noteOpenKeys", "at", "[]")};`]
        : []),
      `return ${result};`,
    ];
  }
  const item = convert(printer, value, direction, "item", "at, name");
  const store =
    key.kind === "scalar" && SCALARS[key.scalar].value?.includes("Date")
      ? printer.call("setDateKey", "json", "name", item, "at")
      : printer.call("setOwn", "json", "name", item);
  return [
    guard(printer, "isMap", "value"),
    enter(printer, "value"),
    `const json: ${printer.runtime("Fields")} = {};`,
    block("for (const [index, item] of value)", [
      `const name = ${convert(printer, key, direction, "index", "at, String(index)")};`,
      `if (typeof name === "string") ${store};`,
    ]),
    "return json;",
  ];
}
