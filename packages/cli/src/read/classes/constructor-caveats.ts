/** Finds a constructor that changes a field's value, as it then does again on every read. */
import { ts } from "ts-morph";
import type { Caveat, ClassInfo } from "../../model/model.js";
import { targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";

const ARITHMETIC = /^(?:[-+*/^]|\*\*|<<|>>>?)=?$/;

/** The other built-ins that a constructor calls trim, round or copy, and can do so twice. */
const NOT_REPEATABLE = /^(?:(?:en|de)codeURI\w*|btoa|atob|stringify|concat|reverse|toReversed)$/;

export function constructorCaveats(reader: Reader, type: ts.Type, info: ClassInfo): Caveat[] {
  const statements = constructorsOf(type).flatMap(({ body }) => body?.statements ?? []);
  return statements.flatMap((statement) => {
    const assignment = ts.isExpressionStatement(statement) && statement.expression;
    if (!assignment || !ts.isBinaryExpression(assignment)) return [];
    const { left, operatorToken, right } = assignment;
    const name = info.parameters.find((each) => each && left.getText() === `this.${each}`);
    if (!name || reader.isDependency(statement.getSourceFile())) return [];
    const isChanged =
      operatorToken.kind === ts.SyntaxKind.EqualsToken
        ? changes(reader, right, name)
        : ARITHMETIC.test(operatorToken.getText());
    if (!isChanged) return [];
    return {
      problem: `the constructor computes ${name} from its argument, and does so again with each value that is read`,
      fix: `Compute it in a static method that calls the constructor. Or, if a second time changes nothing, assign the result to the parameter, and then "this.${name} = ${name}".`,
      span: reader.spanOf(assignment),
    };
  });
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
