/** Rules for the options that end at a `@codec` type, which has one wire form wherever it is used. */
import type { Declaration, Model } from "../../model/model.js";
import { INHERITED_OPTIONS, UNION_OPTIONS } from "../../model/options.js";
import type { InheritedName, Options } from "../../model/options.js";
import { lowerCodec } from "../lower/codec.js";
import { inherit, startingOptions } from "../options/inherited.js";
import type { Inherited } from "../options/inherited.js";
import { LENIENT, optionsOfPreset } from "../../model/presets.js";
import type { TypeContext } from "../state/resolved.js";
import { formsDiffer } from "./forms.js";
import type { Lowering } from "./forms.js";
import type { Rule } from "./report.js";

export const ownOptionsStayOutside: Rule<"codecUse"> = ({ id, outer }, report, planner) => {
  const { name = "", annotations } = planner.declaration(id);
  for (const option of UNION_OPTIONS)
    if (outer.options[option] !== undefined)
      report.error(
        outer.spans[option],
        `"${option}" cannot change ${name}, which has @codec and so one wire form`,
        `Move the option to ${name}.`,
      );
  if (outer.options.removed?.some((key) => !annotations.options.removed?.includes(key)))
    report.error(
      outer.spans.removed,
      `"removed" does not reach ${name}, which has @codec and so one form everywhere`,
      `Put it on ${name} too, or only on the members that it is about.`,
    );
};

export function inheritedOptionsChangeNothing(model: Model): Rule<"codecUse"> {
  const optionsThatMatter = optionFinderFor(model);
  return ({ id, outer: { context } }, report, planner) => {
    const { name } = planner.declaration(id);
    const stopped = context.inDependency ? "" : optionsThatMatter(id, context, []);
    if (stopped)
      report.warn(
        context.span,
        `${stopped} stops at ${name}, which has @codec and so one wire form`,
        `Set it on ${name} too, or set there the value that ${name} should keep.`,
      );
  };
}

export function copyHasSameForm(model: Model): Rule<"codecCopy"> {
  const optionsThatMatter = optionFinderFor(model);
  return ({ id, outer: { context }, settled }, report, planner) => {
    const { name } = planner.declaration(id);
    const reaching = context.inDependency ? "" : optionsThatMatter(id, context, settled);
    if (reaching)
      report.warn(
        context.span,
        `${context.path}: ${reaching} reaches this copy of ${name}, but not ${name} itself, which has @codec; so the two have different wire forms`,
        `For one form, set on ${name} the value that both should have. To keep two, repeat the option where the operator is applied to ${name}.`,
      );
  };
}

/** Lists, as they were written, the options in force that a `@codec` type does not set and that would change it. */
function optionFinderFor(
  model: Model,
): (id: number, context: TypeContext, settled: readonly Options[]) => string {
  const answers = new Map<string, boolean>();
  const changes = (id: number, option: Options): boolean => {
    const key = JSON.stringify([id, option]);
    if (!answers.has(key)) answers.set(key, wouldChange(model, id, option));
    return answers.get(key) === true;
  };
  return (id, { options, defaults }, settled) => {
    // A package's defaults are for its own types, and nobody expects them to go further.
    if (options === defaults) return "";
    const declaration = model.declarations[id] as Declaration;
    const written = declaration.annotations.options;
    const own = inherit(startingOptions(declaration), written);
    const isSet = (name: keyof Inherited): boolean =>
      [written, ...settled].some((each) => name in each || name in optionsOfPreset(each.preset));
    const differs = (name: keyof Inherited): boolean =>
      options[name] !== defaults[name] && options[name] !== own[name] && !isSet(name);
    // The type's own values go on top, which leaves what a preset does beside setting them.
    const changesUnions = (name: "preset" | "package"): boolean =>
      takesStyle(declaration) || changes(id, { ...own, [name]: options[name] });

    const found = [
      ...(Object.keys(INHERITED_OPTIONS) as InheritedName[])
        .filter((name) => differs(name) && changes(id, { [name]: options[name] }))
        .map((name) => asWritten(name, options)),
      ...(["preset", "package"] as const)
        .filter((name) => options[name] !== undefined && differs(name) && changesUnions(name))
        .map((name) => `${name}=${options[name]}`),
    ];
    return [...new Set(found)].join(" ");
  };
}

/** Plans the type with and without the option, and compares. */
function wouldChange(model: Model, id: number, option: Options): boolean {
  const declarations = model.declarations.map((each, index) =>
    index === id ? { ...each, defaults: { ...each.defaults, ...option } } : each,
  );
  const lower: Lowering = (planner) => lowerCodec(planner, id).ref;
  return formsDiffer([model, lower], [{ ...model, declarations }, lower]);
}

function asWritten(name: InheritedName, options: Inherited): string {
  if (optionsOfPreset(options.preset)[name] === options[name]) return `preset=${options.preset}`;
  const isLenient = Object.entries(LENIENT).every(
    ([each, value]) => options[each as InheritedName] === value,
  );
  return isLenient && name in LENIENT ? "preset=lenient" : `${name}=${options[name]}`;
}

function takesStyle({ type, annotations }: Declaration): boolean {
  const members = type.kind === "union" && !annotations.options.style ? type.members : [];
  return (
    members.filter(({ kind }) => ["reference", "annotated", "object"].includes(kind)).length > 1
  );
}
