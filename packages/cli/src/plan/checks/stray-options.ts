/** Rules for a computed type that its source's inherited options reach less far, or further, than there. */
import type { Model, Type } from "../../model/model.js";
import type { Options } from "../../model/options.js";
import { lowerPresent } from "../lower/lower.js";
import { inherit } from "../options/inherited.js";
import type { Inherited } from "../options/inherited.js";
import type { Subjects } from "../state/subjects.js";
import { formsDiffer } from "./forms.js";
import type { Lowering } from "./forms.js";
import type { Rule } from "./report.js";

export const extractedHasSameForm: Rule<"extracted"> = (subject, report, { model }) => {
  const missed = optionsThatMatter(model, subject);
  if (missed)
    report.warn(
      subject.span,
      `this type is made from ${subject.from}, but without the ${missed} that applies there`,
      "Set that here too, or set here the value that it should have instead.",
    );
};

export const argumentsHaveSameForm: Rule<"copiedArguments"> = (subject, report, { model }) => {
  const { from, span } = subject;
  const reaching = optionsThatMatter(model, subject);
  if (reaching)
    report.warn(
      span,
      `in this copy of ${from}, its ${reaching} reaches the type arguments, which in ${from} itself it does not`,
      "Set that here too; or set on the argument's type the value that it should keep.",
    );
};

/** Lists those that are not in force anyway, and would change one of the types. */
function optionsThatMatter(
  model: Model,
  { types, options, outer: { context } }: Subjects["extracted"],
): string {
  const formUnder =
    (type: Type, option: Options): Lowering =>
    (planner) => {
      const inside = { ...context, options: inherit(context.options, option) };
      const inner = lowerPresent(planner, type, inside);
      return planner.define("root", { span: context.span }, () => ({ kind: "alias", inner }));
    };
  const changes = (option: Options): boolean =>
    types.some((type) =>
      formsDiffer([model, formUnder(type, {})], [model, formUnder(type, option)]),
    );
  return (Object.keys(options) as (keyof Inherited)[])
    .filter((name) => options[name] !== context.options[name] && changes({ [name]: options[name] }))
    .map((name) => `${name}=${options[name]}`)
    .join(" ");
}
