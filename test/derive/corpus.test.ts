// Every style and option, and every fixture, with all that `derive=` adds.
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { beforeAll, describe, expect, test } from "vitest";
import { NAMED_CASES } from "../schema/cases.js";
import { neighboursOf, validatorsOf } from "../schema/support.js";
import { createCorpus, samplesIn } from "../support/corpus.js";
import { STRICTEST } from "../support/project.js";

let project, every;

beforeAll(() => {
  project = createCorpus({
    "package.json": {
      type: "module",
      polycodegen: { defaults: "derive=wire,schema,guard,sample" },
    },
    "tsconfig.json": {
      compilerOptions: { ...STRICTEST, erasableSyntaxOnly: false },
      include: ["src"],
    },
  });
  project.generate("--optimize", "size", "--json-schema");
  every = project.load("src/every-option.codec.ts");
});

const CASES = NAMED_CASES.map((each) => ({
  ...each,
  near: () => neighboursOf(each.samples.map((text) => JSON.parse(text))),
}));

test("the output compiles, and what each codec writes fits its wire type", () => {
  // To the compiler, every literal has a `constructor`.
  const written = CASES.filter(({ type }) => !type.includes("constructor?")).flatMap(
    ({ name, samples }) => {
      const { marshal, unmarshal } = every[`${name}Codec`];
      return samples.map((text) => `use<every.${name}Json>(${marshal(unmarshal(text))});`);
    },
  );
  const fixtures = samplesIn(project).map(({ file, codec, module }) => {
    const specifier = module.replace(/^src(.*)ts$/, ".$1js");
    return `use<import("${specifier}").${codec.replace(/Codec$/, "Json")}>(${project.read(file)});`;
  });
  // Without this, a type that allowed anything would pass.
  const wrong = CASES.map(({ name }) => `// @ts-expect-error\nuse<every.${name}Json>(true);`);
  const head = `import type * as every from "./every-option.codec.js";
    declare function use<Json>(json: Json): void;`;
  project.write("src/uses.ts", [head, ...written, ...fixtures, ...wrong].join("\n"));

  expect(fixtures.length).toBeGreaterThan(4);
  expect(project.typeErrors()).toEqual([]);
});

describe("the Standard JSON Schema", () => {
  test.each([
    ["draft-2020-12", Ajv2020],
    ["draft-07", Ajv],
  ])("gives the verdicts of the schema file in %s", (target, Validator) => {
    const ajv = addFormats(new Validator({ logger: false, ownProperties: true }));
    const ofFile = validatorsOf(project.read("src/every-option.schema.json"));
    // The many unions differ in nothing that a draft cares about.
    for (const { name, title, near } of CASES.filter(({ title }) => !title.includes(" under "))) {
      const isValid = ajv.compile(every[`${name}Codec`]["~standard"].jsonSchema.input({ target }));
      const differing = near().filter((json) => isValid(json) !== ofFile(name)(json));
      expect(differing, title).toEqual([]);
    }
  });
});

test("the guard takes what the codec reads, and nothing that it cannot write and read", () => {
  const counts = { true: 0, false: 0 };
  for (const { name, title, near, type } of CASES) {
    const [codec, is] = [every[`${name}Codec`], every[`is${name}`]];
    const survives = (value) => {
      try {
        return codec.safeUnmarshal(codec.marshal(value)).ok;
      } catch (error) {
        // What only JSON cannot hold, such as a clash of keys, is still a value of the type.
        return /belongs to|unknown tag|to flatten/.test(error.message) ? undefined : false;
      }
    };
    const values = near()
      .map(codec.safeDecode)
      .filter(({ ok }) => ok)
      .map(({ value }) => value);
    expect(
      values.filter((value) => !is(value)),
      title,
    ).toEqual([]);
    // A kept key may clash with a field only once it is read back.
    if (/flatten.*=keep/.test(title)) continue;
    const plain = values.slice(0, 2).filter((value) => !/bigint/.test(type) && value);
    for (const value of neighboursOf(plain)) {
      const verdict = is(value);
      counts[verdict]++;
      if (verdict) expect(survives(value), `${title}: ${JSON.stringify(value)}`).not.toBe(false);
    }
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(1000);
});

test("samples pass the guard and the schema, and come back from their JSON", () => {
  const validatorOf = validatorsOf(project.read("src/every-option.schema.json"));
  for (const { name, title } of CASES)
    for (let seed = 0; seed < 40; seed++) {
      const sample = every[`sample${name}`](seed);
      const text = every[`marshal${name}`](sample);
      expect.soft(every[`unmarshal${name}`](text), title).toStrictEqual(sample);
      expect
        .soft(every[`is${name}`](sample) && validatorOf(name)(JSON.parse(text)), title)
        .toBe(true);
    }
});
