/** What the runtime's own converters demand of a value, beyond its wire type. */
import { temporalForms } from "@polycodegen/runtime";
import type { Export } from "../../model/model.js";
import type { Schema } from "./combine.js";
import { whole } from "./patterns.js";

/** Of more combinations than this, a schema gives only the range. */
const MOST_LISTED = 64;

const TEMPORAL_FORMATS: Record<string, string> = { Instant: "date-time", PlainDate: "date" };

export function converterSchema({ provider, name, argument }: Export, inner: Schema): Schema {
  if (provider !== "runtime" || !argument || typeof inner !== "object") return true;
  if (Array.isArray(argument)) return inner["type"] === "number" ? flagsSchema(argument) : true;
  const className = argument.members.at(-1) ?? "";
  const form = name === "temporalConverter" && temporalForms()[className];
  if (!form) return true;
  const format = TEMPORAL_FORMATS[className];
  return { ...(format && { format }), pattern: whole([form[0]]) };
}

function flagsSchema(members: readonly number[]): Schema {
  const bits = members.map(BigInt);
  const combinations = new Set([0n]);
  for (const member of bits) {
    for (const known of [...combinations]) combinations.add(known | member);
    if (combinations.size > MOST_LISTED) {
      const all = bits.reduce((sum, each) => (each < 0n ? sum : sum | each), 0n);
      return { multipleOf: 1, minimum: Math.min(0, ...members), maximum: Number(all) };
    }
  }
  return { enum: [...combinations].map(Number).sort((a, b) => a - b) };
}
