/** Finds the words that each definition's functions are named with. They come from the types, and not from a count. */
import { definitionIn, edgesOf } from "../../wire/graph.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, Shape, UnionBody } from "../../wire/shapes.js";
import { camelCase } from "./syntax.js";

/** Where a definition is first met, on the shortest way from a root. */
interface Spot {
  definition: Definition;
  parent: Spot | undefined;
  /** The field, member or item of the parent that it is. */
  edge: string;
}

type Labels = Map<Definition, string>;

/** The label of each of `definitions`, in their order. All are reached from the `roots`. */
export function labelsOf(
  roots: readonly Definition[],
  definitions: ReadonlySet<Definition>,
): Labels {
  const spots = spotsOf(roots, definitions);
  const labels: Labels = new Map();
  const named = spots.filter(({ definition }) => definition.label !== undefined);
  const shorten = shortenerFor(named.map(wordOf));
  for (const [, namesakes] of groupBy(named, (spot) => camelCase(shorten(wordOf(spot))))) {
    // A `@codec` type keeps its name, and the others give way.
    const keeper = namesakes.find(({ definition }) => definition.home);
    for (const [spot, words] of qualifiers(namesakes, 1)) {
      const label = shorten(wordOf(spot));
      labels.set(spot.definition, spot === keeper ? label : [...words, label].join(" "));
    }
  }

  const taken = new Set<string>();
  for (const spot of [...named, ...spots.filter((each) => !labels.has(each.definition))]) {
    const options = optionsFor(spot, labels);
    const label = options.find((each) => !taken.has(camelCase(each))) ?? options[0] ?? "value";
    taken.add(camelCase(label));
    labels.set(spot.definition, label);
  }
  return new Map([...definitions].map((each) => [each, labels.get(each) ?? "value"]));
}

function spotsOf(roots: readonly Definition[], definitions: ReadonlySet<Definition>): Spot[] {
  const spots = new Map<Definition, Spot>();
  const meet = (
    definition: Definition | undefined,
    parent: Spot | undefined,
    edge: string,
  ): void => {
    if (definition && definitions.has(definition) && !spots.has(definition))
      spots.set(definition, { definition, parent, edge });
  };
  for (const root of roots) meet(root, undefined, "value");
  for (const spot of spots.values())
    for (const { shape, label } of edgesOf(spot.definition.body))
      meet(definitionIn(shape), spot, label);
  return [...spots.values()];
}

function wordOf({ definition, edge }: Spot): string {
  return definition.label ?? edge;
}

/** The holder with a name that is `level` such holders up. */
function namedHolder(spot: Spot | undefined, level: number): Spot | undefined {
  while (spot && level > 0) {
    spot = spot.parent;
    if (spot?.definition.label !== undefined) level--;
  }
  return spot;
}

/** Tells types of one name apart by the types that hold them, leaving out the holders that all share. */
function qualifiers(namesakes: readonly Spot[], level: number): [Spot, string[]][] {
  const holderOf = (spot: Spot): string => namedHolder(spot, level)?.definition.label ?? "";
  if (namesakes.length === 1 || level > 8) return namesakes.map((spot) => [spot, []]);
  const groups = groupBy(namesakes, holderOf);
  if (groups.size === 1) return qualifiers(namesakes, level + 1);
  return [...groups].flatMap(([holder, group]) =>
    qualifiers(group, level + 1).map(([spot, words]): [Spot, string[]] => [
      spot,
      wordOf(spot).startsWith(holder) ? words : [...words, holder],
    ]),
  );
}

/** The names that a definition could take, best first. */
function optionsFor(spot: Spot, labels: Labels): string[] {
  const { definition, parent, edge } = spot;
  const place = placeOf(spot, labels);
  const own = labels.get(definition);
  if (own !== undefined)
    return [own, `${edge} ${own}`, `${place} ${wordOf(spot)}`, `${own} ${definition.body.kind}`];
  const byContent = labelByContent(definition, labels, 0);
  const isMember = parent?.definition.body.kind === "union" && edge === "member";
  const byKind = `${parent ? labels.get(parent.definition) : ""} ${definition.body.kind}`;
  return [
    ...(byContent === undefined ? [] : [byContent]),
    ...(isMember
      ? keysOfMember(spot).map((key) => `${labels.get(parent.definition)} with ${key}`)
      : []),
    ...(isMember ? [byKind] : []),
    place,
    `${place} ${definition.body.kind}`,
  ];
}

/** A nameless type's children are named after its place, which says more than "array". */
function placeOf({ parent, edge }: Spot, labels: Labels): string {
  if (!parent) return edge;
  const isCollection = labelByContent(parent.definition, labels, 0) !== undefined;
  const stem =
    parent.definition.label === undefined && isCollection
      ? placeOf(parent, labels)
      : labels.get(parent.definition);
  return `${stem} ${edge}`;
}

function namesOf(body: ReturnType<typeof bodyOf>): readonly string[] {
  return body.kind === "object" ? body.names : [];
}

/** Counted once for a union, since each of its members asks. */
const namesInUnion = new WeakMap<UnionBody, Map<string, string[]>>();

/** The fields of a union's member, those that fewest others have first. */
function keysOfMember({ definition, parent }: Spot): readonly string[] {
  const union = parent?.definition.body;
  if (union?.kind !== "union") return [];
  const counts =
    namesInUnion.get(union) ??
    groupBy(
      union.members.flatMap(({ shape }) => namesOf(bodyOf(shape))),
      (key) => key,
    );
  namesInUnion.set(union, counts);
  const countOf = (key: string): number => counts.get(key)?.length ?? 0;
  return [...namesOf(bodyOf({ kind: "ref", definition }))].sort((a, b) => countOf(a) - countOf(b));
}

/** A collection or a small union is named after what it holds, since it serves every field of that type. */
function labelByContent({ body }: Definition, labels: Labels, depth: number): string | undefined {
  const labelOf = (shape: Shape): string | undefined => {
    if (shape.kind === "nullable") return labelOf(shape.inner)?.replace(/^/, "nullable ");
    if (shape.kind === "orEmpty") return labelOf(shape.inner);
    if (shape.kind === "scalar") return shape.scalar;
    if (shape.kind === "choices") return shape.label;
    if (shape.kind !== "ref" || depth > 3) return undefined;
    const { definition } = shape;
    return definition.label === undefined
      ? labelByContent(definition, labels, depth + 1)
      : (labels.get(definition) ?? definition.label);
  };
  if (body.kind === "array") return labelOf(body.element)?.concat(" ", body.collection);
  if (body.kind === "map") return labelOf(body.value)?.concat(" map");
  if (body.kind === "object" && body.entries.length === 0 && body.dynamic[0]?.kept === false)
    return labelOf(body.dynamic[0].value)?.concat(" record");
  if (body.kind === "union" && body.members.length === 2) {
    const members = body.members.map(({ shape }) => labelOf(shape));
    return members.includes(undefined) ? undefined : members.join(" or ");
  }
  const isPair =
    body.kind === "tuple" &&
    body.items.length === 2 &&
    body.items.every((item) => bodyOf(item).kind === "scalar");
  return isPair ? `${[...new Set(body.items.map(labelOf))].join(" ")} pair` : undefined;
}

/** `Tree of Date` is just `Tree` where no other instance is. */
function shortenerFor(labels: readonly string[]): (label: string) => string {
  const genericOf = (label: string): string => label.split(" of ")[0] ?? label;
  const instances = groupBy([...new Set(labels)], genericOf);
  return (label) => (instances.get(genericOf(label))?.length === 1 ? genericOf(label) : label);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
