// Runs the examples of docs/derive.md.
import fs from "node:fs";
import path from "node:path";
import { compileFunction } from "node:vm";
import fc from "fast-check";
import { expect } from "vitest";
import { createSuite } from "../codecs/suite.js";
import { findWorked, sectionsOf } from "../docs/blocks.js";
import { checkResults } from "../docs/examples.js";
import { ROOT } from "../support/project.js";

const { check } = createSuite();

const sections = sectionsOf(fs.readFileSync(path.join(ROOT, "docs/derive.md"), "utf8"));
const recipe = sections.find(({ title }) => title === "With fast-check");
const examples = sections.filter((section) => section !== recipe).flatMap(findWorked);

for (const { title, files, json, results } of examples)
  check(title, files, (_, m) => checkResults({ json, results }, m));

check("the recipe for fast-check passes, and finds a fault", examples[0].files, (_, m) => {
  const [, code] = /```js\n(.*?)```/s.exec(recipe.text);
  const seeded = { ...fc, assert: (property) => fc.assert(property, { seed: 1 }) };
  const run = (scope) => compileFunction(code, Object.keys(scope))(...Object.values(scope));
  run({ ...m, fc: seeded });
  const isOrder = (order) => !("note" in order);
  expect(() => run({ ...m, fc: seeded, isOrder })).toThrow(/Counterexample:.*"note"/s);
});
