/** Which members of an untagged union the scanner can tell to be the one that the steps would choose. */
import type { Candidate } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Shape } from "../../wire/shapes.js";
import { isPlainScalar } from "../../wire/verbatim.js";
import { layoutOf, namesOf, slotsIn, wiresOf } from "./layout.js";
import type { Slot } from "./layout.js";

/** Among more members than this, a guess by keys is wrong too often to pay. */
const MOST_CANDIDATES = 24;

export interface SureMember {
  shape: Shape;
  keys: string[];
  /** If it fits, it wins, unless the object has one of these keys, which it does not declare. */
  unless: string[];
}

/** Those with fewer keys come first, since an object that lacks the others' keys is likely theirs. */
export function sureMembersOf(candidates: readonly Candidate[]): SureMember[] {
  if (candidates.length > MOST_CANDIDATES) return [];
  const members = candidates.flatMap((candidate): SureMember[] => {
    const { shape } = candidate;
    const slots = slotsIn(shape);
    if (slots.length === 0) return [];
    const keys = slots.flatMap(({ key }) => namesOf(key));
    const unless = new Set<string>();
    for (const rival of candidates) {
      if (rival === candidate || hasOtherLiteral(slots, rival)) continue;
      // The steps do not try a rival whose guards fail.
      const guard = [...rival.keys, ...rival.literals.map(({ key }) => key)].find(
        (key) => !keys.includes(key) && !(key in Object.prototype),
      );
      if (guard !== undefined) unless.add(guard);
      else if (!extendsRival(shape, rival.shape)) return [];
    }
    return [{ shape, keys, unless: [...unless] }];
  });
  return members.sort((a, b) => a.keys.length - b.keys.length);
}

function hasOtherLiteral(slots: readonly Slot[], { literals }: Candidate): boolean {
  return literals.some(({ key, values }) => {
    const slot = slots.find((each) => each.key.name === key);
    const wires = slot && wiresOf(slot);
    return wires !== undefined && !wires.some((wire) => values.includes(wire));
  });
}

/** Whether it reads all of the rival's keys in the same way, and so loses less by requiring one more. */
function extendsRival(shape: Shape, rival: Shape): boolean {
  const [mine, theirs] = [plainSlotsOf(shape), plainSlotsOf(rival)];
  if (!mine || !theirs) return false;
  const printOf = ({ key, shape, need }: Slot): string => fingerprint([key, shape, need]);
  const shared = new Set(theirs.map(printOf));
  const extra = mine.filter((slot) => !shared.has(printOf(slot)));
  return (
    mine.length - extra.length === shared.size &&
    extra.some(({ need }) => need === "required") &&
    extra.every((slot) => slot.shape && isKeptWhole(slot.shape))
  );
}

/** The slots of an object that has only fields, and drops its other keys. */
function plainSlotsOf(shape: Shape): Slot[] | undefined {
  const body = bodyOf(shape);
  if (body.kind === "box" || body.kind === "instance") return plainSlotsOf(body.inner);
  if (body.kind !== "object" || body.removed.length > 0) return undefined;
  const layout = layoutOf(body);
  const isPlain = body.entries.every(({ role }) => role === "field" || role === "tag");
  return isPlain && layout?.others === "skip" ? layout.slots : undefined;
}

/** Whether nothing in such a value can count against the member that reads it. */
function isKeptWhole(shape: Shape, inArray = false): boolean {
  const body = bodyOf(shape);
  if (body.kind === "nullable") return isKeptWhole(body.inner, inArray);
  if (body.kind === "array") return !inArray && isKeptWhole(body.element, true);
  return isPlainScalar(shape) && !(body.kind === "choices" && body.keepsUnknown);
}
