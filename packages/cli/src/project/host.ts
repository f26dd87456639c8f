import { Project, ts } from "ts-morph";
import type { Disk } from "../files/disk.js";
import { namesIn } from "../files/file-system.js";
import { isGenerated } from "../files/header.js";
import { holds } from "../files/paths.js";
import type { Tsconfigs } from "./tsconfig.js";

/** Where ts-morph keeps the standard library, in memory. */
const LIB_FOLDER = "/node_modules/typescript/lib";

// Every generated module is read as this one, whether it is current, stale or missing. So sources
// can import their own output, and still the output depends on the sources alone.
const STAND_IN = "/node_modules/polycodegen/generated.d.ts";
const STAND_IN_TEXT = `export type JsonValue =
  null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };`;
const GENERATED_SPECIFIER = /(?:\.codec|\/polycodegen\.runtime)(?:\.[cm]?[jt]s)?$/;

/** What parsing produced, kept across programs and across the runs of `--watch`. */
export type ParsedFiles = Map<string, ts.SourceFile>;

/** For each file, the file that each of its import specifiers led to. */
export type ImportGraph = Map<string, Map<string, string | undefined>>;

export interface HostContext {
  disk: Disk;
  tsconfigs: Tsconfigs;
  parsed: ParsedFiles;
}

let libHost: ts.ModuleResolutionHost | undefined;

/** The standard library never changes, so a process parses it once. */
const parsedLibs: ParsedFiles = new Map();

/** The text of a file that exists only inside the compiler. */
export function readBuiltIn(file: string): string | undefined {
  if (file === STAND_IN) return STAND_IN_TEXT;
  if (!holds(LIB_FOLDER, file)) return undefined;
  libHost ??= new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  return libHost.readFile(file);
}

/** A compiler host that reads through the disk, and notes in `imports` what it resolves. */
export function createHost(
  { disk, tsconfigs, parsed }: HostContext,
  options: ts.CompilerOptions,
  folder: string,
  imports: ImportGraph,
): ts.CompilerHost {
  const canonical = (file: string): string =>
    ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase();
  const resolutions = ts.createModuleResolutionCache(folder, canonical, options);
  const parseOptions = [options.module, options.moduleDetection, options.jsx].join();

  const host: ts.CompilerHost &
    Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> = {
    readFile: (file) => readBuiltIn(file) ?? disk.read(file),
    fileExists: (file) => disk.kind(file) === "file",
    directoryExists: (path) => disk.kind(path) === "folder",
    getDirectories: (path) => namesIn(disk.fileSystem, path).directories,
    realpath: (path) => disk.fileSystem.realPath(path),
    getCurrentDirectory: () => folder,
    getCanonicalFileName: canonical,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getNewLine: () => "\n",
    getDefaultLibLocation: () => LIB_FOLDER,
    getDefaultLibFileName: () => `${LIB_FOLDER}/lib.d.ts`,
    writeFile: () => {},
    getModuleResolutionCache: () => resolutions,
    getParsedCommandLine: (file) => tsconfigs.load(file)?.parsed,
    // As in an editor, a referenced project need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,

    getSourceFile(file, settings) {
      const text = host.readFile(file);
      if (text === undefined) return undefined;
      const given = typeof settings === "object" ? settings : { languageVersion: settings };
      const isLib = holds(LIB_FOLDER, file);
      const key = isLib ? file : [file, given.impliedNodeFormat, parseOptions].join();
      const cache = isLib ? parsedLibs : parsed;
      let sourceFile = cache.get(key);
      if (sourceFile?.text !== text) {
        const jsDocParsingMode = isLib
          ? ts.JSDocParsingMode.ParseNone
          : ts.JSDocParsingMode.ParseAll;
        sourceFile = ts.createSourceFile(file, text, { ...given, jsDocParsingMode });
        cache.set(key, sourceFile);
      }
      return sourceFile;
    },

    resolveModuleNameLiterals: (literals, importer, reference, ownOptions, sourceFile) =>
      literals.map((literal) => {
        const effective = reference?.commandLine.options ?? ownOptions;
        const mode = ts.getModeForUsageLocation(sourceFile, literal, effective);
        const specifier = literal.text;
        const result = orStandIn(
          disk,
          specifier,
          ts.resolveModuleName(specifier, importer, ownOptions, host, resolutions, reference, mode),
        );
        const known = imports.get(sourceFile.fileName) ?? new Map<string, string | undefined>();
        known.set(specifier, result.resolvedModule?.resolvedFileName);
        imports.set(sourceFile.fileName, known);
        return result;
      }),
  };
  return host;
}

/** The module that `importer`, which need not exist, gets for a specifier. */
export function resolveImport(
  host: ts.CompilerHost,
  options: ts.CompilerOptions,
  specifier: string,
  importer: string,
): ts.ResolvedModuleFull | undefined {
  const mode = ts.getImpliedNodeFormatForFile(importer, undefined, host, options);
  return ts.resolveModuleName(specifier, importer, options, host, undefined, undefined, mode)
    .resolvedModule;
}

function orStandIn(
  disk: Disk,
  specifier: string,
  result: ts.ResolvedModuleWithFailedLookupLocations,
): ts.ResolvedModuleWithFailedLookupLocations {
  const file = result.resolvedModule?.resolvedFileName;
  if (file ? !isGenerated(disk, file) : !GENERATED_SPECIFIER.test(specifier)) return result;
  return { resolvedModule: { resolvedFileName: STAND_IN, extension: ts.Extension.Dts } };
}
