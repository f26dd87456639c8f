/**
 * Reads a type that the checker computed. The checker gives its members. Their origins say which of
 * them make up a type that can be read as it was written, and which tags the others came through.
 */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { Type } from "../../model/model.js";
import { isObjectLike, isUndefined, unionParts } from "../compiler/questions.js";
import { convertersInside } from "../origins/converter-scope.js";
import { hasTags, tagsOf } from "../origins/layer-tags.js";
import { allLayers, traceMembers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import { warnOfLostTags } from "../origins/lost-tags.js";
import { lost } from "../origins/origin.js";
import type { Declared, Origin, Written } from "../origins/origin.js";
import type { Reader } from "../reader.js";
import { carryTags } from "./carried-tags.js";
import type { Derived } from "./carried-tags.js";
import { anonymous, readDeclared } from "./declarations.js";
import { onlySubstitutes } from "./generics.js";
import { ownNodesOf, withTagsLeftBehind } from "./left-behind.js";
import { mappedInstanceIn } from "./mapped-instances.js";
import { isMadeFromUnknown } from "./open-types.js";
import { readStructure } from "./structure.js";
import { withTakenValuesNoted } from "./taken-values.js";
import { readNode } from "./type-nodes.js";
import { warnOfTypiaTags } from "./typia.js";

/** One member of the type. */
interface Member {
  layer: Layer;
  /** The layers that have a name, tags or a meaning of their own, the outermost first. */
  marks: ReadonlyMap<Origin, Layer>;
}

interface Reading {
  root: Origin;
  /** `undefined` stands for absence, and is no member. */
  optional: boolean;
  /** The type is what a declaration declares, and so needs no declaration of its own. */
  isBody: boolean;
}

export function readFrom(reader: Reader, type: ts.Type, origin: Origin, optional = false): Type {
  const parts = partsOf(reader, type, optional);
  const given = partsOf(reader, origin.type, optional);
  if (
    isClosed(origin) &&
    given.length === parts.length &&
    given.every((part, at) => part === parts[at])
  )
    return readWhole(reader, origin);
  return read(reader, parts, { root: origin, optional, isBody: false }, false);
}

/** A type that was written nowhere. */
export function readType(reader: Reader, type: ts.Type): Type {
  return readFrom(reader, type, lost(type));
}

/** What a node or a declaration stands for. Its own tags are for the caller to apply. */
export function readComputed(reader: Reader, origin: Origin, isBody: boolean): Type {
  const parts = partsOf(reader, origin.type, false);
  return read(reader, parts, { root: origin, optional: false, isBody }, true);
}

/** The checker leaves members that no value can have in `Shape & { kind: "dot" }`, and those are dropped. */
function partsOf(reader: Reader, type: ts.Type, optional: boolean): readonly ts.Type[] {
  const { checker } = reader;
  const possible = reader.once(partsOf, type, () =>
    unionParts(type).filter(
      (part) => !part.isIntersection() || !checker.isTypeAssignableTo(part, checker.getNeverType()),
    ),
  );
  const parts = possible.length > 0 ? possible : unionParts(type);
  return optional && parts.length > 1 ? parts.filter((part) => !isUndefined(part)) : parts;
}

function isClosed(origin: Origin): origin is Written {
  return origin.kind === "written" && origin.scope.size === 0;
}

function read(
  reader: Reader,
  parts: readonly ts.Type[],
  reading: Reading,
  skipsRoot: boolean,
): Type {
  // A generic type that calls itself is one declaration, with its tags applied once.
  const ownSymbol = reading.root.kind === "declared" ? reading.root.symbol : undefined;
  const isMark = ({ origin }: Layer): boolean =>
    !(skipsRoot && origin === reading.root) &&
    (origin.kind === "declared"
      ? !reader.isBuiltin(origin.symbol) && !(skipsRoot && origin.symbol === ownSymbol)
      : isClosed(origin) || hasTags(tagsOf(reader, origin)));
  const tops = traceMembers(reader, reading.root, parts);
  const members = tops.map((top): Member => {
    warnOfLostTags(reader, top);
    const marks = new Map<Origin, Layer>();
    // The `{}` of `unknown & {}` must not be read as it is written.
    const isOpen = isMadeFromUnknown(reader, top);
    for (const layer of allLayers(reader, top).filter(isMark))
      if (
        !marks.has(layer.origin) &&
        !(isOpen && isClosed(layer.origin) && layer.type === top.type)
      )
        marks.set(layer.origin, layer);
    return { layer: mappedInstanceIn(reader, top) ?? top, marks };
  });
  const isBody = reading.isBody && parts.length === 1;
  const type = readMembers(reader, members, { ...reading, isBody }, false);
  const noted = withTagsLeftBehind(
    reader,
    tops.flatMap((top) => ownNodesOf(reader, top)),
    type,
  );
  // An alias's instance is read once for all the places that use it, so each of them notes its own.
  const isShared = skipsRoot && ownSymbol && ownSymbol.flags & ts.SymbolFlags.TypeAlias;
  return isShared ? noted : withTakenValuesNoted(reader, tops, noted);
}

function readMembers(
  reader: Reader,
  members: readonly Member[],
  reading: Reading,
  inNamedUnion: boolean,
): Type {
  const holders = new Map<Origin, Member[]>();
  for (const member of members)
    for (const origin of member.marks.keys()) {
      if (!holders.has(origin)) holders.set(origin, []);
      holders.get(origin)?.push(member);
    }
  const left = new Set(members);
  const groupOf = (origin: Origin): Member[] =>
    holders.get(origin)?.filter((each) => left.has(each)) ?? [];
  const take = (group: readonly Member[], type: Type): Type => {
    for (const member of group) left.delete(member);
    return type;
  };

  const readNext = (member: Member): Type => {
    for (const [origin, layer] of member.marks) {
      const group = groupOf(origin);
      const isWhole =
        group.length === partsOf(reader, origin.type, reading.optional).length ||
        group.length === partsOf(reader, origin.type, false).length;
      if (
        isWhole &&
        group.every((each) => isSame(each, origin)) &&
        standsAlone(reader, layer, member, group, groupOf)
      )
        return take(group, readWhole(reader, origin as Written | Declared));
      const derived: Derived = {
        origin: origin as Written | Declared,
        pairs: group.map((each) => ({
          type: each.layer.type,
          source: each.marks.get(origin) as Layer,
        })),
        isWhole,
        root: reading.root,
        wantsName: !reading.isBody && (inNamedUnion ? "always" : "if alike"),
        readWhole: () => readWhole(reader, origin as Written | Declared),
        readInside: (isNamedUnion) =>
          readMembers(
            reader,
            group.map((each) => without(each, origin)),
            reading,
            inNamedUnion || isNamedUnion,
          ),
      };
      const carried = carryTags(reader, derived);
      if (carried) return take(group, carried);
    }
    const booleans = [...left].filter(
      ({ layer }) => layer.type.flags & ts.TypeFlags.BooleanLiteral,
    );
    if (booleans.length === 2 && booleans.includes(member))
      return take(booleans, primitive("boolean"));
    return take([member], readMember(reader, member.layer, reading.isBody));
  };

  const types = members.flatMap((member) => (left.has(member) ? [readNext(member)] : []));
  if (types.length === 1) return types[0] as Type;
  const node = members[0] && unionNodeOf(reader, members[0].layer);
  return {
    kind: "union",
    members: types,
    ...(node &&
      reader.isDependency(node.getSourceFile()) && { dependencySpan: reader.spanOf(node) }),
  };
}

function without({ layer, marks }: Member, origin: Origin): Member {
  return { layer, marks: new Map([...marks].filter(([each]) => each !== origin)) };
}

/** Whether the member is a value of the origin, and not just made from one. */
function isSame({ layer: top, marks }: Member, origin: Origin): boolean {
  let layer = marks.get(origin);
  while (layer && layer !== top && layer.link === "same") layer = layer.above;
  return layer === top;
}

/** A generic type that only passes a value on is not worth a declaration, and must not split a tagged union. */
function standsAlone(
  reader: Reader,
  { origin, type }: Layer,
  member: Member,
  group: readonly Member[],
  groupOf: (origin: Origin) => Member[],
): boolean {
  if (origin.kind !== "declared") return isClosed(origin);
  const { symbol } = origin;
  if (
    onlySubstitutes(reader, symbol) ||
    symbol === type.getSymbol() ||
    hasTags(tagsOf(reader, origin))
  )
    return true;
  const marks = [...member.marks.keys()];
  return (
    (origin.type.aliasSymbol ?? type.aliasSymbol) === symbol &&
    marks.slice(marks.indexOf(origin)).every((each) => groupOf(each).length <= group.length)
  );
}

function readWhole(reader: Reader, origin: Written | Declared): Type {
  if (origin.kind === "declared") return readDeclared(reader, origin);
  return reader.within(convertersInside(reader, origin), () => readNode(reader, origin.node));
}

function readMember(reader: Reader, layer: Layer, isBody: boolean): Type {
  const { type } = layer;
  const [operand] = type.aliasTypeArguments ?? [];
  if (
    operand?.isTypeParameter() &&
    type.aliasSymbol?.name === "Readonly" &&
    reader.isBuiltin(type.aliasSymbol)
  )
    return readType(reader, operand);
  warnOfTypiaTags(reader, layer);
  return isBody || !isObjectLike(type) || isMadeFromUnknown(reader, layer)
    ? readStructure(reader, layer)
    : anonymous(reader, layer);
}

function unionNodeOf(reader: Reader, top: Layer): ts.Node | undefined {
  const nodes = allLayers(reader, top).flatMap(({ origin }) =>
    origin.kind === "written" && !reader.isBuiltinFile(origin.node.getSourceFile())
      ? origin.node
      : [],
  );
  return nodes.find(ts.isUnionTypeNode) ?? nodes[0];
}
