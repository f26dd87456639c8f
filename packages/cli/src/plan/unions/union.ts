/** Plans a union: which members it has, which style they are written in, and how they are found again. */
import { scalar } from "../../wire/shapes.js";
import type { Member, Shape, UnionBody } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import { choicesOf, isLiteral } from "../lower/choices.js";
import { distributeConstraints } from "../lower/constraints.js";
import { defineStructure, undispatchedUnion } from "../lower/define.js";
import { withCombinations } from "../lower/flags.js";
import { lower } from "../lower/lower.js";
import { blockerOf } from "../objects/blockers.js";
import { scalarFor } from "../options/scalar-forms.js";
import { hasUnionOptions, isNull, isPrimitive, membersOf } from "../resolve/members.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import { styleMembers, takesPreset } from "../styles/style.js";

export function lowerUnion(planner: Planner, union: Resolved): Shape {
  const members = ownMembers(planner, union);
  const anything = members.find((member) => isPrimitive(member, "unknown"));
  if (anything) return lower(planner, anything);

  const present = members.filter((member) => !isNull(member));
  const orNull = (inner: Shape): Shape =>
    present.length < members.length && inner.kind !== "nullable"
      ? { kind: "nullable", inner }
      : inner;
  const isPlain = !isStyled(planner, union);
  if (members.length === 0) return scalar("never");
  if (present.length === 0) return choicesOf(planner, members.filter(isLiteral));
  if (isPlain && present.every(isLiteral))
    return orNull(
      withCombinations(
        planner,
        present,
        choicesOf(planner, present, union, members.length > 1 || undefined),
      ),
    );
  if (isPlain && present[0] && present.length === 1) return orNull(lower(planner, present[0]));
  return defineStructure(planner, union, () => unionBody(planner, union, members));
}

function isStyled(planner: Planner, union: Resolved): boolean {
  const { style, tag, content, discriminator } = union.options;
  const isSealed = union.type.kind === "union" && union.type.sealed;
  return (
    (style ?? tag ?? content ?? discriminator) !== undefined ||
    isSealed === true ||
    takesPreset(planner, union)
  );
}

/** A union with a wire form of its own, which a union around it must leave as it is. */
function hasOwnWireForm(nested: Resolved): boolean {
  return nested.isFixed || hasUnionOptions(nested);
}

function ownMembers(planner: Planner, union: Resolved): Resolved[] {
  if (union.type.kind !== "union")
    return [
      {
        ...union,
        options: {},
        codecs: [],
        named: union.owner === union.named ? undefined : union.owner,
      },
    ];
  const { dependencySpan } = union.type;
  const hasValues = (member: Resolved): boolean => !isPrimitive(member, "undefined", "never");
  const leaves = membersOf(planner, union, (nested) => !hasOwnWireForm(nested)).filter(hasValues);
  const direct = membersOf(
    planner,
    union,
    (nested) => nested.owner === undefined && !hasOwnWireForm(nested),
  ).filter(hasValues);

  // A named union stays whole, and keeps its functions, unless this one gives its members a form.
  const hasClasses = leaves.some(({ type }) => type.kind === "object" && type.class);
  const reshapes = isStyled(planner, union) || union.options.renameVariants !== undefined;
  const isAlone = direct.filter((member) => !isNull(member)).length === 1;
  const opens = (nested: Resolved): boolean => {
    if (nested.owner === undefined || reshapes) return !hasOwnWireForm(nested);
    if (isAlone || hasUnionOptions(nested) || takesPreset(planner, nested)) return false;
    const inner = membersOf(planner, nested);
    // A fallback has to know the tags of all members.
    const hasFallback = inner.some(({ options }) => options.fallback);
    return inner.every(isLiteral) || ((hasClasses || hasFallback) && !nested.isFixed);
  };
  const members = membersOf(planner, union, opens).filter(hasValues);

  const usable = members.filter((member) => {
    const blocker = dependencySpan && members.length > 1 && blockerOf(planner, member);
    if (blocker) planner.check("leftOutMember", blocker, union.context);
    return !blocker;
  });
  const kept = usable.length > 0 ? usable : members;
  return union.constraints.length > 0
    ? distributeConstraints(planner, union, kept, membersOf(planner, union))
    : kept;
}

function unionBody(planner: Planner, union: Resolved, members: readonly Resolved[]): UnionBody {
  const { styling, shapes, wireTags, valueTags } = styleMembers(planner, union, members);
  const untouched = members.filter((member) => !shapes.has(member));
  const literals = untouched
    .filter(isLiteral)
    .filter((literal) => !isAbsorbed(planner, literal, union, untouched));
  const isList = literals.filter((literal) => !isNull(literal)).length > 1;
  const plain = (shape: Shape): Member[] => [{ shape, readOnly: false, label: undefined }];
  const planned = members.flatMap((member) => {
    if (!isLiteral(member) || shapes.has(member))
      return shapes.get(member) ?? plain(lower(planner, member));
    return member === literals[0]
      ? plain(
          withCombinations(
            planner,
            literals,
            choicesOf(planner, literals, { ...union, label: undefined }, isList),
          ),
        )
      : [];
  });
  const body = undispatchedUnion(planned, wireTags, valueTags);
  const { options } = union.context;
  const kept = options.unknownValues === "keep" ? scalar(scalarFor("unknown", options)) : undefined;
  planner.unions.set(body, { styling, kept });
  return body;
}

/** `"a"` adds nothing to `string`. */
function isAbsorbed(
  planner: Planner,
  literal: Parameters<typeof choicesOf>[1][number],
  union: Resolved,
  members: readonly Resolved[],
): boolean {
  const shape = choicesOf(planner, [literal], union);
  const isWider = (member: Resolved): boolean =>
    isPrimitive(member, typeof literal.type.value) && member.constraints.length === 0;
  return shape.kind === "choices" && isIdentity(shape) && members.some(isWider);
}
