import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { makeCase } from "./model/types.js";
import { buildBatch, NO_SCANNER } from "./support/batch.js";
import * as checks from "./support/checks.js";
import { MISPLACED, UNLUCKY } from "./support/reasons.js";
import { checkScanner } from "./support/scanner.js";
import { CASES, DAMAGED_PER_CASE, SCANNED_PER_CASE, SEED } from "./support/settings.js";

const BATCH_SIZE = 100;
const SAMPLES = 30;
const totals: Record<string, number> = {};
const count = (name: string, amount = 1) => (totals[name] = (totals[name] ?? 0) + amount);
const prototypeKeys = () => [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype));

/** Unlike a comparison with `[]`, it prints every finding in full. */
function expectNone(findings: string[]) {
  if (findings.length > 0) expect.fail(findings.join("\n"));
}

afterAll(() => {
  if (process.env.FUZZ_CASES) console.log(totals);
});

for (let first = SEED; first < SEED + CASES; first += BATCH_SIZE) {
  const length = Math.min(BATCH_SIZE, SEED + CASES - first);

  describe(`random types ${first} to ${first + length - 1}`, () => {
    let sources, batch, subjects: checks.Subject[];

    beforeAll(() => {
      const made = Array.from({ length }, (_, index) => makeCase(first + index));
      sources = new Map(made.map((source) => [`case${source.seed}`, source]));
      batch = buildBatch(
        Object.fromEntries(made.map((each) => [`case${each.seed}`, each.files()])),
      );
      subjects = batch.accepted.flatMap((name) =>
        checks.subjectsOf(sources.get(name), batch.load(name)),
      );
      count("cases", length);
      count("cases refused", batch.refusals.size);
      count("codecs", subjects.length);
      return () => (sources = batch = subjects = undefined);
    });

    /** Collects the first finding of each codec, so that one fault does not hide the others. */
    function forEachSubject(check: (subject: checks.Subject) => void, times = SAMPLES) {
      const [before, { stackTraceLimit }] = [prototypeKeys(), Error];
      // Most inputs end in errors, whose stacks would take most of the time.
      Error.stackTraceLimit = 0;
      const findings = subjects.flatMap((subject) => {
        try {
          for (let done = 0; done < times; done++) check(subject);
          return [];
        } catch (error) {
          return `${subject.name}: ${error}`;
        }
      });
      Error.stackTraceLimit = stackTraceLimit;
      expectNone(findings);
      expect(prototypeKeys()).toEqual(before);
    }

    test("are refused only for a known reason", () => {
      const unexplained = [...batch.refusals].flatMap(([name, errors]) => {
        const reasons = sources.get(name).isWild ? MISPLACED : UNLUCKY;
        return errors.filter((error) => !reasons.some((reason) => reason.test(error)));
      });
      expectNone(unexplained);
      expect(batch.accepted.length).toBeGreaterThanOrEqual(length / 2);
    });

    test("give code that compiles under the strictest options", () => {
      expectNone(batch.typeErrors());
    });

    test("are written as the model says, and read back", () => {
      let modelled = 0;
      forEachSubject((subject) => (modelled += Number(checks.checkRoundTrip(subject))));
      count("round trips", subjects.length * SAMPLES);
      count("round trips with a modelled wire form", modelled);
      if (length > 10) expect(modelled).toBeGreaterThan((subjects.length * SAMPLES) / 3);
    });

    test("are read from the forms that only other producers write", () => {
      forEachSubject(checks.checkForeignText);
    });

    test("never turn a lying value into broken or injected JSON", () => {
      forEachSubject(checks.checkLie, SAMPLES * 3);
      count("lying values", subjects.length * SAMPLES * 3);
    });

    test("read damaged JSON as JSON.parse and decode do", () => {
      const ends = { syntax: 0, refused: 0, value: 0, exact: 0 };
      const reader = Object.assign(batch.readerCounts, { offered: 0, answered: 0 });
      const each = Math.ceil((DAMAGED_PER_CASE * length) / subjects.length);
      forEachSubject((subject) => checks.checkDamagedTexts(subject, each, ends), 1);
      count("damaged inputs", each * subjects.length);
      for (const [end, amount] of Object.entries(ends)) count(`damaged, ${end}`, amount);
      count("damaged, tried by the fast reader", reader.offered);
      count("damaged, answered by the fast reader", reader.answered);

      // The comparison says little unless the fast reader is tried, and sometimes goes through.
      if (length <= 10) return;
      expect(reader.offered).toBeGreaterThan((each * subjects.length) / 2);
      expect(reader.answered).toBeGreaterThan(reader.offered / 100);
      expect(Math.min(ends.syntax, ends.refused, ends.value)).toBeGreaterThan(reader.offered / 50);
    });

    test("are scanned as the steps read them, or not at all", () => {
      const counts = { scanned: 0, answered: 0 };
      const fast = subjects.filter((subject) => batch.scanAlone(subject.speed, "") !== NO_SCANNER);
      const each = Math.ceil((SCANNED_PER_CASE * length) / fast.length);
      forEachSubject((subject) => {
        if (fast.includes(subject)) checkScanner(subject, batch.scanAlone, each, counts);
      }, 1);
      count("scanned inputs", counts.scanned);
      count("scanned inputs that gave a value", counts.answered);
      if (length > 10) expect(counts.answered).toBeGreaterThan(counts.scanned / 10);
    });
  });
}
