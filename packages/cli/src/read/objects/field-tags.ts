/** Works out a field's tags from those of the declarations that it comes from. */
import { ts } from "ts-morph";
import type { Annotations } from "../../model/model.js";
import {
  FIELD_CONFLICTS,
  inheritedOptionsOf,
  pickOptions,
  withoutOptions,
} from "../../model/options.js";
import type { OptionName } from "../../model/options.js";
import { isAlike } from "../compiler/likeness.js";
import { declaredFieldsOf, overriddenFieldsOf } from "../origins/fields.js";
import { hasTags } from "../origins/layer-tags.js";
import type { Reader } from "../reader.js";

const KEY_OPTIONS = ["name", "alias", "path"] as const;
/** These may not suit a narrower type than the one that they were written for. */
const EXACT_OPTIONS = ["with", "default", "omitEmpty", "raw"] as const;

export interface FieldTags extends Annotations {
  /** The declaration that `with=` stands on, in whose scope the converter is. */
  converterSite?: ts.Node;
}

export function fieldTagsOf(reader: Reader, property: ts.Symbol): FieldTags {
  const all = declaredFieldsOf(reader, property).map((field) =>
    afterMapping(reader, declaredTags(reader, field), field, property),
  );
  if (all.length > 1) warnOfDisagreement(reader, all, property);
  return all.reduceRight(
    (lower, upper) => onTop(upper, lower, false),
    all.pop() ?? reader.annotations.ofAll([]),
  );
}

function valueTypeOf({ checker }: Reader, field: ts.Symbol): ts.Type {
  return checker.getNonNullableType(checker.getTypeOfSymbol(field));
}

/** With `replaces`, a constraint of the upper takes the place of the lower's of that name. */
function onTop(upper: FieldTags, lower: FieldTags, replaces: boolean): FieldTags {
  const given = Object.keys(upper.options) as OptionName[];
  const displaced = (Object.keys(lower.options) as OptionName[]).filter((name) =>
    given.some(
      (own) => FIELD_CONFLICTS[own]?.includes(name) || FIELD_CONFLICTS[name]?.includes(own),
    ),
  );
  // A secret stays one, whatever another part of an intersection says.
  const options = lower.options.skip
    ? { ...lower.options, ...withoutOptions(upper.options, FIELD_CONFLICTS.skip ?? []) }
    : { ...withoutOptions(lower.options, displaced), ...upper.options };
  const kept = lower.constraints.filter(
    (tag) => !upper.constraints.some((own) => own === tag || (replaces && own.name === tag.name)),
  );
  return {
    ...(replaces ? {} : lower),
    ...(lower.converterSite && { converterSite: lower.converterSite }),
    ...upper,
    options,
    spans: { ...lower.spans, ...upper.spans },
    constraints: [...kept, ...upper.constraints],
  };
}

/** A field's own tags, on top of those of the fields that it declares again. */
function declaredTags(reader: Reader, field: ts.Symbol): FieldTags {
  const nodes = field.declarations ?? [];
  const converterSite = nodes.find(
    (node) => reader.annotations.of(node).options.with !== undefined,
  );
  const own: FieldTags = {
    ...reader.annotations.ofAll(nodes),
    ...(converterSite && { converterSite }),
  };
  const warn = (problem: string, fix: string): void => {
    if (nodes[0] && !reader.isDependency(nodes[0].getSourceFile()))
      reader.diagnostics.warn(reader.spanOf(nodes[0]), problem, fix);
  };
  return overriddenFieldsOf(reader, field).reduce((tags, base) => {
    const inherited = fieldTagsOf(reader, base);
    if (!hasTags(inherited)) return tags;
    if (inherited.options.skip && !own.options.skip) {
      if (own.options.name === undefined)
        warn(
          `${field.name} has skip in its base type, but is declared again here without, and so is written`,
          `Repeat /** @json skip */ here; or, to write it, say /** @json name=${field.name} */.`,
        );
      return tags;
    }
    const isNarrowed = !isAlike(
      reader.checker,
      valueTypeOf(reader, field),
      valueTypeOf(reader, base),
    );
    const unfit = EXACT_OPTIONS.filter(
      (name) => isNarrowed && inherited.options[name] !== undefined,
    );
    for (const name of own.options.skip ? [] : unfit.filter((each) => !(each in own.options)))
      warn(
        `${field.name} has another type here than in its base type, whose "${name}" does not apply`,
        `Give it a "${name}" of its own; or extend Omit<…, "${field.name}">.`,
      );
    return onTop(
      tags,
      { ...inherited, options: withoutOptions(inherited.options, ["skip", ...unfit]) },
      true,
    );
  }, own);
}

/** A mapped type takes with it the tags about the key unless it renames it, and likewise for the value. */
function afterMapping(
  reader: Reader,
  tags: FieldTags,
  field: ts.Symbol,
  property: ts.Symbol,
): FieldTags {
  const { checker } = reader;
  if (field === property || !hasTags(tags)) return tags;
  const [before, after] = [valueTypeOf(reader, field), valueTypeOf(reader, property)];
  const keepsValue =
    checker.isTypeAssignableTo(before, after) ||
    checker.isTypeAssignableTo(after, before) ||
    isAlike(checker, before, after);
  const { options } = tags;
  const kept = keepsValue
    ? options
    : { ...inheritedOptionsOf(options), ...pickOptions(options, [...KEY_OPTIONS, "skip"]) };
  return {
    ...tags,
    options: field.name === property.name ? kept : withoutOptions(kept, KEY_OPTIONS),
    constraints: keepsValue ? tags.constraints : [],
  };
}

function warnOfDisagreement(reader: Reader, all: readonly FieldTags[], { name }: ts.Symbol): void {
  const { site } = reader.context;
  const names = new Set(all.flatMap(({ options }) => Object.keys(options) as OptionName[]));
  for (const option of names) {
    const values = new Set(all.flatMap(({ options }) => JSON.stringify(options[option]) ?? []));
    if (site && values.size > 1)
      reader.diagnostics.warn(
        reader.spanOf(site),
        `the types that ${name} comes from differ in "${option}", and the first one's applies`,
        `Make them agree, or take it out of one with Omit<…, "${name}">.`,
      );
  }
}
