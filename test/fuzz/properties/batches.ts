// Runs a property over its seeds, a project at a time, and keeps its counts.
import { afterAll, expect, test } from "vitest";
import { createProject, STRICTEST } from "../../support/project.js";
import { PROPERTY_CASES, SEED } from "../support/settings.js";

const BATCH_SIZE = 100;

export type Count = (name: string, amount?: number) => void;

/** `check` returns its findings. */
export function property(name: string, check: (seeds: number[], count: Count) => string[]) {
  const totals: Record<string, number> = {};
  const count: Count = (key, amount = 1) => void (totals[key] = (totals[key] ?? 0) + amount);
  afterAll(() => {
    if (process.env.FUZZ_PROPERTY_CASES) console.log(name, totals);
  });
  for (let first = SEED; first < SEED + PROPERTY_CASES; first += BATCH_SIZE) {
    const length = Math.min(BATCH_SIZE, SEED + PROPERTY_CASES - first);
    const seeds = Array.from({ length }, (_, index) => first + index);
    test(`${name}: seeds ${first} to ${seeds.at(-1)}`, () => {
      const before = totals.compared ?? 0;
      count("cases", length);
      const findings = check(seeds, count);
      if (findings.length > 0) expect.fail(findings.join("\n\n"));
      // A diagnostic excuses a case, so most must have none for the property to say anything.
      if (length > 10) expect(totals.compared - before).toBeGreaterThan(length / 2);
    });
  }
}

/** Generates `cases`, each a folder's name with the texts of its `types0.ts`, `types1.ts`, and so on. */
export function generateAll(cases: Record<string, string[]>) {
  const project = createProject({
    "package.json": { type: "module", dependencies: { "@polycodegen/runtime": "*" } },
    "tsconfig.json": {
      compilerOptions: { ...STRICTEST, types: ["node"], erasableSyntaxOnly: false },
      include: ["src"],
    },
  });
  for (const name of ["@polycodegen/runtime", "@types/node", "temporal-polyfill", "type-fest"])
    project.link(name);
  for (const [name, texts] of Object.entries(cases))
    texts.forEach((text, index) => project.write(`src/${name}/types${index}.ts`, text));

  const { status, output } = project.run(["src"]);
  const diagnostics = new Map<string, string[]>();
  for (const [, name, text] of output.matchAll(/^src\/(\w+)\/\S+ ((?:error|warning): .*)/gm))
    diagnostics.set(name, [...(diagnostics.get(name) ?? []), text]);
  const diagnosticsOf = (name: string) => diagnostics.get(name) ?? [];
  const isRefused = (name: string) => diagnosticsOf(name).some((text) => text.startsWith("error"));
  if (status !== 0) {
    // An error keeps every file from being written.
    for (const name of Object.keys(cases).filter(isRefused)) project.remove(`src/${name}`);
    project.generate("src");
  }

  // One bundle, since starting the bundler costs more than a case does.
  const loaders = Object.keys(cases)
    .filter((name) => !isRefused(name))
    .map((name) => {
      const modules = project.list(`src/${name}`).map((file) => `require("./${file}")`);
      return `export const ${name} = () => Object.assign({}, ${modules});`;
    });
  project.write("cases.js", loaders.join("\n"));
  const exports = project.loadBeside(["@polycodegen/runtime", "temporal-polyfill"], "cases.js");
  return { project, diagnosticsOf, isRefused, load: (name: string) => exports[name]() };
}
