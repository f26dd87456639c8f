/** Finds a member that reads, as another value, what several plain members write together. */
import { fingerprint } from "../fingerprint.js";
import type { Shape } from "../shapes.js";
import { formsOf } from "./forms.js";
import type { Form, FormKey, ObjectForm } from "./forms.js";
import { nameOfShape } from "./names.js";
import { overlapOfObjects } from "./overlap.js";
import type { Compare } from "./overlap.js";
import type { Confusion } from "./verdict.js";

type Member = Form & ObjectForm;

/** Such a member wins wherever it is declared, since it keeps all keys without a merge. */
export function confusionWithMerged(
  members: readonly Shape[],
  mergeable: readonly Shape[],
  compare: Compare,
): Confusion | undefined {
  const objectsOf = (shape: Shape): Member[] =>
    formsOf(shape).filter((form) => form.kind === "object");
  const plain = mergeable.flatMap(objectsOf).filter(({ marks }) => marks.length === 0);
  if (plain.length < 2) return undefined;
  const partsWith = new Map<string, Member[]>();
  for (const part of plain) {
    const own = [...part.keys].filter(([, { isAlwaysWritten }]) => isAlwaysWritten);
    // A part must have all of these in the reader, so any one of them finds it.
    for (const [key] of own.length > 0 ? own.slice(-1) : part.keys)
      if (!partsWith.get(key)?.push(part)) partsWith.set(key, [part]);
  }
  for (const reader of members.flatMap(objectsOf)) {
    const near = new Set([...reader.keys.keys()].flatMap((key) => partsWith.get(key) ?? []));
    const { parts, keys } = partsOf(reader, near, compare);
    if (parts.length < 2) continue;
    const found = overlapOfObjects(
      reader,
      { kind: "object", keys, other: () => undefined },
      compare,
    );
    if (found === "apart") continue;
    if (reader.marks.length > 0) {
      const meant = parts.map(({ shape }) => nameOfShape(shape)).join(" & ");
      return { path: "", got: nameOfShape(reader.shape), meant };
    }
    if (found !== "same") return found;
  }
  return undefined;
}

/** Members that each write some of the reader's keys, and that one value can be at once. */
function partsOf(
  reader: Member,
  members: Iterable<Member>,
  compare: Compare,
): { parts: Member[]; keys: Map<string, FormKey> } {
  const parts: Member[] = [];
  const keys = new Map<string, FormKey>();
  for (const member of members) {
    const shared = [...reader.keys.keys()].filter((key) => member.keys.has(key));
    if (shared.length === reader.keys.size || shared.every((key) => keys.has(key))) continue;
    const fits = [...member.keys].every(([key, { shape, isAlwaysWritten }]) => {
      const [read, held] = [reader.keys.get(key), keys.get(key)];
      if (held) return fingerprint(held.shape) === fingerprint(shape);
      return !isAlwaysWritten || (!!read && compare(read.shape, shape) !== "apart");
    });
    if (!fits) continue;
    parts.push(member);
    for (const [key, field] of member.keys)
      if (!keys.get(key)?.isAlwaysWritten) keys.set(key, field);
  }
  return { parts, keys };
}
