/** Reads scalars, with the runtime's own steps, and literals. */
import * as runtime from "@polycodegen/runtime";
import type { Literal } from "../../model/model.js";
import { SCALARS } from "../scalars.js";
import type { ScalarName } from "../scalars.js";
import { scalar } from "../shapes.js";
import type { Body, ChoicesShape, Restored } from "../shapes.js";
import { integer, isJsonArray, isJsonObject, kindOf, textOf } from "./json.js";
import type { Json } from "./json.js";
import { readingOf, refusal } from "./reading.js";
import type { Leaf, Part, Read, Reading } from "./reading.js";
import { isUnheardOf } from "./unheard-of.js";

export function readScalar(name: ScalarName, json: Json, read: Read): Reading {
  if (name === "raw") return readingOf(json, { leaf: leafOf(textOf(json)) });
  if (name === "unknown" || name === "exactUnknown") return readUnknown(name, json, read);
  const { fromJson, toJson, wire = [], alsoReads } = SCALARS[name];
  const place = runtime.rootPlace();
  // Generated code reads long integers from the text, which there is none of here.
  const exact = fromJson === "bigintFromJson" ? String : Number;
  const input = typeof json === "bigint" ? exact(json) : json;
  const value = (runtime[fromJson] as runtime.Step)(input, place, 0);
  const [issue] = place.run.issues;
  if (issue) {
    const hasKind = [...wire, alsoReads].some((kind) => kind === kindOf(json));
    const expected = /expected (.*?)(?:, got .*)?$/.exec(issue.message)?.[1] ?? "another value";
    return refusal(json, hasKind ? "value" : "kind", withArticle(expected));
  }
  const written =
    name === "bareBigint"
      ? integer(value as bigint)
      : ((runtime[toJson] as runtime.Step)(value, place, 0) as Json | undefined);
  const isForeign = written === undefined || textOf(written) !== textOf(json);
  return readingOf(json, { leaf: leafOf(value), isForeign });
}

function readUnknown(name: "unknown" | "exactUnknown", json: Json, read: Read): Reading {
  if (name === "unknown" && typeof json === "bigint")
    return readingOf(json, { leaf: leafOf(Number(json)), isForeign: true });
  if (!isJsonArray(json) && !isJsonObject(json)) return readingOf(json, { leaf: leafOf(json) });
  const shape = scalar(name);
  const parts = Object.entries(json).map(([key, item], index): [string | number, Part] => [
    isJsonArray(json) ? index : key,
    { role: isJsonArray(json) ? "item" : "entry", shape, reading: read(shape, item) },
  ]);
  return readingOf(json, { parts: new Map(parts) });
}

export function readChoice(
  { choices, fallback, keepsUnknown, label }: ChoicesShape,
  json: Json,
): Reading {
  const known = choices.flatMap(({ wire, aliases }) => [wire, ...aliases]);
  const hasKind = known.some((each) => kindOf(each) === kindOf(json));
  const exact = choices.find(({ wire, aliases }) =>
    [wire, ...aliases].some((each) => each === json),
  );
  if (keepsUnknown && runtime.isNewTag(known, json) && !choices.some(({ value }) => value === json))
    return readingOf(json, {
      leaf: leafOf(json),
      fallback: "keeps",
      isForeign: !isUnheardOf(json),
    });
  const choice =
    exact ??
    (hasKind && json !== null ? choices.find(({ value }) => value === fallback) : undefined);
  if (!choice)
    return refusal(json, hasKind ? "member" : "kind", oneOf(choices.map(({ wire }) => wire)));
  return readingOf(json, {
    leaf: { ...leafOf(choice.value), choice: { label, member: choice.member, among: choices } },
    isForeign: choice.wire !== json,
    ...(!exact && { fallback: "loses" }),
  });
}

export function readTemplate(
  { texts, holes }: Extract<Body, { kind: "template" }>,
  json: Json,
): Reading {
  if (runtime.matchesTemplate(json, texts, holes)) return readingOf(json, { leaf: leafOf(json) });
  const spelt = texts.reduce((text, part, index) => `${text}\${${holes[index - 1]}}${part}`);
  return refusal(
    json,
    typeof json === "string" ? "value" : "kind",
    `a string like ${textOf(spelt)}`,
  );
}

export function leafOf(value: unknown): Leaf {
  if (typeof value === "number")
    return { kind: "number", text: String(Number.isInteger(value) ? BigInt(value) : value) };
  if (typeof value !== "object" || value === null)
    return { kind: value === null ? "null" : typeof value, text: String(value) };
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (value instanceof Date) return { kind, text: value.toISOString() };
  const text = value instanceof Uint8Array ? `[${value.join()}]` : (value as URL).toString();
  return { kind, text };
}

/** A numeric enum's member goes by its name, since its number shifts when another is added. */
export function markOf(
  name: string,
  { value, member }: Pick<Restored, "value" | "member">,
): string {
  return `${name}: ${(typeof value === "number" ? member : undefined) ?? textOf(value)}`;
}

export function oneOf(values: readonly Literal[]): string {
  const shown = values.slice(0, 8).map(textOf).join(", ");
  return values.length === 1 ? shown : `one of ${shown}${values.length > 8 ? ", …" : ""}`;
}

export function withArticle(words: string): string {
  if (!/^(?:string|number|boolean|array|object)$/.test(words)) return words;
  return `${/^[ao]/.test(words) ? "an" : "a"} ${words}`;
}
