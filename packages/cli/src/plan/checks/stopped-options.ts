/** Rules for options that stop short: at a `@codec` type, which has one wire form, or at a type taken out of another. */
import type { Declaration, Model } from "../../model/model.js";
import { INHERITED_OPTIONS, UNION_OPTIONS } from "../../model/options.js";
import type { InheritedName, Options } from "../../model/options.js";
import { finish } from "../finish/finish.js";
import { firstEquals } from "../finish/variants.js";
import { lowerCodec } from "../lower/codec.js";
import { lowerPresent } from "../lower/lower.js";
import { inherit, startingOptions } from "../options/inherited.js";
import type { Inherited } from "../options/inherited.js";
import { LENIENT, optionsOfPreset } from "../options/presets.js";
import { Planner } from "../state/planner.js";
import type { DefinitionDraft } from "../state/planner.js";
import type { TypeContext } from "../state/resolved.js";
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

export const extractedHasSameForm: Rule<"extracted"> = (subject, report, { model }) => {
  const { type, outer, from, options, span } = subject;
  const { context } = outer;
  const formUnder =
    (option: Options): Lowering =>
    (planner) => {
      const inside = { ...context, options: inherit(context.options, option) };
      const inner = lowerPresent(planner, type, inside);
      return planner.define("root", { span: context.span }, () => ({ kind: "alias", inner }));
    };
  const missed = (Object.keys(options) as (keyof Inherited)[]).filter(
    (name) =>
      options[name] !== context.options[name] &&
      formsDiffer([model, formUnder({})], [model, formUnder({ [name]: options[name] })]),
  );
  const list = missed.map((name) => `${name}=${options[name]}`).join(" ");
  if (list)
    report.warn(
      span,
      `this type is made from ${from}, but without the ${list} that applies there`,
      "Set that here too, or set here the value that it should have instead.",
    );
};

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

type Lowering = (planner: Planner) => DefinitionDraft["ref"];

function formsDiffer(...sides: [Model, Lowering][]): boolean {
  const plans = sides.map(([model, lower]) => {
    const planner = new Planner(model);
    return { root: lower(planner), drafts: finish(planner) };
  });
  const all = plans.flatMap(({ drafts }) => drafts.map(({ definition }) => definition));
  const firsts = firstEquals(new Map(all.map((each) => [each, ""])));
  return new Set(plans.map(({ root }) => firsts.get(root.definition))).size > 1;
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
