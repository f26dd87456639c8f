import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";
import { codec, exits, importsOf, outputs } from "./support.js";

const BUNDLER = { module: "preserve", noEmit: true };
const USES_ALIAS = {
  "src/name.ts": "export type Name = string | null;",
  "src/a.ts": `import type { Name } from "~/name";\n${codec("A", "name: Name")}`,
};
const WITH_ALIAS = { ...BUNDLER, strict: false, paths: { "~/*": ["./src/*"] } };

test.each([
  [
    "references and extends",
    {
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tools.json" }, { path: "./app.json" }],
      },
      "tools.json": { include: ["tools"] },
      "app.json": { extends: "./base.json", include: ["src"] },
      "base.json": { compilerOptions: { ...WITH_ALIAS, optionOfTheFuture: true } },
    },
    [],
  ],
  [
    "a nearer tsconfig that does not list it",
    {
      "src/tsconfig.json": { include: ["tests"] },
      "tsconfig.json": { compilerOptions: WITH_ALIAS },
    },
    [],
  ],
  [
    "the nearest, when none lists it",
    { "tsconfig.json": { compilerOptions: WITH_ALIAS, files: [] } },
    [],
  ],
  ["--project", { "other.json": { compilerOptions: WITH_ALIAS } }, ["-p", "other.json"]],
])("a file's tsconfig is found through %s", (_, files, args) => {
  const project = createProject({ ...USES_ALIAS, ...files });
  project.generate(...args);
  const { ACodec } = project.load("src/a.codec.ts");
  expect(ACodec.unmarshal('{"name":null}')).toEqual({ name: null });
  expect(ACodec.safeUnmarshal('{"name":1}').ok).toBe(false);
});

test("a type that does not resolve, or a missing base tsconfig, stops the run", () => {
  const project = createProject(USES_ALIAS);
  expect(exits(project, 2)).toMatch(/src\/a\.ts:3:\d+: error: .*Name/);
  project.write("tsconfig.json", { extends: "./absent.json", compilerOptions: WITH_ALIAS });
  expect(exits(project, 2)).toContain("absent.json");
  expect(outputs(project)).toEqual([]);
});

test.each([
  ["no configuration", { "tsconfig.json": null, "package.json": null }],
  ["the default library", { "tsconfig.json": {} }],
  ["Node's types alone", { "tsconfig.json": { compilerOptions: { lib: ["es2022"] } } }],
])("URL resolves with %s", (name, files) => {
  const project = createProject({ ...files, "src/a.ts": codec("A", "home: URL") });
  if (name.startsWith("Node")) project.link("@types/node");
  project.generate();
  const { home } = project.load("src/a.codec.ts").unmarshalA('{"home":"https://example.com/"}');
  expect(home).toBeInstanceOf(URL);
});

test("a DOM name counts also where its absence would be no error", () => {
  const fields = "value: (typeof globalThis extends { document: object } ? string : number)";
  const project = createProject({ "src/a.ts": codec("A", fields) });
  project.generate();
  expect(project.load("src/a.codec.ts").unmarshalA('{"value":"x"}')).toEqual({ value: "x" });
});

test("globals, augmentations and sealed members count, though nothing imports them", () => {
  const project = createProject({
    "src/globals.d.ts": "type Id = number;",
    "src/plugin.ts": `export {};\ndeclare module "./a.js" { interface A { extra: string } }`,
    "src/a.ts": codec("A", "id: Id"),
    "src/pet.ts": "/** @codec sealed */\nexport interface Pet { kind: string }",
    "src/far/cat.ts": `import type { Pet } from "../pet.js";\nexport interface Cat extends Pet { kind: "cat"; lives: number }`,
  });
  project.generate("src/a.ts", "src/pet.ts");
  const { unmarshalA, unmarshalPet } = project.load("src/a.codec.ts", "src/pet.codec.ts");
  expect(unmarshalA('{"id":1,"extra":"x"}')).toEqual({ id: 1, extra: "x" });
  expect(unmarshalPet('{"kind":"cat","lives":9}')).toEqual({ kind: "cat", lives: 9 });
});

