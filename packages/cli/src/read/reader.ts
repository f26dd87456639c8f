/** The state that the reading functions share, and their questions about symbols. */
import { ts } from "ts-morph";
import type { Diagnostics, Span } from "../diagnostics/diagnostic.js";
import { isInstalled } from "../files/paths.js";
import type { Declaration, Type } from "../model/model.js";
import type { SettingsOf } from "../model/type-settings.js";
import type { Conventions } from "./packages/conventions.js";
import type { ConverterTable } from "./packages/converter-table.js";
import { AnnotationIndex } from "./tags/annotations.js";

/** The nodes written for the type parameters in scope. Only ever a hint: the checker has the last word. */
export type Bindings = ReadonlyMap<ts.Symbol, ts.TypeNode>;
export const NO_BINDINGS: Bindings = new Map();

/** The chain of instances that led to a declaration, to notice a type that grows without end. */
export interface Ancestry {
  symbol: ts.Symbol | undefined;
  parent: Ancestry | undefined;
}

export const NO_CONVERTERS: ConverterTable = new Map();

export class Reader {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly diagnostics: Diagnostics;
  readonly annotations: AnnotationIndex;
  readonly declarations: Declaration[] = [];
  readonly sourceFiles = new Set<string>();
  readonly concreteClasses = new Set<string>();
  readonly endless = new Set<ts.Symbol>();
  readonly settingsOf: SettingsOf;
  readonly conventions = new Map<string, Conventions>();
  /** Those of the `@codec` type that is being read. A declaration is read once for each table. */
  converters = NO_CONVERTERS;
  usesSealed = false;
  ancestry: Ancestry | undefined;

  readonly #ids = new Map<object, number>();
  readonly #declarationIds = new Map<string, number>();
  readonly #pending: (() => void)[] = [];

  constructor(program: ts.Program, settingsOf: SettingsOf, diagnostics: Diagnostics) {
    this.settingsOf = settingsOf;
    this.program = program;
    this.checker = program.getTypeChecker();
    this.diagnostics = diagnostics;
    this.annotations = new AnnotationIndex(this.checker, diagnostics, (file) =>
      this.isDependency(file),
    );
  }

  idOf(object: object): number {
    if (!this.#ids.has(object)) this.#ids.set(object, this.#ids.size);
    return this.#ids.get(object) ?? 0;
  }

  /** Reads each declaration once, and later, so that neither cycles nor long chains use the stack. */
  declare(
    key: string,
    head: () => Omit<Declaration, "type">,
    body: (declaration: Declaration) => Type,
    symbol?: ts.Symbol,
  ): number {
    const { converters } = this;
    key = `${this.idOf(converters)} ${key}`;
    const known = this.#declarationIds.get(key);
    if (known !== undefined) return known;
    const declaration: Declaration = { ...head(), type: { kind: "primitive", name: "never" } };
    const ancestry = { symbol, parent: this.ancestry };
    this.#declarationIds.set(key, this.declarations.length);
    this.#pending.push(() => {
      this.ancestry = ancestry;
      declaration.type = this.withConverters(converters, () => body(declaration));
    });
    return this.declarations.push(declaration) - 1;
  }

  withConverters<Result>(converters: ConverterTable, read: () => Result): Result {
    const outer = this.converters;
    this.converters = converters;
    const result = read();
    this.converters = outer;
    return result;
  }

  readPending(): void {
    for (let read; (read = this.#pending.pop());) read();
  }

  spanOf(node: ts.Node): Span {
    const named = ts.getNameOfDeclaration(node as ts.Declaration) ?? node;
    const { fileName } = node.getSourceFile();
    if (!this.isBuiltinFile(node.getSourceFile())) this.sourceFiles.add(fileName);
    return { file: fileName, start: named.getStart(), end: named.end };
  }

  /** The best place to point at for a type that may have been written nowhere. */
  nodeFor(type: ts.Type, written: readonly ts.Node[]): ts.Node {
    const declared = (type.aliasSymbol ?? type.getSymbol())?.declarations ?? [];
    return [...written, ...declared, ...this.program.getSourceFiles()][0] as ts.Node;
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
