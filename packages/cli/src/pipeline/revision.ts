// Plans a project without emitting it, as it is now or as it was at a commit.
import type { Revision } from "../compare/revision.js";
import { Project } from "../project/project.js";
import type { Compilation } from "../project/project.js";
import { codeOf, constructorCodeOf, declarationsAt } from "../read/compiler/source-text.js";
import type { RunContext } from "./context.js";
import { groupByProject } from "./sources.js";
import { planSources } from "./stages.js";

export function planRevision(context: RunContext, sources: readonly string[]): Revision {
  const planned = [...groupByProject(sources.map(context.layoutOf)).values()].map((layouts) => {
    const own = layouts.map(({ source }) => source);
    const { compilation, plans } = planSources(context, new Project(context, layouts[0]), own);
    return { compilation, codecs: own.flatMap((source) => plans.get(source)?.codecs ?? []) };
  });
  const programs = planned.map(({ compilation }) => compilation.program);
  const remembering = <Place extends { file: string }, Text>(
    find: (program: Compilation["program"], place: Place) => Text,
  ): ((place: Place) => Text) => {
    const known = new Map<Place, Text>();
    return (place) => {
      const program = programs.find((each) => each.getSourceFile(place.file)) ?? programs[0];
      const text = known.get(place) ?? find(program as Compilation["program"], place);
      known.set(place, text);
      return text;
    };
  };
  return {
    codecs: planned.flatMap(({ codecs }) => codecs),
    declarationsAt: remembering(declarationsAt),
    codeOf: remembering(codeOf),
    constructorCodeOf: remembering(constructorCodeOf),
  };
}
