import { MOST_EDGES } from "./leaves.js";
import { Tape, type Sample } from "./tape.js";

export type Build = (tape: Tape) => unknown;

export interface Drawn {
  sample: Sample;
  tape: string;
  value: unknown;
}

/** No union here has more members. */
const MOST_MEMBERS = 7;

const range = (length: number) => [...Array(length).keys()];

export function draw(build: Build, sample: Sample): Drawn {
  const tape = new Tape(sample);
  const value = build(tape);
  return { sample, tape: tape.tokens.join(" "), value };
}

/** Draws from each sample in turn, and stops at `count` different values. */
function distinct(build: Build, samples: Sample[], count = Infinity): Drawn[] {
  const byTape = new Map<string, Drawn>();
  for (const sample of samples) {
    if (byTape.size === count) break;
    const drawn = draw(build, sample);
    if (!byTape.has(drawn.tape)) byTape.set(drawn.tape, drawn);
  }
  return [...byTape.values()];
}

const eachMemberAt = (edge: number): Sample[] =>
  range(MOST_MEMBERS).map((member) => ({ seed: edge * MOST_MEMBERS + member, edge, member }));

export const edgeValues = (build: Build) =>
  distinct(build, range(MOST_EDGES).flatMap(eachMemberAt));

export const randomValues = (build: Build, count: number) =>
  distinct(
    build,
    range(count * 10).map((seed) => ({ seed })),
    count,
  );

/** Each member with empty values, and with the largest integers, non-ASCII text and a time zone. */
export const recordedValues = (build: Build) => [
  ...distinct(build, [0, 1].flatMap(eachMemberAt)),
  ...distinct(build, eachMemberAt(2), 2),
];
