/** Gives each union its dispatch, for reading and for writing. */
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, Shape, UnionBody } from "../../wire/shapes.js";
import { dispatchOf } from "../dispatch/dispatch.js";
import { reshapingAmong } from "../dispatch/merging.js";
import { withReservedTags } from "../dispatch/reserved-tags.js";
import { withUnknownMember } from "../dispatch/unknown-member.js";
import type { Planner } from "../state/planner.js";

export function planDispatches(planner: Planner, definitions: readonly Definition[]): void {
  const reshaping = reshapingAmong(definitions);
  for (const { body } of definitions) {
    if (body.kind !== "union") continue;
    const kept = keptIn(planner, body);
    const settings = {
      needsTag: kept !== undefined,
      isUntagged: planner.unions.get(body)?.styling.union.options.style === "untagged",
      reshaping,
    };
    const closed = withReservedTags({
      ...body,
      reading: dispatchOf(body, "wire", settings),
      writing: dispatchOf(body, "value", settings),
    });
    Object.assign(body, kept ? withUnknownMember(closed, kept) : closed);
  }
}

/** What a nested union keeps, the one around it must keep too. */
function keptIn(planner: Planner, union: UnionBody): Shape | undefined {
  const found = new Set([union]);
  // A set visits what is added to it meanwhile.
  for (const each of found) {
    const kept = planner.unions.get(each)?.kept;
    if (kept) return kept;
    for (const body of each.members.map(({ shape }) => bodyOf(shape)))
      if (body.kind === "union") found.add(body);
  }
  return undefined;
}
