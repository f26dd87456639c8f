// How many lines a type commits, and how long the generator takes to write them.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "../scripts/shell.mjs";
import { toolset } from "../test/support/toolsets.mjs";
import { filesUnder } from "./support/codecs.mjs";
import { markdownTable } from "./support/measure.mjs";
import { CACHE } from "./support/paths.mjs";
import { readOptions } from "./support/process.mjs";

const { other } = readOptions("Usage: node bench/output.mjs [--other <checkout>]", {
  other: { type: "string" },
});

const SHAPE = /^\/\*\* @codec \*\/$[^]*?;$/m.exec(
  fs.readFileSync(path.join(root, "README.md"), "utf8"),
)[0];

const stripeEvent = (options) => `import type { Stripe } from "stripe";
  /** @codec ${options} */
  export type Event = Stripe.Event;`;

const DECIMAL = `import { Stripe } from "stripe";
  export const decimal = {
    encode: (value: Stripe.Decimal): string => value.toString(),
    decode: (text: string): Stripe.Decimal => Stripe.Decimal.from(text),
  };`;

const CASES = [
  { name: "The README's type, runtime package", source: SHAPE, runtime: "@polycodegen/runtime" },
  { name: "The README's type, inline runtime", source: SHAPE },
  { name: "The same, `--optimize size`", source: SHAPE, optimize: "size" },
  { name: "`Stripe.Event`", source: stripeEvent(""), converters: DECIMAL },
  { name: "`Stripe.Event`, `only=read`", source: stripeEvent("only=read"), converters: DECIMAL },
];

function createProject({ source, converters }, hasSettings) {
  const folder = path.join(CACHE, "output");
  const compilerOptions = { strict: true, module: "nodenext", skipLibCheck: true };
  const settings = converters && hasSettings ? { converters: ["./converters.ts"] } : {};
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, "src"), { recursive: true });
  const files = {
    "package.json": JSON.stringify({ type: "module", polycodegen: settings }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    // Without one of its own, the project would take this repository's style.
    ".prettierrc": "{}",
    "converters.ts": converters ?? "",
    "src/types.ts": source,
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  if (converters) fs.symlinkSync(toolset("vendors"), path.join(folder, "node_modules"), "junction");
  return folder;
}

function measure(each, checkout) {
  const { runtime = "inline", optimize = "speed" } = each;
  const cwd = createProject(each, checkout === root);
  const cli = path.resolve(checkout, "packages/cli/dist/bin.js");
  const start = performance.now();
  run(process.execPath, [cli, "--quiet", "--runtime", runtime, "--optimize", optimize], { cwd });
  const seconds = (performance.now() - start) / 1000;
  const lines = filesUnder(path.join(cwd, "src"))
    .filter((file) => /\.(codec|runtime)\.ts$/.test(file))
    .reduce((sum, file) => sum + fs.readFileSync(file, "utf8").split("\n").length - 1, 0);
  return [lines.toLocaleString("en"), seconds.toFixed(1)];
}

// An earlier release may have neither `converters` nor `only=`.
const rows = CASES.map((each) => [
  each.name,
  ...measure(each, root),
  ...(!other ? [] : each.source.includes("only=") ? ["", ""] : measure(each, other)),
]);
const others = other ? ["Lines, other", "Seconds, other"] : [];
console.log(markdownTable(["Type", "Lines", "Seconds", ...others], rows));
