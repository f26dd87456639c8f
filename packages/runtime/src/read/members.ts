// Reads a member of a union that no tag tells apart. It guesses by the keys, and reads that member
// while it watches for any key that would let another one compete. All else is left to the step.
import type { Step } from "../core/place.js";
import { giveUp } from "../fast/probe.js";
import { scanByStep } from "./handover.js";
import { nextKey } from "./keys.js";
import { nextObject } from "./objects.js";
import { rewind } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { wordTable } from "./words.js";
import type { WordTable } from "./words.js";

interface Member {
  readonly read: Reader;
  /** Its keys, apart from those that all members have. */
  readonly keys?: readonly string[];
  /** Undeclared keys, without which no other member can win. */
  readonly unless?: readonly string[];
}

interface MemberTable {
  readonly members: readonly Member[];
  readonly keys: WordTable;
  /** For each key, a bit for each member that has it. */
  readonly owners: readonly number[];
}

/** Of several that the keys allow, the first is tried. */
export function memberTable(members: readonly Member[]): MemberTable {
  const owners = new Map<string, number>();
  members.forEach(({ keys = [] }, index) => {
    for (const key of keys) owners.set(key, (owners.get(key) ?? 0) | (1 << index));
  });
  return { members, keys: wordTable(...owners.keys()), owners: [...owners.values()] };
}

/** Passes keys until one member is left. */
function guessMember(scan: Scan, table: MemberTable): Member {
  const { pos, depth } = scan;
  let left = -1;
  for (let key; (key = nextKey(scan, table.keys, key));) {
    if (key.index >= 0) left &= table.owners[key.index] ?? -1;
    if ((left & (left - 1)) === 0) break;
    skipValue(scan);
  }
  // Where such unions nest, each level passes the same text.
  if ((scan.reach -= scan.pos - pos) < scan.text.length * -4) giveUp();
  rewind(scan, pos, depth);
  return table.members[31 - Math.clz32(left & -left)] ?? giveUp();
}

/** About as many characters as are read in the time that a `throw` takes. */
const COST_OF_MISS = 200;

export function scanMember(scan: Scan, table: MemberTable, fromJson: Step): unknown {
  const { pos, depth } = scan;
  try {
    const [first] = table.members;
    const { read, unless } = first && table.members.length === 1 ? first : guessMember(scan, table);
    nextObject.unless = unless;
    return read(scan);
  } catch {
    nextObject.unless = undefined;
    // Each enclosing union would otherwise hand the same text to its step again.
    if (scan.wasted > scan.text.length * 2) giveUp();
    // A tag that was guessed may be at fault.
    scan.reach = Math.min(scan.reach, 0);
    scan.wasted += COST_OF_MISS;
    rewind(scan, pos, depth);
    return scanByStep(scan, fromJson);
  }
}
