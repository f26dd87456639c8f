// Buffer and Temporal, which need the types of Node or of a polyfill.
import { Temporal } from "temporal-polyfill";
import { beforeAll, describe, expect, test } from "vitest";
import { probe } from "../codecs/probe.js";
import { validatorsOf } from "../schema/support.js";
import { createProject, STRICTEST } from "../support/project.js";

/** Texts that are read and written back, and texts that hold more or less than the class. */
const TEXTS = {
  Instant: [["2024-05-01T09:30:00.123456789Z"], ["2024-05-01T09:30:00", "2024-05-01"]],
  ZonedDateTime: [["2024-05-01T11:30:00+02:00[Europe/Paris]"], ["2024-05-01T09:30:00Z"]],
  PlainDate: [["2024-02-29", "-000001-01-01"], ["2024-05-01T09:30"]],
  PlainTime: [["09:30:00.5"], ["2024-05-01T09:30", "09:30+02:00"]],
  PlainDateTime: [["2024-05-01T09:30:00"], ["2024-05-01T09:30:00+02:00", "2024-05-01"]],
  PlainYearMonth: [["2024-05"], ["2024-05-17"]],
  PlainMonthDay: [["02-29"], ["2024-05-17"]],
  Duration: [["-P1Y2M3W4DT5H6M7.5S"], ["1 day"]],
};

const SOURCE = [
  ...Object.keys(TEXTS).map((name) => `/** @codec */\nexport type ${name} = Temporal.${name};`),
  `/** @codec derive=guard,sample */
  export interface Mixed {
    when: Temporal.PlainDate | Temporal.Instant | { later: true };
    file: Buffer; levels: Int8Array; error: Error; rights: Rights; list: ArrayLike<1>;
  }
  export enum Rights { Read = 1 << 0, Run = 1 << 2 }`,
].join("\n");

describe.each([
  ["speed", `import type { Temporal } from "temporal-polyfill";`],
  ["size", `import "temporal-polyfill/global";`],
])("--optimize %s, after %s", (optimize, head) => {
  let m, validatorOf;
  beforeAll(() => {
    const project = createProject({
      "tsconfig.json": {
        compilerOptions: {
          ...STRICTEST,
          lib: ["esnext"],
          types: ["node"],
          erasableSyntaxOnly: false,
        },
      },
      "src/t.ts": `${head}\n${SOURCE}`,
    });
    for (const name of ["temporal-polyfill", "@types/node", "@polycodegen/runtime"])
      project.link(name);
    const runtime = ["--runtime", "@polycodegen/runtime"];
    project.generate("--optimize", optimize, "--json-schema", "--deny-warnings", ...runtime);
    expect(project.typeErrors()).toEqual([]);
    m = project.loadWithSharedRuntime("src/t.ts", "src/t.codec.ts");
    validatorOf = validatorsOf(project.read("src/t.schema.json"));
  });

  test.each(Object.entries(TEXTS))("%s", (name, [good, bad]) => {
    const t = probe(m[`${name}Codec`]);
    for (const text of good) {
      t.writes(Temporal[name].from(text), `"${text}"`);
      expect(String(m[`unmarshal${name}`](`"${text}"`))).toBe(text);
      expect(validatorOf(name)(text)).toBe(true);
    }
    for (const text of bad) {
      expect(t.rejects(`"${text}"`, "type")).toContain(`expected a Temporal.${name} such as`);
      expect(validatorOf(name)(text)).toBe(false);
    }
    t.refuses(good[0], "type");
    t.refuses(new Date(), "type");
  });

  test("a day that does not exist is refused, not moved", () => {
    probe(m.PlainDateCodec).rejects(`"2023-02-29"`, "type");
  });

  test("a Buffer, and Temporal in a union", () => {
    for (const when of [`"2024-05-01"`, `"2024-05-01T09:30:00Z"`, `{"later":true}`]) {
      const text = `{"when":${when},"file":"aGk=","levels":[],"error":{"name":"Error","message":""},"rights":5,"list":[]}`;
      const value = m.unmarshalMixed(text);
      expect(value.file.toString()).toBe("hi");
      expect(m.marshalMixed(value)).toBe(text);
    }
  });

  test("samples of these types are valid", () => {
    for (let seed = 0; seed < 20; seed++) {
      const value = m.sampleMixed(seed);
      expect(m.isMixed(value)).toBe(true);
      expect(validatorOf("Mixed")(m.encodeMixed(value))).toBe(true);
      expect(m.isMixed({ ...value, rights: 2 })).toBe(false);
    }
  });
});
