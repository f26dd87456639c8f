// Checks what a four-member union costs in a user's bundle, runtime included. Build first.
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { generateCodecs } from "../bench/support/codecs.mjs";

/** Bytes, minified and gzipped. They stop growth; the goals are lower (docs/performance.md). */
const BUDGETS = { size: 4200, speed: 9700 };

const READER_CODE = /JSON\.parse|\b(?:textOf|parseJson|unmarshal\w+|read[A-Z]\w*|\w+FromJson)\b/g;

function bundle(file, names, options) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${names.join(", ")} } from "./${path.basename(file)}";`,
      resolveDir: path.dirname(file),
    },
    bundle: true,
    format: "esm",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

function readersIn(file, name) {
  return [...new Set(bundle(file, [name], { minifyWhitespace: true }).match(READER_CODE))];
}

function check(passes, report) {
  console.log(`${passes ? "ok    " : "FAILED"} ${report}`);
  if (!passes) process.exitCode = 1;
}

for (const [optimize, budget] of Object.entries(BUDGETS)) {
  const file = generateCodecs("messages", optimize);
  const code = bundle(file, ["marshalMessage", "unmarshalMessage"], { minify: true });
  const bytes = gzipSync(code, { level: 9 }).length;
  check(
    bytes <= budget,
    `--optimize ${optimize}: reading and writing take ${bytes} of ${budget} bytes`,
  );

  if (readersIn(file, "unmarshalMessage").length === 0)
    throw new Error("READER_CODE is out of date");
  const readers = readersIn(file, "marshalMessage");
  check(
    readers.length === 0,
    `--optimize ${optimize}: marshal alone brings in ${readers.join(", ") || "no reader"}`,
  );
}
