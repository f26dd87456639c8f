/** `removed=`: the wire keys that an object drops on purpose. */
import type { ObjectMember } from "../state/resolved.js";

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
