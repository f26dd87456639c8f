import path from "node:path";
import { declaresDependency } from "../config/packages.js";
import type { Package, Packages } from "../config/packages.js";
import type { ImportExtension, Settings } from "../config/settings.js";
import { RUNTIME_FILE } from "../files/header.js";
import {
  ancestors,
  folderOf,
  holds,
  importPath,
  isDeclaration,
  nameOf,
  relative,
  absolutePath,
  SOURCE_EXTENSION,
} from "../files/paths.js";
import type { Tsconfig, Tsconfigs } from "./tsconfig.js";

const RUNTIME_PACKAGE = "@polycodegen/runtime";

/** Where a source's output goes, and how it is written. Depends on nothing but that source. */
export interface Layout {
  source: string;
  package: Package | undefined;
  tsconfig: Tsconfig | undefined;
  /** Whether the tsconfig lists the source, rather than only being the nearest one. */
  isListed: boolean;
  sourceRoot: string;
  /** The same for sources that are compiled together, and whose outputs may import each other. */
  projectKey: string;
  codecFile: string;
  schemaFile: string | undefined;
  /** Where the inline runtime is, or would be. */
  runtimeFile: string;
  /** "inline", a package specifier or an absolute path. */
  runtime: string;
  importExtension: ImportExtension;
  optimize: NonNullable<Settings["optimize"]>;
}

export function layOut(source: string, packages: Packages, tsconfigs: Tsconfigs): Layout {
  const settings = packages.settingsFor(folderOf(source));
  const owner = packages.nearest(folderOf(source));
  const tsconfig = tsconfigs.forSource(source, settings.project);
  const isListed = tsconfig?.files.has(source) ?? false;
  const sourceRoot = findSourceRoot(source, tsconfig, owner);
  const outputRoot = settings.outDir ?? sourceRoot;
  const stem = absolutePath(outputRoot, relative(sourceRoot, source)).replace(SOURCE_EXTENSION, "");
  const format = moduleFormat(source);
  const isEsm = format ? format === "m" : owner?.manifest["type"] === "module";
  const hasRuntime = owner && declaresDependency(owner, RUNTIME_PACKAGE);
  return {
    source,
    package: owner,
    tsconfig,
    isListed,
    sourceRoot,
    projectKey: JSON.stringify([tsconfig?.file, isListed || sourceRoot]),
    codecFile: `${stem}.codec.${format}ts`,
    schemaFile: settings.jsonSchema ? `${stem}.schema.json` : undefined,
    runtimeFile: absolutePath(outputRoot, RUNTIME_FILE),
    runtime: settings.runtime ?? (hasRuntime ? RUNTIME_PACKAGE : "inline"),
    // With no tsconfig, something runs the sources directly, and all such tools accept ".ts".
    importExtension: settings.importExtension ?? tsconfig?.importExtension(isEsm) ?? "ts",
    optimize: settings.optimize ?? "speed",
  };
}

function findSourceRoot(source: string, tsconfig?: Tsconfig, owner?: Package): string {
  const home = owner?.folder ?? (tsconfig && folderOf(tsconfig.file));
  const candidates = home
    ? [tsconfig?.rootDir, absolutePath(home, "src"), home]
    : [ancestors(folderOf(source)).find((folder) => nameOf(folder) === "src")];
  return candidates.find((folder) => folder && holds(folder, source)) ?? folderOf(source);
}

/** The "m" of .mts or the "c" of .cts. */
function moduleFormat(file: string): string {
  return /\.([cm])ts$/.exec(file)?.[1] ?? "";
}

export function runtimeSpecifier(layout: Layout): string {
  const { runtime, codecFile, runtimeFile } = layout;
  if (runtime === "inline") return relativeSpecifier(layout, runtimeFile);
  return path.isAbsolute(runtime) ? importPath(codecFile, runtime) : runtime;
}

/** How the output imports a TypeScript file by its path. */
export function relativeSpecifier({ codecFile, importExtension }: Layout, file: string): string {
  if (importExtension === "ts" && !isDeclaration(file)) return importPath(codecFile, file);
  const format = moduleFormat(file);
  const extension = importExtension === "none" && !format ? "" : `.${format}js`;
  return importPath(codecFile, file).replace(SOURCE_EXTENSION, extension);
}

/** Whether one output may call the other's functions, instead of holding its own copy. */
export function canImport(importer: Layout, other: Layout): boolean {
  return (
    importer.projectKey === other.projectKey &&
    importer.package === other.package &&
    importer.runtimeFile === other.runtimeFile &&
    moduleFormat(importer.source) === moduleFormat(other.source)
  );
}
