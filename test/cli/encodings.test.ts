import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { codec, exits, outputs, WITH_RUNTIME } from "./support.js";

const FILES = {
  "package.json": JSON.stringify({ type: "module", polycodegen: { runtime: "café" } }, null, 2),
  "tsconfig.json": `{\n"extends": "./base.json"\n}`,
  "base.json": `{\n"compilerOptions": { "module": "preserve", "paths": { "é/*": ["./src/*"] } }\n}`,
  "src/drink.ts": "export type Drink = 'thé' | `two\nlines`;\n",
  "src/a.ts": `import type { Drink } from "é/drink";\n${codec("A", "\n/**\n * @json name=größe\n */\nsize: Drink")}`,
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");

function generateFrom(save: (text: string) => string | Buffer) {
  const project = createProject(
    Object.fromEntries(Object.entries(FILES).map(([file, text]) => [file, save(text)])),
  );
  project.generate();
  return project.read("src/a.codec.ts");
}

let clean: string | undefined;

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 with no mark", utf16],
])("sources and configuration with %s give the same output", (_, save) => {
  clean ??= generateFrom((text) => text);
  expect(clean).toContain("größe");
  expect(generateFrom(save)).toBe(clean);
});

test("a legacy code page is an error only where types are read", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    "src/drink.ts": Buffer.from(`\nexport type Drink = "thé";`, "latin1"),
    "src/a.ts": codec("A"),
  });
  project.generate();
  project.write("src/a.ts", `import type { Drink } from "./drink.js";\n${codec("A", "d: Drink")}`);
  expect(exits(project, 2)).toContain("src/drink.ts:2:24: error: this file is not valid UTF-8");
});

test("UTF-32 is named, not skipped", () => {
  const points = Uint32Array.from(`\ufeff${codec("B")}`, (char) => char.charCodeAt(0));
  const project = createProject({ "src/a.ts": codec("A"), "src/b.ts": Buffer.from(points.buffer) });
  expect(exits(project, 2)).toContain("UTF-32");
});

test("places count from after a byte-order mark, and CRLF is one break", () => {
  const project = createProject({
    "src/a.ts": `\ufeff/** @codec */\r\nexport type A = { a: 1, ! };`,
  });
  expect(exits(project, 2)).toContain("src/a.ts:2:25: error: syntax error");
});

test.each(["package.json", "tsconfig.json"])("a broken %s is reported with its place", (file) => {
  const project = createProject({ [file]: `{\n  "a": 1\n  "b": 2\n}`, "src/a.ts": codec("A") });
  expect(exits(project, 2)).toContain(`${file}:3:3: error`);
});

test("odd file names survive in the header and the imports", () => {
  const names = ["with space/été", "it's `${a}`", "100% #1"];
  if (process.platform !== "win32") names.push("line\nbreak", "sep\u2028arator", 'a"b');
  const project = createProject({
    "tsconfig.json": { compilerOptions: { module: "preserve" } },
    ...Object.fromEntries(
      names.map((name, i) => [`src/${name}.ts`, `/** @codec */ export class A${i} { id = 0 }`]),
    ),
  });
  // No bundler can load this one, but its header must still lead back to it.
  if (process.platform !== "win32") project.write("src/a*/b.ts", codec("B"));
  project.generate("--out-dir", "out");
  const loaded = project.load(...names.map((name) => `out/${name}.codec.ts`));
  names.forEach((_, i) => expect(loaded[`unmarshalA${i}`]('{"id":1}').id).toBe(1));

  project.remove("src");
  exits(project, 2, [".", "--out-dir", "out"]);
  expect(outputs(project)).toEqual([]);
});
