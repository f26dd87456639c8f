/** Stands in for a type that has no JSON form. It is an error only if the plan comes to use it. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type { Type } from "../../model/model.js";

export function unsupported(problem: string, fix: string, span?: Span): Type {
  return { kind: "unsupported", problem, fix, ...(span && { span }) };
}

export const SKIP_OR_CONVERT =
  "Leave the field out with /** @json skip */, or convert it with /** @json with=<converter> */.";
