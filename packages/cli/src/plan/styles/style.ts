/** Decides a union's style and tag keys, and hands each member to that style. */
import { applyCase } from "../../model/case.js";
import { keyLocator } from "../../wire/dispatch.js";
import type { Locator } from "../../wire/dispatch.js";
import { plainKey } from "../../wire/shapes.js";
import type { Member, WireKey } from "../../wire/shapes.js";
import { isLiteral } from "../lower/choices.js";
import { isObjectType } from "../objects/fields.js";
import { PRESETS } from "../../model/presets.js";
import { isNull, isPrimitive, membersOf } from "../resolve/members.js";
import { resolveType } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import type { InferredTags, Styling, TaggedObject } from "../state/styling.js";
import { examine, inferTags } from "../unions/tag-inference.js";
import { catchAllMembers, isCatchAll } from "./catch-all.js";
import { envelopedMembers, tagLocators } from "./envelopes.js";
import { inlineMembers } from "./inline.js";
import { declaredName } from "./names.js";
import { untaggedMembers } from "./untagged.js";

export interface StyledMembers {
  styling: Styling;
  /** The members that the style gives a form. */
  shapes: Map<Resolved, Member[]>;
  wireTags: Locator[];
  valueTags: Locator[];
}

function presentMembers(
  planner: Planner,
  union: Resolved,
  opens?: (nested: Resolved) => boolean,
): Resolved[] {
  return membersOf(planner, union, opens).filter(
    (member) => !isNull(member) && !isPrimitive(member, "undefined", "never"),
  );
}

/** A preset's union options, and `package=`, reach a union that has a name and whose members are objects. */
export function takesPreset(planner: Planner, union: Resolved): boolean {
  const { owner, context, type } = union;
  if (
    !owner ||
    type.kind !== "union" ||
    (context.options.preset ?? context.options.package) === undefined
  )
    return false;
  const members = presentMembers(planner, union, (nested) => !nested.isFixed);
  const objects = members.filter(isObjectType).length;
  const isOwn = [owner, union.named].some(
    (each) =>
      each?.annotations.options.package !== undefined ||
      (each?.annotations.options.preset ?? "lenient") !== "lenient",
  );
  // Where the option is on the union itself, a member with a name is enough: Go's and Rust's need not be structs.
  const hasName = (member: Resolved): boolean =>
    member.named !== undefined ||
    member.options.name !== undefined ||
    (isLiteral(member) && typeof member.type.value === "string");
  if (objects < members.length)
    return (
      isOwn && objects > 0 && members.every((member) => isObjectType(member) || hasName(member))
    );
  return objects > 1 || (objects === 1 && (type.members.length === 1 || type.sealed === true));
}

export function styleMembers(
  planner: Planner,
  union: Resolved,
  members: readonly Resolved[],
): StyledMembers {
  const styling = stylingOf(planner, union, members);
  const { style, tags, objects } = styling;
  const isBare = style === "inline" || style === "plain" || style === "untagged";
  const styled = members.filter(
    (member) =>
      objects.has(member) ||
      (!isBare &&
        !isNull(member) &&
        member.type.kind !== "union" &&
        member.type.kind !== "unsupported"),
  );
  planner.check("union", { styling, members, styled }, union.context);

  const shapes = new Map<Resolved, Member[]>();
  const regular = styled.filter((member) => !isCatchAll(styling, member));
  for (const member of regular) {
    const object = objects.get(member);
    shapes.set(
      member,
      !object || !isBare
        ? envelopedMembers(planner, styling, member)
        : style === "inline"
          ? inlineMembers(planner, styling, object)
          : untaggedMembers(planner, styling, object),
    );
  }
  for (const member of styled) {
    const object = objects.get(member);
    if (object && !shapes.has(member))
      shapes.set(member, catchAllMembers(planner, styling, object, regular));
  }

  const [first, ...nested] = tags.nested ?? [];
  const further = tags.names
    .slice(tags.shared)
    .flatMap(
      (name) =>
        [...objects.values()].find((each) => each.tags.has(name))?.tags.get(name)?.field.key ?? [],
    );
  return {
    styling,
    shapes,
    wireTags: [...tagLocators(styling), ...(style === "inline" ? further.map(keyLocator) : [])],
    valueTags:
      first === undefined
        ? tags.names.map((name) => keyLocator(plainKey(name)))
        : [{ at: "key", key: plainKey(first), nested }],
  };
}

