import { claimsOfKeys } from "../../wire/keys.js";
import { keyOfKeptBody } from "../../wire/objects.js";
import type { EnvelopeBody } from "../../wire/shapes.js";
import { literal, objectLiteral } from "../code/syntax.js";
import { convert, enter, guard, HERE } from "./call.js";
import type { StepContext } from "./call.js";
import { checkTag, claimedKeys, lookUp } from "./keys.js";

export function envelopeStep(context: StepContext, body: EnvelopeBody): string[] {
  return context.direction === "fromJson"
    ? envelopeFromJson(context, body)
    : envelopeToJson(context, body);
}

function envelopeFromJson({ printer, definition }: StepContext, body: EnvelopeBody): string[] {
  const content = (input: string, place: string): string =>
    `return ${convert(printer, body.content, "fromJson", body.hasData ? input : `${input} ?? {}`, place)};`;
  if (body.container !== "object") {
    const tag = { value: body.name, aliases: body.aliases, optional: false };
    if (body.container === "bare")
      return [
        checkTag(printer, tag, "json", HERE),
        `return ${convert(printer, body.content, "fromJson", "{}", HERE)};`,
      ];
    return [
      guard(printer, "isArray", "json"),
      `if (!${printer.call("checkLength", "json", body.hasData ? "2" : "1", "2", HERE)}) return undefined;`,
      enter(printer, "json"),
      checkTag(printer, tag, "json[0]", "at, 0"),
      content("json[1]", "at, 1"),
    ];
  }

  const used = new Set<string>();
  const tags = body.tags.flatMap((tag) => {
    const { lines, value, key } = lookUp(printer, tag.key, used);
    return [...lines, checkTag(printer, tag, value, `at, ${key}`)];
  });
  const { lines, value, key } = lookUp(printer, body.key, used);
  const claimed = (): string =>
    claimedKeys(printer, claimsOfKeys([...body.tags.map((tag) => tag.key), body.key]));
  const others = body.rejectsUnknown
    ? "rejectOtherKeys"
    : printer.contents.scored.has(definition)
      ? "countDropped"
      : undefined;
  // Where the key is the tag, it must be there even without data.
  const needsKey = !body.hasData && body.tags.length === 0;
  return [
    guard(printer, "isObject", "json"),
    enter(printer, "json"),
    ...tags,
    ...lines,
    ...(needsKey
      ? [
          `if (${value} === undefined) return ${printer.call("mismatch", literal("object"), "undefined", `at, ${key}`)};`,
        ]
      : []),
    ...(others ? [`${printer.call(others, "at", claimed())};`] : []),
    content(value, `at, ${key}`),
  ];
}

function envelopeToJson({ printer }: StepContext, body: EnvelopeBody): string[] {
  const content = (key: string): string =>
    convert(
      printer,
      body.content,
      "toJson",
      "value",
      `${printer.call("enter", "value", HERE)}, ${key}`,
    );
  const tags =
    body.container === "object"
      ? body.tags.map(({ key, value }) => [key.name, literal(value)] as const)
      : [];
  const withoutBody = (json: string): string[] => {
    const key = keyOfKeptBody(body);
    if (key === undefined)
      return [`${convert(printer, body.content, "toJson", "value", HERE)};`, `return ${json};`];
    return [
      `const content = ${content(literal(key))};`,
      `if (${printer.call("isObject", "content")} && Object.keys(content).length > 0) return ${objectLiteral([...tags, [key, "content"]])};`,
      `return ${json};`,
    ];
  };
  if (body.container !== "object")
    return body.container === "bare"
      ? withoutBody(literal(body.name))
      : [`return [${literal(body.name)}, ${content("1")}];`];
  if (!body.writesContent) return withoutBody(objectLiteral(tags));
  return [`return ${objectLiteral([...tags, [body.key.name, content(literal(body.key.name))]])};`];
}
