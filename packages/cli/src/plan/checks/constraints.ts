/** Rules for the constraint tags. A dependency's are often meant for other tools, and pass in silence. */
import {
  constrainedKindOf,
  constrainedKindsOf,
  isImplied,
  parseConstraint,
  suits,
} from "../lower/constraints.js";
import type { Rule } from "./report.js";

export const constraintSuitsType: Rule<"constraint"> = ({ tag, types }, report) => {
  if (tag.inDependency || tag.mayBeIdle) return;
  if (types.some((type) => suits(tag, type) || isImplied(tag, type))) return;
  const kinds = `a ${constrainedKindsOf(tag.name).join(" or ")}`.replace("a array", "an array");
  report.warn(
    tag.span,
    `@${tag.name} is not checked: it applies only to ${kinds}`,
    "Remove it, or move it to a type of that kind.",
  );
};

export const constraintIsWellFormed: Rule<"constraint"> = ({ tag, types }, report) => {
  for (const type of tag.inDependency ? [] : types) {
    const subject = constrainedKindOf(type);
    const parsed = subject && suits(tag, type) ? parseConstraint(tag, subject) : undefined;
    if (parsed && "problem" in parsed)
      report.warn(tag.span, `@${tag.name} is not checked: ${parsed.problem}`, parsed.fix);
  }
};
