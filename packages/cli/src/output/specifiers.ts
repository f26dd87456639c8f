import type { Packages } from "../config/packages.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { display, folderOf, isInstalled, relative, SOURCE_EXTENSION } from "../files/paths.js";
import { countReexports, packageImports, resolvesFrom } from "../read/project-imports.js";
import type { Compilation } from "../read/project.js";
import { relativeSpecifier, type Layout } from "./layout.js";

/** How an output imports `file`: by its path within a package, and otherwise as its source does. */
export function sourceSpecifier(
  layout: Layout,
  file: string,
  compilation: Compilation,
  packages: Packages,
  diagnostics: Diagnostics,
): string {
  const isOwn = (other: string): boolean =>
    other === layout.source ||
    (!isInstalled(other) && packages.nearest(folderOf(other)) === layout.package);
  if (isOwn(file)) return relativeSpecifier(layout, file);

  const [best] = packageImports(compilation, layout.source)
    .map((entry) => ({ ...entry, offers: countReexports(compilation, entry.target, file) }))
    .filter(({ offers }) => offers > 0)
    .filter(
      ({ importer, specifier }) =>
        isOwn(importer) || resolvesFrom(compilation, specifier, layout.codecFile),
    )
    .sort((a, b) => b.offers - a.offers);
  if (best) return best.specifier;
  if (!isInstalled(file)) return relativeSpecifier(layout, file);

  const deep = deepSpecifier(file);
  if (!resolvesFrom(compilation, deep, layout.codecFile)) {
    diagnostics.error(
      { file: layout.source, start: 0, end: 0 },
      `the output needs a class or converter from ${display(file)}, which it cannot import`,
      "Add that package to the dependencies. If it does not export the class, convert the field with @json with=.",
    );
  }
  return deep;
}

function deepSpecifier(file: string): string {
  const modules = file.slice(0, file.lastIndexOf("/node_modules/") + "/node_modules".length);
  return relative(modules, file)
    .replace(/^@types\/([^/]+)__/, "@$1/")
    .replace(/^@types\//, "")
    .replace(SOURCE_EXTENSION, `.${/\.([cm])ts$/.exec(file)?.[1] ?? ""}js`);
}
