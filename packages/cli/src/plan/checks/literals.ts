/** Rules for literals and enums. */
import type { Annotations } from "../../model/model.js";
import type { WireLiteral } from "../../wire/shapes.js";
import { choiceOf, enumOptionsOf, hasIdleName, optionsOf } from "../lower/choices.js";
import type { LiteralMember } from "../state/resolved.js";
import type { Rule } from "./report.js";

function spansOf({ type, spans }: LiteralMember): Annotations["spans"] {
  return type.kind === "enumMember" ? { ...type.annotations.spans, ...spans } : spans;
}

export const enumNamesAreWritten: Rule<"literal"> = (member, report, planner) => {
  const { type, context } = member;
  if (type.kind !== "enumMember") return;
  const declaration = planner.declaration(type.owner);
  if (enumOptionsOf(declaration, context).enum === "name") return;
  const { annotations, name } = declaration;
  const span = annotations.options.renameVariants
    ? annotations.spans.renameVariants
    : hasIdleName(member) && (type.annotations.spans.name ?? type.annotations.spans.alias);
  if (span)
    report.warn(
      span,
      `this has no effect where ${name} is written by value`,
      `Add enum=name to ${name}.`,
    );
};

export const bigintFitsNumber: Rule<"literal"> = ({ type: { value }, context }, report) => {
  if (typeof value !== "bigint" || context.options.bigint !== "number") return;
  if (!Number.isSafeInteger(Number(value)))
    report.error(
      context.span,
      `${context.path}: the literal ${value}n is too large to be matched under bigint=number`,
      "Use the type bigint here, or set bigint=string.",
    );
};

export const wireValuesDiffer: Rule<"choices"> = ({ members, rule, span }, report, planner) => {
  const owners = new Map<WireLiteral, unknown>();
  for (const member of members.length > 1 ? members : []) {
    const { value, wire, aliases } = choiceOf(planner, member, rule);
    for (const each of [wire, ...aliases]) {
      if (owners.has(each) && owners.get(each) !== value)
        report.error(
          spansOf(member).name ?? spansOf(member).alias ?? span,
          `two values are both ${JSON.stringify(each)} on the wire`,
          "Give one of them another name=.",
        );
      owners.set(each, value);
    }
  }
};

export const oneChoiceIsFallback: Rule<"choices"> = ({ members }, report) => {
  const [first, ...others] = members.filter((member) => optionsOf(member).fallback);
  for (const other of others)
    if (other.type.value !== first?.type.value)
      report.error(
        spansOf(other).fallback,
        "only one member can be the fallback",
        "Remove one of them.",
      );
};
