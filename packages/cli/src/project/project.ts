import { ts } from "ts-morph";
import { folderOf, absolutePath } from "../files/paths.js";
import { walkSources } from "../files/walk.js";
import { needsNoGlobals, mayDeclareGlobals } from "./globals.js";
import { createHost } from "./host.js";
import type { HostContext, ImportGraph } from "./host.js";
import type { Layout } from "./layout.js";
import { isSource } from "./selection.js";

export interface ProjectContext extends HostContext {
  /** Whether the user's paths leave the file out with a `!`. */
  isExcluded: (file: string) => boolean;
}

/** A compiled set of files. */
export interface Compilation {
  program: ts.Program;
  host: ts.CompilerHost;
  imports: ImportGraph;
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
    const program = ts.createProgram({ rootNames, options, host, projectReferences });
    return { program, host, imports };
  }
}
