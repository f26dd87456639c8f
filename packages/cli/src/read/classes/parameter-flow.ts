/** Follows a constructor's argument to a field: through locals, loops, base classes and methods. */
import { ts } from "ts-morph";
import { findAll, intersectionParts, targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";

const { SyntaxKind } = ts;

const ARITHMETIC = /^(?:[-+*/^]|\*\*|<<|>>>?)=?$/;

/** The other built-ins that a constructor calls trim, round or copy, and can do so twice. */
const NOT_REPEATABLE =
  /^(?:(?:en|de)codeURI\w*|btoa|atob|stringify|concat|repeat|reverse|toReversed|sqrt|pow|exp|log\d*)$/;

/** How a value comes from the argument. It is the `same` too if a second time would change nothing. */
type Flow = "same" | "changed" | undefined;

export interface Store {
  flow: Flow;
  node: ts.Node;
}

/** The declarations of the variables that hold the argument, or a part of it. */
type Holders = Map<ts.Node | undefined, Flow>;

type Routine = ts.ConstructorDeclaration | ts.MethodDeclaration;

/** Where the argument at `position` goes into the field. Code that cannot be seen is taken to keep it. */
export function storesOf(reader: Reader, type: ts.Type, field: string, position: number): Store[] {
  const flows = Array.from({ length: position + 1 }, (_, at): Flow =>
    at === position ? "same" : undefined,
  );
  const constructor = constructorOf(type);
  const tracer = new Tracer(reader, field);
  if (isVisible(reader, constructor)) tracer.enter(constructor, flows);
  else tracer.stores.push({ flow: "same", node: type.symbol.valueDeclaration as ts.Node });
  return tracer.stores;
}

/** The class's own, or else the one that it inherits. Of overloads, the last has the body. */
function constructorOf(type: ts.Type): ts.ConstructorDeclaration | undefined {
  const classes = type.getSymbol()?.declarations?.filter(ts.isClassLike) ?? [];
  const own = classes.flatMap(({ members }) => members.filter(ts.isConstructorDeclaration));
  const bases = (targetOf(type).getBaseTypes() ?? []).flatMap(intersectionParts);
  return own.at(-1) ?? bases.map(constructorOf).find(Boolean);
}

function isVisible(reader: Reader, routine: Routine | undefined): routine is Routine {
  return routine?.body !== undefined && !reader.isDependency(routine.getSourceFile());
}

function worst(flows: readonly Flow[]): Flow {
  return flows.includes("changed") ? "changed" : flows.find(Boolean);
}

function hold(holders: Holders, binding: ts.Node, flow: Flow): void {
  for (const { parent } of findAll(binding, ts.isIdentifier)) holders.set(parent, flow);
}

function isGuarded(node: ts.Node): boolean {
  return ts.findAncestor(node, ts.isIfStatement) !== undefined;
}

class Tracer {
  stores: Store[] = [];
  readonly #entered = new Set<Routine>();
  readonly #reader: Reader;
  readonly #field: string;

  constructor(reader: Reader, field: string) {
    this.#reader = reader;
    this.#field = field;
  }

  enter(routine: Routine, flows: readonly Flow[]): void {
    if (this.#entered.has(routine)) return;
    this.#entered.add(routine);
    const holders: Holders = new Map();
    for (const [at, node] of routine.parameters.entries()) {
      const flow = node.dotDotDotToken ? worst(flows.slice(at)) : flows[at];
      hold(holders, node.name, flow);
      if (ts.isParameterPropertyDeclaration(node, routine) && node.name.text === this.#field)
        this.#store(flow, node);
    }
    if (routine.body) this.#visit(routine.body, holders);
    this.#entered.delete(routine);
  }

  #store(flow: Flow, node: ts.Node): void {
    if (flow) this.stores.push({ flow, node });
  }

  #visit(node: ts.Node, holders: Holders): void {
    if (ts.isVariableDeclaration(node)) {
      const loop = node.parent.parent;
      const source = ts.isForOfStatement(loop) ? loop.expression : node.initializer;
      hold(holders, node.name, source && this.#flowOf(source, holders));
    } else if (ts.isCallExpression(node)) this.#call(node, holders);
    else if (ts.isBinaryExpression(node)) this.#assignment(node, holders);
    else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      const steps = [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(node.operator);
      if (steps) this.#adjust(node.operand, undefined, holders);
    }
    // A function that is kept for later is no part of the construction.
    if (!ts.isFunctionLike(node) || ts.isCallExpression(node.parent))
      ts.forEachChild(node, (child) => this.#visit(child, holders));
  }

  #assignment(node: ts.BinaryExpression, holders: Holders): void {
    const { left, right, operatorToken: operator } = node;
    if (operator.kind < SyntaxKind.FirstAssignment || operator.kind > SyntaxKind.LastAssignment)
      return;
    const flow = this.#flowOf(right, holders);
    if (ARITHMETIC.test(operator.getText())) return this.#adjust(left, flow, holders);
    // To assign to the parameter itself is how an author says that the change can be repeated.
    const variable = this.#variableOf(left);
    if (variable && !holders.get(variable)) holders.set(variable, flow);
    if (!this.#isInField(left)) return;
    const overwrites =
      operator.kind === SyntaxKind.EqualsToken &&
      this.#isField(left) &&
      ts.isConstructorDeclaration(node.parent.parent.parent);
    if (overwrites && !flow) this.stores = [];
    this.#store(flow, node);
  }

  /** As in `n *= 100` and `this.n++`. Under an `if`, a variable is being put right, which is done once. */
  #adjust(target: ts.Expression, by: Flow, holders: Holders): void {
    const variable = this.#variableOf(target);
    if (this.#isInField(target)) {
      if (by ?? this.stores.length > 0) this.#store("changed", target.parent);
    } else if (holders.get(variable) && !isGuarded(target)) holders.set(variable, "changed");
  }

  /** As in `this.items.push(item)`, or the same on a variable. */
  #mutation(
    node: ts.CallExpression,
    method: string,
    target: ts.Node,
    by: Flow,
    holders: Holders,
  ): void {
    if (!/^(?:push|unshift|reverse|add|set\w*)$/.test(method)) return;
    const variable = this.#variableOf(target);
    const isField = this.#isInField(target);
    const held = isField ? this.stores.length > 0 : holders.get(variable) !== undefined;
    // It would gain an item, or turn round, on each read.
    const drifts = held && /^(?:push|unshift|reverse)$/.test(method) && !isGuarded(node);
    const flow = drifts ? "changed" : by;
    if (isField) this.#store(flow, node);
    else if (variable && flow) holders.set(variable, worst([flow, holders.get(variable)]));
  }

  #call(node: ts.CallExpression, holders: Holders): void {
    const { expression: callee } = node;
    const receiver = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
    if (receiver) this.#holdItems(node, this.#flowOf(receiver, holders), holders);
    const flows = node.arguments.map((argument) => this.#flowOf(argument, holders));
    const isSuper = callee.kind === SyntaxKind.SuperKeyword;
    if (isSuper || receiver?.kind === SyntaxKind.ThisKeyword) {
      const routine = this.#routineOf(node, isSuper);
      const spread = node.arguments.findIndex(ts.isSpreadElement);
      if (isVisible(this.#reader, routine) && spread < 0) return this.enter(routine, flows);
      const parameters = this.#reader.checker.getResolvedSignature(node)?.parameters ?? [];
      const named = flows[parameters.findIndex(({ name }) => name === this.#field)];
      this.#store(named ?? (worst(flows) && "same"), node);
    } else if (node.arguments.some(({ kind }) => kind === SyntaxKind.ThisKeyword))
      this.#store(worst(flows) && "same", node);
    else if (ts.isPropertyAccessExpression(callee))
      this.#mutation(node, callee.name.text, callee.expression, worst(flows), holders);
  }

  #routineOf(node: ts.CallExpression, isSuper: boolean): Routine | undefined {
    const { checker } = this.#reader;
    if (!isSuper)
      return checker
        .getSymbolAtLocation(node.expression)
        ?.declarations?.filter(ts.isMethodDeclaration)
        .at(-1);
    const base = checker.getResolvedSignature(node)?.getReturnType();
    return base && intersectionParts(base).map(constructorOf).find(Boolean);
  }

  /** The `item` of `items.forEach((item) => …)`. */
  #holdItems(node: ts.CallExpression, flow: Flow, holders: Holders): void {
    for (const callback of node.arguments)
      if (ts.isFunctionLike(callback) && callback.parameters[0])
        hold(holders, callback.parameters[0].name, flow);
  }

  #variableOf(node: ts.Node): ts.Node | undefined {
    if (!ts.isIdentifier(node)) return undefined;
    const { checker } = this.#reader;
    return ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)?.valueDeclaration
      : checker.getSymbolAtLocation(node)?.valueDeclaration;
  }

  /** Also through a cast, which is how a `readonly` field is written outside the constructor. */
  #isField(node: ts.Node): boolean {
    return (
      ts.isPropertyAccessExpression(node) &&
      node.name.text === this.#field &&
      /^(?:this|\(this as [^]*\))$/.test(node.expression.getText())
    );
  }

  #isInField(node: ts.Node): boolean {
    const isAccess =
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isNonNullExpression(node);
    return this.#isField(node) || (isAccess && this.#isInField(node.expression));
  }

  #flowOf(node: ts.Node, holders: Holders): Flow {
    const inner = (part: ts.Node): Flow => this.#flowOf(part, holders);
    if (ts.isIdentifier(node)) return holders.get(this.#variableOf(node));
    if (this.#isField(node)) return this.stores.length > 0 ? "same" : undefined;
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return inner(node.expression);
    if (ts.isPropertyAssignment(node)) return inner(node.initializer);
    // A branch is a guard or a default, as in `n < 0 ? -n : n`.
    if (ts.isConditionalExpression(node)) {
      const branches = [inner(node.whenTrue), inner(node.whenFalse)];
      return branches.every((flow) => flow === "changed")
        ? "changed"
        : (worst(branches) ?? inner(node.condition)) && "same";
    }
    if (ts.isCallExpression(node)) return this.#resultOf(node, holders);
    const parts: Flow[] = [];
    ts.forEachChild(node, (child) => void parts.push(inner(child)));
    // As in `((angle % 360) + 360) % 360`.
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.PercentToken)
      return worst(parts) && "same";
    return worst(parts) && (changesItsParts(node) ? "changed" : worst(parts));
  }

  #resultOf(node: ts.CallExpression, holders: Holders): Flow {
    const receiver = this.#flowOf(node.expression, holders);
    this.#holdItems(node, receiver, holders);
    const symbol = this.#reader.checker.getSymbolAtLocation(node.expression);
    // Only `map` gives what its callback returns. That of `sort` or `filter` only chooses.
    const given = node.arguments
      .filter((each) => !ts.isFunctionLike(each) || /^(?:map|flatMap)$/.test(symbol?.name ?? ""))
      .map((each) => this.#flowOf(each, holders));
    const flow = worst([receiver, ...given]);
    if (!this.#reader.isBuiltin(symbol)) return worst(given) ? "changed" : flow;
    const name = symbol?.name ?? "";
    const dropsStart =
      /^(?:slice|substring)$/.test(name) && Number(node.arguments[0]?.getText()) > 0;
    return flow && (dropsStart || NOT_REPEATABLE.test(name)) ? "changed" : flow;
  }
}

function changesItsParts(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) return ARITHMETIC.test(node.operatorToken.getText());
  if (ts.isArrayLiteralExpression(node))
    return node.elements.length > 1 && node.elements.some(ts.isSpreadElement);
  if (ts.isPrefixUnaryExpression(node))
    return (
      /^[-!]/.test(node.getText()) &&
      ![node, node.parent].some((each) => each.getText().startsWith("!!"))
    );
  return ts.isTemplateExpression(node);
}
