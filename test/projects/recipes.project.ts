// Runs the recipes of docs/foreign-types.md on the packages that they are for.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { findWorked, sectionsOf } from "../docs/blocks.js";
import { checkResults } from "../docs/examples.js";
import { ROOT } from "../support/project.js";
import type { Project } from "../support/project.js";
import { toolset } from "../support/toolsets.mjs";
import { NODE_TSCONFIG, projectWith, succeeds } from "./support.js";

const TOOLSET_OF = {
  "decimal.js and big.js": "values",
  "MongoDB's ObjectId and UUID": "values",
  "dayjs and luxon": "values",
  Drizzle: "values",
  Prisma: "prisma",
  zod: "values",
  Stripe: "vendors",
  OpenAI: "vendors",
  Discord: "vendors",
};

const page = fs.readFileSync(path.join(ROOT, "docs/foreign-types.md"), "utf8");
const recipes = sectionsOf(page.slice(page.indexOf("\n### ", page.indexOf("## Recipes")))).slice(1);

function recipeProject(title: string) {
  const section = recipes.find((each) => each.title === title)!;
  const [{ files, json, results }] = findWorked(section);
  const polycodegen = { converters: "converters.ts" in files ? ["./src/converters.ts"] : [] };
  const project = projectWith(
    TOOLSET_OF[title],
    { type: "module", polycodegen },
    { "tsconfig.json": NODE_TSCONFIG },
  );
  for (const [file, text] of Object.entries(files)) project.write(`src/${file}`, text);
  const schema = /```prisma\n(.*?)```/s.exec(section.text)?.[1];
  if (schema) generatePrisma(project, schema);
  return { project, json, results: results! };
}

function generatePrisma(project: Project, schema: string) {
  project.write("src/schema.prisma", schema);
  // Prisma then neither looks for updates nor fetches its migration engine, which this does not run.
  const env = { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const cli = toolset("prisma", "prisma/build/index.js");
  succeeds(project, [cli, "generate", "--schema", "src/schema.prisma"], { env });
}

test("each recipe has its packages", () =>
  expect(recipes.map(({ title }) => title)).toEqual(Object.keys(TOOLSET_OF)));

test.each(Object.keys(TOOLSET_OF))("%s", (title) => {
  const { project, json, results } = recipeProject(title);
  for (const optimize of ["size", "speed"]) {
    project.generate("src/types.ts", "--deny-warnings", "--optimize", optimize);
    checkResults({ json, results }, project.load("src/types.ts", "src/types.codec.ts"));
  }
  expect(project.typeErrors()).toEqual([]);
});

test("the whole of Stripe.Event", () => {
  const { project, json } = recipeProject("Stripe");
  project.write(
    "src/types.ts",
    `import type { Stripe } from "stripe";
    /** @codec preset=lenient */
    export type Event = Stripe.Event;`,
  );
  project.generate("--deny-warnings");
  const { marshalEvent, unmarshalEvent } = project.load("src/types.codec.ts");
  const event = unmarshalEvent(json);
  expect(event.data.object.unit_amount_decimal.toNumber()).toBe(1999.5);
  expect(JSON.parse(marshalEvent(event))).toMatchObject(JSON.parse(json));
  expect(() => unmarshalEvent(json.replace("price.created", "payout.paid"))).toThrow(
    "$.data.object",
  );
});
