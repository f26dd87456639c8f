/** The rules that a value must keep beyond its type. */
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
