import { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Model } from "../model/model.js";
import type { Compilation, Project } from "../project/project.js";
import { checkSyntax } from "../project/syntax.js";
import { readModel } from "../read/model.js";
import type { RunContext } from "./context.js";

/** Compiles as little of the project as the sources need, and reads their types. */
export function readSources(
  { disk, diagnostics }: RunContext,
  project: Project,
  sources: readonly string[],
): { model: Model; compilation: Compilation } {
  let found = new Diagnostics();
  let compilation = project.compile(sources, false);
  let model = readModel(compilation, sources, disk, found);
  if (model.usesSealed || project.mayExtendElsewhere(model.concreteClasses)) {
    const whole = project.compile(sources, true);
    if (whole !== compilation) {
      [compilation, found] = [whole, new Diagnostics()];
      model = readModel(whole, sources, disk, found);
    }
  }
  for (const diagnostic of found.all) diagnostics.add(diagnostic);
  // A syntax error can hide a @codec tag, whose output would then pass for an orphan.
  const marked = sources.filter((file) => disk.read(file)?.includes("@codec"));
  for (const file of new Set([...marked, ...model.sourceFiles])) {
    disk.checkEncoding(file, diagnostics);
    checkSyntax(compilation.program, file, diagnostics);
  }
  return { model, compilation };
}
