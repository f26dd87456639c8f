import type { Locator } from "../../wire/dispatch.js";
import { claimsOfKeys } from "../../wire/keys.js";
import type { CatchAllBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { list, literal, objectLiteral } from "../code/syntax.js";
import { convert, enter, guard, HERE } from "./call.js";
import type { StepContext } from "./call.js";
import { tagExpression } from "./dispatch.js";
import { claimedKeys } from "./keys.js";

export function catchAllStep({ printer, direction }: StepContext, body: CatchAllBody): string[] {
  if (direction === "fromJson") return catchAllFromJson(printer, body);
  return body.raw === undefined ? rebuild(printer, body) : writeRaw(printer, body, body.raw);
}

/** Whether reading gives the same value whatever the JSON is: a bare name, of which nothing is kept. */
export function ignoresJson(body: CatchAllBody): boolean {
  const keepsNothing =
    !body.hasData && body.raw === undefined && body.tags.every(({ field }) => !field);
  return keepsNothing && !containerTest(body) && body.place.at !== "inline";
}

/** Where a tag's faults are reported. */
function placeOf(locator: Locator): string {
  return locator.at === "key"
    ? `at, ${literal(locator.key.name)}`
    : locator.at === "keyed"
      ? `at, ${literal(locator.key)}`
      : locator.at === "first"
        ? "at, 0"
        : HERE;
}

function tagOf(printer: Printer, locator: Locator): string {
  if (locator.at !== "soleKey") return tagExpression(printer, locator, "json", []);
  return `${printer.call("isObject", "json")} ? ${printer.call("soleKey", "json")} : json`;
}

function containerTest({ place, tags }: CatchAllBody): "isArray" | "isObject" | undefined {
  // An `external` member can be a bare name.
  return tags[0]?.locator.at === "soleKey"
    ? undefined
    : place.at === "second"
      ? "isArray"
      : "isObject";
}

function catchAllFromJson(printer: Printer, body: CatchAllBody): string[] {
  const { tags, place, content, hasData, raw } = body;
  const [first] = tags as [CatchAllBody["tags"][number]];
  const test = containerTest(body);
  const tagKeys = claimsOfKeys(
    tags.flatMap(({ locator }) => (locator.at === "key" ? [locator.key] : [])),
  );
  const source = (): [input: string, place: string] => {
    if (place.at === "inline")
      return [printer.call("omitKeys", "json", claimedKeys(printer, tagKeys)), HERE];
    if (!hasData) return ["{}", HERE];
    if (place.at === "key") return [printer.get("json", place.key), `at, ${literal(place.key)}`];
    return place.at === "second"
      ? ["json[1]", "at, 1"]
      : [`${printer.call("nestedTag", "json", "[String(tag)]")} ?? {}`, "at, String(tag)"];
  };
  const [input, where] = source();
  const own = [
    ...tags.flatMap(({ locator, field }, index) =>
      field
        ? [
            [
              field.name,
              convert(
                printer,
                field.shape,
                "fromJson",
                index === 0 ? "tag" : tagOf(printer, locator),
                placeOf(locator),
              ),
            ] as const,
          ]
        : [],
    ),
    ...(raw === undefined ? [] : [[raw, printer.call("fallbackFromJson", "json", HERE)] as const]),
  ];
  const usesPlace =
    where !== HERE || tags.some(({ locator, field }) => field && placeOf(locator) !== HERE);
  return [
    ...(test ? [guard(printer, test, "json")] : []),
    ...(usesPlace ? [enter(printer, "json")] : []),
    ...(first.field || (hasData && place.at === "tag")
      ? [`const tag = ${tagOf(printer, first.locator)};`]
      : []),
    `return ${printer.call("assignFields", objectLiteral(own), convert(printer, content, "fromJson", input, where))};`,
  ];
}

function knownOf(printer: Printer, { known }: CatchAllBody): string {
  return printer.constant("known", "Tags", `[${known.map(list).join(", ")}]`);
}

function writeRaw(printer: Printer, body: CatchAllBody, raw: string): string[] {
  const test = containerTest(body);
  const isUnknown = printer.call(
    "areUnknownTags",
    knownOf(printer, body),
    `[${body.tags.map(({ locator }) => tagOf(printer, locator)).join(", ")}]`,
  );
  const isForeign = `(json) => ${test ? `${printer.call(test, "json")} && ` : ""}${isUnknown}`;
  return [
    guard(printer, "isObject", "value"),
    `return ${printer.call("fallbackToJson", printer.get("value", raw), isForeign, HERE)};`,
  ];
}

function rebuild(printer: Printer, body: CatchAllBody): string[] {
  const { place, content, hasData } = body;
  const used = new Set<string>();
  const tags = body.tags.map(({ locator, field }) => {
    const value = field
      ? convert(printer, field.shape, "toJson", printer.get("value", field.name), placeOf(locator))
      : "undefined";
    return { locator, value, variable: printer.scope.local(field?.name ?? "tag", used) };
  });
  const [{ variable: tag, locator: first }] = tags as [(typeof tags)[number]];
  const keys = tags.flatMap(({ locator, variable }) =>
    locator.at === "key"
      ? [[locator.key.name, variable] as const]
      : locator.at === "keyed"
        ? [[locator.key, variable] as const]
        : [],
  );
  const contentAt = (where: string): string => convert(printer, content, "toJson", "value", where);
  const result = (): string[] => {
    if (place.at === "inline")
      return [
        `const json = ${objectLiteral(keys)};`,
        `${printer.call("flattenInto", "json", contentAt(HERE), list(keys.map(([name]) => name)), "at")};`,
        "return json;",
      ];
    if (place.at === "second") return [`return [${tag}, ${contentAt("at, 1")}];`];
    if (place.at === "key")
      return [
        `return ${objectLiteral(hasData ? [...keys, [place.key, contentAt(`at, ${literal(place.key)}`)]] : keys)};`,
      ];
    if (!hasData && first.at === "soleKey") return [`return ${tag};`];
    return [
      `const name = String(${tag});`,
      `return { ${keys.map(([name]) => `[${literal(name)}]: name, `).join("")}[name]: ${contentAt("at, name")} };`,
    ];
  };
  return [
    guard(printer, "isObject", "value"),
    ...(hasData || first.at !== "soleKey" ? [enter(printer, "value")] : []),
    ...tags.map(({ variable, value }) => `const ${variable} = ${value};`),
    `${printer.call("checkUnknownTags", knownOf(printer, body), `[${tags.map(({ variable }) => variable).join(", ")}]`, placeOf(first))};`,
    ...result(),
  ];
}
