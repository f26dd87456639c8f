/** Turns a resolved type into a shape. */
import type { Type } from "../../model/model.js";
import { MEMBER_OPTIONS, UNION_OPTIONS } from "../../model/options.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { plainKey, scalar } from "../../wire/shapes.js";
import type { Body, Shape } from "../../wire/shapes.js";
import { warnOfSubclasses } from "../checks/caveats.js";
import { LEFT_OUT_FIX } from "../objects/fields.js";
import { lowerObject } from "../objects/object.js";
import { checkRemovedHasObject } from "../objects/removed.js";
import { scalarFor } from "../options/scalar-forms.js";
import type { DefinitionHead, Planner } from "../planner.js";
import { allowsUndefined, hasUnionOptions } from "../resolve/members.js";
import { resolve, start, typeKey } from "../resolve/resolve.js";
import type { Context, Resolved } from "../resolve/resolve.js";
import { lowerUnion } from "../unions/union.js";
import { choicesOf, isLiteral } from "./choices.js";
import { arrayBody, tupleBody } from "./collections.js";
import { constrain } from "./constraints.js";
import { mapBody } from "./maps.js";

/** Lowers a type where a value must be: anywhere but in a field, which can be absent. */
export function lowerPresent(planner: Planner, type: Type, from: Context | Resolved): Shape {
  const resolved = resolve(planner, type, from);
  const { span, path } = resolved.context;
  warnOfSubclasses(planner, resolved);
  if (allowsUndefined(planner, resolved)) {
    const problem = `${path}: undefined has no JSON form, except as an absent key`;
    if (!span.file.includes("/node_modules/"))
      planner.diagnostics.error(span, problem, "Use null here.");
    else planner.diagnostics.warn(span, `${problem}, so it is left out`, LEFT_OUT_FIX);
  }
  if (type.kind === "annotated" && !isLiteral(resolved))
    for (const name of MEMBER_OPTIONS) {
      const isIdle = name !== "transparent" || resolved.type.kind !== "object";
      if (isIdle && type.annotations.options[name] !== undefined)
        planner.diagnostics.error(
          type.annotations.spans[name],
          `"${name}" is an option of a union's members, and ${path} is not one`,
          "Remove it, or move it before the field's name.",
        );
    }
  return lower(planner, resolved);
}

export function lower(planner: Planner, resolved: Resolved): Shape {
  checkRemovedHasObject(planner, resolved);
  let shape = lowerStructure(planner, resolved);
  if (!passesConstraintsOn(resolved)) shape = constrain(planner, shape, resolved);
  if (shape.kind !== "ref" && !(shape.kind === "orEmpty" && shape.inner.kind === "ref"))
    return shape;
  for (const home of [...resolved.codecs].reverse()) {
    const inner: Shape = shape;
    if (inner.kind === "ref" && inner.definition.home === home) continue;
    const head = {
      span: home.span,
      label: home.name,
      home,
      description: home.annotations.description,
    };
    shape = planner.define(`codec ${planner.idOf(home)}`, head, () => ({ kind: "alias", inner }));
  }
  return shape;
}

/** To what it holds. */
function passesConstraintsOn({ type }: Resolved): boolean {
  return type.kind === "converted"
    ? type.isList === true
    : ["union", "wrapped"].includes(type.kind);
}

export function headOf({ type, context, label, owner }: Resolved): DefinitionHead {
  const { description, examples } = owner?.annotations ?? {};
  return {
    span: owner?.span ?? context.span,
    label,
    description,
    examples: type.kind === "converted" ? type.examples : examples,
  };
}

/** Defines the structure of a type, once for all places where it has the same options. */
export function defineStructure(
  planner: Planner,
  resolved: Resolved,
  build: () => Body,
  extra?: unknown,
): Shape {
  const { type, context, options, constraints, owner, codecs } = resolved;
  const local = passesConstraintsOn(resolved)
    ? [UNION_OPTIONS.map((name) => options[name]), constraints]
    : [];
  const key = `${typeKey(planner, type as Type, context)} ${resolved.label} ${fingerprint([...local, options.removed, extra])}`;
  const isHome =
    extra === undefined && owner && owner === codecs.at(-1) && constraints.length === 0;
  return planner.define(
    `${key} ${isHome ? planner.idOf(owner) : ""}`,
    { ...headOf(resolved), home: isHome ? owner : undefined },
    build,
  );
}

function lowerStructure(planner: Planner, resolved: Resolved): Shape {
  const { type, context } = resolved;
  if (hasUnionOptions(resolved) && !["union", "wrapped", "unsupported"].includes(type.kind))
    return lowerLoneMember(planner, resolved);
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
      planner.diagnostics.error(
        type.span ?? context.span,
        `${context.path.replace(/(\.\w+)\1{2,}$/, "$1…")}: ${type.problem}`,
        type.fix,
      );
      return scalar("unknown");
  }
}

/** Only a declared collection can contain itself. The others are planned at once, and equal ones shared. */
function defineCollection(planner: Planner, resolved: Resolved, build: () => Body): Shape {
  return resolved.isDeclared
    ? defineStructure(planner, resolved, build)
    : planner.share(headOf(resolved), build());
}

function orEmpty(inner: Shape, empty: string, { options }: Context): Shape {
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

/** A union of one member is that member to the compiler, so `type T = A` may carry a union's options. */
function lowerLoneMember(planner: Planner, resolved: Resolved): Shape {
  const { type, options, spans, named, owner } = resolved;
  const hasTag =
    type.kind === "object" &&
    type.properties.some(
      (each) =>
        each.type.kind === "enumMember" ||
        (each.type.kind === "literal" && typeof each.type.value === "string"),
    );
  if (type.kind === "object" && (hasTag || named !== owner)) return lowerUnion(planner, resolved);
  for (const name of UNION_OPTIONS) {
    if (options[name] !== undefined)
      planner.diagnostics.error(
        spans[name],
        `"${name}" is an option of unions, and ${resolved.context.path} is not a union`,
        "Remove it, or put it on the union that has this type as a member.",
      );
  }
  return lowerStructure(planner, { ...resolved, options: {} });
}
