import { beforeAll, describe, expect, test } from "vitest";
import { STRICTEST } from "../support/project.js";
import { EDITS } from "./edits.js";
import { createRepository, flawOf, parseDiagnostics } from "./support.js";

// All edits share one repository, each with a file and a name of its own.
const sourcesOf = (column: 1 | 2) =>
  Object.fromEntries(
    EDITS.map((row, index) => [`src/t${index}.ts`, row[column].replace(/\bT\b/g, `T${index}`)]),
  );

let project, older, newer;
beforeAll(() => {
  const load = () => {
    project.generate("--optimize", "size", "--out-dir", "out");
    return project.load(...EDITS.map((_, index) => `out/t${index}.codec.ts`));
  };
  const compilerOptions = { ...STRICTEST, types: ["node"] };
  project = createRepository({ ...sourcesOf(1), "tsconfig.json": { compilerOptions } });
  project.link("@types/node");
  project.link("temporal-polyfill");
  older = load();
  project.writeAll(sourcesOf(2));
  newer = load();
});

describe.each(["backward", "forward", "full"])("--compatibility %s", (compatibility) => {
  let diagnostics;
  beforeAll(() => {
    const { status, stderr } = project.run(["--against", "HEAD", "--compatibility", compatibility]);
    expect(status, stderr).toBe(1);
    diagnostics = parseDiagnostics(stderr);
  });

  test.each(EDITS.map((row, index) => [index, ...row] as const))(
    "%i: %s",
    (index, _, __, ___, backward, forward, words = "") => {
      const own = diagnostics.filter(({ type }) => type === `T${index}`);
      const report = own.map(({ text }) => text).join("\n");
      const verdict = own.map(({ isBreak }) => (isBreak ? "x" : "?")).join("");
      if (compatibility === "full") {
        expect(verdict.includes("x"), report).toBe((backward + forward).includes("x"));
        if (backward === forward && !/renamed/.test(_)) expect(verdict, report).toBe(backward);
        return;
      }
      expect(verdict, report).toBe(compatibility === "backward" ? backward : forward);
      if (compatibility === (backward ? "backward" : "forward")) expect(report).toContain(words);
      const codecs = [older, newer].map((exports) => exports[`T${index}Codec`]);
      const [writer, reader] = compatibility === "backward" ? codecs : codecs.toReversed();
      for (const { example } of own.filter(({ isBreak }) => isBreak))
        expect(flawOf(example, writer, reader), report).toBeUndefined();
    },
  );
});
