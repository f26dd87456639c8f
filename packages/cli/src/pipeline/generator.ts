import type { Settings } from "../config/settings.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { sourceOf } from "../files/header.js";
import { folderOf } from "../files/paths.js";
import { checkDestinations, findChanges } from "../output/changes.js";
import type { Change } from "../output/changes.js";
import { Formatter } from "../output/format.js";
import type { Output } from "../output/draft.js";
import { checkImporters, namesImportedFrom } from "../output/importers.js";
import { draftRuntime } from "../output/runtime.js";
import type { ParsedFiles } from "../project/host.js";
import type { Layout } from "../project/layout.js";
import { createContext } from "./context.js";
import type { RunContext } from "./context.js";
import { findAllOrphans, otherOwner } from "./destinations.js";
import { draftProject } from "./incremental.js";
import type { ProjectDrafts } from "./incremental.js";
import { findTagged, groupByProject, selectSources } from "./sources.js";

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
  readonly #flags: Settings;
  readonly #cwd: string;
  readonly #parsed: ParsedFiles = new Map();
  readonly #formatter = new Formatter();
  /** From the last run without errors. */
  #projects = new Map<string, ProjectDrafts>();

  /** The paths in `flags` are absolute. */
  constructor(flags: Settings, cwd: string) {
    this.#flags = flags;
    this.#cwd = cwd;
  }

  async generate(
    disk: Disk,
    diagnostics: Diagnostics,
    onProgress: (step: string) => void,
  ): Promise<Generation> {
    const context = createContext(this.#flags, disk, diagnostics, this.#parsed);
    diagnostics.denyWarnings(({ span }) =>
      [this.#cwd, ...(span ? [folderOf(span.file)] : [])].some(
        (folder) => context.packages.settingsFor(folder).denyWarnings,
      ),
    );
    const selection = selectSources(context, this.#cwd);
    const layouts = findTagged(context, selection);

    onProgress("Reading types");
    const projects = this.#draftProjects(context, layouts);
    const modules = projects.flatMap(({ bySource }) =>
      [...bySource.values()].flatMap(({ drafts }) => drafts),
    );
    const orphans = findAllOrphans(context, selection, layouts, modules);
    const drafts = [...runtimesFor(context, modules, orphans), ...modules];
    checkDestinations(disk, drafts, (draft) => otherOwner(context, draft), diagnostics);
    // After an error there are sources without a draft, whose output would pass for left alone.
    if (!diagnostics.hasErrors) {
      const roots = new Set(layouts.map(({ runtimeFile }) => folderOf(runtimeFile)));
      for (const root of roots) checkImporters(root, disk, modules, orphans, diagnostics);
    }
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

  #draftProjects(context: RunContext, layouts: readonly Layout[]): ProjectDrafts[] {
    const projects = new Map<string, ProjectDrafts>();
    for (const [key, group] of groupByProject(layouts)) {
      projects.set(key, draftProject(context, group, this.#projects.get(key)));
    }
    if (!context.diagnostics.hasErrors) this.#projects = projects;
    return [...projects.values()];
  }
}

function runtimesFor(
  { disk, layoutOf }: RunContext,
  modules: readonly Output[],
  orphans: readonly string[],
): Output[] {
  const files = modules
    .flatMap(({ source }) => (source ? layoutOf(source) : []))
    .filter(({ runtime }) => runtime === "inline")
    .map(({ runtimeFile }) => runtimeFile);
  return [...new Set(files)].map((file) =>
    draftRuntime(file, namesImportedFrom(file, disk, modules, orphans)),
  );
}
