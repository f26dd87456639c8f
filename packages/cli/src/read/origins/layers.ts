/** Follows one member of a type down through its origins. The checker has the last word at each step. */
import { ts } from "ts-morph";
import { isSameType } from "../compiler/likeness.js";
import { intersectionParts, isNullish, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { lost } from "./origin.js";
import type { Origin } from "./origin.js";
import { stepsOf } from "./steps.js";
import type { Link, Step } from "./steps.js";
import { compareTypes } from "./type-order.js";

/** No type that the checker can evaluate goes through this many steps without a field or an item. */
const MAX_DEPTH = 400;

export interface Layer {
  origin: Origin;
  /** The member of the origin's type that the value came from. It is never a union. */
  type: ts.Type;
  link: Link;
  above: Layer | undefined;
  depth: number;
  /** Its place among the steps of the layer above. */
  position: number;
  /** Other members of a union that give the same type, so that the value may as well be theirs. */
  rivals: readonly Origin[];
}

/** `type` is one member of the origin's type. If it is not, the origin has misled us, and is lost. */
export function trace(reader: Reader, origin: Origin, type: ts.Type): Layer {
  const isMember = memberLike(reader, origin, type) !== undefined;
  return {
    origin: isMember ? origin : lost(type, origin),
    type,
    link: "same",
    above: undefined,
    depth: 0,
    position: 0,
    rivals: [],
  };
}

function hasMember(reader: Reader, { type: whole }: Origin, type: ts.Type): boolean {
  return whole.isUnion()
    ? reader.once(hasMember, whole, () => new Set(whole.types)).has(type)
    : whole === type;
}

function memberLike(reader: Reader, origin: Origin, type: ts.Type): ts.Type | undefined {
  return hasMember(reader, origin, type)
    ? type
    : unionParts(origin.type).find((part) => isSameType(reader.checker, part, type));
}

export function layersBelow(reader: Reader, layer: Layer): Layer[] {
  return reader.once(layersBelow, layer, () => {
    const { origin, type, depth } = layer;
    const below = (
      step: Step,
      member: ts.Type,
      position: number,
      rivals: Origin[] = [],
    ): Layer => ({
      ...step,
      type: member,
      above: layer,
      depth: depth + 1,
      position,
      rivals,
    });
    if (depth > MAX_DEPTH) return [];
    const steps = stepsOf(reader, origin);
    const [same, ...rivals] = sameSteps(reader, layer, steps);
    if (same) {
      const member = memberLike(reader, same.origin, type) ?? same.origin.type;
      const others = origin.kind === "lost" ? [] : rivals.map((step) => step.origin);
      const operands = steps.filter(({ link }) => link === "operand");
      return [
        below(same, member, steps.indexOf(same), others),
        ...operands.map((step) => below(step, step.origin.type, 0)),
      ];
    }
    if (origin.kind !== "lost" && steps.some(({ link }) => link === "same"))
      return [below({ link: "same", origin: lost(type, origin) }, type, steps.length)];

    const layers = steps.flatMap((step) =>
      step.link === "same"
        ? []
        : sourcesIn(reader, step, type).map((member) => below(step, member, 0)),
    );
    // The other parts have only narrowed this one, as the `{}` of `NonNullable` does.
    const [whole, ...more] = layers.filter((each) => each.link === "part" && each.type === type);
    return whole && more.length === 0
      ? [...layers.filter((each) => each !== whole), { ...whole, link: "same" }]
      : layers;
  });
}

function sameSteps(reader: Reader, layer: Layer, steps: readonly Step[]): Step[] {
  const { origin, type } = layer;
  const same = steps.filter((step) => step.link === "same" && !leadsBack(layer, step.origin));
  const identical = same.filter((step) => hasMember(reader, step.origin, type));
  if (identical.length > 0) return identical;
  // These stand for exactly what they name, though under `readonly` or with a `this` it is another type.
  const isRenamed =
    origin.kind === "declared" ||
    (origin.kind === "written" &&
      (ts.isTypeOperatorNode(origin.node) || ts.isExpressionWithTypeArguments(origin.node)));
  const [only] = same;
  if (
    isRenamed &&
    only &&
    same.length === 1 &&
    !only.origin.type.isUnion() &&
    !origin.type.isUnion()
  )
    return same;
  return same.filter((step) => memberLike(reader, step.origin, type));
}

/** Whether a name that was recovered is that of an alias whose own body is being followed. */
function leadsBack(layer: Layer, next: Origin): boolean {
  if (layer.origin.kind !== "lost" || next.kind !== "declared") return false;
  for (let each: Layer | undefined = layer; each; each = each.above) {
    const { origin } = each;
    if (origin.kind === "declared" && origin.symbol === next.symbol) return true;
    const outer =
      origin.kind === "written" &&
      ts.findAncestor(
        origin.node.parent,
        (node) => !ts.isTypeNode(node) || ts.isArrayTypeNode(node),
      );
    if (outer && next.nodes.includes(outer as ts.Declaration)) return true;
  }
  return false;
}

/** The members of a part, base or operand that went into `type`. */
function sourcesIn({ checker }: Reader, { link, origin }: Step, type: ts.Type): readonly ts.Type[] {
  const members = unionParts(origin.type);
  if (members.length === 1) return members;
  if (link !== "part") return members.filter((member) => !isNullish(member));
  const parts = intersectionParts(type);
  const [source] = members
    .filter((member) => intersectionParts(member).every((part) => parts.includes(part)))
    .sort((a, b) => intersectionParts(b).length - intersectionParts(a).length);
  const found = source ?? members.find((member) => checker.isTypeAssignableTo(type, member));
  return found ? [found] : [];
}

/** A layer and all those under it, each before its own. */
export function allLayers(reader: Reader, top: Layer): Layer[] {
  return reader.once(allLayers, top, () => {
    const layers: Layer[] = [];
    const visit = (layer: Layer): void => {
      layers.push(layer);
      layersBelow(reader, layer).forEach(visit);
    };
    visit(top);
    return layers;
  });
}

/** The links that lead down to a layer. */
export function linksTo(layer: Layer): Set<Link> {
  const links = new Set<Link>();
  for (let each = layer; each.above; each = each.above) links.add(each.link);
  return links;
}

/** Traces each of `types`, and sorts them as they were written. */
export function traceMembers(
  reader: Reader,
  origin: Origin,
  types: readonly ts.Type[] = unionParts(origin.type),
): Layer[] {
  const layers = types.map((type) => trace(reader, origin, type));
  const compare = (a: Layer, b: Layer): number => {
    if (a.origin !== b.origin) return a.position - b.position;
    const others = layersBelow(reader, b);
    for (const [index, below] of layersBelow(reader, a).entries()) {
      const order = others[index] ? compare(below, others[index]) : 0;
      if (order !== 0) return order;
    }
    return 0;
  };
  const isLost = (layer: Layer): number => Number(layer.origin !== origin);
  return layers.sort(
    (a, b) =>
      isLost(a) - isLost(b) || compare(a, b) || compareTypes(reader.checker, a.type, b.type),
  );
}

/** The best place to point at for a type that may have been written nowhere. */
export function nodeFor(reader: Reader, top: Layer): ts.Node {
  const nodes = allLayers(reader, top).flatMap(({ origin }): readonly ts.Node[] => {
    if (origin.kind === "declared") return origin === top.origin ? origin.nodes : [];
    const isOwn =
      origin.kind === "written" && (origin.scope.size === 0 || ts.isTypeLiteralNode(origin.node));
    return isOwn && !reader.isBuiltinFile(origin.node.getSourceFile()) ? [origin.node] : [];
  });
  const declared = (top.type.aliasSymbol ?? top.type.getSymbol())?.declarations?.[0];
  return (
    nodes[0] ?? reader.context.site ?? declared ?? (reader.program.getSourceFiles()[0] as ts.Node)
  );
}
