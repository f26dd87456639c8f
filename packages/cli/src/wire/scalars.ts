/** The leaves: what each is in memory and on the wire, and the runtime's steps for it. */
import type * as runtime from "@polycodegen/runtime";
import type { ValueKind } from "../model/model.js";

export type JsonKind = "null" | "boolean" | "number" | "string" | "array" | "object";

export interface Scalar {
  /** Absent when it can be anything. */
  value?: ValueKind[];
  wire?: JsonKind[];
  /** A kind that is read, but never written. */
  alsoReads?: JsonKind;
  /** The JSON text of its empty value. */
  empty?: string;
  fromJson: keyof typeof runtime;
  toJson: keyof typeof runtime;
}

function define<Name extends string>(table: Record<Name, Scalar>): Record<Name, Scalar> {
  return table;
}

export const SCALARS = define({
  string: {
    value: ["string"],
    wire: ["string"],
    empty: '""',
    fromJson: "checkString",
    toJson: "checkString",
  },
  boolean: {
    value: ["boolean"],
    wire: ["boolean"],
    empty: "false",
    fromJson: "checkBoolean",
    toJson: "checkBoolean",
  },
  number: {
    value: ["number"],
    wire: ["number"],
    empty: "0",
    fromJson: "checkNumber",
    toJson: "numberToJson",
  },
  quotedNumber: {
    value: ["number"],
    wire: ["string"],
    empty: '"0"',
    fromJson: "quotedNumberFromJson",
    toJson: "quotedNumberToJson",
  },
  nonFinite: {
    value: ["number"],
    wire: ["number", "string"],
    empty: "0",
    fromJson: "nonFiniteFromJson",
    toJson: "nonFiniteToJson",
  },
  bigint: {
    value: ["bigint"],
    wire: ["string"],
    alsoReads: "number",
    empty: '"0"',
    fromJson: "bigintFromJson",
    toJson: "bigintToJson",
  },
  bareBigint: {
    value: ["bigint"],
    wire: ["number"],
    alsoReads: "string",
    empty: "0",
    fromJson: "bigintFromJson",
    toJson: "bareBigintToJson",
  },
  date: { value: ["Date"], wire: ["string"], fromJson: "dateFromJson", toJson: "dateToJson" },
  naive: { value: ["Date"], wire: ["string"], fromJson: "naiveFromJson", toJson: "naiveToJson" },
  day: { value: ["Date"], wire: ["string"], fromJson: "dayFromJson", toJson: "dayToJson" },
  unix: { value: ["Date"], wire: ["number"], fromJson: "unixFromJson", toJson: "unixToJson" },
  unixMs: { value: ["Date"], wire: ["number"], fromJson: "unixMsFromJson", toJson: "unixMsToJson" },
  quotedUnix: {
    value: ["Date"],
    wire: ["string"],
    fromJson: "quotedUnixFromJson",
    toJson: "quotedUnixToJson",
  },
  quotedUnixMs: {
    value: ["Date"],
    wire: ["string"],
    fromJson: "quotedUnixMsFromJson",
    toJson: "quotedUnixMsToJson",
  },
  base64: {
    value: ["Uint8Array"],
    wire: ["string"],
    empty: '""',
    fromJson: "base64FromJson",
    toJson: "base64ToJson",
  },
  base64url: {
    value: ["Uint8Array"],
    wire: ["string"],
    empty: '""',
    fromJson: "base64FromJson",
    toJson: "base64UrlToJson",
  },
  hex: {
    value: ["Uint8Array"],
    wire: ["string"],
    empty: '""',
    fromJson: "hexFromJson",
    toJson: "hexToJson",
  },
  byteArray: {
    value: ["Uint8Array"],
    wire: ["array"],
    empty: "[]",
    fromJson: "byteArrayFromJson",
    toJson: "byteArrayToJson",
  },
  url: { value: ["URL"], wire: ["string"], fromJson: "urlFromJson", toJson: "urlToJson" },
  regExp: {
    value: ["RegExp"],
    wire: ["string"],
    fromJson: "regExpFromJson",
    toJson: "regExpToJson",
  },
  unknown: { fromJson: "unknownFromJson", toJson: "unknownToJson" },
  exactUnknown: { fromJson: "exactUnknownFromJson", toJson: "exactUnknownToJson" },
  raw: { value: ["string"], fromJson: "rawFromJson", toJson: "rawToJson" },
  never: { value: [], wire: [], fromJson: "checkNever", toJson: "checkNever" },
});

export type ScalarName = keyof typeof SCALARS;
