/** The text of declarations, for telling whether they differ between two revisions. */
import { ts } from "ts-morph";
import type { Span } from "../../diagnostics/diagnostic.js";
import { isInstalled } from "../../files/paths.js";
import type { Export, Written } from "../../model/model.js";

/** The declaration whose name is at the span, and then the aliases and enums that its type is made of. */
export function declarationsAt(program: ts.Program, { file, start }: Span): Written[] {
  const source = program.getSourceFile(file);
  if (!source) return [];
  let node: ts.Node = source;
  const holdsStart = (each: ts.Node): ts.Node | undefined =>
    each.pos <= start && start < each.end ? each : undefined;
  for (let inner; (inner = ts.forEachChild(node, holdsStart));) node = inner;
  const isName = node.parent && ts.getNameOfDeclaration(node.parent as ts.Declaration) === node;

  // A set visits what is added to it meanwhile.
  const found = new Set([isName ? node.parent : node]);
  const checker = program.getTypeChecker();
  const follow = (each: ts.Node): void => {
    const symbol = ts.isIdentifier(each)
      ? resolved(checker, checker.getSymbolAtLocation(each))
      : undefined;
    for (const named of symbol?.declarations ?? [])
      if (
        (ts.isTypeAliasDeclaration(named) || ts.isEnumDeclaration(named)) &&
        !isInstalled(named.getSourceFile().fileName)
      )
        found.add(named);
    if (!ts.isTypeLiteralNode(each)) ts.forEachChild(each, follow);
  };
  for (const each of found) if (!hasFields(each)) ts.forEachChild(each, follow);
  return [...found].map((each) => ({
    name: `${each.getSourceFile().fileName} ${ts.getNameOfDeclaration(each as ts.Declaration)?.getText()}`,
    text: textOf(each),
  }));
}

function hasFields(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isClassLike(node) || ts.isTypeLiteralNode(node);
}

/** Tags and syntax, without prose, layout, or the fields of an object, which are declarations of their own. */
function textOf(node: ts.Node): string {
  const source = node.getSourceFile();
  const before = source.text.slice(node.pos, node.getStart(source));
  const after = /^.*/.exec(source.text.slice(node.end, node.end + 500))?.[0] ?? "";
  const tags = [before, ts.isEnumDeclaration(node) ? node.getText() : "", after]
    .join("\n")
    .match(/@(?!example|deprecated|see|since)\w(?:(?!\*\/).)*/g);
  return [...(tags ?? []).map((tag) => tag.trim()), ...tokensOf(node, hasFields)].join(" ");
}

function resolved(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A converter's code, and that of all it refers to in the project. Its own name is left out. */
export function codeOf(program: ts.Program, exported: Export): string {
  const { file, name, members, ambientModule } = exported;
  const converter = ownSymbolOf(program, exported);
  return converter?.declarations
    ? codeFrom(program.getTypeChecker(), converter.declarations, converter)
    : [ambientModule ?? file, name, ...members].join(" ");
}

/** The code of each statement that can refuse or change a field, in a class's constructor and those of its bases. */
export function constructorCodeOf(program: ts.Program, exported: Export): string[] {
  const checker = program.getTypeChecker();
  const codeIn = (symbol: ts.Symbol | undefined): string[] => {
    const declaration = symbol?.declarations?.find(ts.isClassLike);
    if (!symbol || !declaration) return [];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return [
      ...declaration.members
        .filter(ts.isConstructorDeclaration)
        .flatMap(({ body }) => body?.statements.filter((each) => !onlyStores(each)) ?? [])
        .map((statement) => codeFrom(checker, [statement], symbol)),
      ...(type.getBaseTypes() ?? []).flatMap((base) => codeIn(base.getSymbol())),
    ];
  };
  return codeIn(ownSymbolOf(program, exported));
}

/** `this.a = a ?? []`, `super(a)` and their like, which come and go with the fields. */
function onlyStores(statement: ts.Statement): boolean {
  const isPlain = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node))
      return (
        (node.expression.kind === ts.SyntaxKind.SuperKeyword ||
          /^Object\.(?:assign|freeze|setPrototypeOf)$/.test(node.expression.getText())) &&
        node.arguments.every(isPlain)
      );
    const computes = ts.isBinaryExpression(node)
      ? !["=", "??", "??="].includes(node.operatorToken.getText())
      : ts.isConditionalExpression(node) ||
        ts.isTemplateExpression(node) ||
        (ts.isNewExpression(node) && !!node.arguments?.length);
    return !computes && !ts.forEachChild(node, (child) => !isPlain(child));
  };
  return ts.isExpressionStatement(statement) && isPlain(statement.expression);
}

