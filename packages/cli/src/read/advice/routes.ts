/** Finds how a module of the user's can name a type of a package. */
import { ts } from "ts-morph";
import { isRelative } from "../../files/paths.js";
import { targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";

export interface Route {
  /** Absent for a global, and for a type that is used where it is declared. */
  from?: { specifier: string; clause: string; isIndirect: boolean };
  typeName: string;
  /** The values that may make an instance, the likeliest first. */
  makers: { name: string; type: ts.Type }[];
}

export function directRoute(reader: Reader, symbol: ts.Symbol, name: string): Route {
  return { typeName: name, makers: makersOf(reader, symbol, name) };
}

/** Through a package that the user imports, or else through one that a dependency does. */
export function importedRoute(reader: Reader, symbol: ts.Symbol): Route | undefined {
  const files = reader.program.getSourceFiles().filter((file) => !reader.isBuiltinFile(file));
  const tried = new Set<ts.Symbol>();
  for (const isIndirect of [false, true]) {
    let throughNamespace: Route | undefined;
    for (const file of files.filter((each) => reader.isDependency(each) === isIndirect)) {
      for (const node of packageSpecifiersIn(file)) {
        const module = reader.checker.getSymbolAtLocation(node);
        if (!module || tried.has(module)) continue;
        tried.add(module);
        const found = routeThrough(reader, module, symbol);
        if (!found) continue;
        const route = {
          ...found,
          from: { clause: found.clause, specifier: node.text, isIndirect },
        };
        if (!found.typeName.includes(".")) return route;
        throughNamespace ??= route;
      }
    }
    if (throughNamespace) return throughNamespace;
  }
  return undefined;
}

function packageSpecifiersIn(file: ts.SourceFile): ts.StringLiteralLike[] {
  const found: ts.Node[] = [];
  const hasInlineImports = /\b(?:import|require)\(/.test(file.text);
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
      found.push(node.moduleSpecifier ?? node);
    else if (ts.isExternalModuleReference(node)) found.push(node.expression);
    else if (ts.isLiteralTypeNode(node) && ts.isImportTypeNode(node.parent))
      found.push(node.literal);
    else if (ts.isSourceFile(node) || hasInlineImports) ts.forEachChild(node, visit);
  };
  visit(file);
  return found.filter(ts.isStringLiteralLike).filter(({ text }) => !isRelative(text));
}

function routeThrough(
  reader: Reader,
  module: ts.Symbol,
  symbol: ts.Symbol,
): (Route & { clause: string }) | undefined {
  const { checker } = reader;
  const wanted = checker.getDeclaredTypeOfSymbol(symbol);
  const isIt = (each: ts.Symbol): boolean =>
    each === symbol ||
    (nameOf(each) === nameOf(symbol) &&
      (each.flags & ts.SymbolFlags.Type) !== 0 &&
      targetOf(checker.getDeclaredTypeOfSymbol(each)) === targetOf(wanted));

  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const exports = assigned ? [assigned] : checker.getExportsOfModule(module);
  const entries = exports.map((exported) => {
    const target = reader.resolveAlias(exported);
    const isDefault = exported === assigned || exported.name === "default";
    const name = isDefault ? nameOf(target) : exported.name;
    return { target, name, clause: isDefault ? name : `{ ${name} }`, isDefault };
  });
  // A named export works under every module setting.
  entries.sort((a, b) => Number(a.isDefault) - Number(b.isDefault));

  const direct = entries.find(({ target }) => isIt(target));
  if (direct) return { ...directRoute(reader, direct.target, direct.name), clause: direct.clause };
  for (const { target, name, clause } of entries) {
    const member = target.flags & ts.SymbolFlags.Module && target.exports?.get(symbol.escapedName);
    if (!member || !isIt(reader.resolveAlias(member))) continue;
    const typeName = `${name}.${symbol.name}`;
    // A class that a function's namespace declares, as dayjs does, often exists only as a type.
    const makers = [
      ...makersOf(reader, target, name),
      ...makersOf(reader, checker.getTypeOfSymbol(target).getProperty(symbol.name), typeName),
    ];
    return { typeName, makers, clause };
  }
  return undefined;
}

export function nameOf(symbol: ts.Symbol): string {
  const name = ts.getNameOfDeclaration(symbol.declarations?.[0]);
  return name && ts.isIdentifier(name) ? name.text : "Value";
}

function makersOf(reader: Reader, symbol: ts.Symbol | undefined, name: string): Route["makers"] {
  return symbol && reader.resolveAlias(symbol).flags & ts.SymbolFlags.Value
    ? [{ name, type: reader.checker.getTypeOfSymbol(symbol) }]
    : [];
}
