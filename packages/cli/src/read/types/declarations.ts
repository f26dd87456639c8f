/** Registers the types that have an identity: named ones, and those that the checker makes. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations, Declaration, Type } from "../../model/model.js";
import { isNamedDeclaration, typeParametersOf } from "../compiler/questions.js";
import { readSealed } from "../classes/sealed.js";
import { convertersInside } from "../origins/converter-scope.js";
import { keyOf } from "../origins/identity.js";
import { nodeFor } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { declared } from "../origins/origin.js";
import type { Declared } from "../origins/origin.js";
import type { Reader } from "../reader.js";
import { conventionsOf, withDefaults } from "../packages/conventions.js";
import { readComputed, readFrom } from "./computed.js";
import { readByConverter } from "../converters/converters.js";
import { exportOf } from "../names/exports.js";
import { onlySubstitutes } from "./generics.js";
import { readEnumMember } from "./scalars.js";
import { readStructure } from "./structure.js";
import { applyTypeOptions, readNode } from "./type-nodes.js";
import { unresolved, unresolvedIn } from "../names/unresolved.js";
import { unsupported } from "../advice/unsupported.js";

/** No finite type nests instances of one generic type this deeply. */
const MAX_INSTANCE_DEPTH = 200;
const MAX_SPELLINGS = 3;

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
  const conventions = conventionsOf(reader, namedNodes(symbol));
  return conventions
    ? reader.within({ conventions, converters: conventions.converters }, declare)
    : declare();
}

export function parameterId(reader: Reader, symbol: ts.Symbol): string {
  return `${symbol.name}#${reader.idOf(symbol)}`;
}

export function declarationId(reader: Reader, symbol: ts.Symbol): number {
  return reader.within({ argumentConverters: new Map() }, () =>
    inOwnPackage(reader, symbol, () => declareNamed(reader, symbol)),
  );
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
      return reader.at(node, () =>
        readNamed(reader, declared(reader, symbol), declaration.annotations),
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

function readNamed(reader: Reader, origin: Declared, annotations: Annotations): Type {
  return applyTypeOptions(reader, annotations, origin.nodes[0] as ts.Node, origin.type, () =>
    readBody(reader, origin, annotations),
  );
}

function readBody(reader: Reader, origin: Declared, annotations: Annotations): Type {
  const { symbol, nodes, scope } = origin;
  const [node] = nodes as [ts.Declaration];
  const replaced =
    conventionsOf(reader, nodes)?.failure ??
    readByConverter(reader, symbol) ??
    readSealed(reader, symbol, annotations);
  if (replaced) return replaced;
  if (ts.isTypeAliasDeclaration(node))
    return scope.size === 0 ? readNode(reader, node.type) : readComputed(reader, origin, true);
  if (ts.isEnumDeclaration(node)) {
    const members = nodes.filter(ts.isEnumDeclaration).flatMap((each) => [...each.members]);
    return { kind: "union", members: members.map((member) => readEnumMember(reader, member)) };
  }
  const broken = unresolvedIn(reader, symbol);
  return broken ? unresolved(reader, broken) : readComputed(reader, origin, true);
}

/** A named type with its arguments. One that computes with them gets a declaration for each instance. */
export function readDeclared(reader: Reader, origin: Declared): Type {
  const { symbol, type, args } = origin;
  if (onlySubstitutes(reader, symbol))
    return referenceTo(
      reader,
      symbol,
      args.map((argument) => readFrom(reader, argument.type, argument)),
    );
  const head = (): Omit<Declaration, "type"> => ({
    ...headOf(reader, symbol),
    label: labelOf(reader, type, symbol),
    isInstance: true,
  });
  const declare = (): Type =>
    declareInstance(
      reader,
      symbol,
      type,
      `instance ${keyOf(reader, origin)}`,
      head,
      ({ annotations }) => readNamed(reader, origin, annotations),
    );
  return reader.within(convertersInside(reader, origin), () =>
    inOwnPackage(reader, symbol, declare),
  );
}

/** What an operator has made of a named type, under that name. `type` is given if it is one object. */
export function derivedFrom(
  reader: Reader,
  { symbol }: Declared,
  key: string,
  annotations: Annotations,
  type: ts.Type | undefined,
  body: () => Type,
): Type {
  const head = (): Omit<Declaration, "type"> => {
    const { name, span } = headOf(reader, symbol);
    const label = type?.aliasSymbol && { label: labelOf(reader, type, type.aliasSymbol) };
    return {
      name,
      ...label,
      span,
      annotations,
      parameters: [],
      isInstance: true,
      exported: undefined,
    };
  };
  const id = reader.declare(`derived ${reader.idOf(symbol)} ${key}`, head, body);
  return { kind: "reference", id, arguments: [] };
}

/** An object or array type without a name of its own. It can still contain itself. */
export function anonymous(reader: Reader, layer: Layer): Type {
  const { type } = layer;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const isUtility = reader.isBuiltin(type.aliasSymbol) && type.aliasSymbol?.name !== "Record";
  const head = (): Omit<Declaration, "type"> => ({
    name: undefined,
    ...(isUtility && symbol && { label: labelOf(reader, type, symbol) }),
    span: reader.spanOf(nodeFor(reader, layer)),
    annotations: NO_ANNOTATIONS,
    parameters: [],
    isInstance: true,
    exported: undefined,
  });
  return declareInstance(
    reader,
    symbol,
    type,
    `anonymous ${keyOf(reader, layer.origin)}`,
    head,
    () => readStructure(reader, layer),
  );
}

function declareInstance(
  reader: Reader,
  symbol: ts.Symbol | undefined,
  type: ts.Type,
  originKey: string,
  head: () => Omit<Declaration, "type">,
  body: (declaration: Declaration) => Type,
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
  const stem = `${symbol ? reader.idOf(symbol) : ""} ${reader.idOf(type)} ${originKey.split(" ")[0]}`;
  const key = recurringKey(reader, type, stem) ?? `${stem} ${originKey}`;
  return {
    kind: "reference",
    id: reader.declare(key, head, body, { symbol, type }),
    arguments: [],
  };
}

/** A recursive type can have new origins at every level. From some level on, they are taken to be the same. */
function recurringKey(reader: Reader, type: ts.Type, stem: string): string | undefined {
  const keys: string[] = [];
  for (let link = reader.ancestry; link; link = link.parent)
    if (link.type === type && link.key.startsWith(stem)) keys.push(link.key);
  return keys.length >= MAX_SPELLINGS ? keys[0] : undefined;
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
