/** What the runtime's own converters demand of a value, beyond its wire type. */
import type { Export } from "../../model/model.js";
import { flagsOf, temporalFormOf } from "../../wire/built-in-converters.js";
import type { Schema } from "./combine.js";
import { whole } from "./patterns.js";

/** Of more combinations than this, a schema gives only the range. */
const MOST_LISTED = 64;

export function converterSchema(converter: Export, inner: Schema): Schema {
  const flags = flagsOf(converter);
  // A map's key has the number in a string.
  if (flags)
    return typeof inner === "object" && inner["type"] === "number" ? flagsSchema(flags) : true;
  const [pattern] = temporalFormOf(converter) ?? [];
  // Not the format "date" or "date-time", which have neither six-digit years nor calendars.
  return pattern === undefined || { pattern: whole([pattern]) };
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
