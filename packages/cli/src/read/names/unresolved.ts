/** Finds names that do not resolve. The checker would go on with `any`, and check nothing. */
import { ts } from "ts-morph";
import type { Type } from "../../model/model.js";
import { isErrorType } from "../compiler/internals.js";
import type { Reader } from "../reader.js";

function importOf(reader: Reader, node: ts.Node): { name: string; from: string } | undefined {
  if (ts.isImportTypeNode(node))
    return { name: node.qualifier?.getText() ?? "", from: node.argument.getText().slice(1, -1) };
  let name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isExpressionWithTypeArguments(node)
      ? node.expression
      : undefined;
  while (name && ts.isQualifiedName(name)) name = name.left;
  if (!name || !ts.isIdentifier(name)) return undefined;
  const declaration = reader.checker.resolveName(name.text, node, ts.SymbolFlags.Alias, true)
    ?.declarations?.[0];
  const from = declaration && ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (!declaration || !from || !ts.isStringLiteral(from)) return undefined;
  return {
    name: (ts.isImportSpecifier(declaration) && declaration.propertyName?.text) || name.text,
    from: from.text,
  };
}

/** Our own `JsonValue`, whose file may not have been generated yet. */
export function isOwnJsonValue(reader: Reader, node: ts.Node): boolean {
  const imported = importOf(reader, node);
  return (
    imported?.name === "JsonValue" &&
    /(?:\.codec|polycodegen[./]runtime)(?:\.[cm]?[jt]s)?$/.test(imported.from)
  );
}

export function unresolved(reader: Reader, node: ts.Node): Type {
  const from = importOf(reader, node)?.from;
  const text = (
    ts.isTypeReferenceNode(node)
      ? node.typeName
      : (ts.getNameOfDeclaration(node as ts.Declaration) ?? node)
  ).getText();
  return {
    kind: "unsupported",
    problem: `${ts.isTypeNode(node) ? "the type" : "the type of"} ${text.split("\n")[0]} does not resolve`,
    fix: from
      ? `Check that "${from}" is installed, or mapped by "paths" in the tsconfig, and that it exports this name.`
      : "Declare or import it; the compiler reports the cause at this place.",
    span: reader.spanOf(node),
    unresolved: true,
  };
}

/** Looks through what a computed type is made from. Properties are checked when they are read. */
export function findUnresolved(
  reader: Reader,
  node: ts.Node,
  seen = new Set<ts.Node>(),
): ts.Node | undefined {
  if (seen.has(node) || ts.isTypeLiteralNode(node) || ts.isFunctionLike(node)) return undefined;
  seen.add(node);
  const inner = ts.forEachChild(node, (child) => findUnresolved(reader, child, seen));
  if (inner) return inner;
  const isReference =
    ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node) || ts.isTypeQueryNode(node);
  if (!isReference && !ts.isExpressionWithTypeArguments(node)) return undefined;
  const symbol = reader.referencedSymbol(node);
  const inDeclaration =
    symbol && !reader.isBuiltin(symbol) ? unresolvedIn(reader, symbol, seen) : undefined;
  if (inDeclaration || isOwnJsonValue(reader, node)) return inDeclaration;
  return isErrorType(reader.checker.getTypeAtLocation(node)) ? node : undefined;
}

/** An unresolved name in an alias, or among the base types of an interface or class. */
export function unresolvedIn(
  reader: Reader,
  symbol: ts.Symbol,
  seen = new Set<ts.Node>(),
): ts.Node | undefined {
  for (const declaration of symbol.declarations ?? []) {
    const nodes: readonly ts.Node[] = ts.isTypeAliasDeclaration(declaration)
      ? [declaration.type]
      : ts.isInterfaceDeclaration(declaration) || ts.isClassLike(declaration)
        ? (declaration.heritageClauses?.filter(
            (clause) => clause.token === ts.SyntaxKind.ExtendsKeyword,
          ) ?? [])
        : [];
    if (nodes.length > 0) reader.spanOf(declaration);
    for (const node of nodes) {
      const found = findUnresolved(reader, node, seen);
      if (found) return found;
    }
  }
  return undefined;
}
