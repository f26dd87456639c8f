/** Plans literals and enums: the finite sets of values, and what each is called on the wire. */
import type { Declaration } from "../../model/model.js";
import type { CaseRule, Options } from "../../model/options.js";
import { openKindsOf } from "../../wire/dispatch.js";
import { scalar } from "../../wire/shapes.js";
import type { Choice, Shape, WireLiteral } from "../../wire/shapes.js";
import { inherit, startingOptions } from "../options/inherited.js";
import type { Inherited } from "../options/inherited.js";
import { variantSpellings } from "../options/spellings.js";
import type { Planner } from "../state/planner.js";
import type { LiteralMember, Resolved, TypeContext } from "../state/resolved.js";

export function isLiteral(resolved: Resolved): resolved is LiteralMember {
  return resolved.type.kind === "literal" || resolved.type.kind === "enumMember";
}

/** An explicit name stands for a number or a boolean where the value that it replaces is one. */
export function wireNameLike(name: string, original: unknown): WireLiteral {
  if (typeof original === "number" && String(Number(name)) === name) return Number(name);
  return typeof original === "boolean" && /^(true|false)$/.test(name) ? name === "true" : name;
}

export function optionsOf({ type, options }: LiteralMember): Options {
  return type.kind === "enumMember" ? { ...type.annotations.options, ...options } : options;
}

/** A member that is reached without its enum, as in `Color.Red`, has not met the enum's options. */
export function enumOptionsOf(declaration: Declaration, { options }: TypeContext): Inherited {
  const { annotations } = declaration;
  return inherit(annotations.codec ? startingOptions(declaration) : options, annotations.options);
}

/** Whether a member that is written by value has a name of another kind than that value. */
export function hasIdleName(member: LiteralMember): boolean {
  const { name = [], alias = [] } = optionsOf(member);
  const { value } = member.type;
  return [name, alias].flat().some((text) => typeof wireNameLike(text, value) !== typeof value);
}

export function choiceOf(planner: Planner, member: LiteralMember, rule?: CaseRule): Choice {
  const { type, context } = member;
  const { value } = type;
  planner.check("literal", member, context);
  let wire: WireLiteral = typeof value === "bigint" ? String(value) : value;
  let { name, alias = [] } = optionsOf(member);
  let aliases: WireLiteral[] = [];

  if (type.kind === "enumMember") {
    const declaration = planner.declaration(type.owner);
    const own = enumOptionsOf(declaration, context);
    if (own.enum === "name")
      [wire, ...aliases] = variantSpellings(
        type.name,
        rule ?? declaration.annotations.options.renameVariants,
        own,
      );
    else if (hasIdleName(member)) [name, alias] = [undefined, []];
  } else if (typeof value === "string")
    [wire, ...aliases] = variantSpellings(value, rule, context.options);
  else if (typeof value === "number" && context.options.number === "string") wire = String(value);
  else if (typeof value === "bigint" && Number.isSafeInteger(Number(value)))
    [wire, aliases] =
      context.options.bigint === "number"
        ? [Number(value), [String(value)]]
        : [String(value), [Number(value)]];

  const original = wire;
  return {
    value,
    wire: name === undefined ? wire : wireNameLike(name, original),
    aliases: [...aliases, ...alias.map((each) => wireNameLike(each, original))],
    ...(type.kind === "enumMember" && { member: type.name }),
  };
}

/** A member of a numeric enum that is written by name is read by its number too. */
export function numbersOf({ type }: LiteralMember, { value, wire }: Choice): number[] {
  return type.kind === "enumMember" && typeof value === "number" && typeof wire === "string"
    ? [value]
    : [];
}

function isEnum({ type, owner }: Resolved): boolean {
  return (
    type === owner?.type &&
    type.kind === "union" &&
    type.members.every(({ kind }) => kind === "enumMember")
  );
}

export function choicesOf(
  planner: Planner,
  members: readonly LiteralMember[],
  union?: Resolved,
  /** Whether the members are a list that can grow, rather than one literal. */
  isList = union !== undefined && (members.length > 1 || isEnum(union)),
): Shape {
  const choices: (Choice & { aliases: WireLiteral[] })[] = [];
  const owners = new Map<WireLiteral, unknown>();
  const rule = union?.options.renameVariants;
  if (members[0])
    planner.check("choices", { members, rule, span: union?.owner?.span }, members[0].context);
  const fallback = members.findLast((member) => optionsOf(member).fallback);
  for (const member of members) {
    const choice = choiceOf(planner, member, rule);
    const same = choices.find(({ value }) => value === choice.value);
    for (const wire of [choice.wire, ...choice.aliases]) {
      if (same && !owners.has(wire)) same.aliases.push(wire);
      owners.set(wire, choice.value);
    }
    if (!same) choices.push({ ...choice, aliases: [...choice.aliases] });
  }
  for (const member of members) {
    const choice = choices.find(({ value }) => value === member.type.value);
    if (!choice) continue;
    for (const number of numbersOf(member, choice).filter((each) => !owners.has(each))) {
      owners.set(number, number);
      choice.aliases.push(number);
    }
  }
  const isBoolean =
    choices.length === 2 &&
    choices.every(
      ({ value, wire, aliases }) =>
        typeof value === "boolean" && wire === value && aliases.length === 0,
    );
  if (isBoolean) return scalar("boolean");
  const keepsUnknown =
    isList &&
    !fallback &&
    members.some(({ context }) => context.options.unknownValues === "keep") &&
    openKindsOf([...owners.keys()]).length > 0;
  return {
    kind: "choices",
    choices,
    ...(keepsUnknown && { keepsUnknown }),
    ...(fallback && { fallback: fallback.type.value }),
    ...(union?.label !== undefined && { label: union.label }),
  };
}
