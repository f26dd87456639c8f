/** Makes a union of the classes and interfaces that extend a sealed interface or an abstract class. */
import { ts } from "ts-morph";
import type { Annotations, Type } from "../../model/model.js";
import { compareNodes, heritageOf, typeParametersOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { parameterId, referenceTo } from "../types/declarations.js";
import { exportOf } from "../names/exports.js";
import { unsupported } from "../advice/unsupported.js";
import { isAbstractClass } from "./classes.js";

type Heir = ts.ClassDeclaration | ts.InterfaceDeclaration;

const HEIRS = new WeakMap<Reader, Map<ts.Symbol, Heir[]>>();

function heirsByBase(reader: Reader): Map<ts.Symbol, Heir[]> {
  const known = HEIRS.get(reader);
  if (known) return known;
  const heirs = new Map<ts.Symbol, Heir[]>();
  const visit = (node: ts.Node): void => {
    if (ts.isSourceFile(node) || ts.isModuleDeclaration(node) || ts.isModuleBlock(node))
      ts.forEachChild(node, visit);
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return;
    for (const base of node.heritageClauses?.flatMap((clause) => clause.types) ?? []) {
      for (const symbol of basesIn(reader, base))
        heirs.set(symbol, [...(heirs.get(symbol) ?? []), node]);
    }
  };
  reader.program
    .getSourceFiles()
    .filter((file) => !reader.isBuiltinFile(file))
    .forEach(visit);
  HEIRS.set(reader, heirs);
  return heirs;
}

/** What a clause names, also through an alias, an intersection, a mixin or `Readonly`. */
function basesIn(reader: Reader, clause: ts.ExpressionWithTypeArguments): ts.Symbol[] {
  const named = reader.referencedSymbol(clause);
  if (named && named.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) return [named];
  const symbolsOf = (type: ts.Type): ts.Symbol[] => {
    if (type.isIntersection()) return type.types.flatMap(symbolsOf);
    const [operand] = type.aliasTypeArguments ?? [];
    const isReadonly = type.aliasSymbol?.name === "Readonly" && reader.isBuiltin(type.aliasSymbol);
    if (operand && isReadonly) return symbolsOf(operand);
    const symbol = type.getSymbol();
    if (!symbol) return [];
    // A mixin's own class is declared where the search for heirs does not look.
    const isLocal = symbol.declarations?.some((node) => ts.findAncestor(node, ts.isFunctionLike));
    const bases = isLocal
      ? (reader.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [])
      : [];
    return [symbol, ...bases.flatMap(symbolsOf)];
  };
  return symbolsOf(reader.checker.getTypeAtLocation(clause));
}

function symbolOf(reader: Reader, node: Heir): ts.Symbol {
  return reader.checker.getTypeAtLocation(node).symbol;
}

/** The classes and interfaces that extend or implement `base`, at any remove, in source order. */
export function heirsOf(reader: Reader, base: ts.Symbol): ts.Symbol[] {
  const found = new Set<Heir>();
  const collect = (symbol: ts.Symbol): void => {
    for (const heir of heirsByBase(reader).get(symbol) ?? []) {
      if (found.has(heir)) continue;
      found.add(heir);
      collect(symbolOf(reader, heir));
    }
  };
  collect(base);
  return [...new Set([...found].sort(compareNodes).map((heir) => symbolOf(reader, heir)))];
}

export function readSealed(
  reader: Reader,
  base: ts.Symbol,
  { codec, options, spans }: Annotations,
): Type | undefined {
  const isAbstract = isAbstractClass(base);
  if (!options.sealed && !(codec && isAbstract)) return undefined;
  if (
    !isAbstract &&
    (base.flags & ts.SymbolFlags.Class || !(base.flags & ts.SymbolFlags.Interface))
  ) {
    reader.diagnostics.error(
      spans.sealed,
      '"sealed" must stand on an interface or an abstract class',
      "Remove it, or make the class abstract.",
    );
    return undefined;
  }
  reader.usesSealed = true;

  const members: Type[] = [];
  for (const symbol of heirsOf(reader, base)) {
    const nodes = symbol.declarations ?? [];
    if (isAbstractClass(symbol) || reader.annotations.ofAll(nodes).options.sealed) continue;
    if (exportOf(reader, symbol)) members.push(memberOf(reader, symbol, base));
    else if (nodes[0] && !reader.isDependency(nodes[0].getSourceFile()))
      reader.diagnostics.warn(
        reader.spanOf(nodes[0]),
        `${symbol.name} is not exported, so it is no member of ${base.name}`,
        "Export it.",
      );
  }
  if (members.length > 0) return { kind: "union", members, sealed: true };
  return unsupported(
    `no exported class or interface extends ${base.name}`,
    "Export one from a file that the tsconfig includes.",
  );
}

/** A generic member must pass its parameters straight to its base, which is how they get their values. */
function memberOf(reader: Reader, member: ts.Symbol, base: ts.Symbol): Type {
  const passed =
    heritageOf(member).find((clause) => reader.referencedSymbol(clause) === base)?.typeArguments ??
    [];
  const args = typeParametersOf(member).map((parameter): Type => {
    const source =
      typeParametersOf(base)[passed.findIndex((node) => node.getText() === parameter.name.text)];
    if (source)
      return {
        kind: "parameter",
        id: parameterId(reader, reader.checker.getTypeAtLocation(source).symbol),
        name: source.name.text,
      };
    const problem = `the parameter ${parameter.name.text} of ${member.name} is not an argument of ${base.name}`;
    return unsupported(
      problem,
      `Pass it on, as in "extends ${base.name}<${parameter.name.text}>".`,
      reader.spanOf(parameter),
    );
  });
  return referenceTo(reader, member, args);
}
