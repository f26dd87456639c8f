/** Plans bit flags: enums whose values are any combination of their members. */
import { runtimeCall } from "../../model/exports.js";
import { scalar } from "../../wire/shapes.js";
import type { Flags, Shape } from "../../wire/shapes.js";
import { isIdentity } from "../../wire/verbatim.js";
import type { Planner } from "../state/planner.js";
import type { LiteralMember } from "../state/resolved.js";
import { undispatchedUnion } from "./define.js";

/** Adds to `listed`, which holds the members themselves, the combinations of each enum that is there whole. */
export function withCombinations(
  planner: Planner,
  members: readonly LiteralMember[],
  listed: Shape,
  inner: Shape = scalar("number"),
): Shape {
  const enums = flagEnumsIn(planner, members);
  if (listed.kind !== "choices" || enums.length === 0 || !members[0]) return listed;
  const head = { span: members[0].context.span };
  const combinations = enums.map(({ flags, values }) =>
    planner.share(
      { ...head, label: `${flags.label} flags` },
      {
        kind: "converted",
        converter: runtimeCall("flagsConverter", values),
        inner,
        valueKinds: ["number"],
        valueClass: undefined,
        valueForms: undefined,
        flags,
      },
    ),
  );
  if (isIdentity(listed) && listed.keepsUnknown) return listed;
  const isCovered = isIdentity(listed) && enums[0]?.values.length === listed.choices.length;
  if (isCovered && combinations[0] && combinations.length === 1) return combinations[0];

  const shapes = [listed, ...combinations];
  return planner.share(
    head,
    undispatchedUnion(shapes.map((shape) => ({ shape, readOnly: false, label: undefined }))),
  );
}

function flagEnumsIn(
  planner: Planner,
  members: readonly LiteralMember[],
): { flags: Flags; values: number[] }[] {
  const present = new Set(members.map(({ type }) => type.value));
  const owners = members.flatMap(({ type }) =>
    type.kind === "enumMember" && type.isFlag ? type.owner : [],
  );
  return [...new Set(owners)].flatMap((owner) => {
    const { name = "", type } = planner.declaration(owner);
    const all = (type.kind === "union" ? type.members : []).flatMap((member) =>
      member.kind === "enumMember" ? { name: member.name, value: Number(member.value) } : [],
    );
    const values = [...new Set(all.map(({ value }) => value))];
    const isWhole = values.length > 0 && values.every((value) => present.has(value));
    return isWhole ? { flags: { label: name, members: all }, values } : [];
  });
}
