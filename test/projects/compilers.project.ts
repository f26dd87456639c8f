// Output for the fixtures and for every style and option, under each compiler and the linter.
import path from "node:path";
import { beforeAll, describe, test } from "vitest";
import { createCorpus } from "../support/corpus.js";
import { createProject, ROOT, STRICTEST } from "../support/project.js";
import { packagesOf, toolset } from "../support/toolsets.mjs";
import { MONEY, payments, succeeds } from "./support.js";

const COMPILERS = Object.keys(packagesOf("compilers"));
// Older compilers lack this option, and the inputs have enums.
const OPTIONS = { ...STRICTEST, erasableSyntaxOnly: undefined, skipLibCheck: false };

const ESLINT_CONFIG = `import js from "@eslint/js";
  import tseslint from "typescript-eslint";
  export default [
    js.configs.recommended,
    ...tseslint.configs.recommendedTypeChecked,
    { linterOptions: { noInlineConfig: true }, languageOptions: { parserOptions: { projectService: true } } },
  ];`;

function compile(project, compiler: string) {
  succeeds(project, [toolset("compilers", `${compiler}/bin/tsc`), "--pretty", "false"]);
}

const DERIVING = { type: "module", polycodegen: { defaults: "derive=wire,schema,guard,sample" } };

describe.each([
  ["--optimize speed", "speed", {}],
  ["--optimize size", "size", {}],
  ["every derive=", "size", { "package.json": DERIVING }],
])("%s", (_, optimize, files) => {
  let project;

  beforeAll(() => {
    project = createCorpus({
      "tsconfig.json": { compilerOptions: { ...OPTIONS, declaration: true }, include: ["src"] },
      "eslint.config.js": ESLINT_CONFIG,
      ...files,
    });
    for (const name of ["@eslint/js", "typescript-eslint"]) project.link(name);
    project.generate("--optimize", optimize, "--runtime", "inline");
  });

  test.each(COMPILERS)("%s compiles the output and the inline runtime", (compiler) => {
    compile(project, compiler);
  });

  // Which assertions are needless depends on the compiler's options.
  test.each([
    ["the strictest options", OPTIONS],
    ["strict alone", { module: "nodenext", strict: true }],
  ])("the linter's recommended rules pass under %s, with no suppression", (_, compilerOptions) => {
    project.write("tsconfig.json", { compilerOptions, include: ["src"] });
    const eslint = path.join(ROOT, "node_modules/eslint/bin/eslint.js");
    succeeds(project, [eslint, "--max-warnings", "0", "src/**/*.codec.ts", "src/*.runtime.ts"]);
  });
});

describe.each([
  ["ES2020 with no platform types", { target: "es2020", lib: ["es2020"] }, "inline"],
  ["the runtime package's declarations", { lib: ["es2022"] }, "@polycodegen/runtime"],
])("%s", (_, options, runtime) => {
  let project;

  beforeAll(() => {
    project = createProject({
      "tsconfig.json": { compilerOptions: { ...OPTIONS, ...options }, include: ["src"] },
      "package.json": DERIVING,
      "src/money.ts": MONEY,
      "src/payment.ts": payments("./money.js"),
      "src/streams.ts": `import { readLines } from "@polycodegen/runtime/stream";
        import { PaymentCodec } from "./payment.codec.js";
        import type { Payment } from "./payment.js";
        export const all: AsyncIterable<Payment> = readLines(PaymentCodec, ["{}"]);`,
    });
    project.link("@polycodegen/runtime");
    project.generate("--runtime", runtime);
  });

  test.each([COMPILERS[0], COMPILERS.at(-1)])("%s", (compiler) => compile(project, compiler));
});
