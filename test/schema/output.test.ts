import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createProject, ROOT } from "../support/project.js";
import { validatorsOf } from "./support.js";

function schemaOf(files: Record<string, string>) {
  const project = createProject(files);
  project.generate("--json-schema", "--optimize", "size");
  return { project, schema: JSON.parse(project.read("src/a.schema.json")) };
}

test("a schema has each type under its name, with descriptions and defaults", () => {
  const { schema } = schemaOf({
    "src/b.ts": "/** Where it is.\n * @codec */\nexport interface Place { x: number }",
    "src/a.ts": `import type { Place } from "./b.js";
      /** How loud. */
      type Level = "low" | "high";
      /**
       * A "note".
       * @codec
       */
      export interface note {
        /** Its home. */
        place: Place;
        level: Level;
        /** @json default=3 */
        tries: number;
        /** @json default=18446744073709551615 */
        id: bigint;
      }`,
  });
  expect(schema.$schema).toBe("https://json-schema.org/draft/2020-12/schema");
  expect(schema.$defs).toEqual({
    note: {
      description: 'A "note".',
      type: "object",
      properties: {
        place: { description: "Its home.", $ref: "#/$defs/Place" },
        level: { description: "How loud.", type: "string", enum: ["low", "high"] },
        tries: { default: 3, type: "number" },
        id: { anyOf: expect.any(Array) },
      },
      required: ["place", "level"],
    },
    Place: {
      description: "Where it is.",
      type: "object",
      properties: { x: { type: "number" } },
      required: ["x"],
    },
  });
});

test("types that share a name stay apart, and a type parameter takes any value", () => {
  const { project } = schemaOf({
    "src/b.ts": "/** @codec */\nexport interface Größe { b: 1; next?: Größe }",
    "src/a.ts": `import type { Größe as Other } from "./b.js";
      /** @codec */
      export interface Größe<T> { other: Other; item: T }`,
  });
  const isValid = validatorsOf(project.read("src/a.schema.json"))("Größe");
  expect(isValid({ other: { b: 1, next: { b: 1 } }, item: [] })).toBe(true);
  expect(isValid({ other: { b: 1, next: { b: 2 } }, item: [] })).toBe(false);
});

test("a schema is the same whichever other files are generated with it", () => {
  const source = (name: string) => `import type { Shared } from "./shared.js";
    /** The key of ${name}. */
    type Key = \`k-\${string}\`;
    /** @codec */
    export interface ${name} { keys: Key[]; shared: Shared[] }`;
  const { project } = schemaOf({
    "src/shared.ts": "export type Shared = { more: Shared[] } | [Shared, Shared];",
    "src/a.ts": source("A"),
    "src/b.ts": source("B"),
  });
  expect(project.read("src/b.schema.json")).toContain("The key of B.");
  expect(project.run(["src/b.ts", "--json-schema", "--optimize", "size", "--check"]).status).toBe(
    0,
  );
});

test("a schema grows with the types, not with the ways to reach them", () => {
  const levels = Array.from({ length: 14 }, (_, n) => `type L${n + 1} = Two<L${n}>["pair"];`);
  const { project } = schemaOf({
    "src/a.ts": `interface Two<T> { pair: { left: T; right: T } }
      type L0 = number;
      ${levels.join("\n")}
      /** @codec */
      export interface Top { all: L14 }`,
  });
  expect(project.read("src/a.schema.json").length).toBeLessThan(20_000);
});

test("an unknown tag cannot pass for a known one, or replace its own key", () => {
  const { project } = schemaOf({
    "src/a.ts": `interface Square { kind: "square"; width: number }
      /** @json fallback */
      interface Other { kind: string }
      /** @codec style=external */
      export type External = Square | Other;
      /** @codec style=keyed tag=$type */
      export type Keyed = Square | Other;`,
  });
  const { ExternalCodec, marshalKeyed } = project.load("src/a.codec.ts");
  expect(ExternalCodec.unmarshal('"star"')).toEqual({ kind: "star" });
  expect(ExternalCodec.safeUnmarshal('"square"').error).toMatchObject({ code: "type", path: [] });
  expect(() => marshalKeyed({ kind: "$type" })).toThrow(/^\$\.\$type: |^\$\["\$type"\]: /);
});

test("the manual's example is what the generator writes", () => {
  const page = fs.readFileSync(path.join(ROOT, "docs/json-schema.md"), "utf8");
  const blockOf = (language: string) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
  const { schema } = schemaOf({ "src/a.ts": blockOf("ts") });
  expect(schema).toEqual({ $comment: expect.any(String), ...JSON.parse(blockOf("json")) });
});