test("missing or broken output, and errors in other code, do not matter", () => {
  const project = createProject({
    "src/a.ts": `import type { JsonValue } from "./a.codec.js";
      export * from "./a.codec.js";
      export const wrong: number = "";
      ${codec("A", "extra: Record<string, JsonValue>")}`,
    "src/broken.ts": "export const = ;",
  });
  project.generate();
  const clean = project.read("src/a.codec.ts");
  expect(project.load("src/a.ts").unmarshalA('{"extra":{"a":[1]}}')).toEqual({ extra: { a: [1] } });
  project.write(
    "src/a.codec.ts",
    `${clean.split("\n")[0]}\nexport type JsonValue = 1;\n<<<<<<< HEAD`,
  );
  project.generate();
  expect(project.read("src/a.codec.ts")).toBe(clean);
});

const USES_MONEY = `import type { Money } from "bank";\n${codec("A", "price: Money")}`;

test("a dependency's class is imported from the entry point that exports it", () => {
  const project = createProject({
    "node_modules/bank/package.json": { name: "bank", type: "module", exports: "./lib/index.js" },
    "node_modules/bank/lib/index.js": "export class Money { cents = 0 }",
    "node_modules/bank/lib/index.d.ts": `export { M as Money } from "./money.js";`,
    "node_modules/bank/lib/money.d.ts": "export declare class M { cents: number }",
    "src/a.ts": USES_MONEY,
  });
  project.generate();
  expect(importsOf(project, "src/a.codec.ts")).toContain("bank");
  expect(project.typeErrors()).toEqual([]);

  project.write(
    "node_modules/bank/lib/index.d.ts",
    `import { M as Hidden } from "./money.js";\nexport type Money = Hidden;`,
  );
  expect(exits(project, 2)).toContain("cannot import");
});

test("a referenced package is read from its sources before it is built", () => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: BUNDLER, include: ["src"], references: [{ path: "bank" }] },
    "bank/package.json": { name: "bank", type: "module", exports: "./dist/index.js" },
    "bank/tsconfig.json": { compilerOptions: { composite: true, rootDir: "src", outDir: "dist" } },
    "bank/src/index.ts": `export * from "./money.js";`,
    "bank/src/money.ts": "/** @codec rename=UPPERCASE */\nexport class Money { cents = 0 }",
    "src/a.ts": USES_MONEY,
  });
  fs.mkdirSync(project.path("node_modules"));
  fs.symlinkSync(project.path("bank"), project.path("node_modules/bank"), "junction");
  project.generate();
  expect(importsOf(project, "src/a.codec.ts")).toEqual(["./a", "./polycodegen.runtime", "bank"]);
  expect(project.read("src/a.codec.ts")).toContain("CENTS");
  expect(project.exists("bank/src/money.codec.ts")).toBe(false);
});

test("under moduleSuffixes, a file is imported as the source imports it", () => {
  const compilerOptions = { ...STRICTEST, moduleSuffixes: [".ios", ""] };
  const project = createProject({
    "tsconfig.json": { compilerOptions, include: ["src"] },
    "src/m.ios.ts": `/** @codec */\nexport class M { id = 0 }`,
    "src/n.ios.ts": `export class N { id = 0 }`,
    "src/a.ts": `import type { M } from "./m.js";\nimport type { N } from "./n.ios.js";\n${codec("A", "m: M; n: N")}`,
  });
  project.generate();
  expect(importsOf(project, "src/a.codec.ts")).toEqual([
    "./a.js",
    "./m.js",
    "./n.ios.js",
    "./polycodegen.runtime.js",
  ]);
  expect(importsOf(project, "src/m.ios.codec.ts")).toContain("./m.ios.js");
  expect(project.typeErrors()).toEqual([]);
});
