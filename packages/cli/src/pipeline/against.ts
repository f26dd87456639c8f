// Compares the project's types with those at a commit.
import { compare } from "../compare/compare.js";
import type { Verdict } from "../compare/compare.js";
import { matchTypes } from "../compare/match-types.js";
import type { Direction, Revision } from "../compare/revision.js";
import type { Settings } from "../config/settings.js";
import { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Disk } from "../files/disk.js";
import { display, folderOf } from "../files/paths.js";
import { walkSources } from "../files/walk.js";
import { CommitFiles } from "../git/commit-files.js";
import { Repository } from "../git/repository.js";
import { isSource } from "../project/selection.js";
import { reachableFrom } from "../wire/graph.js";
import type { CodecPlan } from "../wire/module.js";
import { createContext } from "./context.js";
import type { RunContext } from "./context.js";
import { planRevision } from "./revision.js";
import { findTagged, selectSources } from "./sources.js";

const DIRECTIONS: Record<NonNullable<Settings["compatibility"]>, Direction[]> = {
  backward: ["backward"],
  forward: ["forward"],
  full: ["backward", "forward"],
};

export interface Outcome extends Verdict {
  /** The paths that were searched, and whether either revision has a type there. */
  searched: string;
  hasTypes: boolean;
}

/** Faults of today's sources go to `diagnostics`, and then there is no outcome. */
export function compareWithCommit(
  ref: string,
  flags: Settings,
  cwd: string,
  disk: Disk,
  diagnostics: Diagnostics,
): Outcome | undefined {
  const repository = new Repository(cwd);
  const commit = repository.commitOf(ref);
  const files = new CommitFiles(repository, commit);
  // The files that have not changed are parsed once.
  const now = createContext(flags, disk, diagnostics, new Map());
  const then = createContext(flags, new Disk(files), new Diagnostics(), now.parsed);
  const sourcesIn = (context: RunContext): string[] =>
    findTagged(context, selectSources(context, cwd)).map(({ source }) => source);

  const selection = selectSources(now, cwd);
  const [sources, oldSources] = [sourcesIn(now), sourcesIn(then)];
  selection.check(oldSources, diagnostics);
  let newer = planRevision(now, sources);
  if (diagnostics.hasErrors) return undefined;
  let older = planRevision(then, oldSources);

  // A type may have left the paths, or come into them, from anywhere in the repository.
  const { gone, added } = matchTypes(older.codecs, newer.codecs);
  const newHomes = homesOf(gone, () => walkSources(now.disk, repository.root), now, then);
  newer = widened(newer, gone, newHomes, sources, now);
  if (diagnostics.hasErrors) return undefined;
  const oldHomes = homesOf(added, () => repository.changedSince(commit), then, now);
  older = widened(older, added, oldHomes, oldSources, then);

  const { usable, warnings } = withoutFaulty(older, then.diagnostics.all, ref);
  const directionsOf = ({ declaration }: CodecPlan): Direction[] => {
    const { compatibility } = now.packages.settingsFor(folderOf(declaration.span.file));
    return DIRECTIONS[compatibility ?? now.packages.settingsFor(cwd).compatibility ?? "backward"];
  };
  const verdict = compare({ ...older, codecs: usable }, newer, directionsOf);
  return {
    compared: verdict.compared,
    diagnostics: [...warnings, ...unversionedWarnings(usable, files, ref), ...verdict.diagnostics],
    searched: selection.description,
    hasTypes: older.codecs.length + newer.codecs.length > 0,
  };
}

/** The files that declare a namesake of one of the types in the revision `here`, and not `there`. */
function homesOf(
  types: readonly CodecPlan[],
  candidates: () => string[],
  here: RunContext,
  there: RunContext,
): string[] {
  if (types.length === 0) return [];
  const names = types.map(({ declaration }) => declaration.name?.replaceAll("$", "\\$")).join("|");
  const declares = new RegExp(`\\b(?:type|interface|class|enum)\\s+(?:${names})(?![\\w$])`, "g");
  const countIn = ({ disk }: RunContext, file: string): number => {
    const text = disk.read(file) ?? "";
    return text.includes("@codec") ? (text.match(declares)?.length ?? 0) : 0;
  };
  return candidates().filter(
    (file) =>
      isSource(here.disk, file) &&
      countIn(here, file) > 0 &&
      countIn(here, file) > countIn(there, file),
  );
}

/** The revision with the namesakes that `types` have in homes outside its sources. */
function widened(
  revision: Revision,
  types: readonly CodecPlan[],
  homes: readonly string[],
  sources: readonly string[],
  context: RunContext,
): Revision {
  const outside = homes.filter((file) => !sources.includes(file));
  if (outside.length === 0) return revision;
  const wider = planRevision(context, [...sources, ...outside]);
  const isWanted = ({ name, declaration }: CodecPlan): boolean =>
    !outside.includes(declaration.span.file) || types.some((type) => type.name === name);
  return { ...wider, codecs: wider.codecs.filter(isWanted) };
}

function filesOf({ definition }: CodecPlan): Set<string> {
  return new Set([...reachableFrom([definition])].map(({ span }) => span.file));
}

/** An old revision can no longer be mended, so its errors only keep the types that they touch from being compared. */
function withoutFaulty(
  older: Revision,
  diagnostics: readonly Diagnostic[],
  ref: string,
): { usable: CodecPlan[]; warnings: Diagnostic[] } {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return { usable: older.codecs, warnings: [] };
  const used = new Map(older.codecs.map((codec) => [codec, filesOf(codec)]));
  const skipped = new Set<CodecPlan>();
  const warnings = errors.map(({ span, message }): Diagnostic => {
    const touched = older.codecs.filter((codec) => span && used.get(codec)?.has(span.file));
    // An error in the configuration may touch any type.
    const codecs = span && !span.file.endsWith(".json") ? touched : older.codecs;
    for (const codec of codecs) skipped.add(codec);
    const names =
      codecs
        .slice(0, 5)
        .map(({ name }) => name)
        .join(", ") + (codecs.length > 5 ? ", …" : "");
    return {
      severity: "warning",
      message: `cannot compare ${names || "some types"}, since ${span ? display(span.file) : "the project"} has an error at ${ref}: ${message}`,
      fix: "Compare with a commit that generates with today's dependencies, or check those types yourself.",
    };
  });
  return { usable: older.codecs.filter((codec) => !skipped.has(codec)), warnings };
}

function unversionedWarnings(
  codecs: readonly CodecPlan[],
  files: CommitFiles,
  ref: string,
): Diagnostic[] {
  const used = new Set(
    [...reachableFrom(codecs.map(({ definition }) => definition))].map(({ span }) => span.file),
  );
  return [...used]
    .filter((file) => files.isUnversioned(file))
    .map((file) => ({
      severity: "warning",
      message: `git does not have ${display(file)} as it was at ${ref}, so a change to its types goes unseen`,
      fix: "Commit it. For a package of the workspace, import its sources, through tsconfig references or paths.",
    }));
}
