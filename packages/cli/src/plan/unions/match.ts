/** Plans `match*`, which a union has when all of its members have names. */
import { isInstalled } from "../../files/paths.js";
import type { Type } from "../../model/model.js";
import type { MatchPlan, NamedMember } from "../../wire/module.js";
import { isLiteral } from "../lower/choices.js";
import { lower } from "../lower/lower.js";
import { isObjectType } from "../objects/fields.js";
import { membersOf } from "../resolve/members.js";
import { typeKey } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import { examine, inferTags } from "./tag-inference.js";

/** Whether the member's type can be imported, and named with no type arguments or with the union's own. */
function canBeNamed({ named, context, type }: Resolved): boolean {
  // A package need not export the members of a union that it exports.
  const isClass = type.kind === "object" && type.class !== undefined;
  if (named && isInstalled(named.span.file) && !isClass) return false;
  const isAt = (id: string, index: number): boolean => {
    const argument = context.scope.get(id);
    return argument !== undefined && "index" in argument && argument.index === index;
  };
  return !!named && !named.isInstance && named.parameters.every(({ id }, index) => isAt(id, index));
}

function baseOf({ type }: Resolved): string | undefined {
  if (type.kind === "array" || type.kind === "tuple") return "readonly unknown[]";
  if (type.kind === "template") return "string";
  return type.kind === "primitive" && /^(string|number|boolean|bigint|Date)$/.test(type.name)
    ? type.name
    : undefined;
}

export function planMatch(planner: Planner, union: Resolved): MatchPlan | undefined {
  if (union.type.kind !== "union") return undefined;
  // Unions that overlap list a member twice.
  const members = [
    ...new Map(
      membersOf(planner, union).map((each) => [
        `${each.named?.name} ${typeKey(planner, each.type as Type, each.context)}`,
        each,
      ]),
    ).values(),
  ];
  const named = (name: string, member: Resolved): NamedMember => ({
    name,
    exported: canBeNamed(member) ? member.named?.exported : undefined,
    base: baseOf(member),
    parameters: member.named?.parameters.length ?? 0,
    keys: isObjectType(member)
      ? member.type.properties.filter(({ optional }) => !optional).map((property) => property.name)
      : [],
  });
  const areDistinct = (names: readonly { name: string }[]): boolean =>
    names.length > 0 && new Set(names.map(({ name }) => name).concat("_")).size > names.length;

  if (members.every(isObjectType)) {
    const objects = members.map((member) => examine(planner, member));
    const regular = objects.filter(({ object }) => !object.options.fallback);
    const { names: fields } = inferTags(planner, union, regular, union.options.tag);
    const identifies = (name: string): boolean =>
      new Set(objects.map(({ tags }) => tags.get(name)?.choices[0]?.value)).size === objects.length;
    const field = fields.find(identifies);
    const tags = objects.map((object) =>
      field === undefined ? undefined : object.tags.get(field),
    );
    const unlisted = members.filter((_, index) => tags[index]?.open ?? true);
    const others = unlisted.flatMap((member) =>
      member.named?.name ? named(member.named.name, member) : [],
    );
    if (
      field !== undefined &&
      others.length === unlisted.length &&
      others.length < 2 &&
      tags.every((tag) => !tag || tag.open === (tag.choices.length === 0))
    ) {
      const names = members.flatMap(
        (member, index) =>
          tags[index]?.choices.map(({ value }) => named(String(value), member)) ?? [],
      );
      const optional = tags.find((tag) => tag && tag.field.presence !== "required")?.choices[0];
      const isSealed = [union, ...membersOf(planner, union, () => false)].some(
        ({ type }) => type.kind === "union" && type.sealed,
      );
      if (areDistinct([...names, ...others]))
        return {
          by: "tag",
          field,
          isSealed,
          members: isSealed ? names : names.map((each) => ({ ...each, exported: undefined })),
          other: others[0],
          whenAbsent: optional && String(optional.value),
        };
    }
  }

  if (members.some(isLiteral) || !members.every((member) => member.named?.name !== undefined))
    return undefined;
  const typed = members.map((member) => {
    const info = isObjectType(member) ? member.type.class : undefined;
    return {
      ...named(member.named?.name ?? "", member),
      class: info,
      shape: info ? undefined : lower(planner, member),
    };
  });
  return areDistinct(typed) ? { by: "type", members: typed } : undefined;
}
