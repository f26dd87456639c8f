/** The state that the reading functions share, and their questions about symbols. */
import { ts } from "ts-morph";
import type { Diagnostics, Span } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import { isInstalled } from "../files/paths.js";
import type { Declaration, Type } from "../model/model.js";
import type { SettingsOf } from "../model/type-settings.js";
import type { Origin } from "./origins/origin.js";
import type { Conventions } from "./packages/conventions.js";
import type { ConverterTable } from "./packages/converter-table.js";
import { AnnotationIndex } from "./tags/annotations.js";

/** The chain of instances that led to a declaration, to notice a type that grows without end. */
export interface Ancestry {
  symbol: ts.Symbol | undefined;
  type: ts.Type | undefined;
  key: string;
  parent: Ancestry | undefined;
}

export const NO_CONVERTERS: ConverterTable = new Map();

/** What the reading of a type depends on besides the type. */
export interface Context {
  /** Those of the `@codec` type that is being read. A declaration is read once for each package. */
  conventions: Conventions | undefined;
  /** Those of `conventions`, but for a field or a type argument that comes from another package. */
  converters: ConverterTable;
  /** The converters of the places where type arguments were written, if those are others. */
  argumentConverters: ReadonlyMap<Origin, ConverterTable>;
  /** The nearest field or type that the user can edit, for warnings. */
  site: ts.Node | undefined;
}

export class Reader {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly disk: Disk;
  readonly diagnostics: Diagnostics;
  readonly annotations: AnnotationIndex;
  readonly declarations: Declaration[] = [];
  readonly sourceFiles = new Set<string>();
  readonly concreteClasses = new Set<string>();
  readonly endless = new Set<ts.Symbol>();
  readonly settingsOf: SettingsOf;
  readonly conventions = new Map<string, Conventions>();
  context: Context = {
    conventions: undefined,
    converters: NO_CONVERTERS,
    argumentConverters: new Map(),
    site: undefined,
  };
  usesSealed = false;
  ancestry: Ancestry | undefined;

  readonly #ids = new Map<object | string, number>();
  readonly #results = new Map<object, Map<object, unknown>>();
  readonly #declarationIds = new Map<string, number>();
  readonly #pending: (() => void)[] = [];

  constructor(program: ts.Program, settingsOf: SettingsOf, disk: Disk, diagnostics: Diagnostics) {
    this.disk = disk;
    this.settingsOf = settingsOf;
    this.program = program;
    this.checker = program.getTypeChecker();
    this.diagnostics = diagnostics;
    this.annotations = new AnnotationIndex(this.checker, diagnostics, (file) =>
      this.isDependency(file),
    );
  }

  get converters(): ConverterTable {
    return this.context.converters;
  }

  /** Remembers what the function `asker` worked out about `subject`. */
  once<Result>(asker: object, subject: object, compute: () => Result): Result {
    const results = this.#results.get(asker) ?? new Map<object, unknown>();
    this.#results.set(asker, results);
    if (!results.has(subject)) results.set(subject, compute());
    return results.get(subject) as Result;
  }

  idOf(object: object | string): number {
    if (!this.#ids.has(object)) this.#ids.set(object, this.#ids.size);
    return this.#ids.get(object) ?? 0;
  }

  /** Reads each declaration once, and later, so that neither cycles nor long chains use the stack. */
  declare(
    key: string,
    head: () => Omit<Declaration, "type">,
    body: (declaration: Declaration) => Type,
    instance?: Pick<Ancestry, "symbol" | "type">,
  ): number {
    const { context } = this;
    const { conventions = "", converters, argumentConverters } = context;
    const settings = [conventions, converters, ...new Set(argumentConverters.values())];
    const fullKey = `${settings.map((each) => this.idOf(each)).join()} ${key}`;
    const known = this.#declarationIds.get(fullKey);
    if (known !== undefined) return known;
    const declaration: Declaration = { ...head(), type: { kind: "primitive", name: "never" } };
    const ancestry = { symbol: instance?.symbol, type: instance?.type, key, parent: this.ancestry };
    this.#declarationIds.set(fullKey, this.declarations.length);
    this.#pending.push(() => {
      this.ancestry = ancestry;
      declaration.type = this.within(context, () => body(declaration));
    });
    return this.declarations.push(declaration) - 1;
  }

  within<Result>(changes: Partial<Context>, read: () => Result): Result {
    const outer = this.context;
    this.context = { ...outer, ...changes };
    const result = read();
    this.context = outer;
    return result;
  }

  /** Reads with `node` as the place for warnings, if the user can edit it. */
  at<Result>(node: ts.Node | undefined, read: () => Result): Result {
    return node && !this.isDependency(node.getSourceFile())
      ? this.within({ site: node }, read)
      : read();
  }

  readPending(): void {
    for (let read; (read = this.#pending.pop());) read();
    this.ancestry = undefined;
  }

  spanOf(node: ts.Node): Span {
    const named = ts.getNameOfDeclaration(node as ts.Declaration) ?? node;
    const { fileName } = node.getSourceFile();
    if (!this.isBuiltinFile(node.getSourceFile())) this.sourceFiles.add(fileName);
    return { file: fileName, start: named.getStart(), end: named.end };
  }

  /** Whether the user cannot edit a file. */
  isDependency(file: ts.SourceFile): boolean {
    return isInstalled(file.fileName) || this.program.isSourceFileDefaultLibrary(file);
  }

  isBuiltinFile(file: ts.SourceFile): boolean {
    return (
      this.program.isSourceFileDefaultLibrary(file) ||
      /\/(?:typescript\/lib\/lib\.[^/]*$|@types\/node\/|bun-types\/)/.test(file.fileName)
    );
  }

  /** Whether the language or the platform declares a symbol, as opposed to a type of the same name. */
  isBuiltin(symbol: ts.Symbol | undefined): boolean {
    return symbol?.declarations?.some((node) => this.isBuiltinFile(node.getSourceFile())) ?? false;
  }

  resolveAlias(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The symbol that a type reference, an `import()` type or a heritage clause names. */
  referencedSymbol(node: ts.Node): ts.Symbol | undefined {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : ts.isImportTypeNode(node) && !node.isTypeOf
          ? node.qualifier
          : undefined;
    const symbol = name && this.checker.getSymbolAtLocation(name);
    return symbol && this.resolveAlias(symbol);
  }
}
