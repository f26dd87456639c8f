// A codec depends on its own type alone: not on other types, on their order, or on their files.
import { randomOptions } from "../model/options.js";
import { makeCase } from "../model/types.js";
import { generateAll, property } from "./batches.js";
import { differenceOf } from "./behaviour.js";

const FILES = 4;

function arrange(seed: number) {
  const source = makeCase(seed);
  const { random, declarations } = source;
  const original = source.files();

  // Other codecs reach the same helpers, under other options.
  for (const { text } of random.shuffled(source.reusable).slice(0, 3)) {
    const name = `Unrelated${declarations.length}`;
    const comment = source.comment(randomOptions(random, 1), { codec: true });
    const type = random.pick([`{ a: ${text} }`, `Readonly<{ a: ${text}[] }>`]);
    source.add(name, `${comment}export type ${name} = ${type};`);
  }
  // A class must be loaded after its base.
  const staysPut = ({ code }) => /\bclass [^\s:?]+ (?:extends|\{)/.test(code);
  const moved = random
    .shuffled(declarations.filter((each) => !staysPut(each)))
    .map((each) => ({ ...each, file: random.below(FILES) }));
  const cut = random.below(moved.length + 1);
  const arranged = [...moved.slice(0, cut), ...declarations.filter(staysPut), ...moved.slice(cut)];
  return { seed, roots: source.roots, original, arranged: source.files(arranged) };
}

property("codecs do not depend on their surroundings", (seeds, count) => {
  const cases = seeds.map(arrange);
  const first = generateAll(
    Object.fromEntries(cases.map(({ seed, original }) => [`case${seed}`, original])),
  );
  // These names sort the other way round, so each case comes after different ones.
  const nameOf = (seed: number) => `case${1e10 - seed}`;
  const second = generateAll(
    Object.fromEntries(cases.map(({ seed, arranged }) => [nameOf(seed), arranged])),
  );
  return cases.flatMap(({ seed, roots }) => {
    if (first.isRefused(`case${seed}`)) {
      count("refused");
      return second.isRefused(nameOf(seed)) ? [] : `seed ${seed}: refused in one arrangement only`;
    }
    const errors = second.diagnosticsOf(nameOf(seed)).filter((text) => text.startsWith("error"));
    // An added type's options may not suit a helper.
    if (errors.length > 0) return (count("refused with the added types"), []);
    count("compared");
    const loaded = [first.load(`case${seed}`), second.load(nameOf(seed))];
    return roots.flatMap(({ type, codec }) => {
      count("codecs");
      const [expected, actual] = loaded.map((exports) => ({ codec: codec(exports), exports }));
      return differenceOf([expected, actual], type.sample, seed, count).map(
        (difference) => `seed ${seed}, ${type.text}: ${difference}`,
      );
    });
  });
});
