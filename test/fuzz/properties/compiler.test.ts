// The compiler judges: what it takes for a value of a type comes back equal, and it takes whatever is read.
import { compileFunction } from "node:vm";
import type { Project } from "../../support/project.js";
import { damage, tokensOf } from "../support/damage.js";
import { outcomeOf } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { generateAll, property } from "./batches.js";
import { guessedType, literalOf, PRELUDE } from "./literals.js";

const GUESSES = 20;
const DAMAGED_PER_GUESS = 5;

/** Those of each case's expressions that the compiler takes for a `T`. */
function fitting(project: Project, expressions: Map<string, string[]>) {
  for (const [name, list] of expressions) {
    const lines = list.map((text, index) => `export const value${index}: T = ${text};`);
    const imports = `import { Money, Point, type T } from "./types0.js"; export { Money, Point };`;
    project.write(`src/${name}/values.ts`, [imports, ...lines].join("\n"));
  }
  const errors = project.typeErrors().filter((line) => /^\S/.test(line));
  const refused = new Set(
    errors.flatMap((line) => /^src\/(\w+\/values\.ts\(\d+),/.exec(line)?.[1] ?? []),
  );
  return {
    fits: (name: string, index: number) => !refused.has(`${name}/values.ts(${index + 2}`),
    others: errors.filter((line) => !line.includes("/values.ts(")),
  };
}

property("the compiler agrees with the codec", (seeds, count) => {
  const all = seeds.map((seed) => {
    const random = new Random(seed);
    const { text, guess } = guessedType(random, 2);
    return {
      seed,
      name: `case${seed}`,
      random,
      text,
      guesses: [...new Set(random.some(GUESSES, GUESSES, guess))],
    };
  });
  const { project, diagnosticsOf, load } = generateAll(
    Object.fromEntries(
      all.map(({ name, text }) => [name, [`${PRELUDE}/** @codec */\nexport type T = ${text};`]]),
    ),
  );
  const cases = all
    .filter(({ name }) => diagnosticsOf(name).length === 0)
    .map((each) => {
      const { random, name, guesses } = each;
      const { TCodec: codec, Money, Point } = load(name);
      const values = guesses.map((text) =>
        compileFunction(`return ${text}`, ["Money", "Point"])(Money, Point),
      );
      const written = values.map((value) => outcomeOf(() => codec.marshal(value)));
      const texts = written.map(({ value: text }, index) => text ?? JSON.stringify(values[index]));
      const damaged = texts.flatMap((text) =>
        random.some(DAMAGED_PER_GUESS, DAMAGED_PER_GUESS, () =>
          damage(random, tokensOf(text), tokensOf(random.pick(texts))),
        ),
      );
      const read = new Map<string, string>();
      for (const text of [...texts, ...damaged]) {
        const { ok, value } = outcomeOf(() => codec.unmarshal(text));
        if (ok) read.set(literalOf(value), text);
      }
      return { ...each, codec, values, written, read };
    });
  count("compared", cases.length);

  const { fits, others } = fitting(
    project,
    new Map(cases.map(({ name, guesses, read }) => [name, [...guesses, ...read.keys()]])),
  );
  const findings = cases.flatMap(({ seed, name, text, codec, guesses, values, written, read }) => {
    const changed = guesses.flatMap((guess, index) => {
      if (!fits(name, index)) return [];
      count("literals that compile");
      const back = written[index].ok
        ? outcomeOf(() => codec.unmarshal(written[index].value))
        : written[index];
      const result = back.ok ? literalOf(back.value) : back.text;
      return result === literalOf(values[index]) ? [] : `${guess} comes back as ${result}`;
    });
    count("values read", read.size);
    const unfit = [...read].flatMap(([literal, json], index) =>
      fits(name, guesses.length + index)
        ? []
        : `${json} is read as ${literal}, which does not compile`,
    );
    return [...changed, ...unfit]
      .slice(0, 1)
      .map((finding) => `seed ${seed}, ${text}\n  ${finding}`);
  });
  return [...others, ...findings];
});
