/** Stands in for a type that has no JSON form. It is an error only if the plan comes to use it. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type { Type } from "../../model/model.js";

export function unsupported(problem: string, fix: string, span?: Span): Type {
  return { kind: "unsupported", problem, fix, ...(span && { span }) };
}

/** For what is as often a handle as it is data, and so may be left out. `advice` offers a converter. */
export function skippable(problem: string, advice?: string): Type {
  const withConverter = "with /** @json with=<converter> */.";
  return {
    kind: "unsupported",
    problem,
    fix: advice
      ? `${advice}\nOr leave the field out with /** @json skip */.`
      : `Leave the field out with /** @json skip */, or convert it ${withConverter}`,
    fixInDependency: advice
      ? `${advice}\nOr leave the field out with Omit.`
      : `Leave the field out with Omit, or declare it again in a type of your own, ${withConverter}`,
  };
}
