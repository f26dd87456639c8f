/** Plans the trial of members that no tag or class tells apart, and the cheap tests that come first. */
import type { Candidate, Dispatch } from "../../wire/dispatch.js";
import { excludes, guardAt, literalGuardsOf } from "../../wire/exclusion.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Shape } from "../../wire/shapes.js";
import type { Alternative } from "./alternatives.js";

export function distinctLeaves(group: readonly Alternative[]): Alternative[] {
  const seen = new Set<string>();
  return group.filter(({ leaf }) => !seen.has(fingerprint(leaf)) && seen.add(fingerprint(leaf)));
}

export function byTrial(group: readonly Alternative[]): Dispatch {
  const leaves = distinctLeaves(group);
  if (leaves[0] && leaves.length === 1) return { by: "member", shape: leaves[0].leaf };
  const frequency = new Map<string, number>();
  const forms = new Map<Shape, number>();
  for (const { leaf, signature } of group) {
    forms.set(leaf, (forms.get(leaf) ?? 0) + 1);
    for (const key of signature.required) frequency.set(key, (frequency.get(key) ?? 0) + 1);
  }

  const candidates = leaves.map(({ leaf, signature, merges }): Candidate => {
    const hasOneForm = forms.get(leaf) === 1;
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
