// Finds the sources of a run, and the projects that they belong to.
import { sourceOf } from "../files/header.js";
import { isDeclaration } from "../files/paths.js";
import type { Layout } from "../project/layout.js";
import { Selection } from "../project/selection.js";
import type { RunContext } from "./context.js";

const MENTIONS_TAG = /@(?:codec|json)/i;

export function selectSources({ disk, packages, tsconfigs }: RunContext, cwd: string): Selection {
  const { paths, pathsFolder = cwd, project } = packages.settingsFor(cwd);
  if (project) tsconfigs.chosen(project);
  return new Selection(disk, paths, pathsFolder);
}

export function findTagged({ disk, layoutOf }: RunContext, selection: Selection): Layout[] {
  // Declarations that a build has made repeat the tags of their sources. One that has an output
  // of its own was named in an earlier run, and so is a source.
  const isBuilt = ({ source, tsconfig, isListed, codecFile }: Layout): boolean =>
    isDeclaration(source) &&
    !!tsconfig &&
    !isListed &&
    !selection.names(source) &&
    sourceOf(disk, codecFile) !== source;
  return selection.sources
    .filter((file) => MENTIONS_TAG.test(disk.read(file) ?? ""))
    .map(layoutOf)
    .filter((layout) => !isBuilt(layout));
}

export function groupByProject(layouts: readonly Layout[]): Map<string, [Layout, ...Layout[]]> {
  const groups = new Map<string, [Layout, ...Layout[]]>();
  for (const layout of layouts) {
    const group = groups.get(layout.projectKey);
    if (group) group.push(layout);
    else groups.set(layout.projectKey, [layout]);
  }
  return groups;
}
