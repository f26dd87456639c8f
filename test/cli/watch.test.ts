import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { createProject, type Files } from "../support/project.js";
import { codec, WITH_RUNTIME } from "./support.js";

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

async function startWatching(files: Files, ...args: string[]) {
  const project = createProject({ ...WITH_RUNTIME, ...files });
  const child = project.start(["--watch", ...args]);
  onTestFinished(() => void child.kill());
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const prints = async (text: string) => {
    await eventually(() => expect(log).toContain(text));
    log = log.slice(log.indexOf(text) + text.length);
  };
  const holds = (file: string, text: string) =>
    eventually(() => expect(project.read(file)).toContain(text));
  await prints("Watching for changes");
  return { project, prints, holds };
}

const IMPORTER = `import type { Part } from "../common/deep/part.js";\n${codec("A", "part: Part")}`;
const part = (field: string) => `export interface Part { ${field}: number }`;

test("it starts on an error, follows imports outside the paths, and survives errors", async () => {
  const { project, prints, holds } = await startWatching({ "src/a.ts": IMPORTER });
  project.write("common/deep/part.ts", part("created"));
  await holds("src/a.codec.ts", "created");
  project.write("common/deep/part.ts", "export interface Part { unfinished: ");
  await prints("syntax error");
  project.write("common/deep/part.ts", part("mended"));
  await holds("src/a.codec.ts", "mended");
});

test("it sees atomic saves, and the last of many quick ones", async () => {
  const { project, holds } = await startWatching({ "src/a.ts": codec("A") });
  for (const field of ["firstSave", "secondSave"]) {
    project.write("src/.a.ts.swap", codec("A", `${field}: 1`));
    fs.renameSync(project.path("src/.a.ts.swap"), project.path("src/a.ts"));
    await holds("src/a.codec.ts", field);
  }
  for (let i = 0; i <= 20; i++) {
    project.write("src/a.ts", codec("A", `save${i}: 1`));
    await new Promise((resolve) => setTimeout(resolve, i * 3));
  }
  await holds("src/a.codec.ts", "save20");
});

test("it follows new, deleted and replaced files and folders", async () => {
  const { project, holds } = await startWatching({ "src/a.ts": codec("A") });
  project.write("src/new/deep/b.ts", codec("B"));
  await holds("src/new/deep/b.codec.ts", "marshalB");
  project.remove("src/a.ts");
  await eventually(() => expect(project.exists("src/a.codec.ts")).toBe(false));
  project.remove("src/new/deep/b.codec.ts");
  await holds("src/new/deep/b.codec.ts", "marshalB");

  project.remove("src");
  project.write("src/new/deep/b.ts", codec("C"));
  await holds("src/new/deep/b.codec.ts", "marshalC");
  project.write("src/new/deep/b.ts", codec("D"));
  await holds("src/new/deep/b.codec.ts", "marshalD");
});

test("it follows the configuration", async () => {
  const { project, prints, holds } = await startWatching({ "src/a.ts": codec("A") });
  project.write(".prettierrc", { singleQuote: true });
  await holds("src/a.codec.ts", "'./a.js'");
  project.write("tsconfig.json", { compilerOptions: { module: "preserve" } });
  await holds("src/a.codec.ts", "'./a'");
  project.write("package.json", "{");
  await prints("cannot read package.json");
  project.write("package.json", { polycodegen: { runtime: "elsewhere" } });
  await holds("src/a.codec.ts", "'elsewhere'");
});

test("it finds a sealed union's new member outside the paths", async () => {
  const member = (name: string) =>
    `import type { Pet } from "../pet.js";\nexport interface ${name} extends Pet { kind: "${name}" }`;
  const { project, holds } = await startWatching(
    {
      "src/pet.ts": "/** @codec sealed */\nexport interface Pet { kind: string }",
      "src/cats/cat.ts": member("Cat"),
    },
    "src/pet.ts",
  );
  project.write("src/dogs/dog.ts", member("Dog"));
  await holds("src/pet.codec.ts", '"Dog"');
});

test("what it does not regenerate is what a fresh run would write", async () => {
  const { project, holds } = await startWatching({
    "src/a.ts": `import type { B } from "./b.js";\n${codec("A", "b: B; shared: Shared")}`,
    "src/b.ts": `export type { C as B } from "./c.js";`,
    "src/c.ts": "export interface C { first: 1 }",
    "src/globals.d.ts": "interface Shared { second: 1 }",
    "src/apart.ts": codec("Apart"),
  });
  const edits = {
    farAway: ["src/c.ts", "export interface C { farAway: 1 }"],
    inGlobal: ["src/globals.d.ts", "interface Shared { inGlobal: 1 }"],
    augmented: ["src/d.ts", `export {};\ndeclare module "./c.js" { interface C { augmented: 1 } }`],
  };
  for (const [field, [file, text]] of Object.entries(edits)) {
    project.write(file, text);
    await holds("src/a.codec.ts", field);
  }
  project.remove("src/d.ts");
  await eventually(() => expect(project.read("src/a.codec.ts")).not.toContain("augmented"));
  project.generate("--check");
});

test("it follows a Prettier configuration that is a module", async () => {
  const config = (options: string) => `export default { ${options} };`;
  const { project, prints, holds } = await startWatching({
    "prettier.config.js": config("singleQuote: false"),
    "src/a.ts": codec("A"),
  });
  project.write("prettier.config.js", config("singleQuote: true"));
  await holds("src/a.codec.ts", "'./a.js';");
  project.write("prettier.config.js", config("unfinished: "));
  await prints("cannot use the Prettier configuration");
  project.write("prettier.config.js", config("semi: false"));
  await holds("src/a.codec.ts", '"./a.js"\n');
});

test("it follows a package's converters, what they import, and its defaults", async () => {
  const manifest = (defaults: string) => ({
    ...WITH_RUNTIME["package.json"],
    polycodegen: { defaults, converters: ["./wire/day.ts"] },
  });
  const { project, holds } = await startWatching({
    "package.json": manifest(""),
    "src/a.ts": codec("A", "madeAt: Date"),
    "wire/part.ts": part("first"),
    "wire/day.ts": `import type { Part } from "./part.js";
      export declare const day: { encode(at: Date): Part; decode(wire: Part): Date };`,
  });
  project.write("wire/part.ts", part("second"));
  await holds("src/a.codec.ts", "second");
  project.write("package.json", manifest("rename=snake_case"));
  await holds("src/a.codec.ts", "made_at");
});
