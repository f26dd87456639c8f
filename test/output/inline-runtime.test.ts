// The inline runtime holds what the outputs import, whichever of them a run is about.
import fs from "node:fs";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import * as runtime from "../../packages/runtime/src/index.js";
import { codec, exits, RUNTIME } from "../cli/support.js";
import { createProject, ROOT } from "../support/project.js";

const PLAIN = { "src/plain.ts": codec("Plain") };
const BLOB = `/** @codec bytes=hex */\nexport interface Blob { data: Uint8Array }`;

test.each(["src/blob.ts", "src/.hidden/blob.ts"])("it grows and shrinks with %s", (blob) => {
  const project = createProject(PLAIN);
  project.generate();
  const small = project.read(RUNTIME);
  expect(small).not.toContain("hexFromJson");

  project.write(blob, BLOB);
  project.generate(blob);
  project.generate("src/plain.ts");
  const codecs = project.load("src/plain.codec.ts", blob.replace(".ts", ".codec.ts"));
  expect(codecs.unmarshalBlob('{"data":"ff"}')).toEqual({ data: new Uint8Array([255]) });
  expect(codecs.marshalPlain({ id: 1 })).toBe('{"id":1}');
  exits(project, 0, ["--check"]);

  project.remove(blob);
  project.generate("src", blob);
  expect(project.read(RUNTIME)).toBe(small);
});

test.each([
  ["speed", 1500],
  ["size", 1000],
])("the README's type commits few lines for %s", (optimize, most) => {
  const source = /```ts\n(.*?)```/s.exec(fs.readFileSync(`${ROOT}/README.md`, "utf8"))[1];
  // Biome's suppressions make both files longer.
  const project = createProject({ "src/shapes.ts": source, "biome.json": "{}" });
  project.generate("src", "--optimize", optimize);
  const text = project.read(RUNTIME) + project.read("src/shapes.codec.ts");
  expect(text).toContain("drawnAt");
  expect(text.split("\n").length).toBeLessThan(most);
});

test("it is in Prettier's default style", async () => {
  const project = createProject({ ...PLAIN, "src/blob.ts": BLOB });
  project.generate();
  const runtime = project.read(RUNTIME);
  expect(runtime).toBe(await prettier.format(runtime, { parser: "typescript" }));
});

test("it keeps what released output imports, until that is generated again", () => {
  const frozen = (file: string) =>
    fs.readFileSync(`${ROOT}/test/compatibility/0.1/${file}`, "utf8");
  const sources = { ...PLAIN, "src/ledger.ts": frozen("ledger.ts") };
  const released = frozen("ledger.codec.ts.txt").replaceAll(
    "@polycodegen/runtime",
    "./polycodegen.runtime.js",
  );
  const project = createProject({ ...sources, "src/ledger.codec.ts": released });
  project.generate("src/plain.ts");
  expect(project.read("src/ledger.codec.ts")).toBe(released);
  expect(project.typeErrors()).toEqual([]);

  const fresh = createProject(sources);
  fresh.generate();
  project.generate();
  expect(project.read(RUNTIME)).toBe(fresh.read(RUNTIME));
});

test("users' own code can import the public names from it", () => {
  const names = "Codec, Issue, IssueCode, JsonValue, Key, MarshalOptions, SafeResult";
  const project = createProject({
    ...PLAIN,
    "src/own.ts": `export type { ${names} } from "./polycodegen.runtime.js";`,
  });
  project.generate();
  expect(project.typeErrors()).toEqual([]);
});

test("each export compiles with only what it is listed as using", () => {
  const declarations = JSON.parse(
    fs.readFileSync(`${ROOT}/packages/cli/dist/inline-runtime.json`, "utf8"),
  );
  const project = createProject();
  for (const [index, { names, code }] of declarations.entries()) {
    if (!/^export /m.test(code)) continue;
    const needed = new Set(declarations.filter((each) => each.names === names));
    for (const { uses } of needed)
      for (const other of declarations)
        if (other.names.some((name) => uses.includes(name))) needed.add(other);
    const parts = declarations.filter((each) => needed.has(each)).map((each) => each.code);
    project.write(`src/${index}-${names[0]}.ts`, parts.join("\n"));
  }
  expect(project.list("src").length).toBeGreaterThan(100);
  expect(project.typeErrors()).toEqual([]);
});

test("all that an output can import compiles with ES2020 alone, and with isolated declarations", () => {
  const compilerOptions = {
    strict: true,
    target: "es2020",
    lib: ["es2020"],
    module: "nodenext",
    types: [],
    noEmit: true,
    declaration: true,
    isolatedDeclarations: true,
  };
  const project = createProject({
    ...PLAIN,
    "src/all.ts": codec("All"),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  project.generate();
  const [notice] = project.read("src/all.codec.ts").split("\n");
  project.write(
    "src/all.codec.ts",
    `${notice}\nimport { ${Object.keys(runtime).join(", ")} } from "./polycodegen.runtime.js";`,
  );
  project.generate("src/plain.ts");
  expect(project.read(RUNTIME)).toContain("export function drawString(");
  expect(project.typeErrors()).toEqual([]);
});
