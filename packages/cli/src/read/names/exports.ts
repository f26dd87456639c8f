/** Finds the name under which generated code can import a symbol. */
import { ts } from "ts-morph";
import type { Export } from "../../model/model.js";
import type { Reader } from "../reader.js";

const EXPORT_NAMES = new WeakMap<Reader, Map<ts.Symbol, Map<ts.Symbol, string>>>();

function exportNamesOf(reader: Reader, module: ts.Symbol): Map<ts.Symbol, string> {
  const modules = EXPORT_NAMES.get(reader) ?? new Map<ts.Symbol, Map<ts.Symbol, string>>();
  EXPORT_NAMES.set(reader, modules);
  let names = modules.get(module);
  if (!names) {
    modules.set(module, (names = new Map<ts.Symbol, string>()));
    for (const exported of reader.checker.getExportsOfModule(module)) {
      const target = reader.resolveAlias(exported);
      const known = names.get(target);
      const rank = (name: string): number =>
        2 * Number(offersValue(reader.checker, module, name)) + Number(name === target.name);
      if (known === undefined || rank(exported.name) > rank(known))
        names.set(target, exported.name);
    }
  }
  return names;
}

interface Place {
  node: ts.Declaration;
  scope: ts.SourceFile | ts.ModuleDeclaration;
  module: ts.Symbol;
  name: string;
}

/** The file or namespace that declares a symbol, if it exports it. */
function placeOf(reader: Reader, symbol: ts.Symbol): Place | undefined {
  const node = symbol.declarations?.[0];
  const scope =
    node &&
    ts.findAncestor(node.parent, (each) => ts.isSourceFile(each) || ts.isModuleDeclaration(each));
  const module =
    scope && reader.checker.getSymbolAtLocation(ts.isModuleDeclaration(scope) ? scope.name : scope);
  const name =
    module && exportNamesOf(reader, module).get(reader.checker.getExportSymbolOfSymbol(symbol));
  return node && scope && module && name !== undefined ? { node, scope, module, name } : undefined;
}

/** Whether `export type` has kept it from code that runs. */
export function isExportedAsValue(reader: Reader, symbol: ts.Symbol): boolean {
  const place = placeOf(reader, symbol);
  return place !== undefined && offersValue(reader.checker, place.module, place.name);
}

function offersValue(checker: ts.TypeChecker, module: ts.Symbol, name: string): boolean {
  const isAssigned = module.exports?.has(ts.InternalSymbolName.ExportEquals) ?? false;
  return isAssigned || checker.getTypeOfSymbol(module).getProperty(name) !== undefined;
}

/** How to import a symbol from the file that declares it, if that file exports it. */
export function exportOf(reader: Reader, symbol: ts.Symbol): Export | undefined {
  const place = placeOf(reader, symbol);
  if (!place) return undefined;
  const { node, scope, module, name } = place;
  const declared = ts.getNameOfDeclaration(node);
  const localName = declared && ts.isIdentifier(declared) ? declared.text : "Default";
  if (ts.isSourceFile(scope)) return { file: scope.fileName, name, members: [], localName };
  if (ts.isStringLiteral(scope.name) && !ts.isExternalModuleNameRelative(scope.name.text))
    return {
      file: node.getSourceFile().fileName,
      name,
      members: [],
      localName,
      ambientModule: scope.name.text,
    };
  const namespace = exportOf(reader, module);
  return namespace && { ...namespace, members: [...namespace.members, name] };
}
