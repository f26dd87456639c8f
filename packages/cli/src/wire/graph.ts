/** Walks the graph of definitions. */
import type { Candidate, Dispatch } from "./dispatch.js";
import type { Body, Definition, Shape } from "./shapes.js";

export interface Edge {
  shape: Shape;
  /** Words to add to the parent's name, to name a child that has none. */
  label: string;
}

export function edgesOf(body: Body): Edge[] {
  const edge = (shape: Shape, label = ""): Edge => ({ shape, label });
  switch (body.kind) {
    case "template":
    case "unit":
      return [];
    case "alias":
      return [edge(body.inner)];
    case "constrained":
      return [edge(body.inner, "unchecked")];
    case "instance":
      return [edge(body.inner, "fields")];
    case "converted":
      return [edge(body.inner, "wire")];
    case "box":
      return [edge(body.inner, body.name)];
    case "envelope":
      return [edge(body.content, "body")];
    case "catchAll":
      return [
        edge(body.content, "body"),
        ...body.tags.flatMap(({ field }) => (field ? edge(field.shape, field.name) : [])),
      ];
    case "array":
      return [edge(body.element, "item")];
    case "map":
      return [edge(body.key, "key"), edge(body.value, "value")];
    case "tuple":
      return [...body.items, ...(body.rest ? [body.rest] : []), ...body.tail].map((shape) =>
        edge(shape, "item"),
      );
    case "union":
      return [
        ...body.members.map(({ shape, label }) => edge(shape, label ?? "member")),
        ...[body.reading, body.writing].flatMap(targetsOf).map((shape) => edge(shape, "member")),
      ];
    case "object":
      return [
        ...body.entries.flatMap((entry) =>
          entry.role === "tag"
            ? []
            : edge(entry.shape, entry.role === "group" ? entry.key.name : entry.name),
        ),
        ...body.unread.flatMap(({ name, shape }) => (shape ? edge(shape, name) : [])),
        ...body.dynamic.flatMap(({ keyCheck }) => (keyCheck ? edge(keyCheck, "key") : [])),
        ...body.dynamic.map(({ value }) => edge(value, "value")),
      ];
  }
}

export function subDispatches(dispatch: Dispatch): Dispatch[] {
  if (dispatch.by === "member" || dispatch.by === "trial") return [];
  const cases = dispatch.cases.map(({ then }) => then);
  if (dispatch.by === "kind") return cases;
  return [
    ...cases,
    ...(dispatch.by === "tag" ? [dispatch.absent, dispatch.other?.then] : [dispatch.other]).filter(
      (each) => each !== undefined,
    ),
  ];
}

/** The sets of members that a dispatch can only tell apart by trying them. */
export function trialsIn(dispatch: Dispatch): Shape[][] {
  return candidatesIn(dispatch).map((candidates) => candidates.map(({ shape }) => shape));
}

export function candidatesIn(dispatch: Dispatch): (readonly Candidate[])[] {
  return dispatch.by === "trial"
    ? [dispatch.candidates]
    : subDispatches(dispatch).flatMap(candidatesIn);
}

/** The members that a dispatch leads to, which include those of nested unions. */
export function targetsOf(dispatch: Dispatch): Shape[] {
  if (dispatch.by === "member") return [dispatch.shape];
  return dispatch.by === "trial"
    ? dispatch.candidates.map(({ shape }) => shape)
    : subDispatches(dispatch).flatMap(targetsOf);
}

export function definitionIn(shape: Shape): Definition | undefined {
  if (shape.kind === "nullable" || shape.kind === "orEmpty") return definitionIn(shape.inner);
  return shape.kind === "ref" ? shape.definition : undefined;
}

export function childrenOf(definition: Definition): Definition[] {
  return edgesOf(definition.body).flatMap(({ shape }) => definitionIn(shape) ?? []);
}

/** The definitions that `roots` lead to, in depth-first order; `follows` decides whether to look inside one. */
export function reachableFrom(
  roots: readonly Definition[],
  follows: (definition: Definition) => boolean = () => true,
): Set<Definition> {
  const found = new Set<Definition>();
  const pending = [...roots].reverse();
  for (let definition; (definition = pending.pop());) {
    if (found.has(definition)) continue;
    found.add(definition);
    if (follows(definition)) pending.push(...childrenOf(definition).reverse());
  }
  return found;
}

/** The definitions that pass the test, or lead to one that does. */
export function leadingTo(
  definitions: readonly Definition[],
  test: (definition: Definition) => boolean,
): Set<Definition> {
  const found = new Set(definitions.filter(test));
  if (found.size === 0) return found;
  const parents = new Map<Definition, Definition[]>();
  for (const parent of definitions)
    for (const child of childrenOf(parent))
      if (!parents.get(child)?.push(parent)) parents.set(child, [parent]);
  // A set visits what is added to it meanwhile.
  for (const each of found) for (const parent of parents.get(each) ?? []) found.add(parent);
  return found;
}
