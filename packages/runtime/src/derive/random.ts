// The choices of `derive=sample`. Only integer arithmetic makes them, so every engine makes the same.

/** What the whole of one sample shares. */
interface Stream {
  state: number;
  /** What is left to spend on parts that the type does not require. */
  room: number;
  /** How often, in 16, such a part is there. */
  readonly density: number;
  /** The samplers for the type's parameters. */
  readonly samplers: readonly ((seed: number) => unknown)[];
}

export interface Random {
  readonly stream: Stream;
  /** How many more times a type may contain itself. */
  readonly depth: number;
}

export type Draw<T = unknown> = (random: Random) => T;

const ROOM = 2000;
const COST_OF_RECURSION = 20;

export function createRandom(seed: number, samplers: Stream["samplers"] = []): Random {
  // By its text, so that fractions and large numbers are seeds of their own.
  let state = 0;
  for (const char of String(seed)) state = scramble(state + char.charCodeAt(0));
  // Sparse and shallow samples reach the last field of a wide type, and full and deep ones the end of a chain.
  const density = [3, 8, 8, 12, 15][scramble(state + 1) % 5] ?? 8;
  const depth = [1, 2, 2, 3, 4, 6, 10, 100][scramble(state + 2) % 8] ?? 1;
  return { stream: { state, room: ROOM, density, samplers }, depth };
}

export function drawSample<T>(seed: number, draw: Draw, samplers?: Stream["samplers"]): T {
  return draw(createRandom(seed, samplers)) as T;
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** An integer from 0 up to, but without, `count`, which may be any safe integer. */
export function drawBelow({ stream }: Random, count: number): number {
  const next = (): number => scramble((stream.state = (stream.state + 0x9e3779b9) | 0));
  return (count > 0xffffff ? (next() >>> 11) * 0x100000000 + next() : next()) % count;
}

export function drawFrom<T>(random: Random, values: readonly T[]): T {
  const value: unknown = values[drawBelow(random, values.length)];
  return value as T;
}

function hasRoom({ stream, depth }: Random): boolean {
  return stream.room > 0 && depth >= 0;
}

/** Whether to add a part that the type does not require. */
export function drawsMore(random: Random): boolean {
  if (!hasRoom(random) || drawBelow(random, 16) >= random.stream.density) return false;
  random.stream.room--;
  return true;
}

export function drawLength(random: Random, least = 0, most: number = Infinity): number {
  if (least >= most || !drawsMore(random)) return least;
  const length = least + 1 + drawBelow(random, Math.min(most - least, 3));
  random.stream.room -= length - least;
  return length;
}

/** For a part that may contain the type that it is a part of. */
export function nestedRandom({ stream, depth }: Random): Random {
  stream.room -= COST_OF_RECURSION;
  return { stream, depth: depth - 1 };
}

/** A member of a union. Those that are `recursive` are left out once the sample is large enough. */
export function drawMember(
  random: Random,
  members: readonly Draw[],
  recursive: readonly Draw[] = [],
): unknown {
  const index = drawBelow(random, members.length + (hasRoom(random) ? recursive.length : 0));
  return index < members.length
    ? members[index]?.(random)
    : recursive[index - members.length]?.(nestedRandom(random));
}

/** A value for the type parameter at `index`. */
export function drawArgument(random: Random, index: number): unknown {
  const sample = random.stream.samplers[index];
  if (!sample) throw new TypeError("a generic sampler needs one sampler per type parameter");
  return sample(drawBelow(random, 0x100000000));
}

const MOST_ATTEMPTS = 100;

/** Draws again while `isWanted` says no, and gives the last value if it never says yes. */
export function drawUntil(
  random: Random,
  draw: Draw,
  isWanted: (value: unknown) => boolean,
): unknown {
  let value = draw(random);
  for (let attempt = 1; attempt < MOST_ATTEMPTS && !isWanted(value); attempt++)
    value = draw(random);
  return value;
}

/** Draws again while a constructor or a converter throws. `hint` says what to do if it always does. */
export function drawAccepted(random: Random, draw: Draw, hint: string): unknown {
  for (let attempt = 1; ; attempt++) {
    try {
      return draw(random);
    } catch (error) {
      // One that has given up inside has said why.
      if (error instanceof Error && error.name === "SampleError") throw error;
      if (attempt === MOST_ATTEMPTS) throw sampleError(`${hint} (${String(error)})`);
    }
  }
}

export function sampleError(problem: string): Error {
  return Object.assign(new Error(problem), { name: "SampleError" });
}
