/** The part of a union's dispatch that the scanner can follow by looking ahead. */
import type { Literal, ValueKind } from "../../model/model.js";
import type { Dispatch, TagDispatch } from "../../wire/dispatch.js";
import { isPlainKey } from "../../wire/shapes.js";
import type { Definition, Shape, UnionBody } from "../../wire/shapes.js";
import { contentOf, isNarrow, layoutIn, namesOf, takenBy, wiresOf, withWrapped } from "./layout.js";
import { sureMembersOf } from "./members.js";
import type { SureMember } from "./members.js";

export type Route =
  | { by: "member"; shape: Shape }
  | { by: "kind"; cases: { kind: ValueKind; then: Route }[] }
  | { by: "soleKey"; cases: { values: readonly Literal[]; content: Shape }[] }
  | { by: "keys"; cases: SureMember[] }
  | TagRoute;

export interface TagRoute {
  by: "tag";
  at: "self" | "first" | { key: string };
  /** `undefined` stands for an absent tag. */
  cases: { values: readonly (Literal | undefined)[]; then: Route }[];
  /** Whether every member refuses all but its own tags, so that a wrong guess can do no harm. */
  mayGuess: boolean;
}

export interface UnionRoutes {
  route: Route | undefined;
  /** Whether the steps, too, refuse whatever has no route. */
  isComplete: boolean;
  /** The members that would take another member's tag, and so must give up on a second one. */
  wary: Definition[];
}

/** A tag that was found under `key`, on the way to a member. */
interface Found {
  key: string;
  values: readonly Literal[];
  route: TagRoute;
}

const ROUTES = new WeakMap<UnionBody, UnionRoutes>();

export function routesOf(union: UnionBody): UnionRoutes {
  let routes = ROUTES.get(union);
  if (!routes) {
    ROUTES.set(union, (routes = { route: undefined, isComplete: !union.unknownMember, wary: [] }));
    routes.route = follow(union.reading, [], routes);
  }
  return routes;
}

function follow(dispatch: Dispatch, found: Found[], routes: UnionRoutes): Route | undefined {
  const route = routeOf(dispatch, found, routes);
  if (route && (!("cases" in route) || route.cases.length > 0)) return route;
  routes.isComplete = false;
  return undefined;
}

function routeOf(dispatch: Dispatch, found: Found[], routes: UnionRoutes): Route | undefined {
  if (dispatch.by === "member")
    return found.every((tag) => confirms(dispatch.shape, tag, routes)) ? dispatch : undefined;
  if (dispatch.by === "tag") return tagRoute(dispatch, found, routes);
  if (dispatch.by === "trial") {
    const cases = sureMembersOf(dispatch.candidates);
    return {
      by: "keys",
      cases: cases.filter(({ shape }) => found.every((tag) => confirms(shape, tag, routes, true))),
    };
  }
  if (dispatch.by !== "kind") return undefined;
  const cases = dispatch.cases.flatMap(({ kind, then }) => {
    const route = follow(then, found, routes);
    return route ? [{ kind, then: route }] : [];
  });
  // Looking for a tag gives up on what is no object.
  const [only] = cases;
  return dispatch.cases.length === 1 && only?.kind === "object" && only.then.by !== "member"
    ? only.then
    : { by: "kind", cases };
}

function tagRoute(dispatch: TagDispatch, found: Found[], routes: UnionRoutes): Route | undefined {
  const { locator, absent, other } = dispatch;
  if (locator.at === "key" && locator.nested.length > 0) return undefined;
  const key =
    locator.at === "key" ? locator.key.name : locator.at === "keyed" ? locator.key : undefined;
  // Otherwise the tag can be in a place where the scanner does not look.
  const isExact = locator.at === "key" ? isPlainKey(locator.key) : locator.at !== "keyed";
  const seesAbsence = isExact && key !== undefined;
  if (other || !isExact || (absent && !seesAbsence)) routes.isComplete = false;
  if (locator.at === "soleKey")
    return found.length > 0 ? undefined : soleKeyRoute(dispatch, routes);

  const at = key !== undefined ? { key } : locator.at === "first" ? "first" : "self";
  const route: TagRoute = { by: "tag", at, cases: [], mayGuess: key !== undefined && !absent };
  for (const { values, then } of dispatch.cases) {
    const next = follow(
      then,
      key === undefined ? found : [...found, { key, values, route }],
      routes,
    );
    if (next) route.cases.push({ values, then: next });
    if (!next || values.some((value) => typeof value !== "string")) route.mayGuess = false;
  }
  const whenAbsent = absent && seesAbsence && follow(absent, found, routes);
  if (whenAbsent) route.cases.push({ values: [undefined], then: whenAbsent });
  return route;
}

/** The content is read in place of the envelope, whose own reader would pass over a second key. */
function soleKeyRoute({ cases }: TagDispatch, routes: UnionRoutes): Route {
  const contents = cases.flatMap(({ values, then }) => {
    const member = then.by === "member" && then.shape.kind === "ref" && then.shape.definition;
    // What another output's envelope holds is not exported.
    const body = member && !member.home && member.body;
    if (!body || body.kind !== "envelope" || body.container !== "object") return [];
    const names: Literal[] = namesOf(body.key);
    const isPlain = body.tags.length === 0 && values.every((value) => names.includes(value));
    return isPlain ? [{ values, content: contentOf(body) }] : [];
  });
  if (contents.length < cases.length) routes.isComplete = false;
  return { by: "soleKey", cases: contents };
}

/**
 * Looking ahead finds a key's first value, and `JSON.parse` keeps its last. So the member's reader
 * must give up on another value for that key, as a table does on any second one.
 */
function confirms(
  member: Shape,
  { key, values, route }: Found,
  routes: UnionRoutes,
  isTried = false,
): boolean {
  const layout = layoutIn(member);
  const slot = layout?.slots.find((each) => namesOf(each.key).includes(key));
  if (!layout || !slot?.shape || (slot.need === "loose" && values.includes(null))) return false;
  const takesNoOther = takenBy(slot)?.every((wire) => values.includes(wire)) === true;
  route.mayGuess &&= takesNoOther && wiresOf(slot) !== undefined;
  if (takesNoOther || isTried || !isNarrow(layout)) return true;
  // The output of a `@codec` type does not know of this union.
  const parts = member.kind === "ref" ? [...withWrapped([member.definition])] : [];
  if (parts.some(({ home }) => home)) return false;
  routes.wary.push(...parts);
  return true;
}
