/** What the other revision tests for at one place, and so which values are worth trying there. */
import type { Constraint } from "../../wire/constraints.js";
import type { Dispatch } from "../../wire/dispatch.js";
import { subDispatches } from "../../wire/graph.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Body, Shape, WireLiteral } from "../../wire/shapes.js";
import { deepSignaturesOf } from "../../wire/signature.js";

export interface Hints {
  constraints: Constraint[];
  /** Those on the keys of its records and maps. */
  keyConstraints: Constraint[];
  /** The lengths at which a tuple starts or ends. */
  lengths: number[];
  /** The values that its unions dispatch on, each with the key that it is under, if any. */
  tags: { key: string | undefined; value: WireLiteral }[];
  /** The keys that its objects declare, or that its records take. */
  keys: string[];
  /** Whether it matters which keys come together: it tries members, or has parts that may be absent. */
  weighsKeys: boolean;
  /** Whether it has split into members that are tried, so that it matters which values come together. */
  weighsValues: boolean;
  /** Whether it takes an array as one value, so that its items are no places of their own. */
  weighsItems: boolean;
}

export const NO_HINTS: Hints = {
  constraints: [],
  keyConstraints: [],
  lengths: [],
  tags: [],
  keys: [],
  weighsKeys: false,
  weighsValues: false,
  weighsItems: false,
};

/** `own` is the shape that the probes are made from, if it is the writer's. */
export function hintsOf(shape: Shape, own?: Shape): Hints {
  const bodies = [...bodiesAt(shape, new Set())];
  const isUnion = bodies.some(({ kind }) => kind === "union");
  const objects = bodies.filter((body) => body.kind === "object");
  return {
    constraints: constraintsIn(bodies),
    keyConstraints: bodies
      .flatMap((body) =>
        body.kind === "map"
          ? body.key
          : body.kind === "object"
            ? body.dynamic.flatMap(({ keyCheck }) => keyCheck ?? [])
            : [],
      )
      .flatMap((key) => constraintsIn([...bodiesAt(key, new Set())])),
    lengths: bodies.flatMap((body) =>
      body.kind === "tuple"
        ? [body.required + body.tail.length, body.items.length + body.tail.length]
        : [],
    ),
    tags: (isUnion ? deepSignaturesOf(shape, "wire") : []).flatMap(({ tags }) =>
      tags.flatMap(({ locator, values }) =>
        values.flatMap((value) =>
          typeof value === "bigint"
            ? []
            : { key: locator.at === "key" ? locator.key.name : undefined, value },
        ),
      ),
    ),
    keys: [...new Set(objects.flatMap(({ claims, names }) => [...claims.keys, ...names]))],
    weighsKeys:
      isUnion || objects.some(({ entries }) => entries.some(({ role }) => role === "flatten")),
    weighsValues: own !== undefined && trialsAt(shape) > trialsAt(own),
    weighsItems: bodies.some((body) => body.kind === "scalar" && body.scalar === "byteArray"),
  };
}

/** How many members are told apart by trying. */
function trialsAt(shape: Shape): number {
  const countIn = (dispatch: Dispatch): number =>
    subDispatches(dispatch).reduce(
      (sum, each) => sum + countIn(each),
      dispatch.by === "trial" ? dispatch.candidates.length : 0,
    );
  return [...bodiesAt(shape, new Set())].reduce(
    (sum, body) => sum + (body.kind === "union" ? countIn(body.reading) : 0),
    0,
  );
}

function constraintsIn(bodies: readonly (Body | Shape)[]): Constraint[] {
  return bodies.flatMap((body) => (body.kind === "constrained" ? body.constraints : []));
}

/** The bodies that read the value itself, and not only something inside it. */
export function bodiesAt(shape: Shape, found: Set<Body | Shape>): Set<Body | Shape> {
  const body = bodyOf(shape);
  if (found.has(body)) return found;
  found.add(body);
  if ("inner" in body) bodiesAt(body.inner, found);
  if (body.kind === "union") for (const member of body.members) bodiesAt(member.shape, found);
  if (body.kind === "object")
    for (const entry of body.entries) if (entry.role === "flatten") bodiesAt(entry.shape, found);
  return found;
}
