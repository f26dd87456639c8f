import { createHash } from "node:crypto";
import fc from "fast-check";
import * as leaves from "./leaves.js";

/** All that a value is built from. With `edge`, every leaf is its kind's edge value of that index. */
export interface Sample {
  seed: number;
  edge?: number;
  /** Fixes the first choice, so that each member of a union meets each edge value. */
  member?: number;
}

const hex = (bytes: Uint8Array) => `x${Buffer.from(bytes).toString("hex")}`;

/**
 * Draws leaves and choices, and notes each in a form that is not JSON. The other program builds
 * the same value from those notes, so neither side learns what to expect from a codec.
 */
export class Tape {
  readonly tokens: (string | number | bigint)[] = [];
  readonly #sample: Sample;

  constructor(sample: Sample) {
    this.#sample = sample;
  }

  #random<T>(arbitrary: fc.Arbitrary<T>): T {
    // Hashed, because seeds that are close together start with similar draws.
    const place = `${this.#sample.seed} ${this.tokens.length}`;
    const seed = createHash("sha256").update(place).digest().readInt32BE();
    return fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0]!;
  }

  #leaf<T>({ edges, random }: leaves.Leaf<T>): T {
    const { edge } = this.#sample;
    return edge === undefined ? this.#random(random) : edges[edge % edges.length]!;
  }

  #note<T extends number | bigint>(value: T): T {
    this.tokens.push(value);
    return value;
  }

  #choice(count: number): number {
    const fixed = this.tokens.length === 0 ? this.#sample.member : undefined;
    return this.#note(fixed === undefined ? this.#random(fc.nat(count - 1)) : fixed % count);
  }

  oneOf<T>(...members: (() => T)[]): T {
    return members[this.#choice(members.length)]!();
  }

  flag(): boolean {
    return this.#choice(2) === 1;
  }

  int32(): number {
    return this.#note(this.#leaf(leaves.int32));
  }

  int64(): bigint {
    return this.#note(this.#leaf(leaves.int64));
  }

  uint64(): bigint {
    return this.#note(this.#leaf(leaves.uint64));
  }

  float(): number {
    const value = this.#leaf(leaves.float);
    this.tokens.push(...new BigUint64Array(Float64Array.of(value).buffer));
    return value;
  }

  text(): string {
    const value = this.#leaf(leaves.text);
    this.tokens.push(hex(Buffer.from(value)));
    return value;
  }

  bytes(): Uint8Array {
    const value = this.#leaf(leaves.bytes);
    this.tokens.push(hex(value));
    return value;
  }

  time(): Date {
    const parts = this.#leaf(leaves.time);
    this.tokens.push(...parts);
    return new Date(parts[0]);
  }

  day(): Date {
    return new Date(this.#note(this.#leaf(leaves.day)) * leaves.DAY_MS);
  }

  list<const T>(item: () => T): T[] {
    return Array.from({ length: Math.max(0, this.#note(this.#leaf(leaves.length))) }, item);
  }

  record<T>(item: () => T): Record<string, T> {
    return Object.fromEntries(this.list(() => [this.text(), item()]));
  }
}
