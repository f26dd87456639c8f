/** Which definitions one output file holds, what they are called there, and which of them trials run. */
import { childrenOf, definitionIn, edgesOf, reachableFrom, trialsIn } from "../../wire/graph.js";
import type { ModulePlan } from "../../wire/module.js";
import { isFlatPart } from "../../wire/objects.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, Shape } from "../../wire/shapes.js";
import { numberArrayLengths } from "../../wire/verbatim.js";
import type { EmitSettings } from "./settings.js";

export interface Contents {
  /** In the order in which they are printed, each with the words of its name. */
  labels: Map<Definition, string>;
  /** Where each definition that another output holds is imported from. */
  imported: Map<Definition, string>;
  /** Those that an untagged union may try, and that so count the keys they drop. */
  scored: Set<Definition>;
  /** The members that it tries. */
  candidates: Set<Definition>;
  /** The arrays of numbers that are likely to be long. */
  tables: Set<Definition>;
  /** Those that hold tables of numbers, where the time goes to the numbers and not to the keys. */
  bulky: Set<Definition>;
  /** One of each cycle among the scored, whose outcomes are kept so that time stays linear. */
  remembered: Set<Definition>;
}

function definitionsIn(shapes: readonly (Shape | undefined)[]): Definition[] {
  return shapes.flatMap((shape) => (shape && definitionIn(shape)) ?? []);
}

function triedBy({ body }: Definition): Definition[] {
  return body.kind === "union"
    ? definitionsIn([body.reading, body.writing].flatMap(trialsIn).flat())
    : [];
}

/** The objects that are flattened into a definition, with the aliases on the way to them. */
function flatPartsOf({ body }: Definition): Definition[] {
  const parts = (body.kind === "object" ? body.entries : []).flatMap((entry) =>
    entry.role === "flatten" && isFlatPart(entry.shape, entry.whenEmpty) ? entry.shape : [],
  );
  return [...reachableFrom(definitionsIn(parts), (part) => part.body.kind === "alias")];
}

export function contentsOf({ file, codecs }: ModulePlan, settings: EmitSettings): Contents {
  const matched = codecs.flatMap(({ match }) =>
    match?.by === "type" ? definitionsIn(match.members.map(({ shape }) => shape)) : [],
  );
  const roots = [...codecs.map(({ definition }) => definition), ...matched];
  // The fast paths spell out a flattened object's fields in its parent, and so need their functions.
  const flattened = new Set([...reachableFrom(roots)].flatMap(flatPartsOf));
  const imported = new Map<Definition, string>();
  const isHere = (definition: Definition): boolean => {
    const home = flattened.has(definition) ? file : (definition.home?.span.file ?? file);
    const specifier = home === file ? undefined : settings.codecSpecifier(home);
    if (specifier !== undefined) imported.set(definition, specifier);
    return specifier === undefined;
  };
  const own = [...reachableFrom(roots, isHere)].filter((definition) => !imported.has(definition));

  // Another file's functions do not count dropped keys, so what a trial reaches is copied.
  const scored = reachableFrom([...own.flatMap(triedBy), ...matched]);
  for (const definition of scored) imported.delete(definition);
  const labels = shortened(labelsOf(roots, imported));
  const candidates = new Set([...labels.keys()].flatMap(triedBy));
  return {
    labels,
    imported,
    scored,
    candidates,
    tables: tablesAmong(labels.keys(), roots),
    bulky: holdingTables([...labels.keys()]),
    remembered: cycleBreakers(scored),
  };
}

function depthOfNumbers(definition: Definition): number {
  return numberArrayLengths({ kind: "ref", definition }, "writing")?.length ?? 0;
}

/** Unions are mostly messages, whose flat arrays are short, and not worth the size of the code for long ones. */
function tablesAmong(
  definitions: Iterable<Definition>,
  roots: readonly Definition[],
): Set<Definition> {
  const all = new Set(definitions);
  const outsideUnions = reachableFrom(roots, (each) => all.has(each) && each.body.kind !== "union");
  return new Set(
    [...all].filter(
      (each) =>
        depthOfNumbers(each) > (outsideUnions.has(each) && each.body.kind !== "tuple" ? 0 : 1),
    ),
  );
}

