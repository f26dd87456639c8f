/** Registers the types that have an identity: named ones, and those that the checker makes. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations, Declaration, Type } from "../../model/model.js";
import { isNamedDeclaration, typeParametersOf } from "../compiler/questions.js";
import { readSealed } from "../objects/sealed.js";
import type { Reader } from "../reader.js";
import { conventionsOf, withDefaults } from "../packages/conventions.js";
import { readByConverter } from "./converters.js";
import { exportOf } from "./exports.js";
import { readEnumMember } from "./scalars.js";
import { applyTypeOptions, NO_HINT, readNode } from "./type-nodes.js";
import type { Hint } from "./type-nodes.js";
import { readStructure, sameTypeSource } from "./types.js";
import { unresolved, unresolvedIn } from "./unresolved.js";
import { unsupported } from "./unsupported.js";

/** No finite type nests instances of one generic type this deeply. */
const MAX_INSTANCE_DEPTH = 200;

function namedNodes(symbol: ts.Symbol): ts.Declaration[] {
  const named = symbol.declarations?.filter(isNamedDeclaration) ?? [];
  return named.length > 0 ? named : (symbol.declarations ?? []);
}

function headOf(reader: Reader, symbol: ts.Symbol): Omit<Declaration, "type"> {
  const nodes = namedNodes(symbol);
  const [node] = nodes as [ts.Declaration];
  const head = {
    name: ts.getNameOfDeclaration(node)?.getText() ?? "Default",
    span: reader.spanOf(node),
    annotations: reader.annotations.ofAll(nodes),
    parameters: [],
    isInstance: false,
    exported: exportOf(reader, symbol),
  };
  const conventions = conventionsOf(reader, nodes);
  return conventions ? withDefaults(head, conventions.defaults) : head;
}

/** Declares a named type with the converters of its own package, if it has `@codec`. */
function inOwnPackage<Result>(reader: Reader, symbol: ts.Symbol, declare: () => Result): Result {
  const { converters } = conventionsOf(reader, namedNodes(symbol)) ?? reader;
  return reader.withConverters(converters, declare);
}

export function parameterId(reader: Reader, symbol: ts.Symbol): string {
  return `${symbol.name}#${reader.idOf(symbol)}`;
}

export function declarationId(reader: Reader, symbol: ts.Symbol): number {
  return inOwnPackage(reader, symbol, () => declareNamed(reader, symbol));
}

function declareNamed(reader: Reader, symbol: ts.Symbol): number {
  return reader.declare(
    `named ${reader.idOf(symbol)}`,
    () => headOf(reader, symbol),
    (declaration) => {
      declaration.parameters = typeParametersOf(symbol).map((node) => ({
        id: parameterId(reader, reader.checker.getTypeAtLocation(node).symbol),
        name: node.name.text,
        ...(node.constraint && {
          bound: {
            text: needsImport(reader, node.constraint) ? undefined : node.constraint.getText(),
          },
        }),
        ...(node.default && { default: readNode(reader, node.default) }),
      }));
      const [node] = namedNodes(symbol) as [ts.Declaration];
      const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
      return applyTypeOptions(reader, declaration.annotations, node, type, () =>
        readNamed(reader, symbol, type, declaration.annotations, NO_HINT),
      );
    },
  );
}

function needsImport(reader: Reader, node: ts.Node): boolean {
  const symbol = reader.referencedSymbol(node);
  if (
    ts.isTypeQueryNode(node) ||
    (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && !reader.isBuiltin(symbol))
  )
    return true;
  return (
    node.kind === ts.SyntaxKind.AnyKeyword ||
    (ts.forEachChild(node, (child) => needsImport(reader, child)) ?? false)
  );
}

export function referenceTo(reader: Reader, symbol: ts.Symbol, args: Type[] = []): Type {
  return { kind: "reference", id: declarationId(reader, symbol), arguments: args };
}

function readNamed(
  reader: Reader,
  symbol: ts.Symbol,
  type: ts.Type,
  annotations: Annotations,
  hint: Hint,
): Type {
  const nodes = namedNodes(symbol);
  const [node] = nodes as [ts.Declaration];
  const replaced = conventionsOf(reader, nodes)?.failure ?? readByConverter(reader, symbol);
  if (replaced) return replaced;
  const sealed = readSealed(reader, symbol, annotations);
  if (sealed) return sealed;
  if (ts.isTypeAliasDeclaration(node)) {
    if (hint === NO_HINT) return readNode(reader, node.type);
    const body = { ...hint, nodes: [node.type] };
    // An instance can be just one of its arguments. Objects are left out, since they can be recursive.
    const isLeaf =
      !(type.flags & ts.TypeFlags.StructuredType) || reader.isBuiltin(type.getSymbol());
    const source = isLeaf && !type.aliasSymbol && sameTypeSource(reader, type, body);
    return source ? readNode(reader, source) : readStructure(reader, type, body);
  }
  if (ts.isEnumDeclaration(node)) {
    const members = nodes.filter(ts.isEnumDeclaration).flatMap((each) => [...each.members]);
    return { kind: "union", members: members.map((member) => readEnumMember(reader, member)) };
  }
  const broken = unresolvedIn(reader, symbol);
  return broken ? unresolved(reader, broken) : readStructure(reader, type, hint);
}

