// Holds the verdicts of `--against` to what the codecs do, on random types and random edits.
import { afterAll, expect, test } from "vitest";
import { makeCase } from "../fuzz/model/types.js";
import { DEFAULTS } from "../fuzz/model/options.js";
import { buildBatch } from "../fuzz/support/batch.js";
import { outcomeOf, show } from "../fuzz/support/outcome.js";
import { Random } from "../fuzz/support/random.js";
import { PROPERTY_CASES, SEED } from "../fuzz/support/settings.js";
import { STRICTEST } from "../support/project.js";
import { editedFiles } from "./random-edits.js";
import { commit, createRepository, flawOf, parseDiagnostics } from "./support.js";

const BATCH_SIZE = 100;
const VALUES = 1000;
const totals = { edits: 0, compatible: 0, values: 0, examples: 0 };

afterAll(() => {
  if (process.env.FUZZ_PROPERTY_CASES) console.log(totals);
});

const hasParts = (value) => typeof value === "object" && value !== null && !isLeaf(value);
const isLeaf = (value) => /^(?:Date|URL|RegExp|Temporal)/.test(show(value).slice(0, 8));

/** The parts of a value by their keys. A `Set`, a typed array and an array with the same items are alike. */
function partsOf(value): Map<unknown, unknown> {
  const items = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
  return new Map(Symbol.iterator in items ? [...items].entries() : Object.entries(items));
}

function leavesOf(value): string[] {
  if (hasParts(value)) return [...partsOf(value).values()].flatMap(leavesOf);
  if (value === undefined || value === null) return [];
  return [typeof value === "bigint" ? String(value) : show(value === 0 ? 0 : value)];
}

/** Whether what both have under the same keys is the same. */
function agrees(written, read): boolean {
  if (!hasParts(written) || !hasParts(read))
    return String(leavesOf(written)) === String(leavesOf(read));
  const parts = partsOf(read);
  return [...partsOf(written)].every(
    ([key, part]) => part === undefined || !parts.has(key) || agrees(part, parts.get(key)),
  );
}

/** Whether all data has arrived, under whatever name. */
function isWhole(written, read) {
  const rest = leavesOf(read);
  return leavesOf(written).every(
    (leaf) => rest.includes(leaf) && rest.splice(rest.indexOf(leaf), 1),
  );
}

/** JSON of the model's types that the edited ones do not read as they should. */
function breakIn({ source, writers, readers }, direction: string) {
  const random = new Random(source.seed);
  for (let done = 0; done < VALUES; done++) {
    const { type, codec } = source.roots[done % source.roots.length];
    const [writer, reader] = [codec(writers.size), codec(readers.size)];
    const scene = { random, options: DEFAULTS, depth: 4, exports: writers.src, notes: {} };
    const text = outcomeOf(() => writer.marshal(type.sample(scene).value)).value;
    const written = text === undefined ? undefined : writer.safeUnmarshal(text);
    if (!written?.ok) continue;
    totals.values++;
    const read = reader.safeUnmarshal(text);
    if (!read.ok) return `${type.text} refuses ${text}: ${read.error.message}`;
    // A fallback that holds the text of a member which is gone is the remedy, and no break.
    if (show(read.value).includes(show(text)) && reader.marshal(read.value) === text) continue;
    const isLost = direction === "backward" && !isWhole(written.value, read.value);
    if (isLost || !agrees(written.value, read.value))
      return `${type.text} reads ${text} as ${show(read.value)}, not ${show(written.value)}`;
  }
}

function* findingsIn(subject, diagnostics, direction: string) {
  const { writers, readers } = subject;
  if (diagnostics.length === 0) {
    totals.compatible++;
    const found = breakIn(subject, direction);
    if (found) yield `no break was found, but ${found}`;
  }
  for (const { type, example, text } of diagnostics.filter(({ example }) => example)) {
    const name = `${type[0].toUpperCase()}${type.slice(1)}Codec`;
    // A generic codec is given one that takes any JSON.
    const [writer, reader] = [writers, readers].map(({ size }) =>
      typeof size[name] === "function" ? size[name](subject.anyJson) : size[name],
    );
    totals.examples++;
    const flaw = flawOf(example, writer, reader);
    if (flaw) yield `${flaw}, in\n${text}`;
  }
}

for (let first = SEED; first < SEED + PROPERTY_CASES; first += BATCH_SIZE) {
  const length = Math.min(BATCH_SIZE, SEED + PROPERTY_CASES - first);

  test(`edits of random types ${first} to ${first + length - 1}`, () => {
    const made = Array.from({ length }, (_, index) => {
      const source = makeCase(first + index);
      const edited = editedFiles(source, new Random(-source.seed));
      return { source, name: `case${source.seed}`, original: source.files(), edited };
    });
    const entries = made.flatMap(({ name, original, edited }) => [
      [name, original],
      [`${name}edited`, edited],
    ]);
    const any = ["/** @codec */ export type Any = unknown;"];
    const batch = buildBatch({ ...Object.fromEntries(entries), any }, ["size"]);
    const subjects = made
      .filter(({ name }) => !batch.refusals.has(name) && !batch.refusals.has(`${name}edited`))
      .map((each) => ({
        ...each,
        writers: batch.load(each.name),
        readers: batch.load(`${each.name}edited`),
        anyJson: batch.load("any").size.AnyCodec,
      }));
    totals.edits += subjects.length;

    const filesOf = (revision: string) =>
      Object.fromEntries(
        subjects.flatMap((each) =>
          each[revision].map((text, index) => [`src/${each.name}/types${index}.ts`, text]),
        ),
      );
    const compilerOptions = { ...STRICTEST, types: ["node"], erasableSyntaxOnly: false };
    const project = createRepository({
      ...filesOf("original"),
      "tsconfig.json": { compilerOptions },
    });
    project.link("@types/node");
    project.link("temporal-polyfill");

    // The model has values of the original alone, so that one writes: first as the old revision, then as the new.
    const findings = [];
    for (const [direction, revision] of Object.entries({
      backward: "edited",
      forward: "original",
    })) {
      project.writeAll(filesOf(revision));
      const { status, stderr } = project.run(["--against", "HEAD", "--compatibility", direction]);
      expect(status, stderr).toBeLessThan(2);
      const diagnostics = parseDiagnostics(stderr).filter(
        ({ type, text }) => type ?? text.includes("not compared"),
      );
      for (const subject of subjects) {
        const own = diagnostics.filter(({ text }) => text.includes(`src/${subject.name}/`));
        for (const finding of findingsIn(subject, own, direction))
          findings.push(`${subject.name}, ${direction}: ${finding.slice(0, 900)}`);
      }
      commit(project);
    }
    if (findings.length > 0) expect.fail(findings.join("\n\n"));
    if (length > 10) expect(Math.min(totals.compatible, totals.examples)).toBeGreaterThan(2);
  });
}
