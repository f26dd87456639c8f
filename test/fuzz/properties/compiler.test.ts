// The compiler judges: what it takes for a value of a type comes back equal, and it takes whatever is read.
import { compileFunction } from "node:vm";
import type { Project } from "../../support/project.js";
import { damage, tokensOf } from "../support/damage.js";
import { outcomeOf } from "../support/outcome.js";
import { Random } from "../support/random.js";
import { generateAll, property } from "./batches.js";
import { guessedType, literalOf, PRELUDE } from "./literals.js";
import { DECLARES, declaresKey, pathsIn, valueAt, withoutPaths } from "./stray-keys.js";

const GUESSES = 20;
const DAMAGED_PER_GUESS = 5;

/** Which of each case's statements the compiler takes. */
function fitting(project: Project, statements: Map<string, string[]>) {
  for (const [name, list] of statements) {
    const imports = `import { Money, Point, type T } from "./types0.js"; export { Money, Point };`;
    project.write(`src/${name}/values.ts`, [imports + DECLARES, ...list].join("\n"));
  }
  const errors = project.typeErrors().filter((line) => /^\S/.test(line));
  const refused = new Set(
    errors.flatMap((line) => /^src\/(\w+\/values\.ts\(\d+),/.exec(line)?.[1] ?? []),
  );
  return {
    compiles: (name: string, statement: string) =>
      !refused.has(`${name}/values.ts(${statements.get(name).indexOf(statement) + 2}`),
    others: errors.filter((line) => !line.includes("/values.ts(")),
  };
}

const isOfType = (literal: string) => `((value: T) => value)(${literal});`;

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
      const read = new Map<string, { json: string; value: unknown }>();
      for (const text of [...texts, ...damaged]) {
        const { ok, value } = outcomeOf(() => codec.unmarshal(text));
        if (ok) read.set(literalOf(value), { json: text, value });
      }
      const changed = guesses.flatMap((guess, index) => {
        const value = values[index];
        const back = written[index].ok
          ? outcomeOf(() => codec.unmarshal(written[index].value))
          : written[index];
        const result = back.ok ? literalOf(back.value) : back.text;
        return result === literalOf(value) ? [] : { guess, value, back, result };
      });
      return { ...each, changed, read };
    });
  count("compared", cases.length);

  const { compiles, others } = fitting(
    project,
    new Map(
      cases.map(({ name, guesses, changed, read }) => [
        name,
        [
          ...[...guesses, ...read.keys()].map(isOfType),
          ...changed.flatMap(({ value }) => pathsIn(value).map((path) => declaresKey(value, path))),
        ],
      ]),
    ),
  );
  // The check for excess keys in a literal looks at one member or part, where several may declare them.
  const proofOf = (value) => [[], ...pathsIn(value)].map((path) => declaresKey(value, path));
  const doubts = new Map(
    cases.map(({ name, read }) => [
      name,
      [...read].flatMap(([literal, { value }]) =>
        compiles(name, isOfType(literal)) ? [] : proofOf(value),
      ),
    ]),
  );
  const second = [...doubts.values()].flat().length > 0 ? fitting(project, doubts) : undefined;

  const findings = cases.flatMap(({ seed, name, text, guesses, changed, read }) => {
    const fits = (literal: string) => compiles(name, isOfType(literal));
    count("literals that compile", guesses.filter(fits).length);
    const lost = changed.flatMap(({ guess, value, back, result }) => {
      if (!fits(guess)) return [];
      // Only a stray key may go, or get the value refused for the faults of the member that declares it.
      const strays = pathsIn(value).filter((path) => !compiles(name, declaresKey(value, path)));
      const gone = strays.filter((path) => back.ok && valueAt(back.value, path) === undefined);
      const isRight = back.ok ? result === literalOf(withoutPaths(value, gone)) : strays.length > 0;
      if (!isRight) return `${guess} comes back as ${result}`;
      return (count("literals with a stray key"), []);
    });
    count("values read", read.size);
    const unfit = [...read].flatMap(([literal, { json, value }]) =>
      fits(literal) || proofOf(value).every((each) => second.compiles(name, each))
        ? []
        : `${json} is read as ${literal}, which does not compile`,
    );
    return [...lost, ...unfit].slice(0, 1).map((finding) => `seed ${seed}, ${text}\n  ${finding}`);
  });
  return [...others, ...findings];
});
