// Each folder of fixtures/failing holds types and the exact diagnostics for them.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { createProject, ROOT } from "./support/project.js";

const FAILING = path.join(ROOT, "fixtures/failing");
const cases = fs.readdirSync(FAILING);

/** The dependency that the case "warnings" imports. */
const WIDGETS = `export interface Widget {
  render?: () => string;
  label: string | symbol;
  slots: (number | undefined)[];
}
`;

let project, result;

beforeAll(() => {
  project = createProject({
    "src/warnings/node_modules/widgets/package.json": { types: "index.d.ts" },
    "src/warnings/node_modules/widgets/index.d.ts": WIDGETS,
  });
  fs.cpSync(FAILING, project.path("src"), { recursive: true });
  result = project.run([], { cwd: "src" });
});

const diagnostics = () =>
  result.stderr.split("\n\n").filter((block) => /^\S+:\d+:\d+: /.test(block));

test.each(cases)("%s", async (name) => {
  const own = diagnostics().filter((block) => block.startsWith(`${name}/`));
  await expect(`${own.join("\n\n")}\n`).toMatchFileSnapshot(path.join(FAILING, name, "stderr.txt"));
});

test("every diagnostic gives a fix", () => {
  expect(diagnostics().length).toBeGreaterThan(cases.length);
  expect(diagnostics().filter((block) => !block.includes("\n  fix: "))).toEqual([]);
});

test("errors end the run with status 2 and no output, and warnings do not", () => {
  expect(result.status).toBe(2);
  expect(project.list().filter((file) => /codec|runtime/.test(file))).toEqual([]);
  project.generate("src/warnings");
  expect(project.exists("src/warnings/types.codec.ts")).toBe(true);
});
