// Compares two codecs that should be the same in all that can be seen from outside.
import { DEFAULTS } from "../model/options.js";
import type { Type } from "../model/source.js";
import { textOfWire } from "../model/wire.js";
import { damage, lieAbout, tokensOf } from "../support/damage.js";
import { mustAgree, outcomeOf, show } from "../support/outcome.js";
import { Random } from "../support/random.js";
import type { Count } from "./batches.js";

const SAMPLES = 20;
const DAMAGED_PER_SAMPLE = 10;

/** A codec, with the exports of its case. */
interface Side {
  codec;
  exports;
}

/** Each input and what came of it. Messages name types, which may differ, so they are left out. */
function behaviourOf({ codec, exports }: Side, sample: Type["sample"], seed: number) {
  const random = new Random(seed);
  const lines: { input: string; result: string }[] = [];
  const record = (input: string, call: () => unknown) => {
    const { ok, value } = outcomeOf(call);
    lines.push({ input, result: ok ? show(value, true) : "refused" });
    return value;
  };
  for (let done = 0; done < SAMPLES; done++) {
    const scene = { random, options: DEFAULTS, depth: 5, exports, notes: {} };
    const { value } = sample(scene);
    const lie = lieAbout(random, value);
    const written = record(show(value), () => codec.marshal(value)) ?? "null";
    lines.push({ input: "a lying value", result: String(outcomeOf(() => codec.marshal(lie)).ok) });
    const foreign = textOfWire(sample({ ...scene, foreign: true }).wire) ?? "null";
    const damaged = Array.from({ length: DAMAGED_PER_SAMPLE }, () =>
      damage(random, tokensOf(written), tokensOf(foreign)),
    );
    for (const text of [written, foreign, ...damaged]) record(text, () => codec.unmarshal(text));
  }
  return lines;
}

/** The first difference, if there is one. `essence` takes from a result what may differ. */
export function differenceOf(
  sides: [expected: Side, actual: Side],
  sample: Type["sample"],
  seed: number,
  count: Count,
  essence = (result: string) => result,
): string[] {
  const [expected, actual] = sides.map((side) => behaviourOf(side, sample, seed));
  count("inputs", expected.length);
  try {
    for (const [index, { input, result }] of expected.entries())
      mustAgree("the codecs differ", essence(actual[index].result), essence(result), () => input);
    return [];
  } catch (error) {
    return [String(error)];
  }
}
