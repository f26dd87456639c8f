import { ts } from "ts-morph";
import type { ImportExtension } from "../config/settings.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { ancestors, display, folderOf, absolutePath } from "../files/paths.js";
import { matchFiles } from "./match-files.js";

export interface Tsconfig {
  file: string;
  parsed: ts.ParsedCommandLine;
  files: ReadonlySet<string>;
  rootDir: string | undefined;
  importExtension(isEsm: boolean): ImportExtension;
}

// The user's compiler may be older or newer than ours, so unknown options and values are no errors.
// Nor is a list of files that is empty.
const HARMLESS_ERRORS = new Set([5023, 5025, 6046, 17010, 17018, 5078, 5079, 18002, 18003]);

/** Finds and parses tsconfigs, each once. */
export class Tsconfigs {
  readonly #disk: Disk;
  readonly #diagnostics: Diagnostics;
  readonly #byFile = new Map<string, Tsconfig | undefined>();
  readonly #extended = new Map<string, ts.ExtendedConfigCacheEntry>();

  constructor(disk: Disk, diagnostics: Diagnostics) {
    this.#disk = disk;
    this.#diagnostics = diagnostics;
  }

  /** The nearest tsconfig that lists the source, else simply the nearest. */
  forSource(source: string, chosen: string | undefined): Tsconfig | undefined {
    const candidates = chosen
      ? [this.chosen(chosen)]
      : ancestors(folderOf(source)).map((folder) => absolutePath(folder, "tsconfig.json"));
    let nearest: Tsconfig | undefined;
    for (const file of candidates) {
      const tsconfig = this.load(file);
      // The nearest one counts even when it lists nothing, since a fault in it may be the reason.
      if (tsconfig && !nearest) this.#reportErrors((nearest = tsconfig));
      const owner = this.#findOwner(source, file, new Set());
      if (owner) return this.#reportErrors(owner);
    }
    return nearest;
  }

  /** The file that `--project` names, directly or by its folder. */
  chosen(path: string): string {
    const file = this.#disk.kind(path) === "folder" ? absolutePath(path, "tsconfig.json") : path;
    if (!this.#disk.kind(file)) {
      const fix = "Give --project the path of a tsconfig, or leave it out to use the nearest.";
      this.#diagnostics.error(undefined, `the tsconfig ${display(file)} does not exist`, fix);
    }
    return file;
  }

  load(file: string): Tsconfig | undefined {
    if (!this.#byFile.has(file)) this.#byFile.set(file, this.#parse(file));
    return this.#byFile.get(file);
  }

  #findOwner(source: string, file: string, visited: Set<string>): Tsconfig | undefined {
    const tsconfig = visited.has(file) ? undefined : this.load(file);
    visited.add(file);
    // The compiler, too, gives a file to a referenced project before the one that refers to it.
    for (const reference of tsconfig?.parsed.projectReferences ?? []) {
      const owner = this.#findOwner(source, ts.resolveProjectReferencePath(reference), visited);
      if (owner) return owner;
    }
    return tsconfig?.files.has(source) ? tsconfig : undefined;
  }

  #parse(file: string): Tsconfig | undefined {
    const text = this.#disk.read(file);
    if (text === undefined) return undefined;
    const host: ts.ParseConfigHost = {
      useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
      readDirectory: (...args) => matchFiles(this.#disk.fileSystem, ...args),
      fileExists: (path) => this.#disk.kind(path) === "file",
      readFile: (path) => this.#disk.read(path),
    };
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      ts.parseJsonText(file, text),
      host,
      folderOf(file),
      undefined,
      file,
      undefined,
      undefined,
      this.#extended,
    );
    const { options, fileNames } = parsed;
    return {
      file,
      parsed,
      files: new Set(fileNames),
      rootDir: options.rootDir && absolutePath(options.rootDir),
      importExtension: (isEsm) => importExtension(options, isEsm),
    };
  }

  #reportErrors(tsconfig: Tsconfig): Tsconfig {
    this.#disk.checkEncoding(tsconfig.file, this.#diagnostics);
    for (const error of ts.getConfigFileParsingDiagnostics(tsconfig.parsed)) {
      if (HARMLESS_ERRORS.has(error.code)) continue;
      const { file, start = 0, length = 0, messageText } = error;
      this.#diagnostics.error(
        { file: file?.fileName ?? tsconfig.file, start, end: start + length },
        ts.flattenDiagnosticMessageText(messageText, " "),
        "Correct the tsconfig, or choose another with --project.",
      );
    }
    return tsconfig;
  }
}

function importExtension(options: ts.CompilerOptions, isEsm: boolean): ImportExtension {
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return "ts";
  const isBundled =
    options.moduleResolution === ts.ModuleResolutionKind.Bundler ||
    options.module === ts.ModuleKind.Preserve;
  // Node's ES modules need the extension. Elsewhere it does harm: webpack and Jest look for a
  // file that really ends in ".js".
  return isEsm && !isBundled && options.module !== ts.ModuleKind.CommonJS ? "js" : "none";
}
