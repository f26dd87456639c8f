// sources → read → model → plan → wire → emit. Each arrow is a line of this file.
import { planModules } from "../plan/module.js";
import type { Compilation, Project } from "../project/project.js";
import type { ModulePlan } from "../wire/module.js";
import type { RunContext } from "./context.js";
import { emitSource } from "./emit-source.js";
import type { Emitted } from "./emit-source.js";
import { readSources } from "./read-sources.js";

export interface Planned {
  compilation: Compilation;
  /** By source file. */
  plans: Map<string, ModulePlan>;
  /** The files that types were read from. */
  typeFiles: readonly string[];
}

export function planSources(
  context: RunContext,
  project: Project,
  sources: readonly string[],
): Planned {
  const { model, compilation } = readSources(context, project, sources);
  const plans = planModules(model, context.diagnostics);
  return { compilation, plans, typeFiles: model.sourceFiles };
}

export function translateSources(
  context: RunContext,
  project: Project,
  sources: readonly string[],
): { emitted: Map<string, Emitted>; typeFiles: readonly string[] } {
  const { compilation, plans, typeFiles } = planSources(context, project, sources);
  const emitted = new Map(
    sources.map((source) => [source, emitSource(context, source, plans.get(source), compilation)]),
  );
  return { emitted, typeFiles };
}
