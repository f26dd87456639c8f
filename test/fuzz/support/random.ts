import fc from "fast-check";

const POOL_SIZE = 2000;
const pools = new Map<fc.Arbitrary<unknown>, unknown[]>();

/** Seeded choices, cheap enough for millions of inputs. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x2c1b3c6d);
  }

  /** An integer from 0 to `limit - 1`. */
  below(limit: number) {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number) {
    return this.below(1e6) < probability * 1e6;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Calls one of the functions, each as often as its weight says. */
  weighted<T>(...choices: [weight: number, make: () => T][]): T {
    let rest = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    return choices.find(([weight]) => (rest -= weight) < 0)[1]();
  }

  some<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** One of fast-check's values. They are drawn once, since drawing costs more than the checks. */
  from<T>(arbitrary: fc.Arbitrary<T>): T {
    if (!pools.has(arbitrary))
      pools.set(arbitrary, fc.sample(arbitrary, { seed: 1, numRuns: POOL_SIZE }));
    return this.pick(pools.get(arbitrary)) as T;
  }
}
