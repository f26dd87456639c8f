// Compares what two members of an untagged union would keep of one value.
import type { Key } from "../core/error.js";
import type { Fields } from "../core/json.js";
import type { Holder, Note, Notes } from "../core/notes.js";

/** How far below the union members are compared. A limit keeps nested unions linear. */
export const COMPARED_DEPTH = 32;

export type Drop = Extract<Note, { kind: "dropped" }>;

/** The value that the members were tried on, and the depth of the place that holds it. */
export interface Subject {
  readonly value: unknown;
  readonly depth: number;
}

interface Account {
  readonly notes: Note[];
  readonly drops: Drop[];
  readonly droppedKeys: Map<unknown, Key[]>;
  readonly droppedValues: Set<unknown>;
}

function depthOf({ parent }: Holder): number {
  return (parent?.depth ?? -1) + 1;
}

/** A flattened part is a copy of some keys of the subject, and stands for it. */
function objectOf(holder: Holder, { value, depth }: Subject): unknown {
  return depthOf(holder) === depth + 1 ? value : holder.value;
}

/** The objects from the subject down to the holder. */
function wayTo(holder: Holder, subject: Subject): unknown[] {
  const way: unknown[] = [];
  for (let at: Holder | undefined = holder; at && depthOf(at) > subject.depth; at = at.parent)
    way.push(objectOf(at, subject));
  return way.reverse();
}

/** What both members leave to the same nested trial cannot tell them apart, and is left out. */
function accountOf(own: Notes, others: Notes, subject: Subject): Account {
  const limit = subject.depth + COMPARED_DEPTH;
  const shared = new Set(others.map((each) => each.kind === "nested" && each.notes));
  const account: Account = {
    notes: [],
    drops: [],
    droppedKeys: new Map(),
    droppedValues: new Set(),
  };
  const add = (entry: Notes[number]): void => {
    if (entry.kind === "nested") {
      if (entry.depth < limit && !shared.has(entry.notes)) entry.notes.forEach(add);
      // A fault that lies too deep to look at is still one.
      else if (entry.failedIn)
        account.notes.push({ kind: "fault", holder: entry.failedIn, value: undefined });
    } else if (entry.kind !== "dropped") account.notes.push(entry);
    else if (depthOf(entry.holder) <= limit) {
      const object = objectOf(entry.holder, subject);
      const value = droppedValue(entry);
      account.drops.push(entry);
      if (!account.droppedKeys.get(object)?.push(entry.key))
        account.droppedKeys.set(object, [entry.key]);
      if (typeof value === "object") account.droppedValues.add(value);
    }
  };
  own.forEach(add);
  return account;
}

function droppedValue({ holder, key }: Drop): unknown {
  return (holder.value as Fields)[key];
}

function reaches({ droppedValues }: Account, holder: Holder, subject: Subject): boolean {
  return !wayTo(holder, subject).some((object, index) => index > 0 && droppedValues.has(object));
}

function keptBy(account: Account, drops: readonly Drop[], subject: Subject): Drop[] {
  const sets = new Map([...account.droppedKeys].map(([object, keys]) => [object, new Set(keys)]));
  return drops.filter(
    ({ holder, key }) =>
      !sets.get(objectOf(holder, subject))?.has(key) && reaches(account, holder, subject),
  );
}

/** The keys that the winner drops, and that the other member keeps. */
export function rescuedBy(other: Notes, winner: Notes, subject: Subject): Drop[] {
  return keptBy(
    accountOf(other, winner, subject),
    accountOf(winner, other, subject).drops,
    subject,
  );
}

export function isOfSubject({ holder }: Drop, { depth }: Subject): boolean {
  return depthOf(holder) === depth + 1;
}

/**
 * Whether a member with faults describes the value better than the winner does. It must keep all
 * that the winner keeps. And on the way to a fault, an object must have its required keys and its
 * literals, and a key that the member declares and that no member that fits keeps.
 */
export function isFuller(
  faulty: Notes,
  winner: Notes,
  rescued: ReadonlySet<Note>,
  subject: Subject,
): boolean {
  const [mine, theirs] = [accountOf(faulty, winner, subject), accountOf(winner, faulty, subject)];
  if (keptBy(theirs, mine.drops, subject).length > 0) return false;

  const lost = new Map<unknown, Drop[]>();
  for (const drop of keptBy(mine, theirs.drops, subject)) {
    const object = objectOf(drop.holder, subject);
    if (!rescued.has(drop) && !lost.get(object)?.push(drop)) lost.set(object, [drop]);
  }
  const unrecognised = new Set<unknown>();
  const faults = mine.notes.filter(({ holder }) => depthOf(holder) > subject.depth);
  for (const note of faults) {
    const object = objectOf(note.holder, subject);
    const drops = lost.get(object) ?? [];
    if (note.kind === "literal" && reaches(theirs, note.holder, subject)) return false;
    if (note.kind === "open")
      lost.set(
        object,
        drops.filter(({ key }) => note.declared.includes(String(key))),
      );
    // Where both members declare a field of literals, it is what tells them apart.
    const isOtherChoice =
      note.kind === "choice" && !drops.some((drop) => Object.is(droppedValue(drop), note.value));
    if (note.kind === "missing" || isOtherChoice) unrecognised.add(object);
  }
  return faults.some(({ kind, holder }) => {
    const decides = (object: unknown): boolean =>
      unrecognised.has(object) || !!lost.get(object)?.length;
    const first = kind === "open" ? undefined : wayTo(holder, subject).find(decides);
    return first !== undefined && !unrecognised.has(first);
  });
}
