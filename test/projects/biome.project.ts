// Biome has nothing to say about the output, so its fixes never make `--check` fail.
import { expect, test } from "vitest";
import { toolset } from "../support/toolsets.mjs";
import { MONEY, payments, projectWith, succeeds } from "./support.js";

test.each([
  ["no configuration", {}],
  ["spaces", { "biome.json": { formatter: { indentStyle: "space", indentWidth: 4 } } }],
  ["its own JSON style", { "biome.jsonc": `// wide\n{"json":{"formatter":{"lineWidth":120}}}` }],
])("with %s", (_, config) => {
  const sources = { "src/money.ts": MONEY, "src/payment.ts": payments("./money.js") };
  const project = projectWith("biome", { type: "module" }, { ...config, ...sources });
  project.generate("--json-schema");
  const outputs = project.list("src").filter((file) => !(file in sources));
  expect(outputs).toHaveLength(3);
  const check = [toolset("biome", "@biomejs/biome/bin/biome"), "check", "--error-on-warnings"];
  succeeds(project, [...check, ...outputs]);
  succeeds(project, [...check, "--write", ...outputs]);
  project.generate("--json-schema", "--check");
});
