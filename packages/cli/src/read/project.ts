import { ts } from "ts-morph";
import { Diagnostics } from "../diagnostics/diagnostic.js";
import { folderOf, resolve } from "../files/paths.js";
import { isSource } from "../files/select.js";
import { walkSources } from "../files/walk.js";
import type { Model } from "../model/model.js";
import type { Layout } from "../output/layout.js";
import { readModel } from "./model.js";
import { isSelfContained, mayDeclareGlobals } from "./project-globals.js";
import { createHost, type HostContext, type ImportGraph } from "./project-host.js";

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
const MAX_SYNTAX_ERRORS = 3;

/** The sources that share a tsconfig, of which it compiles no more than a model needs. */
export class Project {
  readonly #context: HostContext;
  readonly #layout: Layout;
  readonly #files: string[];
  readonly #globalFiles: string[];
  #compilation: Compilation | undefined;
  #isWhole = false;

  /** `layout` is that of any of the project's sources. */
  constructor(context: HostContext, layout: Layout) {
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

  read(files: readonly string[], diagnostics: Diagnostics): Compilation & { model: Model } {
    let found = new Diagnostics();
    let compilation = this.#including(files);
    let model = readModel(compilation.program, files, found);
    if (model.usesSealed) {
      const whole = this.#whole(files);
      if (whole !== compilation) {
        [compilation, found] = [whole, new Diagnostics()];
        model = readModel(whole.program, files, found);
      }
    }
    for (const diagnostic of found.all) diagnostics.add(diagnostic);
    // A syntax error can hide a @codec tag, whose output would then pass for an orphan.
    const marked = files.filter((file) => this.#context.disk.read(file)?.includes("@codec"));
    for (const file of new Set([...marked, ...model.sourceFiles])) {
      this.#context.disk.checkEncoding(file, diagnostics);
      checkSyntax(compilation.program, file, diagnostics);
    }
    return { ...compilation, model };
  }

  /** A sealed union's members can be in any file, also in one that is created later. */
  #whole(files: readonly string[]): Compilation {
    for (const folder of Object.keys(this.#layout.tsconfig?.parsed.wildcardDirectories ?? {})) {
      walkSources(this.#context.disk, resolve(folder));
    }
    this.#isWhole = true;
    return this.#including([...this.#files, ...files]);
  }

  #including(files: readonly string[]): Compilation {
    const current = this.#compilation;
    if (current && files.every((file) => current.program.getSourceFile(file))) return current;
    const roots = [...new Set([...this.#globalFiles, ...files.toSorted()])];
    const bare = this.#globalFiles.length === 0 && this.#createProgram(roots, [], []);
    if (bare && isSelfContained(bare.program, bare.imports)) return (this.#compilation = bare);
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

function checkSyntax(program: ts.Program, file: string, diagnostics: Diagnostics): void {
  const sourceFile = program.getSourceFile(file);
  const errors = sourceFile ? program.getSyntacticDiagnostics(sourceFile) : [];
  for (const { start, length, messageText } of errors.slice(0, MAX_SYNTAX_ERRORS)) {
    diagnostics.error(
      { file, start, end: start + length },
      `syntax error: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      "Correct it, since types are read from this file.",
    );
  }
}
