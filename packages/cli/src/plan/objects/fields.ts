/** Looks at the properties of an object type: their options, wire keys and types. */
import { applyCase } from "../../model/case.js";
import type { Property } from "../../model/model.js";
import { UNION_OPTIONS } from "../../model/options.js";
import type { WireKey } from "../../wire/shapes.js";
import { choiceOf, isLiteral } from "../lower/choices.js";
import { inherit } from "../options/inherited.js";
import { allowsUndefined } from "../resolve/members.js";
import { applyAnnotations, resolveType, start } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Field, ObjectMember, Resolved, TypeContext } from "../state/resolved.js";
import { blockerOf } from "./blockers.js";
import { withOtherKeys } from "./other-keys.js";

export function isObjectType(resolved: Resolved): resolved is ObjectMember {
  return resolved.type.kind === "object";
}

/** Whether the object's data is one required field, which can so stand for it. */
export function isOneField({ type }: ObjectMember, data: readonly Field[]): boolean {
  return data.length === 1 && data[0]?.presence === "required" && type.indexes.length === 0;
}

export function fieldsOf(planner: Planner, object: ObjectMember): Field[] {
  const fields = object.type.properties.flatMap((property): Field[] => {
    const field = fieldOf(planner, object, property);
    const blocker =
      property.inDependency && field.presence !== "required" && blockerOf(planner, field.type);
    return [blocker ? { ...field, blocker, options: { skip: true } } : field];
  });
  return withOtherKeys(planner, object, fields);
}

function fieldOf(planner: Planner, { context, owner }: ObjectMember, property: Property): Field {
  const { name, annotations, ownerOptions, inDependency } = property;
  const { options } = annotations;
  const base = context.path.length > 120 && owner?.name ? owner.name : context.path;
  const path = /^[\w$]+$/.test(name) ? `${base}.${name}` : `${base}[${JSON.stringify(name)}]`;
  const site = { span: inDependency ? context.span : property.span, path, inDependency };
  const state = start({ ...context, options: inherit(context.options, ownerOptions), ...site });
  applyAnnotations(state, annotations, UNION_OPTIONS);
  const inherited = state.context.options;
  const type = resolveType(planner, property.type, state);
  const key = keyOfProperty(planner, property, state.context);
  const isMerged = options.flatten ?? options.rest;
  return {
    property,
    options,
    inherited,
    key: {
      name: options.path?.at(-1) ?? options.name ?? key.name,
      aliases: options.alias ?? key.aliases,
      anyCase: inherited.ignoreCase,
    },
    groups: options.path?.slice(0, isMerged ? undefined : -1) ?? [],
    type,
    presence: property.optional
      ? "optional"
      : allowsUndefined(planner, type)
        ? "undefinable"
        : "required",
  };
}

/** A field's name follows `rename=`. A record's key is data, spelt as its enum is, if it has one. */
function keyOfProperty(
  planner: Planner,
  { name, key }: Property,
  context: TypeContext,
): Omit<WireKey, "anyCase"> {
  if (!key) return { name: applyCase(name, context.options.rename), aliases: [] };
  const member = resolveType(planner, key, context);
  if (!isLiteral(member)) return { name, aliases: [] };
  const { wire, aliases } = choiceOf(planner, member);
  return { name: String(wire), aliases: aliases.map(String) };
}
