// What `derive=` adds must agree with the codec, on random types.
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";
import { DEFAULTS } from "./model/options.js";
import { codecName } from "./model/source.js";
import { makeCase } from "./model/types.js";
import { lieAbout } from "./support/damage.js";
import { outcomeOf, show } from "./support/outcome.js";
import { Random } from "./support/random.js";
import { MISPLACED, UNLUCKY } from "./support/reasons.js";
import { CASES, SEED } from "./support/settings.js";

const BATCH_SIZE = 100;
const SAMPLES = 20;

/** Some types go without, so that the others need their own copies. Converters have no `@example`. */
function withDerive(source) {
  const random = new Random(source.seed);
  const files = source.files();
  const list = `wire,schema,guard${files.join().includes("with=") ? "" : ",sample"}`;
  const tag = () => (random.chance(0.8) ? `@codec derive=${list}` : "@codec");
  return files.map((text) => text.replace(/@codec\b/g, tag));
}

function build(sources) {
  const compilerOptions = { ...STRICTEST, erasableSyntaxOnly: false };
  const project = createProject({ "tsconfig.json": { compilerOptions, include: ["src"] } });
  project.link("temporal-polyfill");
  for (const source of sources)
    for (const [index, text] of withDerive(source).entries())
      project.write(`src/${source.seed}/types${index}.ts`, text);

  const run = () => project.run(["--optimize", "size"], { env: { POLYCODEGEN_DEBUG: "1" } });
  const refusals: string[] = [];
  let result = run();
  // Samples are checked only once the rest has no errors.
  for (let round = 0; round < 3 && result.status !== 0; round++) {
    for (const [line, seed] of result.output.matchAll(/^src\/(\d+)\/\S+:\d+:\d+\W+error\b.*/gm)) {
      refusals.push(line);
      if (project.exists(`src/${seed}`)) project.remove(`src/${seed}`);
    }
    result = run();
  }
  expect(result.status, result.output).toBe(0);

  const ambiguous = new Set(result.output.match(/(?<=^src\/)\d+(?=\S+ warning)/gm));
  const accepted = sources.filter(({ seed }) => project.exists(`src/${seed}`));
  const loaders = accepted.map(({ seed }) => {
    const modules = project.list(`src/${seed}`).map((file) => `require("./${file}")`);
    return `export const case${seed} = Object.assign({}, ${modules});`;
  });
  project.write("all.js", loaders.join("\n"));
  const loaded = project.load("all.js");
  const subjects = accepted.flatMap((source) =>
    source.roots.flatMap(({ type }) => {
      const exports = loaded[`case${source.seed}`];
      const name = codecName(type).slice(0, -"Codec".length);
      if (!exports[`is${name}`] || typeof exports[`${name}Codec`] !== "object") return [];
      const random = new Random(source.seed);
      const modelled = () => {
        const notes = { lossy: false, unspelt: false, unsure: source.isWild };
        return {
          ...type.sample({ random, options: DEFAULTS, depth: 4, exports, notes }),
          ...notes,
        };
      };
      const [codec, is, sample] = [`${name}Codec`, `is${name}`, `sample${name}`].map(
        (key) => exports[key],
      );
      const file = project
        .list(`src/${source.seed}`)
        .find((each) => project.read(each).includes(`export const ${name}Codec`));
      return {
        isAmbiguous: ambiguous.has(String(source.seed)),
        title: `case ${source.seed}, ${name}`,
        name,
        file,
        random,
        modelled,
        codec,
        is,
        sample,
      };
    }),
  );
  return { project, refusals, subjects };
}

