// Another package reads tags from the .d.ts, in which the compiler keeps only some comments.
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";

const LIBRARY = { module: "nodenext", declaration: true, rootDir: "src", outDir: "dist" };

function createLibrary(source: string, options = {}) {
  return createProject({
    "tsconfig.json": { compilerOptions: { ...LIBRARY, ...options }, include: ["src"] },
    "src/a.ts": `/** @codec */\n${source}`,
  });
}

test("the tags of parameter properties are read from built declarations", () => {
  const project = createLibrary(`export class A {
    constructor(/** @json name=x */ public first: number,
      /** @json name=y */
      public second: number) {}
  }`);
  expect(project.generate()).not.toContain("warning");
  expect(project.typeErrors()).toEqual([]);
  project.write("app/tsconfig.json", { compilerOptions: { module: "nodenext" } });
  project.write(
    "app/b.ts",
    `import { A } from "../dist/a.js";\n/** @codec */\nexport type B = A[];`,
  );
  project.generate("app");
  expect(project.load("app/b.codec.ts").unmarshalB('[{"x":1,"y":2}]')).toEqual([
    { first: 1, second: 2 },
  ]);
});

test.each([
  ["after a brace", "export interface A { /** @json name=x */ a: 1 }", {}],
  ["after its field", "export interface A {\n  a: 1; /** @json name=x */\n}", {}],
  ["in a line comment", "export interface A {\n  // @json name=x\n  a: 1;\n}", {}],
  [
    "under removeComments",
    "export interface A { a: 1 }",
    { composite: true, removeComments: true },
  ],
])("a library is warned of a tag %s", (_, source, options) => {
  expect(createLibrary(source, options).generate()).toMatch(/warning: .*in the \.d\.ts/);
});

test("a package that reads a moved tag is warned too", () => {
  const project = createLibrary("export interface A { a: 1; /** @json name=x */ b: 2 }");
  expect(project.typeErrors()).toEqual([]);
  project.write("app/tsconfig.json", { compilerOptions: { module: "nodenext" } });
  project.write(
    "app/b.ts",
    `import { A } from "../dist/a.js";\n/** @codec */\nexport type B = A[];`,
  );
  expect(project.generate("app")).toMatch(/a\.d\.ts:\d+:\d+: warning: .*may have moved it/);
});
