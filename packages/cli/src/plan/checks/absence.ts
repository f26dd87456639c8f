/** Rules for what an absent key reads as: `default=` and `omitEmpty`. */
import type { Span } from "../../diagnostics/diagnostic.js";
import { accepts } from "../../wire/accepts.js";
import { bodyOf } from "../../wire/shapes.js";
import type { FieldEntry, Shape } from "../../wire/shapes.js";
import type { Report, Rule } from "./report.js";

function checkDefault(report: Report, name: string, shape: Shape, text: string, span?: Span): void {
  if (!accepts(shape, text))
    report.error(
      span,
      `default=${text} is not a valid wire value for ${name}`,
      "Write it as the JSON that this field is read from.",
    );
}

export const defaultIsValid: Rule<"finishedField"> = ({ entry, field }, report) => {
  const { options, property } = field;
  if (typeof options.default === "string")
    checkDefault(
      report,
      entry.name,
      entry.shape,
      options.default,
      property.annotations.spans.default,
    );
};

export const skippedDefaultsAreValid: Rule<"finishedObject"> = ({ unread }, report) => {
  for (const { name, shape, json, span } of unread)
    if (shape) checkDefault(report, name, shape, json, span);
};

function whyOmittedIsLost({ shape, omitted, absent }: FieldEntry): [string, string] | undefined {
  const [empty] = omitted;
  if (bodyOf(shape).kind === "argument")
    return ["the empty value of a type parameter is not known", "Make the field optional."];
  if (empty === undefined)
    return ["its type has no empty value", "Remove omitEmpty, or make the field optional."];
  if (omitted.length > 1)
    return [
      `an absent key could stand for ${omitted.join(" or ")}`,
      "Make the field optional, or give it a type with one empty value.",
    ];
  if (absent !== undefined && JSON.stringify(JSON.parse(absent)) !== empty)
    return [
      `${empty} would be left out, and read back as default=${absent}`,
      "Remove one of the two options.",
    ];
  return undefined;
}

export const omittedReadsBack: Rule<"finishedField"> = ({ entry, field }, report) => {
  const mustReadBack = entry.presence === "required" || entry.absent !== undefined;
  const [problem, fix = ""] =
    (field.options.omitEmpty && mustReadBack && whyOmittedIsLost(entry)) || [];
  if (problem)
    report.error(
      field.property.annotations.spans.omitEmpty,
      `omitEmpty cannot work on ${entry.name}: ${problem}`,
      fix,
    );
};

const EMPTY_EXPRESSION =
  /^(?:undefined|null|false|0n?|""|''|\[\]|\{\}|new (?:Map|Set)(?:<.*>)?\(\))$/;

/** An absent key leaves an optional field as the class initializes it. */
export const omittedIsInitial: Rule<"finishedField"> = ({ entry, field }, report) => {
  const { initializer, annotations } = field.property;
  if (!field.options.omitEmpty || entry.presence !== "optional" || entry.absent !== undefined)
    return;
  if (initializer !== undefined && !EMPTY_EXPRESSION.test(initializer))
    report.warn(
      annotations.spans.omitEmpty,
      `an empty ${entry.name} is left out, and then reads back as its initializer`,
      "Remove omitEmpty or the initializer.",
    );
};
