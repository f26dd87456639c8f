import type { Package, Packages } from "../config/packages.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import {
  display,
  folderOf,
  holds,
  isInstalled,
  relative,
  SOURCE_EXTENSION,
} from "../files/paths.js";
import {
  offersValue,
  packageImports,
  publishedImport,
  reexportedName,
  resolvesFrom,
  withoutModuleSuffix,
} from "./imports.js";
import type { ReachedImport } from "./imports.js";
import { relativeSpecifier } from "./layout.js";
import type { Layout } from "./layout.js";
import type { Compilation } from "./project.js";

export interface Import {
  specifier: string;
  name: string;
}

/** How an output imports an export of `file`: by path within a package, else as its source does. */
export function createImporter(
  layout: Layout,
  compilation: Compilation,
  packages: Packages,
  diagnostics: Diagnostics,
): (file: string, name: string, isType: boolean) => Import {
  const isOwn = (file: string): boolean =>
    file === layout.source ||
    (!isInstalled(file) && packages.nearest(folderOf(file)) === layout.package);
  const resolves = (specifier: string): boolean =>
    resolvesFrom(compilation, specifier, layout.codecFile);
  const byPath = (file: string): string =>
    relativeSpecifier(layout, withoutModuleSuffix(compilation, layout.source, file));
  let entries: ReachedImport[] | undefined;

  return (file, name, isType) => {
    if (isOwn(file)) return { specifier: byPath(file), name };
    for (const { specifier, importer, target } of (entries ??= packageImports(
      compilation,
      layout.source,
    ))) {
      const offered = reexportedName(compilation, target, file, name);
      if (offered && !isType && !offersValue(compilation, target, offered)) continue;
      if (offered && (isOwn(importer) || resolves(specifier))) return { specifier, name: offered };
    }
    const home = convertersHome(file, compilation, packages);
    const entry = home && entries.find(({ target }) => holds(home.folder, target));
    if (home && entry && (isInstalled(file) || !holds(home.folder, layout.source))) {
      const published = publishedImport(compilation, home, file, name, layout.codecFile);
      if (published) return published;
      const text = compilation.program.getSourceFile(layout.source)?.text ?? "";
      const start = Math.max(
        0,
        text.indexOf(`"${entry.specifier}"`),
        text.indexOf(`'${entry.specifier}'`),
      );
      diagnostics.error(
        { file: layout.source, start, end: start + entry.specifier.length + 2 },
        `a type of "${entry.specifier}" needs the converter ${name}, which that package does not export`,
        `Export it from the package's entry, or list ${display(file)} under "exports" in its package.json.`,
      );
      return { specifier: entry.specifier, name };
    }
    if (!isInstalled(file)) return { specifier: byPath(file), name };
    const specifier = deepSpecifier(file);
    if (!resolves(specifier)) {
      diagnostics.error(
        { file: layout.source, start: 0, end: 0 },
        `the output needs ${name} from ${display(file)}, which it cannot import`,
        "Add that package to the dependencies. If it does not export that name, convert the field with @json with=.",
      );
    }
    return { specifier, name };
  };
}

/** The package that has `file` among its converters. */
function convertersHome(
  file: string,
  { settingsOf }: Compilation,
  packages: Packages,
): Package | undefined {
  const settings = settingsOf(file);
  return settings?.converters.some((module) => module.file === file)
    ? packages.nearest(folderOf(settings.file))
    : undefined;
}

function deepSpecifier(file: string): string {
  const modules = file.slice(0, file.lastIndexOf("/node_modules/") + "/node_modules".length);
  return relative(modules, file)
    .replace(/^@types\/([^/]+)__/, "@$1/")
    .replace(/^@types\//, "")
    .replace(SOURCE_EXTENSION, `.${/\.([cm])ts$/.exec(file)?.[1] ?? ""}js`);
}
