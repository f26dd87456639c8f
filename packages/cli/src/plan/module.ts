import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { upperFirst } from "../model/case.js";
import type { Model, Type } from "../model/model.js";
import type { CodecPlan, ModulePlan } from "../wire/module.js";
import { checkSamples } from "./checks/samples.js";
import { lowerPresent } from "./lower/lower.js";
import { startingOptions } from "./options/inherited.js";
import { Planner } from "./planner.js";
import { resolve } from "./resolve/resolve.js";
import type { Argument, Context } from "./resolve/resolve.js";
import { planMatch } from "./unions/match.js";

const PLANNERS = new WeakMap<Model, Planner>();

/** Plans the output of one source file. Types that an earlier call planned are not planned, or reported, again. */
export function planModule(model: Model, file: string, diagnostics: Diagnostics): ModulePlan {
  const known = PLANNERS.get(model);
  const planner = known?.diagnostics === diagnostics ? known : new Planner(model, diagnostics);
  PLANNERS.set(model, planner);
  const codecs = (model.codecs.get(file) ?? []).flatMap((id) => planCodec(planner, id) ?? []);
  planner.finish();
  if (!diagnostics.hasErrors) checkSamples(codecs, diagnostics);

  for (const codec of codecs) {
    const first = codecs.find(({ name }) => name === codec.name);
    if (first !== codec)
      diagnostics.error(
        codec.declaration.span,
        `two types in this file would both get marshal${codec.name}`,
        "Rename one of them, or move it to another file.",
      );
  }
  return { file, codecs };
}

function planCodec(planner: Planner, id: number): CodecPlan | undefined {
  const declaration = planner.declaration(id);
  const { name = "", span, parameters, exported, annotations } = declaration;
  const scope = new Map<string, Argument>(
    parameters.map((parameter, index) => [
      parameter.id,
      { index, key: -1 - index, label: "", depth: 0 },
    ]),
  );
  const defaults = startingOptions(declaration);
  const context: Context = { options: defaults, defaults, scope, span, path: name };
  const type: Type = {
    kind: "reference",
    id,
    arguments: parameters.map((parameter) => ({
      kind: "parameter",
      id: parameter.id,
      name: parameter.name,
    })),
  };

  const inner = lowerPresent(planner, type, context);
  const head = { span, label: name, home: declaration, description: annotations.description };
  const root =
    inner.kind === "ref" && inner.definition.home === declaration
      ? inner
      : planner.define(`codec ${planner.idOf(declaration)}`, head, () => ({
          kind: "alias",
          inner,
        }));
  if (!exported || root.kind !== "ref") return undefined;
  const match = planMatch(planner, resolve(planner, type, context));
  return {
    name: codecName(name),
    declaration,
    exported,
    parameters: parameters.map((each) => each.name),
    definition: root.definition,
    match,
  };
}

export function codecName(typeName: string): string {
  return upperFirst(typeName);
}
