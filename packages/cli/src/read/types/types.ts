/** Reads a type as the checker resolved it. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { Annotations, Type } from "../../model/model.js";
import { MEMBER_OPTIONS, pickOptions } from "../../model/options.js";
import { mappedTypeOf } from "../compiler/internals.js";
import {
  intersectionParts,
  objectFlagsOf,
  targetOf,
  typeParametersOf,
} from "../compiler/questions.js";
import { readObject } from "../objects/objects.js";
import { readMappedInstance } from "../origins/mapped.js";
import { layersOf } from "../origins/underlying.js";
import type { Bindings, Reader } from "../reader.js";
import { readBuiltin, typeArgumentsOf } from "./builtins.js";
import { anonymous, instanceOf, parameterId, referenceTo } from "./declarations.js";
import { boundNode, onlySubstitutes } from "./generics.js";
import { scalarOf } from "./scalars.js";
import { NO_HINT, readHinted } from "./type-nodes.js";
import type { Hint } from "./type-nodes.js";
import { readUnion } from "./unions.js";
import { SKIP_OR_CONVERT, unsupported } from "./unsupported.js";

const { TypeFlags } = ts;

/** Finds the declaration that a type is, or is an instance of, before looking at its structure. */
export function readComputed(reader: Reader, type: ts.Type, hint: Hint): Type {
  const [operand] = type.aliasTypeArguments ?? [];
  if (
    operand?.isTypeParameter() &&
    type.aliasSymbol?.name === "Readonly" &&
    reader.isBuiltin(type.aliasSymbol)
  )
    return readType(reader, operand);
  const isNominal = objectFlagsOf(targetOf(type)) & ts.ObjectFlags.ClassOrInterface;
  const isEnum = type.flags & TypeFlags.EnumLike && type.symbol.flags & ts.SymbolFlags.Enum;
  const symbol = isNominal || isEnum ? type.getSymbol() : type.aliasSymbol;
  // The alias that is being read would otherwise only refer to itself.
  const isOwnAlias = hint.nodes.some((node) => isBodyOf(node, symbol));

  if (symbol?.declarations?.length && !reader.isBuiltin(symbol) && !isOwnAlias) {
    if (!onlySubstitutes(reader, symbol))
      return instanceOf(reader, symbol, type, {
        nodes: [],
        bindings: rebound(reader, symbol, type, hint),
      });
    const args = (
      isNominal ? typeArgumentsOf(reader, type) : (type.aliasTypeArguments ?? [])
    ).slice(0, typeParametersOf(symbol).length);
    return referenceTo(
      reader,
      symbol,
      args.map((argument, index) => readHinted(reader, argument, argumentHint(hint, index))),
    );
  }

  const source =
    isOwnAlias || hint.nodes.length > 0 ? sameTypeSource(reader, type, hint) : undefined;
  if (source) return readHinted(reader, type, { ...hint, nodes: [source] });
  const isComposite =
    type.flags & (TypeFlags.Object | TypeFlags.Intersection) && !scalarOf(reader, type, hint);
  if (!isComposite || isOwnAlias) return readStructure(reader, type, hint);
  return anonymous(reader, type, hint, inPlaceAnnotations(reader, type, hint));
}

/** Gives an instance that the checker made the hint's syntax for its arguments, where there is some. */
function rebound(reader: Reader, symbol: ts.Symbol, type: ts.Type, hint: Hint): Bindings {
  const bindings = new Map(hint.bindings);
  const nodes = hint.nodes.map((node) => boundNode(reader, node, hint.bindings));
  typeParametersOf(symbol).forEach(({ name }, index) => {
    const parameter = reader.checker.getSymbolAtLocation(name);
    const argument = nodes.find(
      (node) => reader.checker.getTypeFromTypeNode(node) === type.aliasTypeArguments?.[index],
    );
    if (parameter && argument) bindings.set(parameter, argument);
  });
  return bindings;
}

