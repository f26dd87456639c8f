import { expect, test } from "vitest";
import { createProject } from "../support/project.js";

test("a class from an ambient module is imported by that module's name", () => {
  const project = createProject({
    "node_modules/legacy/index.js":
      "export class Money { constructor(cents) { this.cents = cents; } }",
    "src/legacy.d.ts": `declare module "legacy" { export class Money { cents: number; constructor(cents: number); } }`,
    "src/price.ts": `export { Money } from "legacy";\nimport type { Money } from "legacy";\n/** @codec */\nexport type Price = { net: Money };`,
  });
  project.generate();
  expect(project.typeErrors()).toEqual([]);
  const { Money, unmarshalPrice } = project.load("src/price.ts", "src/price.codec.ts");
  expect(unmarshalPrice(`{"net":{"cents":5}}`)).toStrictEqual({ net: new Money(5) });
});
