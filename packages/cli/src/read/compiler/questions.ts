/** Questions about the compiler's types and nodes that need no checker. */
import { ts } from "ts-morph";

export type NamedDeclaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration | ts.EnumDeclaration;

export const NAMED_TYPE =
  ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.Enum;

export function isNamedDeclaration(node: ts.Node): node is NamedDeclaration {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node)
  );
}

export function unionParts(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function intersectionParts(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}

export function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return type.flags & ts.TypeFlags.Object
    ? (type as ts.ObjectType).objectFlags
    : ts.ObjectFlags.None;
}

/** `Page<T>` for `Page<User>`. Any type that is not such an instance is its own target. */
export function targetOf(type: ts.Type): ts.Type {
  return objectFlagsOf(type) & ts.ObjectFlags.Reference ? (type as ts.TypeReference).target : type;
}

export function declaredTypeNodes(declarations: readonly ts.Node[]): ts.TypeNode[] {
  return declarations.flatMap((declaration) => (declaration as { type?: ts.TypeNode }).type ?? []);
}

export function typeParametersOf(symbol: ts.Symbol): readonly ts.TypeParameterDeclaration[] {
  const declaration = symbol.declarations?.find(
    (node) =>
      ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassLike(node),
  );
  return declaration?.typeParameters ?? [];
}

/** What a class or an interface extends and implements. */
export function heritageOf(symbol: ts.Symbol): ts.ExpressionWithTypeArguments[] {
  return (symbol.declarations ?? []).flatMap((node) =>
    ts.isInterfaceDeclaration(node) || ts.isClassLike(node)
      ? (node.heritageClauses ?? []).flatMap((clause) => [...clause.types])
      : [],
  );
}

/** Compares by code unit, so that no order depends on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareNodes(a: ts.Node, b: ts.Node): number {
  return compareText(a.getSourceFile().fileName, b.getSourceFile().fileName) || a.pos - b.pos;
}

export function isNullish({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)) !== 0;
}

export function isUndefined({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.Undefined) !== 0;
}

/** An object or a collection, as opposed to a primitive or a brand on one. */
export function isObjectLike(type: ts.Type): boolean {
  return intersectionParts(type).every(({ flags }) => flags & ts.TypeFlags.Object);
}

export function isNominal(type: ts.Type): boolean {
  return (objectFlagsOf(targetOf(type)) & ts.ObjectFlags.ClassOrInterface) !== 0;
}

export function unparenthesized(node: ts.TypeNode): ts.TypeNode {
  return ts.isParenthesizedTypeNode(node) ? unparenthesized(node.type) : node;
}

export function isKeyof(node: ts.Node): node is ts.TypeOperatorNode {
  return ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword;
}

/** The nodes in `root` that pass the test, itself included, the outermost first. */
export function findAll<Found extends ts.Node>(
  root: ts.Node | undefined,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  if (root) visit(root);
  return found;
}
