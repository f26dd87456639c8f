/** Turns a resolved type into a shape. */
import type { Type } from "../../model/model.js";
import { plainKey, scalar } from "../../wire/shapes.js";
import type { Body, Shape } from "../../wire/shapes.js";
import { lowerObject } from "../objects/object.js";
import { scalarFor } from "../options/scalar-forms.js";
import { hasUnionOptions, takesUnionOptions } from "../resolve/members.js";
import { resolveType, start } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Resolved, TypeContext } from "../state/resolved.js";
import { lowerUnion } from "../unions/union.js";
import { choicesOf } from "./choices.js";
import { arrayBody, tupleBody } from "./collections.js";
import { constrain } from "./constraints.js";
import { defineStructure, headOf, homeOf, passesConstraintsOn } from "./define.js";
import { mapBody } from "./maps.js";

/** Lowers a type where a value must be: anywhere but in a field, which can be absent. */
export function lowerPresent(planner: Planner, type: Type, from: TypeContext | Resolved): Shape {
  const resolved = resolveType(planner, type, from);
  planner.check("value", { written: type, resolved }, resolved.context);
  return lower(planner, resolved);
}

export function lower(planner: Planner, resolved: Resolved): Shape {
  planner.check("type", resolved, resolved.context);
  let shape = lowerStructure(planner, resolved);
  if (!passesConstraintsOn(resolved)) shape = constrain(planner, shape, resolved);
  if (shape.kind !== "ref" && !(shape.kind === "orEmpty" && shape.inner.kind === "ref"))
    return shape;
  return resolved.codecs.reduceRight<Shape>((inner, home) => homeOf(planner, home, inner), shape);
}

function lowerStructure(planner: Planner, resolved: Resolved): Shape {
  const { type, context } = resolved;
  if (type.kind === "object" && hasUnionOptions(resolved) && takesUnionOptions(resolved))
    return lowerUnion(planner, resolved);
  switch (type.kind) {
    case "primitive": {
      const name = scalarFor(type.name, context.options);
      return type.name === "Uint8Array"
        ? orEmpty(scalar(name), name === "byteArray" ? "[]" : '""', context)
        : scalar(name);
    }
    case "literal":
    case "enumMember":
      return choicesOf(planner, [{ ...resolved, type }]);
    case "argument":
      return type;
    case "template":
      return planner.share(headOf(resolved), type);
    case "array":
    case "set":
      return orEmpty(
        defineCollection(planner, resolved, () => arrayBody(planner, type, context)),
        "[]",
        context,
      );
    case "tuple":
      return defineCollection(planner, resolved, () => tupleBody(planner, type, context));
    case "map": {
      const { build, empty } = mapBody(planner, type, context);
      return orEmpty(defineCollection(planner, resolved, build), empty, context);
    }
    case "object": {
      const isRecord =
        type.properties.length + type.indexes.length > 0 &&
        type.properties.every(({ key, optional }) => key && optional);
      return isRecord
        ? orEmpty(lowerObject(planner, resolved), "{}", context)
        : lowerObject(planner, resolved);
    }
    case "union":
      return lowerUnion(planner, resolved);
    case "wrapped":
      return defineStructure(planner, resolved, () =>
        wrapperBody(
          planner,
          resolved,
          type.path,
          lowerPresent(planner, type.type, start(context, resolved)),
        ),
      );
    case "converted":
      return defineStructure(planner, resolved, () => {
        const { converter, valueKinds, valueClass, valueForms } = type;
        const constraints = type.isList ? resolved.constraints : [];
        // A converter is written for the values that its types list.
        const options = { ...context.options, unknownValues: "reject" as const };
        return {
          kind: "converted",
          converter,
          inner: lowerPresent(
            planner,
            type.wire,
            start({ ...context, options }, { options: {}, spans: {}, constraints }),
          ),
          valueKinds,
          valueClass,
          valueForms,
        };
      });
    case "unsupported":
      return scalar("unknown");
  }
}

/** Only a declared collection can contain itself. The others are planned at once, and equal ones shared. */
function defineCollection(planner: Planner, resolved: Resolved, build: () => Body): Shape {
  return resolved.isDeclared
    ? defineStructure(planner, resolved, build)
    : planner.share(headOf(resolved), build());
}

function orEmpty(inner: Shape, empty: string, { options }: TypeContext): Shape {
  return options.nulls === "loose" ? { kind: "orEmpty", inner, empty } : inner;
}

function wrapperBody(
  planner: Planner,
  resolved: Resolved,
  [first = "", ...rest]: readonly string[],
  inner: Shape,
): Body {
  const { ignoreCase, unknownKeys } = resolved.context.options;
  const content =
    rest.length > 0
      ? planner.share({ span: resolved.context.span }, wrapperBody(planner, resolved, rest, inner))
      : inner;
  const key = { ...plainKey(first), anyCase: ignoreCase };
  return {
    kind: "envelope",
    container: "object",
    tags: [],
    key,
    content,
    hasData: true,
    writesContent: true,
    rejectsUnknown: unknownKeys === "reject",
    identity: undefined,
  };
}
