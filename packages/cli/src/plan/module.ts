/** Plans the output of every source file: lowers its `@codec` types, finishes the graph, and checks it. */
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { upperFirst } from "../model/case.js";
import type { Model } from "../model/model.js";
import type { CodecPlan, ModulePlan } from "../wire/module.js";
import { Findings } from "./checks/findings.js";
import { checkerFor, checkFinished, checkModules } from "./checks/run.js";
import { finish } from "./finish/finish.js";
import { lowerCodec } from "./lower/codec.js";
import { Planner } from "./state/planner.js";
import { planMatch } from "./unions/match.js";

/** By source file. The plans share their definitions. */
export function planModules(model: Model, diagnostics: Diagnostics): Map<string, ModulePlan> {
  const findings = new Findings();
  const planner = new Planner(model, checkerFor(model, findings));
  const lowered = model.codecFiles.map((file) => ({
    file,
    roots: (model.codecs.get(file) ?? []).map((id) => {
      const { ref, resolved } = lowerCodec(planner, id);
      const declaration = planner.declaration(id);
      return { declaration, ref, match: planMatch(planner, resolved) };
    }),
  }));
  const drafts = finish(planner);

  const modules = lowered.map(({ file, roots }) => ({
    file,
    codecs: roots.flatMap(({ declaration, ref, match }): CodecPlan[] => {
      const { name = "", exported, parameters } = declaration;
      if (!exported) return [];
      return [
        {
          name: upperFirst(name),
          declaration,
          exported,
          parameters: parameters.map((each) => each.name),
          definition: ref.definition,
          match,
        },
      ];
    }),
  }));
  checkFinished(planner, drafts);
  findings.reportTo(diagnostics);
  checkModules(modules, diagnostics);
  return new Map(modules.map((module) => [module.file, module]));
}
