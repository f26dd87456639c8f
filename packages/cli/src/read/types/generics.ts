/**
 * A generic type is read once, with its parameters left open, when its arguments are only put in
 * place. Arguments then keep the tags and options of where they are written. A type that computes
 * with its arguments is left to the checker, instance by instance.
 */
import { ts } from "ts-morph";
import { typeParametersOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";

const CONTAINERS = new Set([
  "Array",
  "ReadonlyArray",
  "ArrayLike",
  "Set",
  "ReadonlySet",
  "Map",
  "ReadonlyMap",
]);
const VERDICTS = new WeakMap<ts.Symbol, boolean>();

export function onlySubstitutes(
  reader: Reader,
  symbol: ts.Symbol,
  assumed = new Set<ts.Symbol>(),
): boolean {
  const known = VERDICTS.get(symbol);
  if (known !== undefined) return known;
  if (assumed.has(symbol) || typeParametersOf(symbol).length === 0) return true;
  const isOutermost = assumed.size === 0;
  assumed.add(symbol);

  const mentionsParameter = (node: ts.Node): boolean =>
    ((reader.referencedSymbol(node)?.flags ?? 0) & ts.SymbolFlags.TypeParameter) !== 0 ||
    (ts.forEachChild(node, mentionsParameter) ?? false);

  const isPlain = (node: ts.Node): boolean => {
    if (ts.isFunctionLike(node) && !ts.isIndexSignatureDeclaration(node))
      return !ts.isConstructorDeclaration(node) || node.parameters.every(isPlain);
    if (ts.isTypeParameterDeclaration(node)) return !node.default || isPlain(node.default);
    if (
      ts.isTypeReferenceNode(node) ||
      ts.isExpressionWithTypeArguments(node) ||
      ts.isImportTypeNode(node)
    ) {
      const target = reader.referencedSymbol(node);
      const args = node.typeArguments ?? [];
      if (!target || !args.some(mentionsParameter)) return true;
      if (!args.every(isPlain)) return false;
      if (!reader.isBuiltin(target)) return onlySubstitutes(reader, target, assumed);
      return (
        CONTAINERS.has(target.name) ||
        (target.name === "Record" && !mentionsParameter(args[0] ?? node))
      );
    }
    const computes =
      ts.isConditionalTypeNode(node) ||
      ts.isMappedTypeNode(node) ||
      ts.isIndexedAccessTypeNode(node) ||
      ts.isIntersectionTypeNode(node) ||
      ts.isTemplateLiteralTypeNode(node) ||
      ts.isTypeQueryNode(node) ||
      (ts.isTypeOperatorNode(node) && node.operator !== ts.SyntaxKind.ReadonlyKeyword) ||
      ((ts.isRestTypeNode(node) || (ts.isNamedTupleMember(node) && node.dotDotDotToken)) &&
        !ts.isArrayTypeNode(node.type));
    if (ts.isIntersectionTypeNode(node) && node.types.every((part) => isObjectSyntax(reader, part)))
      return node.types.every(isPlain);
    return computes ? !mentionsParameter(node) : !ts.forEachChild(node, (child) => !isPlain(child));
  };

  const verdict = (symbol.declarations ?? []).every(
    (node) => ts.isVariableDeclaration(node) || isPlain(node),
  );
  if (isOutermost || !verdict) VERDICTS.set(symbol, verdict);
  return verdict;
}

function isObjectSyntax(reader: Reader, node: ts.TypeNode): boolean {
  const type = reader.checker.getTypeFromTypeNode(node);
  // Parts that share a property would intersect its types, which may be parameters.
  const siblings = (node.parent as ts.IntersectionTypeNode).types.filter((part) => part !== node);
  const shares = (part: ts.TypeNode): boolean =>
    type
      .getProperties()
      .some(({ name }) => reader.checker.getTypeFromTypeNode(part).getProperty(name));
  return (type.flags & ts.TypeFlags.Object) !== 0 && !siblings.some(shares);
}
