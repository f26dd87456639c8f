/** `removed=`: the wire keys that an object drops on purpose. */
import type { Planner } from "../planner.js";
import { membersOf } from "../resolve/members.js";
import type { Resolved } from "../resolve/resolve.js";
import type { ObjectMember } from "./fields.js";

/** The removed keys under the `path=` that `groups` spell: `removed=meta.etag` is `etag` under `meta`. */
export function removedKeysAt(
  { type, options }: ObjectMember,
  groups: readonly string[],
): string[] {
  const prefix = groups.map((group) => `${group}.`).join("");
  return [...new Set([...(options.removed ?? []), ...(type.removed ?? [])])]
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));
}

export function checkRemovedHasObject(planner: Planner, resolved: Resolved): void {
  if (!resolved.options.removed) return;
  const takesIt = ({ type }: Resolved): boolean =>
    ["object", "wrapped", "unsupported"].includes(type.kind);
  if (!membersOf(planner, resolved).some(takesIt))
    planner.diagnostics.error(
      resolved.spans.removed,
      `"removed" lists the keys of an object, and ${resolved.context.path} is not one`,
      "Move it to the object that had those keys.",
    );
}
