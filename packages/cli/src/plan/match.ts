/** Plans `match*`, which a union has when all of its members have names. */
import type { ClassInfo, Export } from "../model/model.js";
import { isLiteral } from "./choices.js";
import { isObjectType } from "./fields.js";
import { lower } from "./lower.js";
import type { Shape } from "./plan.js";
import type { Planner } from "./planner.js";
import { membersOf } from "./resolve.js";
import type { Resolved } from "./resolve.js";
import { examine, inferTags } from "./tag-inference.js";

export type MatchPlan =
  /** The handler's name is the value of `field`. A sealed union's own type may not have that field. */
  | {
      by: "tag";
      field: string;
      isSealed: boolean;
      members: NamedMember[];
      whenAbsent: string | undefined;
    }
  /** Classes are tested in this order, and the others are tried. */
  | {
      by: "type";
      members: (NamedMember & { class: ClassInfo | undefined; shape: Shape | undefined })[];
    };

export interface NamedMember {
  name: string;
  /** The member's type, where the union's own type does not list it. */
  exported: Export | undefined;
  parameters: number;
  /** Its required properties, to pick it from the union when it cannot be imported. */
  keys: string[];
}

export function planMatch(planner: Planner, union: Resolved): MatchPlan | undefined {
  if (union.type.kind !== "union") return undefined;
  const members = membersOf(planner, union);
  const named = (name: string, member: Resolved): NamedMember => ({
    name,
    exported: member.named?.isInstance ? undefined : member.named?.exported,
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
    if (
      field !== undefined &&
      tags.every((tag) => tag !== undefined && !tag.open && tag.choices.length > 0)
    ) {
      const names = members.flatMap(
        (member, index) =>
          tags[index]?.choices.map(({ value }) => named(String(value), member)) ?? [],
      );
      const optional = tags.find((tag) => tag?.field.presence !== "required")?.choices[0];
      const isSealed = [union, ...membersOf(planner, union, () => false)].some(
        ({ type }) => type.kind === "union" && type.sealed,
      );
      if (areDistinct(names))
        return {
          by: "tag",
          field,
          isSealed,
          members: isSealed ? names : names.map((each) => ({ ...each, exported: undefined })),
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