function holdingTables(definitions: readonly Definition[]): Set<Definition> {
  const found = new Set(definitions.filter((each) => depthOfNumbers(each) > 1));
  for (let size = 0; size < found.size;) {
    size = found.size;
    for (const each of [...definitions].reverse())
      if (childrenOf(each).some((child) => found.has(child))) found.add(each);
  }
  return found;
}

/** `Tree of Date` is just `Tree` where no other instance is. */
function shortened(labels: Map<Definition, string>): Map<Definition, string> {
  const full = new Set([...labels.keys()].flatMap(({ label }) => label ?? []));
  const genericOf = (label: string): string => label.split(" of ")[0] ?? label;
  const instances = [...full]
    .filter((label) => label.includes(" of "))
    .sort((a, b) => b.length - a.length);
  const lone = instances.filter((label) =>
    [...full].every((other) => other === label || genericOf(other) !== genericOf(label)),
  );
  for (const [definition, label] of labels) {
    const instance = lone.find((each) => label.startsWith(each));
    if (instance) labels.set(definition, genericOf(instance) + label.slice(instance.length));
  }
  return labels;
}

function labelsOf(
  roots: readonly Definition[],
  imported: ReadonlyMap<Definition, string>,
): Map<Definition, string> {
  const labels = new Map<Definition, string>();
  const taken = new Set(roots.map(({ label }) => label));
  const pending = roots.map((definition) => ({ definition, place: "value", owner: "" })).reverse();
  for (let next; (next = pending.pop());) {
    const { definition, place, owner } = next;
    if (labels.has(definition) || imported.has(definition)) continue;
    // A type with another wire form in another place is named after the type that gives it that form.
    const own = ownLabel(definition, 0) ?? place;
    const label =
      taken.has(own) && !roots.includes(definition) && !own.startsWith(owner)
        ? `${owner} ${own}`
        : own;
    taken.add(label);
    labels.set(definition, label);
    // A nameless type's children are named after the place, which says more than "array".
    const stem = definition.label === undefined ? place : label;
    for (const edge of edgesOf(definition.body).reverse()) {
      const child = definitionIn(edge.shape);
      if (child)
        pending.push({
          definition: child,
          place: `${stem} ${edge.label}`,
          owner: definition.home?.name ?? owner,
        });
    }
  }
  return labels;
}

/** A collection is named after what it holds, since it serves every field of that type. */
function ownLabel({ label, body }: Definition, depth: number): string | undefined {
  if (label !== undefined || depth > 3) return label;
  const labelOf = (shape: Shape): string | undefined => {
    if (shape.kind === "ref") return ownLabel(shape.definition, depth + 1);
    if (shape.kind === "nullable") return labelOf(shape.inner)?.replace(/^/, "nullable ");
    if (shape.kind === "orEmpty") return labelOf(shape.inner);
    return shape.kind === "scalar"
      ? shape.scalar
      : shape.kind === "choices"
        ? shape.label
        : undefined;
  };
  if (body.kind === "array") return labelOf(body.element)?.concat(" ", body.collection);
  if (body.kind === "map") return labelOf(body.value)?.concat(" map");
  if (body.kind === "object" && body.entries.length === 0 && body.dynamic[0]?.kept === false)
    return labelOf(body.dynamic[0].value)?.concat(" record");
  const isPair =
    body.kind === "tuple" &&
    body.items.length === 2 &&
    body.items.every((item) => bodyOf(item).kind === "scalar");
  return isPair ? `${[...new Set(body.items.map(labelOf))].join(" ")} pair` : undefined;
}

function cycleBreakers(scored: ReadonlySet<Definition>): Set<Definition> {
  const breakers = new Set<Definition>();
  const states = new Map<Definition, "open" | "closed">();
  const pending = [...scored]
    .filter(({ cycle }) => cycle !== undefined)
    .reverse()
    .map((definition) => ({ definition, leaving: false }));
  for (let step; (step = pending.pop());) {
    const { definition, leaving } = step;
    if (leaving) states.set(definition, "closed");
    else if (states.get(definition) === "open") breakers.add(definition);
    if (states.has(definition)) continue;
    states.set(definition, "open");
    pending.push({ definition, leaving: true });
    // A trial remembers its own outcome.
    const tried = triedBy(definition);
    for (const child of childrenOf(definition))
      if (child.cycle === definition.cycle && !tried.includes(child))
        pending.push({ definition: child, leaving: false });
  }
  return breakers;
}
