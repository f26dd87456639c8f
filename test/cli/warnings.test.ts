import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { codec, exits, outputs, WITH_RUNTIME } from "./support.js";

const WARNED = `/** @codec sealed */
export interface Pet { kind: string }
export interface Cat extends Pet { kind: "cat" }
interface Dog extends Pet { kind: "dog" }`;

test("--deny-warnings stops at a warning, shows it even when quiet, and writes nothing", () => {
  const project = createProject({ ...WITH_RUNTIME, "src/a.ts": codec("A"), "src/pet.ts": WARNED });
  const output = exits(project, 2, ["--deny-warnings", "--quiet"]);
  expect(output).toContain("warning: Dog is not exported");
  expect(output).toContain("Stopped by 1 warning, under --deny-warnings.");
  expect(outputs(project)).toEqual([]);
  expect(exits(project, 0, ["--quiet"])).toBe("");
  exits(project, 2, ["--check", "--deny-warnings"]);
  exits(project, 0, ["src/a.ts", "--deny-warnings"]);
});

test("denyWarnings holds for its own package's files, wherever the command runs", () => {
  const manifest = WITH_RUNTIME["package.json"];
  const project = createProject({
    "tsconfig.json": null,
    "lax/package.json": manifest,
    "lax/pet.ts": WARNED,
    "strict/package.json": { ...manifest, polycodegen: { denyWarnings: true } },
    "strict/a.ts": codec("A"),
  });
  exits(project, 0);
  project.write("strict/pet.ts", WARNED);
  exits(project, 2);
  exits(project, 0, ["--no-deny-warnings"]);
});

test("an output outside the paths is named if it imports what is no longer generated", () => {
  const project = createProject({
    ...WITH_RUNTIME,
    "src/a.ts": codec("A"),
    "src/b.ts": `import type { A } from "./a.js";\n${codec("B", "a: A")}`,
    "src/c.ts": codec("C"),
  });
  exits(project, 0);
  const smaller = ["--optimize", "size"];
  expect(exits(project, 0, ["src/c.ts", ...smaller])).not.toContain("warning");
  expect(exits(project, 1, ["--check", ...smaller])).not.toContain("warning");
  const output = exits(project, 0, ["src/a.ts", ...smaller]);
  expect(output).toMatch(
    /src\/b\.codec\.ts imports .*A, which src\/a\.codec\.ts no longer exports/,
  );
  expect(output).toContain("Generate src/b.ts too.");
});
