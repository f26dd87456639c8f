// Where members of untagged unions share keys, the scanner picks the one that the steps do.
import { compileFunction } from "node:vm";
import { damage, tokensOf } from "../support/damage.js";
import { outcomeOf } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { generateAll, property } from "./batches.js";
import { guessedType, PRELUDE } from "./literals.js";

const GUESSES = 30;
const DAMAGED_PER_GUESS = 5;

property("the scanner agrees with the steps on members that look alike", (seeds, count) => {
  const cases = seeds.map((seed) => {
    const random = new Random(seed);
    return { seed, random, members: random.some(2, 4, () => guessedType(random, 1)) };
  });
  const typeOf = ({ members }) => members.map(({ text }) => text).join(" | ");
  const { isRefused, load } = generateAll(
    Object.fromEntries(
      cases.map((each) => [
        `case${each.seed}`,
        [`${PRELUDE}/** @codec */\nexport type T = ${typeOf(each)};`],
      ]),
    ),
  );
  return cases.flatMap((each) => {
    const { seed, random, members } = each;
    if (isRefused(`case${seed}`)) return [];
    count("compared");
    const { TCodec: codec, Money, Point } = load(`case${seed}`);
    const texts = random.some(GUESSES, GUESSES, () => {
      const guess = random.pick(members).guess();
      const value = compileFunction(`return ${guess}`, ["Money", "Point"])(Money, Point);
      return outcomeOf(() => codec.marshal(value)).value ?? JSON.stringify(value);
    });
    const damaged = random.some(GUESSES * DAMAGED_PER_GUESS, GUESSES * DAMAGED_PER_GUESS, () =>
      damage(random, tokensOf(random.pick(texts)), tokensOf(random.pick(texts))),
    );
    const findings = [...texts, ...damaged].flatMap((text) => {
      let json: unknown;
      try {
        json = JSON.parse(text);
      } catch {
        return [];
      }
      count("inputs");
      const expected = outcomeOf(() => codec.decode(json)).text;
      // After faults the scanner rests for 32 calls, so one of these reaches it.
      for (let calls = 0; calls < 33; calls++) {
        const actual = outcomeOf(() => codec.unmarshal(text)).text;
        if (actual !== expected) return `${text} gives ${actual}, not ${expected}`;
      }
      return [];
    });
    return findings.slice(0, 1).map((finding) => `seed ${seed}, ${typeOf(each)}\n  ${finding}`);
  });
});
