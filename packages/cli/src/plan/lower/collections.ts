/** Plans arrays, tuples, sets, maps and the keys of records. */
import type { ObjectType, TupleType, Type } from "../../model/model.js";
import { scalar } from "../../wire/shapes.js";
import type { Body, Dynamic, Shape } from "../../wire/shapes.js";
import { allowsUndefined, isPrimitive } from "../resolve/members.js";
import { inside, resolveType } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Resolved, TypeContext } from "../state/resolved.js";
import { lower, lowerPresent } from "./lower.js";

export function arrayBody(
  planner: Planner,
  type: Extract<Type, { kind: "array" | "set" }>,
  context: TypeContext,
): Body {
  return {
    kind: "array",
    element: lowerPresent(planner, type.element, inside(context, "[]")),
    collection: type.kind === "set" ? "Set" : "array",
  };
}

export function tupleBody(
  planner: Planner,
  { items, required, rest, tail }: TupleType,
  context: TypeContext,
): Body {
  const present = (type: Type): Shape => lowerPresent(planner, type, inside(context, "[]"));
  return {
    kind: "tuple",
    items: items.map((type, index) =>
      index < required
        ? present(type)
        : lower(planner, resolveType(planner, type, inside(context, `[${index}]`))),
    ),
    required,
    rest: rest && present(rest),
    tail: tail.map(present),
  };
}

function keyCheckOf(planner: Planner, key: Resolved): Shape | undefined {
  if (key.constraints.length === 0) return undefined;
  if (isPrimitive(key, "number")) return lowerAsText(planner, key);
  return isPrimitive(key, "string") || key.type.kind === "template"
    ? lower(planner, key)
    : undefined;
}

export function lowerAsText(planner: Planner, numeric: Resolved): Shape {
  const { context } = numeric;
  return lower(planner, {
    ...numeric,
    codecs: [],
    context: { ...context, options: { ...context.options, number: "string", bigint: "string" } },
  });
}

export function dynamicOf(
  planner: Planner,
  indexes: Readonly<ObjectType["indexes"]>,
  context: TypeContext,
): Dynamic[] {
  const dynamic = indexes.map(({ key, numberKey, value, isImplied }): Dynamic => {
    const name = resolveType(planner, key, context);
    const { type } = name;
    const keyCheck = keyCheckOf(
      planner,
      numberKey ? resolveType(planner, numberKey, context) : name,
    );
    const resolved = resolveType(planner, value, inside(context, "[]"));
    const rest = {
      value: lower(planner, resolved),
      optional: allowsUndefined(planner, resolved) || isPrimitive(resolved, "unknown"),
      kept: false,
      ...(keyCheck && { keyCheck }),
      ...(isImplied && { isImplied }),
    };
    if (type.kind === "template")
      return { key: { kind: "pattern", texts: type.texts, holes: type.holes }, ...rest };
    if (type.kind === "unsupported") planner.check("type", name, context);
    return {
      key: { kind: type.kind === "primitive" && type.name === "number" ? "number" : "any" },
      ...rest,
    };
  });
  const order = ["pattern", "number", "any"];
  dynamic.sort((a, b) => order.indexOf(a.key.kind) - order.indexOf(b.key.kind));
  // Beside a string index, other keys are no fault, so the number index is one more pattern.
  if (!dynamic.some(({ key }) => key.kind === "any")) return dynamic;
  return dynamic.map((each) =>
    each.key.kind === "number"
      ? { ...each, key: { kind: "pattern", texts: ["", ""], holes: ["number"] } }
      : each,
  );
}

export function keptKeys({ options }: TypeContext): Dynamic {
  return {
    key: { kind: "any" },
    value: scalar(options.bigint === "number" ? "exactUnknown" : "unknown"),
    optional: true,
    kept: true,
  };
}
