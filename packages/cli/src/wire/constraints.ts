/** The rules that a value must keep beyond its type. */
import * as runtime from "@polycodegen/runtime";
import type { ConstraintName } from "../model/options.js";

export const FORMATS = {
  email: "isEmail",
  uuid: "isUuid",
  uri: "isUri",
  date: "isDate",
  "date-time": "isDateTime",
  ipv4: "isIpv4",
  ipv6: "isIpv6",
} as const;

export type Constraint =
  | { name: "integer" | "uniqueItems" }
  | { name: "pattern"; source: string; flags: string }
  | { name: "format"; format: keyof typeof FORMATS }
  /** `limit` is a number's text. */
  | {
      name: Exclude<ConstraintName, "integer" | "uniqueItems" | "pattern" | "format">;
      limit: string;
    };

/** The least and the most characters or items that the constraints allow. */
export function countsOf(constraints: readonly Constraint[]): [least: number, most: number] {
  const limits = (name: RegExp): number[] =>
    constraints.flatMap((each) => ("limit" in each && name.test(each.name) ? +each.limit : []));
  return [Math.max(0, ...limits(/^min(Length|Items)/)), Math.min(...limits(/^max(Length|Items)/))];
}

export function satisfies(constraint: Constraint, json: unknown): boolean {
  const limit = "limit" in constraint ? Number(constraint.limit) : NaN;
  const size =
    typeof json === "string"
      ? runtime.codePointLength(json)
      : runtime.isArray(json)
        ? json.length
        : 0;
  switch (constraint.name) {
    case "minimum":
      return Number(json) >= limit;
    case "maximum":
      return Number(json) <= limit;
    case "exclusiveMinimum":
      return Number(json) > limit;
    case "exclusiveMaximum":
      return Number(json) < limit;
    case "multipleOf":
      return runtime.isMultipleOf(Number(json), limit);
    case "integer":
      return Number.isInteger(Number(json));
    case "minLength":
    case "minItems":
      return size >= limit;
    case "maxLength":
    case "maxItems":
      return size <= limit;
    case "pattern":
      return new RegExp(constraint.source, constraint.flags).test(String(json));
    case "format":
      return runtime[FORMATS[constraint.format]](String(json));
    case "uniqueItems":
      return !runtime.isArray(json) || runtime.hasUniqueItems(json);
  }
}
