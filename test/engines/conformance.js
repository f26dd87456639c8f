// Runs unchanged in every engine, so it uses the language and web standards alone.
import {
  indentJson,
  readArray,
  readLines,
  writeArray,
  writeLines,
} from "@polycodegen/runtime/stream";

const READING = `{"id":18446744073709551615,"at":"0001-02-03T04:05:06.007Z","label":"é😀\\n\\ud800","bytes":"AP8=","values":[0.1,-5e-324,1e+21],"extra":[1.0,  2]}`;

const NESTINGS = {
  LinkCodec: (depth) => `${'{"next":'.repeat(depth - 1)}{}${"}".repeat(depth - 1)}`,
  NestCodec: (depth) => `${'{"b":['.repeat(depth / 2)}1${"]}".repeat(depth / 2)}`,
  AnythingCodec: (depth) => `{"value":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`,
};

/** The value, or the code and path of the `CodecError`. Any other error is a result too, and a wrong one. */
async function outcome(run) {
  try {
    return await run();
  } catch (error) {
    return error.name === "CodecError"
      ? `${error.code} ${error.path.slice(0, 3)}`.trim()
      : `${error}`;
  }
}

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

function byteByByte(text) {
  return new ReadableStream({
    start(controller) {
      for (const byte of new TextEncoder().encode(text)) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
}

function utf16(text) {
  const units = `\ufeff${text}`.split("").map((char) => char.charCodeAt(0));
  return Uint8Array.from(units.flatMap((unit) => [unit & 255, unit >> 8]));
}

/** Yields a title, what to run, and what that must give. */
function* checksOf(types, samples) {
  for (const { title, codec, text } of samples) {
    const plain = (json) => JSON.stringify(JSON.parse(json), sortKeys);
    const bytes = new TextEncoder().encode(text);
    yield [title, () => plain(codec.marshal(codec.unmarshal(text))), plain(text)];
    yield [`${title} as bytes`, () => plain(codec.marshal(codec.unmarshal(bytes))), plain(text)];
  }

  for (const [name, nest] of Object.entries(NESTINGS)) {
    const { marshal, unmarshal, encode, decode, safeUnmarshal } = types[name];
    const text = nest(1000);
    yield [`${name}, 1,000 deep`, () => marshal(unmarshal(text)), text];
    yield [
      `${name}, 1,000 deep, parsed`,
      () => JSON.stringify(encode(decode(JSON.parse(text)))),
      text,
    ];
    yield [`${name}, too deep`, () => safeUnmarshal(nest(200_000)).error?.code, "limit"];
  }
  const cycle = {};
  cycle.next = cycle;
  yield [
    "a cycle",
    async () => (await outcome(() => types.marshalLink(cycle))).split(" ")[0],
    "limit",
  ];

  const codec = types.ReadingCodec;
  const again = (input) => () => codec.marshal(codec.unmarshal(input));
  yield ["exact text", again(READING), READING];
  yield ["exact text, off the fast path", again(`{"other":1,${READING.slice(1)}`), READING];
  yield ["a big integer", () => codec.unmarshal(READING).id, 2n ** 64n - 1n];
  yield ["a byte-order mark", again(`\ufeff${READING}`), READING];
  yield ["UTF-16", again(utf16(READING)), READING];
  yield ["Latin-1", again(Uint8Array.of(0x22, 0xe9, 0x22)), "syntax"];
  yield ["February 30", again(READING.replace("02-03", "02-30")), "type at"];
  yield [
    "the place of a syntax error",
    () => /line 2, column 2\b/.test(codec.safeUnmarshal('{"id":1,\n x}').error.message),
    true,
  ];

  const rewritten = (values) => async () => (await collect(values())).join("");
  const [lines, array] = [`${READING}\n${READING}\n`, `[${READING},${READING}]`];
  yield [
    "JSON Lines",
    rewritten(() => writeLines(codec, readLines(codec, byteByByte(lines)))),
    lines,
  ];
  yield [
    "a response body",
    rewritten(() => writeLines(codec, readArray(codec, new Response(array).body))),
    lines,
  ];
  yield [
    "an array, written and read",
    rewritten(() =>
      writeLines(codec, readArray(codec, writeArray(codec, readLines(codec, [lines])))),
    ),
    lines,
  ];
  yield [
    "a stream that is cut off",
    async () =>
      (await outcome(() => collect(readArray(codec, byteByByte(array.slice(0, -1)))))).split(
        " ",
      )[0],
    "syntax",
  ];
  yield [
    "indenting",
    async () => (await rewritten(() => indentJson(byteByByte('{"é":[1.0]}')))()).trim(),
    '{\n  "é": [\n    1.0\n  ]\n}',
  ];
}

function sortKeys(_, value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function canEval() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/** `probes` and seeds have no expected result here: every engine must give the same. */
export async function conform(types, samples, probes) {
  const report = { passed: 0, failures: [], verdicts: [], canEval: canEval() };
  for (const [title, run, expected] of checksOf(types, samples)) {
    const actual = await outcome(run);
    if (actual === expected) report.passed++;
    else report.failures.push(`${title}: ${String(actual).slice(0, 200)}`);
  }
  for (const { codec, texts } of probes) {
    for (const text of texts)
      report.verdicts.push(
        `${text} gives ${await outcome(() => codec.marshal(codec.unmarshal(text)))}`,
      );
  }
  for (const name of ["Nest", "Reading"])
    for (let seed = 0; seed < 200; seed++) {
      const sample = types[`sample${name}`](seed);
      report.verdicts.push(`${types[`is${name}`](sample)} ${types[`marshal${name}`](sample)}`);
    }
  return report;
}
