/** Rules for the fields of an object. */
import { FIELD_CONFLICTS } from "../../model/options.js";
import type { OptionName } from "../../model/options.js";
import { isOneField } from "../objects/fields.js";
import { isPrimitive, membersOf } from "../resolve/members.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import type { Rule } from "./report.js";

export const optionsAgree: Rule<"field"> = ({ property }, report) => {
  const { options, spans } = property.annotations;
  for (const [option, others] of Object.entries(FIELD_CONFLICTS) as [OptionName, OptionName[]][]) {
    const other =
      options[option] !== undefined && others.find((each) => options[each] !== undefined);
    if (other)
      report.error(
        spans[other],
        `"${other}" cannot stand beside "${option}"`,
        option === "path"
          ? "The last key of the path is the field's name; remove name=."
          : "Remove one of them.",
      );
  }
};

export const fieldIsNotLeftOut: Rule<"field"> = ({ blocker, type: { context } }, report) => {
  if (blocker)
    report.warn(
      context.span,
      `${context.path} is left out: ${blocker.problem}`,
      blocker.fixInDependency ?? `${blocker.fix}\nOr leave the field out with Omit.`,
    );
};

function presentMembers(planner: Planner, type: Resolved): Resolved[] {
  return membersOf(planner, type).filter((member) => !isPrimitive(member, "undefined"));
}

export const rawIsString: Rule<"field"> = ({ options, type, property }, report, planner) => {
  if (!options.raw) return;
  const [only, second] = presentMembers(planner, type);
  if (!only || second || !isPrimitive(only, "string"))
    report.error(
      property.annotations.spans.raw,
      '"raw" needs a field of type string',
      'Make it a string. It holds the JSON text, so null arrives as "null".',
    );
};

export const restIsRecord: Rule<"field"> = ({ options, type, property }, report, planner) => {
  const isRecord = ({ type }: Resolved): boolean =>
    type.kind === "map" ||
    type.kind === "converted" ||
    (type.kind === "object" && type.indexes.length > 0);
  if (options.rest && !presentMembers(planner, type).every(isRecord))
    report.error(
      property.annotations.spans.rest,
      '"rest" needs a field of type Record<string, …>',
      'To merge an object with fixed keys, use "flatten".',
    );
};

export const skippedFieldHasValue: Rule<"field"> = ({ options, presence, property }, report) => {
  const hasValue = typeof options.default === "string" || property.hasInitializer;
  if (options.skip && presence === "required" && !hasValue)
    report.error(
      property.annotations.spans.skip,
      `${property.name} is skipped, so reading would leave it without a value`,
      "Make it optional, or give it a default= or an initializer.",
    );
};

export const pathHasNoKeptKeys: Rule<"object"> = ({ object, fields }, report) => {
  if (object.context.options.unknownKeys !== "keep") return;
  const seen = new Set<string>();
  for (const { groups, property, options } of fields) {
    const [name] = groups;
    if (name === undefined || options.skip || seen.has(name)) continue;
    seen.add(name);
    report.error(
      property.annotations.spans.path,
      '"path" cannot work with unknownKeys=keep: the unknown keys of a nested object have no place in the flat one',
      `Set unknownKeys=drop on this type, or keep them in a field with "rest path=${name}".`,
    );
  }
};

export const transparentHasOneField: Rule<"transparent"> = ({ object, data }, report) => {
  if (isOneField(object, data)) return;
  const problem =
    data.length === 1
      ? "its data field must be required"
      : `it has ${data.length} data fields, not one`;
  report.error(
    object.spans.transparent,
    `this member cannot be transparent: ${problem}`,
    "Give it exactly one required field beside its tag.",
  );
};

export const boxedFieldHasNoKey: Rule<"transparent"> = ({ object, data, isBox }, report) => {
  const [only] = data;
  if (!only || !isBox || !isOneField(object, data)) return;
  const idle = (["name", "alias", "default", "omitEmpty", "path"] as const).find(
    (name) => only.options[name] !== undefined,
  );
  if (idle)
    report.error(
      only.property.annotations.spans[idle],
      `"${idle}" has no effect, since the field of a transparent member has no key`,
      "Remove one of them.",
    );
};
