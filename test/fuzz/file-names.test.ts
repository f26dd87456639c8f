import { expect, test } from "vitest";
import { createProject } from "../support/project.js";

// A file's name goes into its output's header and into imports.
const NAMES = ['say "hi"', "it's", "`${tick}`", "star*/slash", "two\nlines", "para\u2028graph"];

test.skipIf(process.platform === "win32")(
  "a file's name cannot change what its output means",
  () => {
    const imports = NAMES.map(
      (name, index) => `import type { Part${index} } from ${JSON.stringify(`./${name}.js`)};`,
    );
    const parts = NAMES.map((name, index) => [
      `src/${name}.ts`,
      `/** @codec */ export interface Part${index} { n: ${index} }`,
    ]);
    const project = createProject({
      ...Object.fromEntries(parts),
      "src/root.ts": `${imports.join("\n")}
      /** @codec */ export type Root = [${NAMES.map((_, index) => `Part${index}`)}];`,
    });
    project.generate();

    expect(project.typeErrors()).toEqual([]);
    expect(project.load("src/two\nlines.codec.ts").unmarshalPart4('{"n":4}')).toEqual({ n: 4 });
    expect(project.run(["--check"]).status).toBe(0);
  },
);
