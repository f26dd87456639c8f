import picomatch from "picomatch";
import type { Packages } from "../config/packages.js";
import type { Settings } from "../config/settings.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { nearest } from "../diagnostics/suggest.js";
import type { Disk } from "../files/disk.js";
import { isGenerated } from "../files/header.js";
import {
  ancestors,
  display,
  folderOf,
  holds,
  nameOf,
  realFolder,
  relative,
  absolutePath,
  slashes,
  SOURCE_EXTENSION,
  withRealFolder,
} from "../files/paths.js";
import { walkSources } from "../files/walk.js";

/** One of the paths that the user gave. */
interface Target {
  kind: "file" | "folder" | "glob" | "missing";
  /** The path itself, or the part of a glob before its first wildcard. */
  base: string;
  text: string;
  covers: (file: string) => boolean;
}

/** What the paths on the command line stand for. */
export class Selection {
  /** The TypeScript files that the user wrote, sorted. */
  readonly sources: string[];
  /** Every file seen on the way to them, generated ones too. */
  readonly seen: string[];
  readonly #disk: Disk;
  readonly #included: Target[];
  readonly #excluded: Target[];

  constructor(disk: Disk, given: readonly string[] | undefined, folder: string) {
    const included = (given ?? []).filter((text) => !text.startsWith("!"));
    if (included.length === 0) {
      included.push(disk.kind(absolutePath(folder, "src")) === "folder" ? "src" : ".");
    }
    this.#disk = disk;
    this.#included = included.map((text) => parseTarget(disk, text, folder));
    this.#excluded = parseExclusions(disk, given, folder);
    const seen = this.#included.flatMap(({ kind, base }) =>
      kind === "folder" || kind === "glob"
        ? walkSources(disk, base)
        : disk.list(folderOf(base)).files,
    );
    this.seen = [...new Set(seen)].sort();
    this.sources = this.seen.filter((file) => this.covers(file) && isSource(disk, file));
  }

  get description(): string {
    return this.#included.map(({ text }) => text).join(", ");
  }

  /** The folders that the paths start from. */
  get folders(): string[] {
    return this.#included.map(({ kind, base }) => (kind === "file" ? folderOf(base) : base));
  }

  /** Whether the file, which need not exist, is within the paths. */
  covers(file: string): boolean {
    const matches = ({ covers }: Target): boolean => covers(file);
    return this.#included.some(matches) && !this.#excluded.some(matches);
  }

  names(file: string): boolean {
    return this.#included.some(({ kind, base }) => kind === "file" && base === file);
  }

  /** Reports the paths that lead nowhere. One that names a deleted source is not a mistake. */
  check(deletedSources: readonly string[], diagnostics: Diagnostics): void {
    for (const { kind, base, text, covers } of this.#included) {
      if (deletedSources.some(covers)) continue;
      if (kind === "missing") {
        diagnostics.error(undefined, `${text} does not exist`, suggestPath(this.#disk, base));
      } else if (kind === "glob" && !this.sources.some(covers)) {
        diagnostics.error(undefined, `no TypeScript file matches ${text}`);
      } else if (kind === "file" && !SOURCE_EXTENSION.test(base)) {
        const fix = /^tsconfig.*\.json$/.test(nameOf(base)) ? `Use --project ${text}.` : undefined;
        diagnostics.warn(undefined, `${text} is not a TypeScript file, and is skipped`, fix);
      }
    }
  }
}

/** Tells whether a `!` path excludes a file: one of this run, or of the file's own package.json. */
export function createExclusionTest(disk: Disk, packages: Packages): (file: string) => boolean {
  const parsed = new Map<Settings, Target[]>();
  return (file) =>
    packages.layersFor(folderOf(file)).some((settings) => {
      const { paths, pathsFolder = "" } = settings;
      const targets = parsed.get(settings) ?? parseExclusions(disk, paths, pathsFolder);
      parsed.set(settings, targets);
      return targets.some(({ covers }) => covers(file));
    });
}

function parseExclusions(
  disk: Disk,
  paths: readonly string[] | undefined,
  folder: string,
): Target[] {
  return (paths ?? [])
    .filter((text) => text.startsWith("!"))
    .map((text) => parseTarget(disk, text.slice(1), folder));
}

export function isSource(disk: Disk, file: string): boolean {
  return SOURCE_EXTENSION.test(file) && disk.read(file) !== undefined && !isGenerated(disk, file);
}

function parseTarget(disk: Disk, text: string, folder: string): Target {
  const literal = absolutePath(folder, text);
  const kind = disk.kind(literal);
  const { isGlob, base: prefix, glob } = picomatch.scan(slashes(text), { unescape: true });
  // A name that exists is never a pattern: think of app/[id]/.
  if (kind || !isGlob) {
    const base = kind === "folder" ? realFolder(literal) : withRealFolder(literal);
    return { kind: kind ?? "missing", base, text, covers: (file) => holds(base, file) };
  }
  const base = realFolder(absolutePath(folder, prefix));
  const matches = picomatch([glob, `${glob.replace(/\/$/, "")}/**`], { dot: true });
  const covers = (file: string): boolean => holds(base, file) && matches(relative(base, file));
  return { kind: "glob", base, text, covers };
}

function suggestPath(disk: Disk, missing: string): string | undefined {
  const wrong = ancestors(missing).findLast((step) => !disk.kind(step)) ?? missing;
  const { files, folders } = disk.list(folderOf(wrong));
  const names = [...folders, ...files].map(nameOf);
  const guess = nearest(nameOf(wrong), names) ?? nearest(`${nameOf(wrong)}.ts`, names);
  return (
    guess &&
    `Did you mean ${display(absolutePath(folderOf(wrong), guess, relative(wrong, missing)))}?`
  );
}
