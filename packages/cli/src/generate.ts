import type { Options } from "./config/options.js";
import { Packages } from "./config/packages.js";
import type { Diagnostics } from "./diagnostics/diagnostic.js";
import type { Disk } from "./files/disk.js";
import { folderOf, isDeclaration } from "./files/paths.js";
import { Selection } from "./files/select.js";
import { walkOutputs } from "./files/walk.js";
import { checkDestinations, findChanges, type Change } from "./output/changes.js";
import {
  draftProject,
  draftRuntime,
  type DraftContext,
  type ProjectDrafts,
} from "./output/drafts.js";
import { Formatter, type Output } from "./output/format.js";
import { sourceOf } from "./output/header.js";
import { layOut, type Layout } from "./output/layout.js";
import { findOrphans, findUnusedRuntimes } from "./output/orphans.js";
import type { ParsedFiles } from "./read/project-host.js";
import { Tsconfigs } from "./read/tsconfig.js";

const MENTIONS_TAG = /@(?:codec|json)/i;

export interface Generation {
  /** The paths that were searched, for messages. */
  searched: string;
  /** Every file that should exist. */
  outputs: string[];
  /** What it takes to get there. Empty after an error. */
  changes: Change[];
  /** The files that types were read from. */
  typeFiles: string[];
}

/** Works out what the output should be, and writes nothing. Later runs reuse earlier work. */
export class Generator {
  readonly #flags: Options;
  readonly #cwd: string;
  readonly #parsed: ParsedFiles = new Map();
  readonly #formatter = new Formatter();
  /** From the last run without errors. */
  #projects = new Map<string, ProjectDrafts>();

  /** The paths in `flags` are absolute. */
  constructor(flags: Options, cwd: string) {
    this.#flags = flags;
    this.#cwd = cwd;
  }

  async generate(
    disk: Disk,
    diagnostics: Diagnostics,
    onProgress: (step: string) => void,
  ): Promise<Generation> {
    const context = this.#createContext(disk, diagnostics);
    const { paths, pathsFolder = this.#cwd, project } = context.packages.optionsFor(this.#cwd);
    if (project) context.tsconfigs.chosen(project);
    const selection = new Selection(disk, paths, pathsFolder);
    const layouts = findTagged(context, selection);

    onProgress("Reading types");
    const projects = this.#draftProjects(context, layouts);
    const modules = projects.flatMap(({ bySource }) =>
      [...bySource.values()].flatMap(({ drafts }) => drafts),
    );
    const drafts = [...runtimesFor(context, modules), ...modules];
    checkDestinations(disk, drafts, (draft) => otherOwner(context, draft), diagnostics);
    const orphans = findAllOrphans(context, selection, layouts, drafts);
    selection.check(
      orphans.flatMap((file) => sourceOf(disk, file) ?? []),
      diagnostics,
    );

    const outputs = diagnostics.hasErrors
      ? []
      : await this.#formatter.formatAll(drafts, disk, diagnostics, (done) =>
          onProgress(`Formatting ${done + 1} of ${drafts.length} files`),
        );
    return {
      searched: selection.description,
      outputs: outputs.map(({ file }) => file),
      changes: diagnostics.hasErrors ? [] : findChanges(disk, outputs, orphans),
      typeFiles: projects.flatMap(({ typeFiles }) => [...typeFiles]),
    };
  }

  #draftProjects(context: DraftContext, layouts: readonly Layout[]): ProjectDrafts[] {
    const projects = new Map<string, ProjectDrafts>();
    for (const [key, group] of groupByProject(layouts)) {
      projects.set(key, draftProject(context, group, this.#projects.get(key)));
    }
    if (!context.diagnostics.hasErrors) this.#projects = projects;
    return [...projects.values()];
  }

  #createContext(disk: Disk, diagnostics: Diagnostics): DraftContext {
    const packages = new Packages(disk, this.#flags, diagnostics);
    const tsconfigs = new Tsconfigs(disk, diagnostics);
    const layouts = new Map<string, Layout>();
    const layoutOf = (source: string): Layout => {
      const layout = layouts.get(source) ?? layOut(source, packages, tsconfigs);
      layouts.set(source, layout);
      return layout;
    };
    return { disk, diagnostics, packages, tsconfigs, layoutOf, parsed: this.#parsed };
  }
}

function findTagged({ disk, layoutOf }: DraftContext, selection: Selection): Layout[] {
  // Declarations that a build has made repeat the tags of their sources.
  const isBuilt = ({ source, tsconfig, isListed }: Layout): boolean =>
    isDeclaration(source) && !!tsconfig && !isListed && !selection.names(source);
  return selection.sources
    .filter((file) => MENTIONS_TAG.test(disk.read(file) ?? ""))
    .map(layoutOf)
    .filter((layout) => !isBuilt(layout));
}

function groupByProject(layouts: readonly Layout[]): Map<string, [Layout, ...Layout[]]> {
  const groups = new Map<string, [Layout, ...Layout[]]>();
  for (const layout of layouts) {
    const group = groups.get(layout.projectKey);
    if (group) group.push(layout);
    else groups.set(layout.projectKey, [layout]);
  }
  return groups;
}

function runtimesFor({ layoutOf }: DraftContext, modules: readonly Output[]): Output[] {
  const files = modules
    .flatMap(({ source }) => (source ? layoutOf(source) : []))
    .filter(({ runtime }) => runtime === "inline")
    .map(({ runtimeFile }) => runtimeFile);
  return [...new Set(files)].map(draftRuntime);
}

/** A source outside this run whose output is already in the draft's place. */
function otherOwner({ disk, layoutOf }: DraftContext, draft: Output): string | undefined {
  const owner = sourceOf(disk, draft.file);
  if (!owner || owner === draft.source || !disk.read(owner)?.includes("@codec")) return undefined;
  // Only its folder tells whether a name is spelled exactly so, where letter case is ignored.
  if (!disk.list(folderOf(owner)).files.includes(owner)) return undefined;
  const { codecFile, schemaFile } = layoutOf(owner);
  return [codecFile, schemaFile].includes(draft.file) ? owner : undefined;
}

function findAllOrphans(
  { disk, packages, layoutOf }: DraftContext,
  selection: Selection,
  layouts: readonly Layout[],
  drafts: readonly Output[],
): string[] {
  const folders = new Set([...selection.folders, ...selection.seen.map(folderOf)]);
  const outDirs = new Set(
    [...folders].flatMap((folder) => packages.optionsFor(folder).outDir ?? []),
  );
  const inOutDirs = [...outDirs].flatMap((folder) => walkOutputs(disk, folder));
  const candidates = [...new Set([...selection.seen, ...inOutDirs])];
  const orphans = findOrphans(disk, selection, candidates, drafts);
  const formerSources = orphans.flatMap((file) => sourceOf(disk, file) ?? []);
  const runtimes = [...layouts, ...formerSources.map(layoutOf)].map(
    ({ runtimeFile }) => runtimeFile,
  );
  const nearby = candidates.filter((file) => selection.covers(file));
  return [
    ...orphans,
    ...findUnusedRuntimes(disk, [...nearby, ...inOutDirs, ...runtimes], drafts, orphans),
  ];
}
