// How generated code names a file of another package, whose classes or converters it needs.
import { ts } from "ts-morph";
import { isRelative } from "../files/paths.js";
import type { Compilation } from "./project.js";

/** A package specifier that `source` uses, itself or through the files that it imports. */
export interface PackageImport {
  specifier: string;
  importer: string;
  target: string;
}

/** The nearest first, so that the choice depends on this source alone. */
export function packageImports({ imports, program }: Compilation, source: string): PackageImport[] {
  const found: PackageImport[] = [];
  const reached = new Set([source]);
  for (const importer of reached) {
    for (const [specifier, resolved] of imports.get(importer) ?? []) {
      // The declarations of a referenced project stand for its sources.
      const target = resolved && program.getSourceFile(resolved)?.fileName;
      if (!target) continue;
      reached.add(target);
      if (!isRelative(specifier) && !specifier.startsWith("#")) {
        found.push({ specifier, importer, target });
      }
    }
  }
  return found;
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

export function resolvesFrom(
  { program, host }: Compilation,
  specifier: string,
  importer: string,
): boolean {
  const options = program.getCompilerOptions();
  const mode = ts.getImpliedNodeFormatForFile(importer, undefined, host, options);
  return !!ts.resolveModuleName(specifier, importer, options, host, undefined, undefined, mode)
    .resolvedModule;
}