for (let first = SEED; first < SEED + CASES; first += BATCH_SIZE) {
  const length = Math.min(BATCH_SIZE, SEED + CASES - first);

  describe(`derive= on random types ${first} to ${first + length - 1}`, () => {
    let batch;

    beforeAll(() => {
      batch = build(Array.from({ length }, (_, index) => makeCase(first + index)));
      return () => (batch = undefined);
    });

    /** `find` returns what is wrong, if anything is. Each subject's first finding is reported. */
    function expectNoFindings(find) {
      const findings = batch.subjects.flatMap((subject) => {
        for (let round = 0; round < SAMPLES; round++) {
          const finding = find(subject, round);
          if (finding) return `${subject.title}: ${finding.slice(0, 600)}`;
        }
        return [];
      });
      if (findings.length > 0) expect.fail(findings.join("\n"));
    }

    test("refuses a type only for a known reason", () => {
      const reasons = [...MISPLACED, ...UNLUCKY, /has no finite value/];
      expect(batch.refusals.filter((line) => !reasons.some((each) => each.test(line)))).toEqual([]);
      expect(batch.subjects.length).toBeGreaterThanOrEqual(length / 2);
    });

    test("gives code that compiles, and wire types that the JSON fits", () => {
      const uses = batch.subjects.flatMap(({ name, file, codec, modelled }) =>
        Array.from({ length: 3 }, () => outcomeOf(() => codec.marshal(modelled().value)))
          .filter(({ ok }) => ok)
          .map(
            ({ value }) =>
              `use<import("${file.replace(/^src(.*)ts$/, ".$1js")}").${name}Json>(${value});`,
          ),
      );
      const lines = ["export {}; declare function use<Json>(json: Json): void;", ...uses];
      batch.project.write("src/uses.ts", lines.join("\n"));
      const errors = batch.project
        .typeErrors()
        .join("\n")
        .split(/\n(?=\S)/)
        // The sources import more than they use, and to the compiler every literal inherits from `Object`.
        .filter((error) => error && !/^src\/\d+\/types\d\.ts\S+ error TS61\d\d/.test(error))
        .filter(
          (error) => !/propert\w+ '"?(constructor|toString|valueOf|hasOwnProperty)/.test(error),
        )
        .map((error) => `${error}\n${lines[/^src\/uses\.ts\((\d+)/.exec(error)?.[1] - 1] ?? ""}`);
      if (errors.length > 0) expect.fail(errors.join("\n"));
    });

    test("gives a guard that takes the model's values, and what the codec reads", () => {
      expectNoFindings(({ codec, is, modelled }) => {
        const { value, unsure } = modelled();
        const read = outcomeOf(() => codec.unmarshal(codec.marshal(value)));
        if (read.ok && !is(read.value)) return `refused what was read: ${read.text}`;
        return read.ok && !unsure && !is(value) && `refused ${show(value)}`;
      });
    });

    test("gives a guard that takes no lie which the codec would catch", () => {
      expectNoFindings(({ codec, is, modelled, random }) => {
        const sample = modelled();
        const value = lieAbout(random, sample.value);
        if (sample.unsure || !is(value)) return false;
        const read = outcomeOf(() => codec.unmarshal(codec.marshal(value)));
        // These are values of the type that JSON has no room for.
        const isWireLimit = /belongs to|unknown tag|a JSON value|to flatten|^limit/.test(read.text);
        return !read.ok && !isWireLimit && `took ${show(value)}: ${read.text}`;
      });
    });

    test("gives samples that pass the guard and come back from their JSON", () => {
      expectNoFindings(({ codec, is, sample, modelled, isAmbiguous }, seed) => {
        if (!sample) return false;
        const value = sample(seed);
        if (!is(value)) return `the guard refused ${show(value)}`;
        const isFaithful =
          !isAmbiguous &&
          Array.from({ length: 5 }, modelled).every((each) => !each.unsure && !each.lossy);
        const read = outcomeOf(() => codec.unmarshal(codec.marshal(value)));
        const actual = read.ok ? show(read.value, true) : read.text;
        return (
          isFaithful &&
          actual !== show(value, true) &&
          `${show(value, true)} came back as ${actual}`
        );
      });
    });
  });
}
