/** Rules for any type, wherever it stands. */
import { isInstalled } from "../../files/paths.js";
import { MEMBER_OPTIONS, UNION_OPTIONS } from "../../model/options.js";
import { isLiteral } from "../lower/choices.js";
import { allowsUndefined, membersOf, takesUnionOptions } from "../resolve/members.js";
import type { Resolved } from "../state/resolved.js";
import type { Rule } from "./report.js";

export const hasJsonForm: Rule<"type"> = ({ type, context }, report) => {
  if (type.kind !== "unsupported") return;
  report.error(
    type.span && !isInstalled(type.span.file) ? type.span : context.span,
    `${context.path.replace(/(\.\w+)\1{2,}$/, "$1…")}: ${type.problem}`,
    (context.inDependency && type.fixInDependency) || type.fix,
  );
};

export const unionOptionsHaveUnion: Rule<"type"> = (resolved, report) => {
  const { options, spans, context } = resolved;
  for (const name of UNION_OPTIONS)
    if (options[name] !== undefined && !takesUnionOptions(resolved))
      report.error(
        spans[name],
        `"${name}" is an option of unions, and ${context.path} is not a union`,
        "Remove it, or put it on the union that has this type as a member.",
      );
};

export const removedHasObject: Rule<"type"> = (resolved, report, planner) => {
  const takesIt = ({ type }: Resolved): boolean =>
    ["object", "wrapped", "unsupported"].includes(type.kind);
  if (resolved.options.removed && !membersOf(planner, resolved).some(takesIt))
    report.error(
      resolved.spans.removed,
      `"removed" lists the keys of an object, and ${resolved.context.path} is not one`,
      "Move it to the object that had those keys.",
    );
};

export const valueIsNotUndefined: Rule<"value"> = ({ resolved }, report, planner) => {
  if (!allowsUndefined(planner, resolved)) return;
  const { span, path, inDependency } = resolved.context;
  const problem = `${path}: undefined has no JSON form, except as an absent key`;
  if (!inDependency) return report.error(span, problem, "Use null here.");
  report.warn(
    span,
    `${problem}, so it is left out`,
    "Declare that field again in a type of your own, without undefined; or leave it out with Omit.",
  );
};

export const memberOptionsHaveUnion: Rule<"value"> = ({ written, resolved }, report) => {
  if (written.kind !== "annotated" || isLiteral(resolved)) return;
  for (const name of MEMBER_OPTIONS) {
    const isIdle = name !== "transparent" || resolved.type.kind !== "object";
    if (isIdle && written.annotations.options[name] !== undefined)
      report.error(
        written.annotations.spans[name],
        `"${name}" is an option of a union's members, and ${resolved.context.path} is not one`,
        "Remove it, or move it before the field's name.",
      );
  }
};
