import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, ROOT, STRICTEST } from "../support/project.js";
import { checkResults, findExamples } from "./examples.js";

const presets = fs.readdirSync(path.join(ROOT, "docs/presets")).map((file) => `presets/${file}`);

const examples = ["recipes.md", ...presets].flatMap((page) => {
  const found = findExamples(fs.readFileSync(path.join(ROOT, "docs", page), "utf8"));
  if (found.length === 0) throw new Error(`docs/${page} has no example`);
  return found.map((example) => {
    const name = `${page}: ${example.title}`;
    return { ...example, name, module: `src/${name.replace(/\W+/g, "-")}` };
  });
});

describe.each(["speed", "size"])("--optimize %s", (optimize) => {
  let project;
  let output;
  beforeAll(() => {
    project = createProject({
      "tsconfig.json": { compilerOptions: { ...STRICTEST, erasableSyntaxOnly: false } },
      ...Object.fromEntries(examples.map(({ module, types }) => [`${module}.ts`, types])),
    });
    output = project.generate("src", "--optimize", optimize);
  });

  test("the examples generate without a warning, and compile", () => {
    expect(output).not.toMatch(/warning/i);
    expect(project.typeErrors()).toEqual([]);
  });

  test.each(examples)("$name", (example) => {
    checkResults(example, project.load(`${example.module}.ts`, `${example.module}.codec.ts`));
  });
});

describe("a page that has drifted fails", () => {
  const check = (results) => () =>
    checkResults({ title: "", types: "", json: "[1, 2]", results }, {});

  test.each([
    ["a wrong value", "JSON.parse(json);\n// => [1, 3]"],
    ["other JSON", '"[1,3]";\n// => the same JSON'],
    ["an error that is not thrown", "JSON.parse(json);\n// throws type at [0]"],
    ["no stated result", "JSON.parse(json);"],
  ])("%s", (_, results) => {
    expect(check(results)).toThrow(expect.objectContaining({ name: "AssertionError" }));
  });
});
