// What `derive=` adds to an output, and what it leaves alone.
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";

const sources = (derive) => ({
  "src/plain.ts": `/** @codec */\nexport interface Plain { at: Date; size: "s" | "l" }`,
  "src/order.ts": `import type { Plain } from "./plain.js";
    /** @codec ${derive} */
    export interface Order { plain: Plain }`,
});

test("a type without derive= gets the same output, whatever holds it", () => {
  const [without, beside] = ["", "derive=wire,schema,guard,sample"].map((derive) => {
    const project = createProject(sources(derive));
    project.generate("src");
    return project;
  });
  expect(beside.read("src/plain.codec.ts")).toBe(without.read("src/plain.codec.ts"));
  expect(beside.load("src/order.codec.ts").isOrder({ plain: { at: 0, size: "s" } })).toBe(false);
  for (const file of without.list("src"))
    expect(without.read(file), file).not.toMatch(/OrderJson|isOrder|drawSample|withJsonSchema/);
});

test("a wire type has room for the unknown values that its codec writes", () => {
  const project = createProject({
    "src/stock.ts": `/** @codec derive=wire unknownValues=keep */
      export interface Stock { size: "s" | "l"; counts: Map<"s" | "l", number> }`,
  });
  project.generate("src");
  const { marshalStock } = project.load("src/stock.codec.ts");
  const json = marshalStock({ size: "xl", counts: new Map([["xl", 1]]) });
  project.write(
    "src/use.ts",
    `import type { StockJson } from "./stock.codec.js";
    export const kept: StockJson = ${json};
    // @ts-expect-error: only strings are kept
    export const wrong: StockJson = { size: 1, counts: {} };`,
  );
  expect(project.typeErrors()).toEqual([]);
});
