/** Values that vary several places at once. A union can take each change alone, and still no member all of them. */
import type { Shape } from "../../wire/shapes.js";
import { isJsonArray, isJsonObject, kindOf, textOf } from "../../wire/reading/json.js";
import type { Json } from "../../wire/reading/json.js";
import { read } from "../../wire/reading/read.js";
import type { Prober } from "./probes.js";

const MOST_SORTS = 8;
const MOST_MIXES = 128;

/** One value of each sort that a shape writes: each kind of JSON, literal and member. */
export function sortsOf(prober: Prober, shape: Shape): Json[] {
  const found = new Map<string, Json>();
  for (const probe of prober.written(shape)) {
    const { leaf, owner, marks } = read(shape, probe);
    const isListed = leaf?.choice !== undefined || typeof probe === "boolean";
    const isFilled = (isJsonArray(probe) || isJsonObject(probe)) && Object.keys(probe).length > 0;
    const sort = isListed ? textOf(probe) : [kindOf(probe), owner?.id, marks, isFilled].join();
    if (!found.has(sort)) found.set(sort, probe);
    if (found.size === MOST_SORTS) break;
  }
  return [...found.values()];
}

/** Each way to take one item from every list, or if those are too many, a fixed scattering of them. */
export function* mixesOf<Item>(lists: readonly (readonly Item[])[]): Generator<Item[]> {
  const count = lists.reduce((product, { length }) => product * length, 1);
  let state = 1;
  for (let mix = 0; mix < Math.min(count, MOST_MIXES); mix++) {
    let rest = mix;
    yield lists.map((list) => {
      // Lehmer's generator.
      state = (state * 48271) % 0x7fffffff;
      const index = (count > MOST_MIXES ? state : rest) % list.length;
      rest = Math.floor(rest / list.length);
      return list[index] as Item;
    });
  }
}

/** Each two different sorts, for the items of one collection. */
export function pairsOf(prober: Prober, shape: Shape): [Json, Json][] {
  const sorts = sortsOf(prober, shape);
  return sorts.flatMap((a, index) => sorts.slice(index + 1).map((b): [Json, Json] => [a, b]));
}
