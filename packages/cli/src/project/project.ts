import { ts } from "ts-morph";
import { folderOf, absolutePath, importPath } from "../files/paths.js";
import { walkSources } from "../files/walk.js";
import type { ConverterModule, SettingsOf } from "../model/type-settings.js";
import { createSettingsOf } from "./converter-modules.js";
import type { SettingsContext } from "./converter-modules.js";
import { needsNoGlobals, mayDeclareGlobals } from "./globals.js";
import { createHost, resolveImport } from "./host.js";
import type { ImportGraph } from "./host.js";
import type { Layout } from "./layout.js";
import { isSource } from "./selection.js";

export interface ProjectContext extends SettingsContext {
  /** Whether the user's paths leave the file out with a `!`. */
  isExcluded: (file: string) => boolean;
}

/** A compiled set of files. */
export interface Compilation {
  program: ts.Program;
  host: ts.CompilerHost;
  imports: ImportGraph;
  settingsOf: SettingsOf;
}

const WITHOUT_TSCONFIG: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  strict: true,
};

const FORCED: ts.CompilerOptions = {
  // Without this, `string | null` is `string`.
  strictNullChecks: true,
  // With this, an absent property has a second kind of `undefined`.
  exactOptionalPropertyTypes: false,
  target: ts.ScriptTarget.ESNext,
  noEmit: true,
  noLib: false,
  noResolve: false,
  libReplacement: false,
  traceResolution: false,
  disableSourceOfProjectReferenceRedirect: false,
};

const ECMASCRIPT = "lib.esnext.d.ts";

/** The sources that share a tsconfig, of which it compiles no more than a model needs. */
export class Project {
  readonly #context: ProjectContext;
  readonly #layout: Layout;
  readonly #files: string[];
  readonly #globalFiles: string[];
  #compilation: Compilation | undefined;
  #isWhole = false;

  /** `layout` is that of any of the project's sources. */
  constructor(context: ProjectContext, layout: Layout) {
    const { disk } = context;
    const unlisted = layout.isListed ? [] : walkSources(disk, layout.sourceRoot);
    this.#context = context;
    this.#layout = layout;
    this.#files = [...new Set([...(layout.tsconfig?.files ?? []), ...unlisted])].filter((file) =>
      isSource(disk, file),
    );
    this.#globalFiles = this.#files.filter((file) => mayDeclareGlobals(disk.read(file) ?? ""));
  }

  /** Whether a model has needed all of the project's files. */
  get isWhole(): boolean {
    return this.#isWhole;
  }

  compile(files: readonly string[], whole: boolean): Compilation {
    return whole ? this.#whole(files) : this.#including(files);
  }

  /** Whether a file that has not been compiled seems to extend one of these classes. */
  mayExtendElsewhere(classes: readonly string[]): boolean {
    if (classes.length === 0) return false;
    const names = classes.map((name) => name.replaceAll("$", "\\$")).join("|");
    const heir = new RegExp(`\\bextends\\b[^{;<]*\\b(?:${names})\\b|\\b(?:${names}) as \\w+ ?[,}]`);
    return this.#files.some(
      (file) =>
        !this.#compilation?.program.getSourceFile(file) &&
        !this.#context.isExcluded(file) &&
        heir.test(this.#context.disk.read(file) ?? ""),
    );
  }

  /** A sealed union's members can be in any file, also in one that is created later. */
  #whole(files: readonly string[]): Compilation {
    for (const folder of Object.keys(this.#layout.tsconfig?.parsed.wildcardDirectories ?? {})) {
      walkSources(this.#context.disk, absolutePath(folder));
    }
    this.#isWhole = true;
    // As with a tsconfig's "exclude", such a file still counts if another imports it.
    const included = this.#files.filter((file) => !this.#context.isExcluded(file));
    return this.#including([...included, ...files]);
  }

  #including(files: readonly string[]): Compilation {
    const current = this.#compilation;
    if (current && files.every((file) => current.program.getSourceFile(file))) return current;
    const roots = [...new Set([...this.#globalFiles, ...files.toSorted()])];
    const bare = this.#globalFiles.length === 0 && this.#createProgram(roots, [], []);
    if (bare && needsNoGlobals(bare.program, bare.imports)) return (this.#compilation = bare);
    // Before version 6, TypeScript included every @types package unless told otherwise.
    const { lib = ["lib.dom.d.ts"], types = ["*"] } = this.#layout.tsconfig?.parsed.options ?? {};
    return (this.#compilation = this.#createProgram(roots, lib, types));
  }

  #createProgram(rootNames: string[], lib: string[], types: string[]): Compilation {
    const { tsconfig, sourceRoot } = this.#layout;
    const own = tsconfig?.parsed.options ?? WITHOUT_TSCONFIG;
    const jsx = own.jsx ?? ts.JsxEmit.Preserve;
    const options = { ...own, ...FORCED, jsx, types, lib: [ECMASCRIPT, ...lib] };
    const imports: ImportGraph = new Map();
    const folder = tsconfig ? folderOf(tsconfig.file) : sourceRoot;
    const host = createHost(this.#context, options, folder, imports);
    const projectReferences = tsconfig?.parsed.projectReferences ?? [];
    const settingsOf = createSettingsOf(this.#context, this.#layout, (specifier, importer) =>
      resolveImport(host, options, specifier, importer),
    );
    const convertersOf = (file: string): ConverterModule[] =>
      host.readFile(file)?.includes("@codec") ? (settingsOf(file)?.converters ?? []) : [];

    // The converters of another package are known only once one of its types has been reached.
    const roots = new Set(rootNames);
    let program: ts.Program | undefined;
    for (
      let files = rootNames;
      ;
      files = program.getSourceFiles().map(({ fileName }) => fileName)
    ) {
      const known = roots.size;
      for (const { file } of files.flatMap(convertersOf))
        if (file && !program?.getSourceFile(file)) roots.add(file);
      if (program && roots.size === known) break;
      program = ts.createProgram({ rootNames: [...roots], options, host, projectReferences });
    }
    for (const { fileName } of program.getSourceFiles())
      addImports(imports, fileName, convertersOf(fileName));
    return { program, host, imports, settingsOf };
  }
}

/** A type depends on its package's converters as if its file imported them. */
function addImports(imports: ImportGraph, user: string, modules: readonly ConverterModule[]): void {
  for (const { text, file, isPackage } of modules) {
    if (!file) continue;
    const specifier = isPackage ? text : importPath(user, file);
    imports.set(user, (imports.get(user) ?? new Map<string, string>()).set(specifier, file));
  }
}
