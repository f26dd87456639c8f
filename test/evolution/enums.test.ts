// After its members are reordered, a numeric enum reads the same numbers, which now mean others.
import { expect, test } from "vitest";
import { createRepository, parseDiagnostics } from "./support.js";

const USES = [
  "{ k: E }",
  "{ k: E.A; x: number } | { k: E.B; x: number }",
  "Record<E, number>",
  "Partial<Record<E, number>>",
  "Map<E, number>",
];

test.each([
  ["enum=value", USES],
  ["enum=name", []],
])("a reordering under %s", (options, broken) => {
  const sources = (members: string) =>
    Object.fromEntries(
      USES.map((use, index) => [
        `src/t${index}.ts`,
        `export enum E { ${members} }\n/** @codec ${options} */\nexport type T${index} = ${use};`,
      ]),
    );
  const project = createRepository(sources("A, B"));
  project.writeAll(sources("B, A"));
  const { status, stderr } = project.run(["--against", "HEAD"]);
  const found = parseDiagnostics(stderr).map(({ type }) => USES[type.slice(1)]);
  expect(found.toSorted(), stderr).toEqual(broken.toSorted());
  expect(status).toBe(broken.length > 0 ? 1 : 0);
});

test("a member that is taken out renumbers the next, even where unknown values are kept", () => {
  const level = (members: string) =>
    `/** @codec unknownValues=keep */\nexport enum Level { ${members} }\n`;
  const project = createRepository({ "src/level.ts": level("Low, Middle, High") });
  project.write("src/level.ts", level("Low, High"));
  const { status, stderr } = project.run(["--against", "HEAD"]);
  expect(status, stderr).toBe(1);
  expect(parseDiagnostics(stderr).map(({ example }) => example)).toEqual(["2"]);
});
