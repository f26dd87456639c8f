/** Finds a constructor that changes a field's value, as it then does again on every read. */
import { ts } from "ts-morph";
import type { Caveat, ClassInfo } from "../../model/model.js";
import { targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { extendsError } from "./errors.js";

const ARITHMETIC = /^(?:[-+*/^]|\*\*|<<|>>>?)=?$/;

/** The other built-ins that a constructor calls trim, round or copy, and can do so twice. */
const NOT_REPEATABLE = /^(?:(?:en|de)codeURI\w*|btoa|atob|stringify|concat|reverse|toReversed)$/;

export function constructorCaveats(reader: Reader, type: ts.Type, info: ClassInfo): Caveat[] {
  const steps = constructorsOf(type)
    .filter((node) => !reader.isDependency(node.getSourceFile()))
    .flatMap(({ body }) => body?.statements.filter(ts.isExpressionStatement) ?? []);
  // An error's message is set again after it is constructed.
  const names = info.parameters.filter((name) => name !== "message" || !extendsError(reader, type));
  return names.flatMap((name) => {
    const step = name && steps.find(({ expression }) => computes(reader, expression, name));
    if (!step) return [];
    return {
      problem: `the constructor computes ${name} from its argument, and does so again with each value that is read`,
      fix: `Compute it in a static method that calls the constructor. Or, if a second time changes nothing, assign the result to the parameter, and use ${name} here as it is.`,
      span: reader.spanOf(step),
    };
  });
}

function computes(reader: Reader, node: ts.Expression, name: string): boolean {
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword) {
    const parameters = reader.checker.getResolvedSignature(node)?.parameters ?? [];
    const argument = node.arguments[parameters.findIndex((each) => each.name === name)];
    return !!argument && changes(reader, argument, name);
  }
  if (!ts.isBinaryExpression(node) || node.left.getText() !== `this.${name}`) return false;
  return node.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ? changes(reader, node.right, name)
    : ARITHMETIC.test(node.operatorToken.getText());
}

/** Those of the class and of its bases. */
function constructorsOf(type: ts.Type): ts.ConstructorDeclaration[] {
  const classes = type.getSymbol()?.declarations?.filter(ts.isClassLike) ?? [];
  return [
    ...classes.flatMap(({ members }) => members.filter(ts.isConstructorDeclaration)),
    ...(targetOf(type).getBaseTypes() ?? []).flatMap(constructorsOf),
  ];
}

function changes(reader: Reader, node: ts.Expression, name: string): boolean {
  const inner = (part: ts.Expression): boolean => changes(reader, part, name);
  if (!mentions(node, name)) return false;
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return inner(node.expression);
  if (ts.isBinaryExpression(node))
    return ARITHMETIC.test(node.operatorToken.getText()) || [node.left, node.right].some(inner);
  if (ts.isArrayLiteralExpression(node)) return node.elements.length > 1;
  if (!ts.isCallExpression(node)) return ts.isTemplateExpression(node);
  const callee = reader.checker.getSymbolAtLocation(node.expression);
  return reader.isBuiltin(callee)
    ? NOT_REPEATABLE.test(callee?.name ?? "") || node.arguments.some(inner)
    : node.arguments.some((argument) => mentions(argument, name));
}

function mentions(node: ts.Node, name: string): boolean {
  return ts.isIdentifier(node)
    ? node.text === name
    : (ts.forEachChild(node, (child) => mentions(child, name)) ?? false);
}
