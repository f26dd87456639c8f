/** The members of a union as dispatch sees them: nested unions opened, and each form of a member by itself. */
import type { Candidate, Locator } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Shape, UnionBody } from "../../wire/shapes.js";
import { deepSignaturesOf } from "../../wire/signature.js";
import type { Side, Signature, TagValues } from "../../wire/signature.js";

export interface Alternative {
  /** The union's own member, and the member of a nested union that it leads to. */
  member: Shape;
  leaf: Shape;
  signature: Signature;
  merges?: Candidate["merges"];
}

export function alternativesOf(
  union: UnionBody,
  side: Side,
  preferred: Locator[] = [],
  opened = new Set<UnionBody>(),
): Alternative[] {
  const isNested = opened.size > 0;
  opened.add(union);
  preferred.push(...(side === "wire" ? union.wireTags : union.valueTags));
  return union.members.flatMap(({ shape, readOnly }) => {
    if (readOnly && side === "value") return [];
    const body = bodyOf(shape);
    if (body.kind !== "union")
      return deepSignaturesOf(shape, side).map((signature) => ({
        member: shape,
        leaf: shape,
        signature: readOnly && isNested ? { ...signature, isSecondForm: true } : signature,
      }));
    return opened.has(body)
      ? []
      : alternativesOf(body, side, preferred, opened).map((each) => ({
          ...each,
          member: shape,
        }));
  });
}

export function tagAt({ signature }: Alternative, locator: Locator): TagValues | undefined {
  return signature.tags.find((tag) => isSameLocator(tag.locator, locator));
}

export function isSameLocator(a: Locator, b: Locator): boolean {
  if (a.at !== b.at) return false;
  if (a.at !== "key" || b.at !== "key") return fingerprint(a) === fingerprint(b);
  return (
    a.key.name === b.key.name &&
    a.key.anyCase === b.key.anyCase &&
    isSameList(a.key.aliases, b.key.aliases) &&
    isSameList(a.nested, b.nested)
  );
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
