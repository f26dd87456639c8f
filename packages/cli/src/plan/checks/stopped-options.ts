/** Rules for the options that end at a `@codec` type, which has one wire form wherever it is used. */
import type { Declaration, Model } from "../../model/model.js";
import { INHERITED_OPTIONS, UNION_OPTIONS } from "../../model/options.js";
import type { InheritedName, Options } from "../../model/options.js";
import { finish } from "../finish/finish.js";
import { firstEquals } from "../finish/variants.js";
import { lowerCodec } from "../lower/codec.js";
import { inherit, startingOptions } from "../options/inherited.js";
import type { Inherited } from "../options/inherited.js";
import { LENIENT, optionsOfPreset } from "../options/presets.js";
import { Planner } from "../state/planner.js";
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
  const answers = new Map<string, boolean>();
  const changes = (id: number, option: Options): boolean => {
    const key = JSON.stringify([id, option]);
    if (!answers.has(key)) answers.set(key, wouldChange(model, id, option));
    return answers.get(key) === true;
  };
  return ({ id, outer }, report, planner) => {
    const { options, defaults, span, inDependency } = outer.context;
    // A package's defaults are for its own types, and nobody expects them to go further.
    if (options === defaults || inDependency) return;
    const declaration = planner.declaration(id);
    const written = declaration.annotations.options;
    const own = inherit(startingOptions(declaration), written);
    const set: Options = { ...optionsOfPreset(written.preset), ...written };
    const differs = (name: keyof Inherited): boolean =>
      options[name] !== defaults[name] && options[name] !== own[name] && !(name in set);

    const stopped = [
      ...(Object.keys(INHERITED_OPTIONS) as InheritedName[])
        .filter((name) => differs(name) && changes(id, { [name]: options[name] }))
        .map((name) => asWritten(name, options)),
      ...(["preset", "package"] as const)
        .filter((name) => options[name] !== undefined && differs(name) && takesStyle(declaration))
        .map((name) => `${name}=${options[name]}`),
    ];
    if (stopped.length > 0)
      report.warn(
        span,
        `${[...new Set(stopped)].join(" ")} stops at ${declaration.name}, which has @codec and so one wire form`,
        `Set it on ${declaration.name} too, or set there the value that ${declaration.name} should keep.`,
      );
  };
}

/** Plans the type with and without the option, and compares. */
function wouldChange(model: Model, id: number, option: Options): boolean {
  const declarations = model.declarations.map((each, index) =>
    index === id ? { ...each, defaults: { ...each.defaults, ...option } } : each,
  );
  const plans = [model, { ...model, declarations }].map((each) => {
    const planner = new Planner(each);
    return { root: lowerCodec(planner, id).ref, drafts: finish(planner) };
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
