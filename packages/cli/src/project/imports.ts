// How generated code names a file whose classes or converters it needs.
import { isObject } from "@polycodegen/runtime";
import { ts } from "ts-morph";
import type { Package } from "../config/packages.js";
import { isRelative, relative, SOURCE_EXTENSION } from "../files/paths.js";
import { resolveImport } from "./host.js";
import type { Compilation } from "./project.js";

/** An import that a source makes, itself or through the files that it imports. */
export interface ReachedImport {
  specifier: string;
  importer: string;
  target: string;
}

/** The nearest first, so that the choice depends on this source alone. */
function reachedImports({ imports, program }: Compilation, source: string): ReachedImport[] {
  const found: ReachedImport[] = [];
  const reached = new Set([source]);
  for (const importer of reached) {
    for (const [specifier, resolved] of imports.get(importer) ?? []) {
      // The declarations of a referenced project stand for its sources.
      const target = resolved && program.getSourceFile(resolved)?.fileName;
      if (!target) continue;
      reached.add(target);
      found.push({ specifier, importer, target });
    }
  }
  return found;
}

export function packageImports(compilation: Compilation, source: string): ReachedImport[] {
  return reachedImports(compilation, source).filter(
    ({ specifier }) => !isRelative(specifier) && !specifier.startsWith("#"),
  );
}

/** `m.ts` for `m.ios.ts`, where the source asked for `./m` and `moduleSuffixes` chose the file. */
export function withoutModuleSuffix(
  compilation: Compilation,
  source: string,
  file: string,
): string {
  const stem = file.replace(SOURCE_EXTENSION, "");
  const { moduleSuffixes = [] } = compilation.program.getCompilerOptions();
  const suffix = moduleSuffixes.find((each) => each !== "" && stem.endsWith(each));
  if (!suffix || file === source) return file;
  const asked = reachedImports(compilation, source).find(({ target }) => target === file);
  if (!asked || asked.specifier.replace(/\.[cm]?[jt]sx?$/, "").endsWith(suffix)) return file;
  return stem.slice(0, -suffix.length) + file.slice(stem.length);
}

/** The name under which the module `entry` passes on an export of `file`, if it does. */
export function reexportedName(
  { program }: Compilation,
  entry: string,
  file: string,
  name: string,
): string | undefined {
  const checker = program.getTypeChecker();
  const exportsOf = (fileName: string): Map<string, ts.Symbol> => {
    const sourceFile = program.getSourceFile(fileName);
    const module = sourceFile && checker.getSymbolAtLocation(sourceFile);
    return new Map(
      (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  };
  if (entry === file) return name;
  const wanted = exportsOf(file).get(name);
  const offered = exportsOf(entry);
  return wanted && [name, ...offered.keys()].find((each) => offered.get(each) === wanted);
}

/** What a module passes on with `export type` cannot be constructed or called. */
export function offersValue({ program }: Compilation, entry: string, name: string): boolean {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module || module.exports?.has(ts.InternalSymbolName.ExportEquals)) return true;
  return checker.getTypeOfSymbol(module).getProperty(name) !== undefined;
}

/** How `importer` gets an export of a package's `file` through that package's name, if it can. */
export function publishedImport(
  compilation: Compilation,
  { folder, manifest }: Package,
  file: string,
  name: string,
  importer: string,
): { specifier: string; name: string } | undefined {
  const { program, host } = compilation;
  const path = relative(folder, file).replace(SOURCE_EXTENSION, "");
  const tails = path.split("/").map((_, start, steps) => steps.slice(start).join("/"));
  const subpaths = Object.keys(isObject(manifest["exports"]) ? manifest["exports"] : {})
    .filter((key) => key.startsWith("./"))
    .flatMap((key) =>
      tails.flatMap((tail) => [tail, `${tail}.js`]).map((tail) => key.slice(1).replace("*", tail)),
    );
  for (const subpath of new Set(["", ...subpaths, `/${path}.js`])) {
    const specifier = `${String(manifest["name"])}${subpath}`;
    const found = resolveImport(host, program.getCompilerOptions(), specifier, importer);
    const target = found && program.getSourceFile(found.resolvedFileName)?.fileName;
    const offered = target && reexportedName(compilation, target, file, name);
    if (offered) return { specifier, name: offered };
  }
  return undefined;
}

export function resolvesFrom(
  { program, host }: Compilation,
  specifier: string,
  importer: string,
): boolean {
  return !!resolveImport(host, program.getCompilerOptions(), specifier, importer);
}
