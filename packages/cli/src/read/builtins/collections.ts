/** Reads the items of arrays, tuples, maps and sets. In an intersection, an item is one of every part. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { TupleType, Type } from "../../model/model.js";
import { intersectionOf, unionOf } from "../compiler/internals.js";
import { isCollection, typeArgumentsOf } from "../compiler/likeness.js";
import { intersectionParts, isUndefined, unionParts } from "../compiler/questions.js";
import { allLayers, trace } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { grouped } from "../origins/origin.js";
import type { Origin } from "../origins/origin.js";
import { findPart, partOf } from "../origins/parts.js";
import type { Reader } from "../reader.js";
import { readFrom } from "../types/computed.js";
import { unsupported } from "../advice/unsupported.js";

/** The argument at `index` of the built-in that a layer is or extends. */
export function readArgument(reader: Reader, layer: Layer, index: number): Type {
  const { checker } = reader;
  const types = intersectionParts(layer.type).flatMap(
    (part) =>
      (reader.isBuiltin(part.getSymbol())
        ? typeArgumentsOf(checker, part)[index]
        : part.getNumberIndexType()) ?? [],
  );
  if (types.length === 0) return primitive("unknown");
  const type = intersectionOf(checker, types);
  const origin = partOf(reader, layer, { of: "argument", index }, type);
  const defined = unionParts(type).filter((part) => !isUndefined(part));
  const isGained = defined.length > 0 && gainedUndefined(reader, layer, origin);
  return readFrom(reader, isGained ? unionOf(checker, defined) : type, origin);
}

/** `Partial` and its kin add `undefined` to an array's items, where no one wrote it or can take it out. */
function gainedUndefined(reader: Reader, array: Layer, item: Origin): boolean {
  const nodesOf = (top: Layer): ts.Node[] =>
    allLayers(reader, top).flatMap(({ origin }) => (origin.kind === "written" ? origin.node : []));
  return (
    reader.checker.isArrayType(array.type) &&
    nodesOf(array).some((node) => ts.isMappedTypeNode(node) && node.questionToken) &&
    !nodesOf(trace(reader, item, reader.checker.getUndefinedType())).some(
      ({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword,
    )
  );
}

export function readTuple(reader: Reader, tuple: ts.TupleTypeReference, layer: Layer): Type {
  const { checker } = reader;
  const { elementFlags } = tuple.target;
  if (elementFlags.some((flags) => flags & ts.ElementFlags.Variadic))
    return unsupported(
      "a tuple spreads a type parameter",
      "Put @codec on an alias with concrete arguments.",
    );
  const others = intersectionParts(layer.type).filter(
    (part) => part !== tuple && isCollection(checker, part),
  );
  const arrayItem =
    others.length > 0 ? findPart(reader, layer, { of: "argument", index: 0 }) : undefined;
  const result: TupleType = { kind: "tuple", items: [], required: 0, rest: undefined, tail: [] };
  for (const [index, flags] of elementFlags.entries()) {
    const type = intersectionOf(checker, [
      typeArgumentsOf(checker, tuple)[index] as ts.Type,
      ...others.flatMap((part) => {
        const element = part.getProperty(String(index));
        return (
          (element ? checker.getTypeOfSymbol(element) : typeArgumentsOf(checker, part).at(-1)) ?? []
        );
      }),
    ]);
    const own = partOf(reader, layer, { of: "element", index }, type);
    const origin = (arrayItem && grouped(reader, "every", [own, arrayItem])) ?? own;
    const item = readFrom(reader, type, origin, (flags & ts.ElementFlags.Optional) !== 0);
    if (flags & ts.ElementFlags.Rest) result.rest = item;
    else (result.rest ? result.tail : result.items).push(item);
    if (flags & ts.ElementFlags.Required && !result.rest) result.required = result.items.length;
  }
  return result;
}

/** The parts of an intersection, with the tuple that says most about the length first. */
export function strictestFirst({ checker }: Reader, type: ts.Type): ts.Type[] {
  const rank = (part: ts.Type): number => {
    if (!checker.isTupleType(part)) return 0;
    const { minLength, combinedFlags } = (part as ts.TupleTypeReference).target;
    return 1 + minLength + (combinedFlags & ts.ElementFlags.Variable ? 0 : 1000);
  };
  return [...intersectionParts(type)].sort((a, b) => rank(b) - rank(a));
}
