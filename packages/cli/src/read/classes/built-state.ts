/** A declaration file shows a private method as it shows a private field. The code beside it tells them apart. */
import { ts } from "ts-morph";
import type { Reader } from "../reader.js";

/** The names under which a declared class stores data. None if its code is elsewhere, as in a bundle. */
export function storedNames(reader: Reader, declared: ts.ClassLikeDeclaration): string[] {
  const file = declared.getSourceFile();
  const code = reader.once(storedNames, file, () => codeBeside(reader, file));
  const built = code && declared.name && classNamed(code, declared.name.text);
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    const name = storedBy(node);
    if (name) names.push(name);
    ts.forEachChild(node, visit);
  };
  if (built) visit(built);
  return names;
}

function codeBeside(reader: Reader, { fileName }: ts.SourceFile): ts.SourceFile | undefined {
  const file = fileName.replace(/\.d\.([cm]?)ts$/, ".$1js");
  const text = reader.disk.read(file);
  return text === undefined
    ? undefined
    : ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

function classNamed(node: ts.Node, name: string): ts.Node | undefined {
  return ts.isClassLike(node) && ts.getNameOfDeclaration(node)?.getText() === name
    ? node
    : ts.forEachChild(node, (child) => classNamed(child, name));
}

function storedBy(node: ts.Node): string | undefined {
  if (ts.isPropertyDeclaration(node)) {
    const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;
    return !isStatic && isData(node.initializer) ? node.name.getText() : undefined;
  }
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
    return undefined;
  return isData(node.right) ? /^this\.(#?[\w$]+)$/.exec(node.left.getText())?.[1] : undefined;
}

function isData(value: ts.Expression | undefined): boolean {
  return !!value && !ts.isFunctionLike(value) && !value.getText().endsWith(".bind(this)");
}
