/** Looks at the properties of an object type: their options, wire keys and types. */
import { applyCase } from "../../model/case.js";
import type { ObjectType, Property, Type } from "../../model/model.js";
import { UNION_OPTIONS } from "../../model/options.js";
import type { OptionName, Options } from "../../model/options.js";
import type { FieldEntry, WireKey } from "../../wire/shapes.js";
import { warnOfSubclasses } from "../checks/caveats.js";
import { choiceOf, isLiteral } from "../lower/choices.js";
import { inherit } from "../options/inherited.js";
import type { Inherited } from "../options/inherited.js";
import type { Planner } from "../planner.js";
import { allowsUndefined, isPrimitive, membersOf } from "../resolve/members.js";
import { annotate, resolve, start } from "../resolve/resolve.js";
import type { Context, Resolved } from "../resolve/resolve.js";
import { withOtherKeys } from "./other-keys.js";

export type ObjectMember = Resolved & { type: ObjectType };

export function isObjectType(resolved: Resolved): resolved is ObjectMember {
  return resolved.type.kind === "object";
}

export interface Field {
  property: Property;
  options: Options;
  inherited: Inherited;
  key: WireKey;
  /** The keys of the objects that `path=` puts it in. */
  groups: string[];
  type: Resolved;
  presence: FieldEntry["presence"];
}

/** The options that cannot stand beside each option. */
const CONFLICTS: Partial<Record<OptionName, OptionName[]>> = {
  skip: ["name", "alias", "omitEmpty", "flatten", "path", "rest", "raw", "with"],
  flatten: ["name", "alias", "default", "omitEmpty", "rest", "raw"],
  rest: ["name", "alias", "default", "omitEmpty", "raw"],
  raw: ["with", "omitEmpty"],
  path: ["name"],
};

export const LEFT_OUT_FIX =
  "If you need it, give the type a converter: /** @json with=<converter> */.";

export function fieldsOf(planner: Planner, object: ObjectMember): Field[] {
  const fields = object.type.properties.flatMap((property): Field[] => {
    const field = fieldOf(planner, object, property);
    const blocker =
      property.inDependency && field.presence !== "required" && blockerOf(planner, field.type);
    if (!blocker) return [field];
    planner.diagnostics.warn(
      property.span,
      `${field.type.context.path} is left out: ${blocker}`,
      LEFT_OUT_FIX,
    );
    return [{ ...field, options: { skip: true } }];
  });
  return withOtherKeys(planner, object, fields);
}

function fieldOf(planner: Planner, { context, owner }: ObjectMember, property: Property): Field {
  const { name, annotations, ownerOptions, span } = property;
  const { options, spans } = annotations;
  for (const [option, others] of Object.entries(CONFLICTS) as [OptionName, OptionName[]][]) {
    const other =
      options[option] !== undefined && others.find((each) => options[each] !== undefined);
    if (other)
      planner.diagnostics.error(
        spans[other],
        `"${other}" cannot stand beside "${option}"`,
        option === "path"
          ? "The last key of the path is the field's name; remove name=."
          : "Remove one of them.",
      );
  }

  const base = context.path.length > 120 && owner?.name ? owner.name : context.path;
  const path = /^[\w$]+$/.test(name) ? `${base}.${name}` : `${base}[${JSON.stringify(name)}]`;
  const state = start({ ...context, options: inherit(context.options, ownerOptions), span, path });
  annotate(state, annotations, UNION_OPTIONS);
  const inherited = state.context.options;
  const type = resolve(planner, property.type, state);
  if (!options.skip) warnOfSubclasses(planner, type);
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
  context: Context,
): Omit<WireKey, "anyCase"> {
  if (!key) return { name: applyCase(name, context.options.rename), aliases: [] };
  const member = resolve(planner, key, context);
  if (!isLiteral(member)) return { name, aliases: [] };
  const { wire, aliases } = choiceOf(planner, member);
  return { name: String(wire), aliases: aliases.map(String) };
}

/** Why no value of a type has a JSON form, if that is so. */
export function blockerOf(
  planner: Planner,
  resolved: Resolved,
  seen = new Set<unknown>(),
): string | undefined {
  const { type, context } = resolved;
  if (type.kind === "unsupported") return type.unresolved ? undefined : type.problem;
  if (seen.has(type) || seen.size > 200) return undefined;
  seen.add(type);
  const inner = (child: Type): string | undefined =>
    blockerOf(planner, resolve(planner, child, context), seen);
  if (type.kind === "array" || type.kind === "set") return inner(type.element);
  if (type.kind === "map") return inner(type.key) ?? inner(type.value);
  if (type.kind === "object") {
    const needed = type.properties.filter(
      (each) => each.inDependency && !each.optional && each.type.kind !== "primitive",
    );
    return [...needed.map((each) => each.type), ...type.indexes.map((each) => each.value)].reduce<
      string | undefined
    >((found, child) => found ?? inner(child), undefined);
  }
  if (type.kind !== "union") return undefined;
  let blocker: string | undefined;
  for (const member of membersOf(planner, resolved).filter(
    (each) => !isPrimitive(each, "undefined"),
  )) {
    blocker = blockerOf(planner, member, seen);
    if (!blocker) break;
  }
  return blocker;
}