function isBodyOf(node: ts.Node, alias: ts.Symbol | undefined): boolean {
  while (ts.isParenthesizedTypeNode(node.parent) || ts.isTypeOperatorNode(node.parent))
    node = node.parent;
  return (
    ts.isTypeAliasDeclaration(node.parent) && (alias?.declarations?.includes(node.parent) ?? false)
  );
}

/** The syntax behind `User["id"]` or `NonNullable<Id | null>` that gives this very type. */
export function sameTypeSource(reader: Reader, type: ts.Type, hint: Hint): ts.TypeNode | undefined {
  return layersOf(reader, hint).find(
    ({ node }) =>
      !hint.nodes.includes(node) &&
      reader.checker.getTypeFromTypeNode(node) === type &&
      !ts.isTypeAliasDeclaration(node.parent),
  )?.node;
}

export function argumentHint({ nodes, bindings }: Hint, index: number): Hint {
  const argumentOf = (node: ts.TypeNode): ts.TypeNode[] => {
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node))
      return argumentOf(node.type);
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
      return node.types.flatMap(argumentOf);
    const found = ts.isArrayTypeNode(node)
      ? node.elementType
      : (node as ts.NodeWithTypeArguments).typeArguments?.[index];
    return found ? [found] : [];
  };
  return { nodes: nodes.flatMap(argumentOf), bindings };
}

/** The member options on the parts of a type, for a union that the checker has rebuilt. */
function inPlaceAnnotations(reader: Reader, type: ts.Type, hint: Hint): Annotations {
  const parts = intersectionParts(type);
  const nodes = parts.flatMap((part) => (part.aliasSymbol ?? part.getSymbol())?.declarations ?? []);
  const annotations = reader.annotations.ofAll(
    nodes.filter((node) => !hint.nodes.includes(node as ts.Node as ts.TypeNode)),
  );
  const options = pickOptions(annotations.options, MEMBER_OPTIONS);
  return Object.keys(options).length > 0
    ? { ...NO_ANNOTATIONS, options, spans: annotations.spans }
    : NO_ANNOTATIONS;
}

export function readStructure(reader: Reader, type: ts.Type, hint: Hint): Type {
  const scalar = scalarOf(reader, type, hint);
  if (scalar) return scalar;
  if (type.isUnion()) return readUnion(reader, type, hint);
  if (type.flags & TypeFlags.TypeParameter)
    return { kind: "parameter", id: parameterId(reader, type.symbol), name: type.symbol.name };
  if (type.flags & TypeFlags.NonPrimitive) {
    const any = primitive("unknown");
    return {
      kind: "union",
      members: [
        { kind: "object", properties: [], indexes: [{ key: primitive("string"), value: any }] },
        { kind: "array", element: any },
      ],
    };
  }
  const parts = intersectionParts(type);
  if (parts.some((part) => part.flags & TypeFlags.Instantiable || isGenericMapped(reader, part))) {
    const problem = `${reader.checker.typeToString(type)} is computed from a type parameter`;
    return unsupported(
      problem,
      "Put @codec on an alias with concrete arguments. To merge a parameter's keys, use a field with /** @json flatten */.",
    );
  }
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0)
    return unsupported("a function has no JSON form", SKIP_OR_CONVERT);
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection)))
    return unsupported("a symbol has no JSON form", SKIP_OR_CONVERT);
  for (const part of parts) {
    const builtin = readBuiltin(reader, part, hint);
    if (builtin) return builtin;
  }
  return readMappedInstance(reader, type, hint) ?? readObject(reader, type, hint);
}

function isGenericMapped(reader: Reader, type: ts.Type): boolean {
  const { constraintType } = mappedTypeOf(reader.checker, type);
  const keys = constraintType?.isUnionOrIntersection()
    ? constraintType.types
    : constraintType
      ? [constraintType]
      : [];
  return keys.some(
    (key) => key.flags & (TypeFlags.TypeVariable | TypeFlags.Index | TypeFlags.Conditional),
  );
}

export function readType(reader: Reader, type: ts.Type): Type {
  return readComputed(reader, type, NO_HINT);
}
