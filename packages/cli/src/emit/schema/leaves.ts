import { openKindsOf } from "../../wire/dispatch.js";
import type { ScalarName } from "../../wire/scalars.js";
import type { ChoicesShape } from "../../wire/shapes.js";
import { allOf, anyOf, not, oneOfValues } from "./combine.js";
import type { Keywords, Schema } from "./combine.js";
import { INTEGER, NUMBER, whole } from "./patterns.js";

const DAY = "[0-9]{4}-[0-9]{2}-[0-9]{2}";
const HOUR = "(?:[01][0-9]|2[0-3])";
const LOCAL_TIME = `${DAY}[Tt ]${HOUR}:[0-5][0-9](?::(?:[0-5][0-9]|60)(?:\\.[0-9]+)?)?`;
const OFFSET = `(?:[Zz]|[+-]${HOUR}(?::?[0-5][0-9])?)`;
const DIGIT = "[A-Za-z0-9+/_-]";
const BASE64 = `(?:${DIGIT}{4})*(?:${DIGIT}{2}(?:==)?|${DIGIT}{3}=?)?`;

function text(pattern: string, more: Keywords = {}): Keywords {
  return { type: "string", ...more, pattern: whole([pattern]) };
}

function unixTime(unitMs: number): Schema {
  return {
    type: "number",
    minimum: Date.parse("0000-01-01T00:00:00Z") / unitMs,
    exclusiveMaximum: Date.UTC(10_000, 0) / unitMs,
  };
}

export const QUOTED_INTEGER = text(INTEGER);
export const NON_FINITE = oneOfValues(["NaN", "Infinity", "-Infinity"]);

export const SCALAR_SCHEMAS: Record<ScalarName, Schema> = {
  string: { type: "string" },
  boolean: { type: "boolean" },
  number: { type: "number" },
  quotedNumber: text(NUMBER),
  nonFinite: anyOf({ type: "number" }, NON_FINITE),
  bigint: anyOf(QUOTED_INTEGER, { type: "integer" }),
  bareBigint: anyOf({ type: "integer" }, QUOTED_INTEGER),
  date: text(LOCAL_TIME + OFFSET, { format: "date-time" }),
  naive: text(`${LOCAL_TIME}${OFFSET}?`),
  day: text(DAY, { format: "date" }),
  unix: unixTime(1000),
  unixMs: unixTime(1),
  quotedUnix: text(NUMBER),
  quotedUnixMs: text(NUMBER),
  base64: text(BASE64, { contentEncoding: "base64" }),
  base64url: text(BASE64, { contentEncoding: "base64url" }),
  hex: text("(?:[0-9a-fA-F]{2})*", { contentEncoding: "base16" }),
  byteArray: { type: "array", items: { type: "integer", minimum: 0, maximum: 255 } },
  // Not the format "uri", which forbids characters that an `href` can hold, such as "|".
  url: { type: "string", pattern: "^[A-Za-z][A-Za-z0-9+.-]*:" },
  regExp: text("/[\\s\\S]+/[dgimsuvy]*"),
  unknown: true,
  exactUnknown: true,
  raw: true,
  never: false,
};

export function choicesSchema({ choices, fallback, keepsUnknown }: ChoicesShape): Schema {
  const values = choices.flatMap(({ wire, aliases }) => [wire, ...aliases]);
  if (keepsUnknown) {
    const inMemory = choices.flatMap(({ value }) => (typeof value === "bigint" ? [] : [value]));
    const reserved = inMemory.filter((value) => !values.includes(value));
    const kinds = anyOf(...openKindsOf(values).map((type) => ({ type })));
    return anyOf(oneOfValues(values), allOf(kinds, not(oneOfValues(reserved))));
  }
  const others = fallback === undefined ? [] : values.filter((value) => value !== null);
  return anyOf(oneOfValues(values), ...others.map((value) => ({ type: typeof value })));
}
