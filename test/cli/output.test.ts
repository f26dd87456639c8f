import * as prettier from "prettier";
import { expect, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";
import { codec, exits, importsOf, outputs, RUNTIME, snapshot, WITH_RUNTIME } from "./support.js";

const CHAIN = {
  "src/order.ts": `import type { Line } from "./parts/line.js";\n${codec("Order", "lines: Line[]")}`,
  "src/parts/line.ts": `import type { Sku } from "./sku.js";\n${codec("Line", "sku: Sku")}`,
  "src/parts/sku.ts": codec("Sku", "since: Date"),
  "src/other.ts": codec("Other", "home: URL"),
};

test("output is the same for any subset, working directory, locale and time zone", () => {
  const [whole, pieces] = [createProject(CHAIN), createProject(CHAIN)];
  whole.generate();
  const env = { TZ: "Asia/Tokyo", LC_ALL: "tr_TR.UTF-8" };
  exits(pieces, 0, ["sku.ts"], { cwd: "src/parts", env });
  exits(pieces, 0, [pieces.path("src/order.ts")], { cwd: "..", env });
  exits(pieces, 0, ["../other.ts", "line.ts"], { cwd: "src/parts", env });
  expect(outputs(whole).map((file) => pieces.read(file))).toEqual(
    outputs(whole).map((file) => whole.read(file)),
  );
});

test("the outputs that an output imports are generated with it", () => {
  const project = createProject(CHAIN);
  project.generate("src/order.ts");
  expect(project.exists("src/other.codec.ts")).toBe(false);
  expect(importsOf(project, "src/order.codec.ts")).toContain("./parts/line.codec.js");
  expect(project.typeErrors()).toEqual([]);
});

test("unchanged files are not touched, whatever their line endings", () => {
  const project = createProject({ "src/a.ts": codec("A") });
  project.generate();
  project.write(RUNTIME, project.read(RUNTIME).replaceAll("\n", "\r\n"));
  const before = snapshot(project);
  expect(project.generate()).toContain("0 written, 2 unchanged, 0 removed");
  expect(snapshot(project)).toEqual(before);
});

test.each([
  ["rootDir", { rootDir: "src/deep" }, "src/deep/er/a.ts", "out/er/a.codec.ts"],
  ["src", {}, "src/deep/a.ts", "out/deep/a.codec.ts"],
  ["the package", {}, "lib/a.ts", "out/lib/a.codec.ts"],
])("--out-dir mirrors the layout below %s", (_, options, source, output) => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: { module: "nodenext", ...options } },
    [source]: "/** @codec */\nexport class A { id = 1 }",
  });
  project.generate(source, "--out-dir", "out");
  expect(outputs(project)).toEqual([output, "out/polycodegen.runtime.ts"].sort());
  const { A, unmarshalA } = project.load(source, output);
  expect(unmarshalA('{"id":2}')).toBeInstanceOf(A);
});

test("--runtime takes inline, a package or a path", () => {
  const project = createProject({ ...WITH_RUNTIME, "src/deep/a.ts": codec("A") });
  const runtimeOf = (...args: string[]) => {
    project.generate(...args);
    return importsOf(project, "src/deep/a.codec.ts").filter((name) => name !== "./a.js");
  };
  expect(runtimeOf()).toEqual(["@polycodegen/runtime"]);
  expect(runtimeOf("--runtime", "inline")).toEqual(["../polycodegen.runtime.js"]);
  expect(runtimeOf("--runtime", "./vendor/rt.js")).toEqual(["../../vendor/rt.js"]);
});

test.each([
  [{ module: "nodenext" }, "module", [], "./a.js"],
  [{ module: "nodenext" }, "commonjs", [], "./a"],
  [{ module: "nodenext", rewriteRelativeImportExtensions: true }, "module", [], "./a.ts"],
  [{ module: "esnext", moduleResolution: "bundler" }, "module", [], "./a"],
  [{ module: "commonjs", moduleResolution: "node" }, "commonjs", [], "./a"],
  [{ module: "nodenext" }, "module", ["--import-extension", "none"], "./a"],
  [undefined, "module", [], "./a.ts"],
])("imports under %j in a %s package with %j are %s", (compilerOptions, type, args, specifier) => {
  const project = createProject({
    "package.json": { type },
    "tsconfig.json": compilerOptions ? { compilerOptions } : null,
    "src/a.ts": codec("A"),
  });
  project.generate("--runtime", "rt", ...args);
  expect(importsOf(project, "src/a.codec.ts")).toEqual([specifier, "rt"]);
});

test("output follows Prettier's configuration, overrides and .editorconfig", async () => {
  const project = createProject({
    ".editorconfig": "[*]\nindent_style = tab\n",
    ".prettierrc": {
      semi: false,
      plugins: ["prettier-plugin-not-installed"],
      pluginOption: true,
      overrides: [{ files: "*.codec.ts", options: { singleQuote: true } }],
    },
    "src/a.ts": codec("A"),
  });
  project.generate();
  const style = { parser: "typescript", useTabs: true, semi: false };
  const output = project.read("src/a.codec.ts");
  expect(output).toBe(await prettier.format(output, { ...style, singleQuote: true }));
  expect(project.read(RUNTIME)).toBe(await prettier.format(project.read(RUNTIME), style));
});

test.each(["{ broken", '{ "tabWidth": "wide" }'])("a .prettierrc of %s is an error", (config) => {
  const project = createProject({ ".prettierrc": config, "src/a.ts": codec("A") });
  expect(exits(project, 2)).toContain("cannot use the Prettier configuration");
  expect(outputs(project)).toEqual([]);
});

test("the inline runtime compiles with the lowest supported library", () => {
  const compilerOptions = { ...STRICTEST, target: "es2020", lib: ["es2020"] };
  const project = createProject({ "tsconfig.json": { compilerOptions }, "src/a.ts": codec("A") });
  project.generate();
  expect(project.typeErrors()).toEqual([]);
});

test("a very large output gets a hint when it is written, which is no warning", () => {
  const fields = Array.from(
    { length: 2000 },
    (_, index) => `aFieldWithANameLongEnoughToBreakItsLine${index}?: string`,
  );
  const project = createProject({ ...WITH_RUNTIME, "src/small.ts": codec("Small") });
  expect(exits(project, 0)).not.toContain("hint:");
  project.write("src/large.ts", codec("Large", fields.join("; ")));
  expect(exits(project, 0, ["--deny-warnings", "--optimize", "size"])).toMatch(
    /^hint: src\/large.codec.ts has \d\d,\d{3} lines.*only=read/m,
  );
  expect(exits(project, 0, ["--optimize", "size"])).not.toContain("hint:");
});