/** The checker's instance of a named generic type that computes with its arguments. */
export function instanceOf(reader: Reader, symbol: ts.Symbol, type: ts.Type, hint: Hint): Type {
  const head = (): Omit<Declaration, "type"> => {
    const named = headOf(reader, symbol);
    return { ...named, label: labelOf(reader, type, symbol), isInstance: true };
  };
  return inOwnPackage(reader, symbol, () =>
    declareInstance(reader, symbol, type, hint, head, ({ annotations }) =>
      applyTypeOptions(reader, annotations, namedNodes(symbol)[0] as ts.Node, type, () =>
        readNamed(reader, symbol, type, annotations, { ...hint }),
      ),
    ),
  );
}

/** An object or array type without a name of its own. It can still contain itself. */
export function anonymous(
  reader: Reader,
  type: ts.Type,
  hint: Hint,
  annotations: Annotations = NO_ANNOTATIONS,
): Type {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const isUtility = reader.isBuiltin(type.aliasSymbol) && type.aliasSymbol?.name !== "Record";
  const head = (): Omit<Declaration, "type"> => ({
    name: undefined,
    ...(isUtility && symbol && { label: labelOf(reader, type, symbol) }),
    span: reader.spanOf(reader.nodeFor(type, hint.nodes)),
    annotations,
    parameters: [],
    isInstance: true,
    exported: undefined,
  });
  return declareInstance(
    reader,
    symbol,
    type,
    hint,
    head,
    () => readStructure(reader, type, hint),
    `anonymous ${annotations === NO_ANNOTATIONS}`,
  );
}

function declareInstance(
  reader: Reader,
  symbol: ts.Symbol | undefined,
  type: ts.Type,
  hint: Hint,
  head: () => Omit<Declaration, "type">,
  body: (declaration: Declaration) => Type,
  kind = "instance",
): Type {
  if (symbol && growsForever(reader, symbol)) {
    const owner = ts.findAncestor(symbol.declarations?.[0], isNamedDeclaration);
    const problem = `${owner?.name?.text ?? symbol.name} makes a new type at every level, without end`;
    return unsupported(
      problem,
      "Make it refer to itself with the same type arguments.",
      owner && reader.spanOf(owner),
    );
  }
  // `Record<string, Id>` and `Record<string, number>` can be one type, with different tags.
  const syntax = [...hint.nodes, ...hint.bindings.values()].map((node) => syntaxKey(reader, node));
  const key = [
    kind,
    symbol && reader.idOf(symbol),
    reader.idOf(type),
    ...new Set(syntax.filter(Boolean)),
  ].join(" ");
  return { kind: "reference", id: reader.declare(key, head, body, symbol), arguments: [] };
}

/** What tells two spellings of one type apart: the aliases that they name, and their tags. */
function syntaxKey(reader: Reader, node: ts.Node): string {
  if (ts.isTypeLiteralNode(node)) return "";
  const symbol = reader.referencedSymbol(node);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.TypeAlias && !reader.isBuiltin(symbol);
  const keys = [
    isAlias ? `a${reader.idOf(symbol)}` : "",
    reader.annotations.of(node) === NO_ANNOTATIONS ? "" : `n${reader.idOf(node)}`,
  ];
  if (ts.isLiteralTypeNode(node)) keys.push(node.getText());
  ts.forEachChild(node, (child) => void keys.push(syntaxKey(reader, child)));
  return keys.some(Boolean) ? `(${keys.join()})` : "";
}

function growsForever(reader: Reader, symbol: ts.Symbol): boolean {
  let depth = 0;
  for (let link = reader.ancestry; link; link = link.parent) if (link.symbol === symbol) depth++;
  if (depth > MAX_INSTANCE_DEPTH) reader.endless.add(symbol);
  return depth > 0 && reader.endless.has(symbol);
}

function labelOf(reader: Reader, type: ts.Type, symbol: ts.Symbol): string {
  const args = type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? [];
  const names = args.flatMap(
    (argument) => (argument.aliasSymbol ?? argument.getSymbol())?.name ?? [],
  );
  const name = reader.isBuiltin(symbol) || symbol.name !== "default" ? symbol.name : "Default";
  return [name, ...names.filter((each) => !each.startsWith("__")).slice(0, 2)].join(" ");
}