function stylingOf(planner: Planner, union: Resolved, members: readonly Resolved[]): Styling {
  const { options, context } = union;
  const reached =
    takesPreset(planner, union) ||
    (union.owner !== undefined && (options.style ?? options.tag ?? options.content) !== undefined);
  const preset = reached && context.options.preset ? PRESETS[context.options.preset] : undefined;
  const chosen =
    options.style ??
    (options.content !== undefined
      ? "adjacent"
      : (options.tag && (preset?.styleWithTag ?? preset?.style ?? "inline")) || preset?.style);
  const hasTagKey =
    chosen === undefined || chosen === "inline" || chosen === "adjacent" || chosen === "keyed";
  const tagKeys = hasTagKey
    ? (options.tag ?? (preset?.tag === undefined ? undefined : [preset.tag]))
    : undefined;

  // The members of nested unions count when looking for the tag, although they are left as they are.
  const objects = new Map<Resolved, TaggedObject>(
    members.filter(isObjectType).map((member) => [member, examine(planner, member)]),
  );
  const nested = chosen
    ? []
    : members.flatMap((member) =>
        member.type.kind === "union" ? presentMembers(planner, member) : [],
      );
  const all = [
    ...objects.values(),
    ...(objects.size > 0
      ? nested.filter(isObjectType).map((member) => examine(planner, member))
      : []),
  ];
  const isSealed = union.type.kind === "union" && union.type.sealed === true;
  const needsTag =
    all.length > 1 || isSealed || chosen !== undefined || options.discriminator !== undefined;
  const regular = all.filter(({ object }) => !object.options.fallback);
  const examined = needsTag ? regular : [];
  const tags =
    tagsOfWhole(planner, union, regular, tagKeys) ?? inferTags(planner, union, examined, tagKeys);

  const hasNames = [...objects.keys()].every(
    ({ named, options }) => named ?? options.name !== undefined,
  );
  const isOfClasses = needsTag && hasNames && all.some(({ object }) => object.type.class);
  const keepsNested =
    tags.nested !== undefined && (chosen ?? "inline") === "inline" && !options.tag;
  const style = keepsNested
    ? "plain"
    : (chosen ?? (tags.shared > 0 || isOfClasses ? "inline" : "plain"));
  const prefix =
    context.options.package !== undefined && (reached || union.spans.package)
      ? `${context.options.package}.`
      : "";
  const keys = wireKeys({ style, tags, union }, regular, tagKeys);
  const declaredNames = new Map(members.map((each) => [each, declaredName(planner, each)]));
  return { union, style, preset, prefix, tags, keys, objects, declaredNames, examined };
}

function wireKeys(
  { style, tags, union }: Pick<Styling, "style" | "tags" | "union">,
  members: readonly TaggedObject[],
  given: readonly string[] | undefined,
): WireKey[] {
  const { rename, ignoreCase } = union.context.options;
  const keyAt = (index: number): WireKey => {
    const name = tags.names[index];
    const fields = members.flatMap((member) =>
      name === undefined ? [] : (member.tags.get(name)?.field ?? []),
    );
    const [first] = fields;
    const isAgreed = first && fields.every(({ key }) => key.name === first.key.name);
    const inferred =
      isAgreed && (rename === "none" || first.options.name !== undefined)
        ? first.key.name
        : name && applyCase(name, rename);
    const wire = given?.[index] ?? (style === "keyed" ? "$type" : (inferred ?? "kind"));
    return {
      name: wire,
      aliases: [...new Set(fields.flatMap(({ key }) => key.aliases))],
      anyCase: ignoreCase || fields.some(({ key }) => key.anyCase),
    };
  };
  return Array.from({ length: Math.max(tags.shared, given?.length ?? 1) }, (_, index) =>
    keyAt(index),
  );
}

/** What `Exclude` or `Extract` leaves of a union has the tag of the whole, though another field might do. */
function tagsOfWhole(
  planner: Planner,
  union: Resolved,
  members: readonly TaggedObject[],
  tagKeys: readonly string[] | undefined,
): InferredTags | undefined {
  if (union.type.kind !== "union" || !union.type.partOf) return undefined;
  const whole = presentMembers(planner, resolveType(planner, union.type.partOf, union.context))
    .filter(isObjectType)
    .filter(({ options }) => !options.fallback)
    .map((member) => examine(planner, member));
  const inferred = inferTags(planner, union, whole, tagKeys);
  const shared = inferred.names.slice(0, inferred.shared);
  return members.every(({ tags }) => shared.every((name) => tags.has(name))) ? inferred : undefined;
}
