/** A union is any of its members, except that some take only what reading sends their way. */
import { knownTags } from "../../wire/dispatch.js";
import type { Dispatch, TagDispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Shape, UnionBody, WireLiteral } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";
import { schemaInView } from "./bodies.js";
import { allOf, anyOf, not, oneOfValues } from "./combine.js";
import type { Schema } from "./combine.js";
import type { Definitions } from "./definitions.js";
import { ALL_KEYS } from "./keys.js";
import type { View } from "./keys.js";
import { tagIs, tagIsAbsent } from "./tags.js";

/** One way in which reading arrives at a member. */
interface Route {
  shape: Shape;
  kind: string | undefined;
  conditions: Schema[];
  /** Whether it is for the tags that no member claims. */
  isOther: boolean;
}

export function unionSchema(definitions: Definitions, body: UnionBody, view: View): Schema {
  const byMember = new Map<string, [Route, ...Route[]]>();
  for (const route of routesOf(body.reading, view)) {
    const key = fingerprint(route.shape);
    byMember.set(key, [...(byMember.get(key) ?? []), route]);
  }
  const guarded = [...byMember.values()].map((routes) => ({
    shape: routes[0].shape,
    guard: guardOf(routes),
  }));
  // Routes lead into nested unions, which read better by their names.
  const members = guarded.every(({ guard }) => guard === true)
    ? body.members.map(({ shape }) => ({ shape, guard: true }))
    : guarded;
  return allOf(
    anyOf(
      ...members.map(({ shape, guard }) => allOf(schemaInView(definitions, shape, view), guard)),
      unknownMemberSchema(body, view),
    ),
    hasOneBody(body.reading, view),
  );
}

function unknownMemberSchema({ reading, unknownMember }: UnionBody, view: View): Schema {
  const names = unknownMember?.inMemory?.bareNames as WireLiteral[] | undefined;
  const isNewName =
    !!names && view === ALL_KEYS && allOf({ type: "string" }, not(oneOfValues(names)));
  return anyOf(hasNewTag(reading, view), isNewName);
}

function hasNewTag(dispatch: Dispatch, view: View): Schema {
  if (dispatch.by === "kind")
    return anyOf(...dispatch.cases.map(({ then }) => hasNewTag(then, view)));
  if (dispatch.by !== "tag") return false;
  const { locator, cases, absent, keeps } = dispatch;
  const among = (values: readonly unknown[]): Schema => oneOfValues(values as WireLiteral[]);
  const kinds = anyOf(...(keeps ?? []).map((type) => ({ type })));
  return anyOf(
    !!keeps && tagIs(locator, allOf(kinds, not(among(knownTags(dispatch)))), view),
    ...cases.map(({ values, then }) =>
      allOf(tagIs(locator, among(values), view), hasNewTag(then, view)),
    ),
    !!absent && allOf(tagIsAbsent(locator), hasNewTag(absent, view)),
  );
}

function routesOf(dispatch: Dispatch, view: View): Route[] {
  const to = (shape: Shape): Route => ({ shape, kind: undefined, conditions: [], isOther: false });
  switch (dispatch.by) {
    case "member":
      return [to(dispatch.shape)];
    case "trial":
      return dispatch.candidates.map(({ shape }) => to(shape));
    case "class":
      throw new Error("JSON has no classes to dispatch on");
    case "kind":
      return dispatch.cases
        .filter(({ kind }) => view === ALL_KEYS || kind === "object")
        .flatMap(({ kind, then }) => routesOf(then, view).map((route) => ({ ...route, kind })));
    case "tag":
      return tagRoutes(dispatch, view);
  }
}

function tagRoutes(dispatch: TagDispatch, view: View): Route[] {
  const { locator, cases, absent, other } = dispatch;
  const when = (condition: Schema, next: Dispatch, isOther = false): Route[] =>
    routesOf(next, view).map((route) => ({
      ...route,
      conditions: [condition, ...route.conditions],
      isOther: isOther || route.isOther,
    }));
  const isAnyTag = other?.takes === "any" && locator.at !== "soleKey";
  const types = isAnyTag
    ? ["string", "number", "boolean"]
    : [other?.takes === "number" ? "number" : "string"];
  const unknown = allOf(
    anyOf(...types.map((type) => ({ type }))),
    not(oneOfValues([...knownTags(dispatch), ...(other?.except ?? [])] as WireLiteral[])),
  );
  return [
    ...cases.flatMap(({ values, then }) =>
      when(tagIs(locator, oneOfValues(values as WireLiteral[]), view), then),
    ),
    ...(absent ? when(tagIsAbsent(locator), absent) : []),
    ...(other ? when(tagIs(locator, unknown, view), other.then, true) : []),
  ];
}

/** What must hold, beyond the member's own schema, for reading to choose it. */
function guardOf(routes: readonly [Route, ...Route[]]): Schema {
  if (routes.some(({ isOther }) => isOther))
    return anyOf(...routes.map(({ kind, conditions }) => allOf({ type: kind }, ...conditions)));
  // A bigint reads a string too, but not where another member is written as one.
  const lost = signaturesOf(routes[0].shape, "wire")
    .flatMap(({ alsoReads }) => alsoReads ?? [])
    .filter((kind) => !routes.some((route) => route.kind === kind));
  return not(anyOf(...lost.map((type) => ({ type }))));
}

/** Without its tag, a `keyed` value may have the key of only one member. */
function hasOneBody(reading: Dispatch, view: View): Schema {
  const objects = reading.by === "kind" && reading.cases.find(({ kind }) => kind === "object");
  const dispatch = objects ? objects.then : reading;
  if (dispatch.by !== "tag" || dispatch.locator.at !== "keyed") return true;
  if (dispatch.other && view !== ALL_KEYS) return true;
  const bodies = knownTags(dispatch).map((name) => ({ required: [name] }));
  return {
    if: { type: "object", not: { required: [dispatch.locator.key] }, minProperties: 2 },
    then: { type: "object", oneOf: bodies },
  };
}
