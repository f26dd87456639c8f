/** Plans the trial of members that no tag or class tells apart, and the cheap tests that come first. */
import type { Literal } from "../../model/model.js";
import type { Candidate, Dispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { isPlainKey } from "../../wire/shapes.js";
import type { Signature } from "../../wire/signature.js";
import type { Alternative } from "./alternatives.js";

export function distinctLeaves(group: readonly Alternative[]): Alternative[] {
  const seen = new Set<string>();
  return group.filter(({ leaf }) => !seen.has(fingerprint(leaf)) && seen.add(fingerprint(leaf)));
}

export function byTrial(group: readonly Alternative[]): Dispatch {
  const leaves = distinctLeaves(group);
  if (leaves[0] && leaves.length === 1) return { by: "member", shape: leaves[0].leaf };
  const frequency = new Map<string, number>();
  for (const { signature } of group)
    for (const key of signature.required) frequency.set(key, (frequency.get(key) ?? 0) + 1);

  const candidates = leaves.map(({ leaf, signature, merges }): Candidate => {
    const hasOneForm = group.filter((each) => each.leaf === leaf).length === 1;
    if (!hasOneForm) return { shape: leaf, keys: [], literals: [], weight: 0, isExclusive: false };
    const literals = literalGuardsOf(signature).filter(({ key, values }) =>
      group.some((other) => fingerprint(guardAt(other.signature, key)) !== fingerprint(values)),
    );
    const keys = signature.required
      .filter(
        (key) =>
          (frequency.get(key) ?? 0) < group.length && !literals.some((guard) => guard.key === key),
      )
      .sort((a, b) => (frequency.get(a) ?? 0) - (frequency.get(b) ?? 0));
    const isExclusive =
      group.length <= 8 &&
      group.every((other) => other.leaf === leaf || excludes(signature, other.signature));
    return {
      shape: leaf,
      keys: keys.slice(0, 2),
      literals: literals.slice(0, 1),
      weight: signature.required.length,
      isExclusive,
      ...(merges && { merges }),
    };
  });
  return { by: "trial", candidates };
}

function literalGuardsOf({ tags }: Signature): Candidate["literals"] {
  return tags.flatMap(({ locator, values, open, anyNumber, absent, keepsUnknown }) =>
    locator.at === "key" &&
    isPlainKey(locator.key) &&
    locator.nested.length === 0 &&
    !open &&
    !anyNumber &&
    !keepsUnknown &&
    !absent &&
    values.length === 1
      ? [{ key: locator.key.name, values }]
      : [],
  );
}

function guardAt(signature: Signature, key: string): readonly Literal[] | undefined {
  return literalGuardsOf(signature).find((guard) => guard.key === key)?.values;
}

/** Whether `other` cannot fit any value that `signature` describes. */
function excludes(signature: Signature, other: Signature): boolean {
  const { keys } = signature;
  if (keys && other.required.some((key) => !keys.includes(key))) return true;
  return literalGuardsOf(signature).some(({ key, values }) =>
    guardAt(other, key)?.every((value) => !values.includes(value)),
  );
}