/** `undefined` for what is not declared in the project. */
function ownSymbolOf(program: ts.Program, { file, name, members }: Export): ts.Symbol | undefined {
  const source = program.getSourceFile(file);
  const checker = program.getTypeChecker();
  return [name, ...members].reduce(
    (module, each) =>
      module && resolved(checker, checker.tryGetMemberInModuleExports(each, module)),
    source && !isInstalled(file) ? checker.getSymbolAtLocation(source) : undefined,
  );
}

function codeFrom(checker: ts.TypeChecker, roots: readonly ts.Node[], self: ts.Symbol): string {
  // A set visits what is added to it meanwhile.
  const declarations = new Set(roots);
  const known = new Set([self]);
  const tokens: string[] = [];
  for (const declaration of declarations) {
    const spell = (identifier: ts.Identifier): string => {
      const symbol = resolved(
        checker,
        ts.isShorthandPropertyAssignment(identifier.parent)
          ? checker.getShorthandAssignmentValueSymbol(identifier.parent)
          : checker.getSymbolAtLocation(identifier),
      );
      const own = symbol?.valueDeclaration;
      const used = own && ts.isBindingElement(own) ? ts.walkUpBindingElementsAndPatterns(own) : own;
      const home = used?.getSourceFile();
      if (
        symbol &&
        used &&
        home &&
        !home.isDeclarationFile &&
        !isInstalled(home.fileName) &&
        (isTopLevel(used) || isSharedMember(used)) &&
        !known.has(symbol)
      ) {
        known.add(symbol);
        for (const each of [used, ...statementsUsing(home, symbol.name)]) declarations.add(each);
      }
      return symbol === self ? "" : identifier.text;
    };
    for (const token of tokensOf(declaration, isType, spell)) tokens.push(token);
  }
  return tokens.join(" ");
}

/** Types do not run, but the class in an `extends` does. */
function isType(node: ts.Node): boolean {
  return ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
}

/** What runs on loading a file, and so may fill a table or set a variable of that name. */
function statementsUsing({ statements }: ts.SourceFile, name: string): ts.Statement[] {
  const mentions = (node: ts.Node): boolean =>
    ts.isIdentifier(node) ? node.text === name : !!ts.forEachChild(node, mentions);
  const runs = (node: ts.Node): boolean =>
    ts.isExpressionStatement(node) || ts.isIfStatement(node) || ts.isIterationStatement(node, true);
  return statements.filter((statement) => runs(statement) && mentions(statement));
}

/** What a value's class brings with it, even where the code names that class only as a type. */
function isSharedMember(node: ts.Declaration): boolean {
  const isStatic = (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) !== 0;
  return isStatic || ts.isMethodDeclaration(node) || ts.isAccessor(node);
}

function isTopLevel(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return node.fileName.endsWith(".json");
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return ts.isSourceFile(statement.parent) || ts.isModuleBlock(statement.parent);
}

/** The syntax tree as words, to which quotes, commas, parentheses and comments make no difference. */
function tokensOf(
  root: ts.Node,
  skips: (node: ts.Node) => boolean,
  spell = ({ text }: ts.Identifier): string => text,
): string[] {
  const tokens: string[] = [];
  const visit = (node: ts.Node): void => {
    if (skips(node)) return;
    if (ts.isParenthesizedExpression(node)) return visit(node.expression);
    const { text, operator } = node as { text?: string; operator?: unknown };
    const own = ts.isIdentifier(node)
      ? spell(node)
      : (text ?? (typeof operator === "number" ? operator : ""));
    tokens.push(`${node.kind}(${own}`);
    ts.forEachChild(node, visit);
    tokens.push(")");
  };
  visit(root);
  return tokens;
}
