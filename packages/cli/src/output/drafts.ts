import { readFileSync } from "node:fs";
import type { Packages } from "../config/packages.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { emitModule } from "../emit/module.js";
import { emitSchema } from "../emit/schema.js";
import { isDeclaration, isInstalled } from "../files/paths.js";
import { planModule } from "../plan/module.js";
import type { ModulePlan } from "../plan/plan.js";
import { takeSnapshot, unaffectedFiles, type Snapshot } from "../read/project-changes.js";
import type { HostContext } from "../read/project-host.js";
import { Project, type Compilation } from "../read/project.js";
import type { Output } from "./format.js";
import { notice } from "./header.js";
import { canImport, relativeSpecifier, runtimeSpecifier, type Layout } from "./layout.js";
import { createImporter } from "./specifiers.js";

export interface DraftContext extends HostContext {
  packages: Packages;
  diagnostics: Diagnostics;
  layoutOf: (source: string) => Layout;
}

/** What one source gave. */
interface Drafted {
  drafts: Output[];
  /** The sources whose output its own imports. */
  needs: Set<string>;
}

/** The unformatted output of a project, and what a later run needs in order to reuse it. */
export interface ProjectDrafts {
  bySource: Map<string, Drafted>;
  /** The files that types were read from. */
  typeFiles: Set<string>;
  snapshot: Snapshot;
  configuration: string;
  isWhole: boolean;
}

/** Drafts the output of one project's sources, and of the sources whose output it imports. */
export function draftProject(
  context: DraftContext,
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
  const bySource = new Map<string, Drafted>();
  const typeFiles = new Set(previous?.typeFiles);

  while (bySource.size < wanted.size) {
    const batch = [...wanted].slice(bySource.size);
    for (const source of batch) {
      const reusable = unaffected?.has(source) && previous?.bySource.get(source);
      if (reusable) bySource.set(source, reusable);
    }
    const files = batch.filter((source) => !bySource.has(source));
    const { model, ...compilation } = project.read(files, context.diagnostics);
    const plans = new Map(
      model.codecFiles.map((file) => [file, planModule(model, file, context.diagnostics)]),
    );
    for (const source of files) {
      bySource.set(source, draftSource(context, source, plans.get(source), compilation));
    }
    for (const file of model.sourceFiles) typeFiles.add(file);
    for (const source of batch) bySource.get(source)?.needs.forEach((other) => wanted.add(other));
  }
  return { bySource, typeFiles, snapshot, configuration, isWhole: project.isWhole };
}

function isConfiguration(file: string): boolean {
  return file.endsWith(".json") && !file.endsWith(".schema.json");
}

function draftSource(
  { diagnostics, packages, layoutOf }: DraftContext,
  source: string,
  plan: ModulePlan | undefined,
  compilation: Compilation,
): Drafted {
  const needs = new Set<string>();
  if (!plan) return { drafts: [], needs };
  const layout = layoutOf(source);
  const settings = {
    optimize: layout.optimize,
    runtimeSpecifier: runtimeSpecifier(layout),
    sourceImport: createImporter(layout, compilation, packages, diagnostics),
    codecSpecifier(file: string): string | undefined {
      if (isDeclaration(file) || isInstalled(file)) return undefined;
      if (!canImport(layout, layoutOf(file))) return undefined;
      needs.add(file);
      return relativeSpecifier(layout, layoutOf(file).codecFile);
    },
  };
  // After an error, empty drafts still let the destinations be checked in the same run.
  const code = diagnostics.hasErrors ? "" : emitModule(plan, settings);
  const drafts = [draftModule(layout.codecFile, source, code)];
  if (layout.schemaFile) {
    const schema = diagnostics.hasErrors ? {} : emitSchema(plan);
    const text = JSON.stringify(
      { $comment: notice(layout.schemaFile, source), ...schema },
      null,
      2,
    );
    drafts.push({ file: layout.schemaFile, source, text });
  }
  return { drafts, needs };
}

export function draftRuntime(file: string): Output {
  // The build puts this beside the bundle.
  const code = readFileSync(new URL("inline-runtime.txt", import.meta.url), "utf8");
  return { ...draftModule(file, undefined, code), hasDefaultStyle: true };
}

function draftModule(file: string, source: string | undefined, code: string): Output {
  return { file, source, text: `// ${notice(file, source)}\n\n${code}` };
}
