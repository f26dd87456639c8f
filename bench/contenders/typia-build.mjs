import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { root, run } from "../../scripts/shell.mjs";
import { buildIfStale, createProject, filesUnder } from "../support/codecs.mjs";
import { BENCH, TYPES } from "../support/paths.mjs";
import { moduleOf } from "./typia.mjs";

const USUAL_FUNCTIONS = {
  isParse: "typia.json.createIsParse<T>()",
  isStringify: "typia.json.createIsStringify<T>()",
  isPrune: "typia.misc.createIsPrune<T>()",
  validatePrune: "typia.misc.createValidatePrune<T>()",
};

const CHECK_THEN_STRINGIFY = "(value: T) => (is(value) ? JSON.stringify(value) : null)";

const REPLACEMENTS = {
  // typia's JSON functions refuse a type that mentions bigint.
  Syntax: {
    isParse: "(text: string) => { const v = JSON.parse(text); return is(v) ? v : null; }",
    isStringify: CHECK_THEN_STRINGIFY,
  },
  // Its writer and pruner follow the first member that fits, and lose the fields of a better one.
  Webhook: { isStringify: CHECK_THEN_STRINGIFY, validatePrune: "typia.createValidate<T>()" },
};

function sourceOf({ file, type }) {
  return [
    `import typia from "typia";`,
    `import type { ${type} as T } from "../../src/${file}.js";`,
    "export const is = typia.createIs<T>();",
    ...Object.entries({ ...USUAL_FUNCTIONS, ...REPLACEMENTS[type] }).map(
      ([name, code]) => `export const ${name} = ${code};`,
    ),
  ].join("\n");
}

/** typia refuses `@maxItems` on an empty tuple, so it gets the webhook types without that tag. */
function patchWebhookTypes(project) {
  const name = "node_modules/@octokit/webhooks-types";
  fs.cpSync(path.join(root, name), path.join(project, name), {
    recursive: true,
    dereference: true,
  });
  const file = path.join(project, name, "schema.d.ts");
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll("@maxItems 0", ""));
}

/** Runs `typia generate` on a workload's type. */
export function buildTypia(workload) {
  const outfile = moduleOf(workload.type);
  const inputs = [
    ...filesUnder(TYPES),
    path.join(BENCH, "package.json"),
    fileURLToPath(import.meta.url),
  ];
  buildIfStale(outfile, inputs, () => {
    const cwd = createProject("typia");
    if (workload.type === "Webhook") patchWebhookTypes(cwd);
    const [input, output] = ["input", "output"].map((name) => path.join(cwd, name, workload.type));
    for (const folder of [input, output]) fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(input, "index.ts"), sourceOf(workload));
    const typia = path.join(BENCH, "node_modules/typia/lib/executable/typia.js");
    const options = [
      "--input",
      input,
      "--output",
      output,
      "--project",
      path.join(cwd, "tsconfig.json"),
    ];
    run(process.execPath, [typia, "generate", ...options], {
      cwd,
      stdio: ["ignore", "ignore", "inherit"],
    });
    const entryPoints = [path.join(output, "index.ts")];
    buildSync({ entryPoints, outfile, bundle: true, format: "esm", logLevel: "error" });
  });
}
