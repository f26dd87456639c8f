// Runs the stages on one project's sources, except on those whose last result still holds.
import type { Layout } from "../project/layout.js";
import { Project } from "../project/project.js";
import { takeSnapshot, unaffectedFiles } from "../project/snapshots.js";
import type { Snapshot } from "../project/snapshots.js";
import type { RunContext } from "./context.js";
import type { Emitted } from "./emit-source.js";
import { translateSources } from "./stages.js";

/** The unformatted output of a project, and what a later run needs in order to reuse it. */
export interface ProjectDrafts {
  bySource: Map<string, Emitted>;
  /** The files that types were read from. */
  typeFiles: Set<string>;
  snapshot: Snapshot;
  configuration: string;
  isWhole: boolean;
}

/** Drafts the output of one project's sources, and of the sources whose output it imports. */
export function draftProject(
  context: RunContext,
  layouts: readonly [Layout, ...Layout[]],
  previous: ProjectDrafts | undefined,
): ProjectDrafts {
  const project = new Project(context, layouts[0]);
  const wanted = new Set(layouts.map(({ source }) => source));
  const snapshot = takeSnapshot(project.compile([...wanted], previous?.isWhole ?? false));
  const configuration = JSON.stringify(context.disk.textsOf(isConfiguration));
  const unaffected =
    previous?.configuration === configuration
      ? unaffectedFiles(previous.snapshot, snapshot)
      : undefined;
  const bySource = new Map<string, Emitted>();
  const typeFiles = new Set(previous?.typeFiles);

  while (bySource.size < wanted.size) {
    const batch = [...wanted].slice(bySource.size);
    for (const source of batch) {
      const reusable = unaffected?.has(source) && previous?.bySource.get(source);
      if (reusable) bySource.set(source, reusable);
    }
    const files = batch.filter((source) => !bySource.has(source));
    const translated = translateSources(context, project, files);
    for (const [source, emitted] of translated.emitted) bySource.set(source, emitted);
    for (const file of translated.typeFiles) typeFiles.add(file);
    for (const source of batch) bySource.get(source)?.needs.forEach((other) => wanted.add(other));
  }
  return { bySource, typeFiles, snapshot, configuration, isWhole: project.isWhole };
}

function isConfiguration(file: string): boolean {
  return file.endsWith(".json") && !file.endsWith(".schema.json");
}
