// Finds the files that "converters" in a package.json names.
import type { ts } from "ts-morph";
import type { Packages } from "../config/packages.js";
import {
  absolutePath,
  ancestors,
  folderOf,
  holds,
  isDeclaration,
  isInstalled,
  isRelative,
  relative,
  SOURCE_EXTENSION,
} from "../files/paths.js";
import type { ConverterModule, SettingsOf } from "../model/type-settings.js";
import type { HostContext } from "./host.js";
import type { Layout } from "./layout.js";

const ANY_EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION_EXTENSIONS = [".d.ts", ".d.mts", ".d.cts"];
const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ...DECLARATION_EXTENSIONS, "/index.ts"];

export interface SettingsContext extends HostContext {
  packages: Packages;
}

/** The settings of each file's package, with the converters as `layout`'s project sees them. */
export function createSettingsOf(
  { disk, packages }: SettingsContext,
  layout: Layout,
  resolvePackage: (specifier: string, importer: string) => ts.ResolvedModuleFull | undefined,
): SettingsOf {
  const isFile = (file: string): boolean => disk.kind(file) === "file";

  const findSource = (path: string): string | undefined => {
    if (SOURCE_EXTENSION.test(path)) return isFile(path) ? path : undefined;
    return EXTENSIONS.map((extension) => path.replace(ANY_EXTENSION, "") + extension).find(isFile);
  };

  /** `dist/converters.d.ts` for `src/converters.ts`, seen from `dist/models/user.d.ts`. */
  const findBuilt = (path: string, root: string, declarations: string): string | undefined => {
    const steps = relative(root, path).replace(ANY_EXTENSION, "").split("/");
    const folders = ancestors(folderOf(declarations)).filter((folder) => holds(root, folder));
    const extensions = [SOURCE_EXTENSION.exec(declarations)?.[0] ?? "", ...DECLARATION_EXTENSIONS];
    return steps
      .flatMap((_, skipped) => folders.map((folder) => [folder, ...steps.slice(skipped)].join("/")))
      .flatMap((stem) => [stem, `${stem}/index`])
      .flatMap((stem) => extensions.map((extension) => stem + extension))
      .find(isFile);
  };

  const findModule = (
    specifier: string,
    root: string,
    user: string,
    isBuilt: boolean,
  ): Pick<ConverterModule, "file" | "isPackage"> => {
    const path = absolutePath(root, specifier);
    const source = findSource(path);
    const isPath = source !== undefined || isRelative(specifier);
    const file = isPath ? undefined : resolvePackage(specifier, user)?.resolvedFileName;
    if (file) return { file: SOURCE_EXTENSION.test(file) ? file : undefined, isPackage: true };
    if (!isBuilt) return { file: source, isPackage: false };
    const isBeside = source !== undefined && folderOf(source) === folderOf(user);
    return {
      file: findBuilt(path, root, user) ?? (isBeside ? source : undefined),
      isPackage: false,
    };
  };

  return (file) => {
    const settings = packages.typeSettingsFor(folderOf(file));
    if (!settings) return undefined;
    const root = folderOf(settings.file);
    // A build declares each type anew, and only the converters of that build take those.
    const isBuilt = isDeclaration(file) && (isInstalled(file) || !holds(root, layout.source));
    const converters = settings.converters.map((written) => ({
      ...written,
      ...findModule(written.text, root, file, isBuilt),
      isBuilt,
    }));
    return { ...settings, converters };
  };
}
