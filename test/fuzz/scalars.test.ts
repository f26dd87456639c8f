// The fast paths read and write numbers and dates by hand. The engine is the reference.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { buildBatch } from "./support/batch.js";
import { mustAgree, outcomeOf, show } from "./support/outcome.js";
import { Random } from "./support/random.js";
import { SCALARS, SEED } from "./support/settings.js";

// A number takes another route in each of these places.
const SOURCE = `
/** @codec */ export type Lone = number;
/** @codec */ export type List = number[];
/** @codec */ export type Table = [number, number][];
/** @codec */ export interface Field { n: number }
/** @codec */ export type Time = Date;
/** @codec date=day */ export type Day = Date;
/** @codec date=unix */ export type Unix = Date;
`;
const DAY = 86_400_000;
const [FIRST_TIME, END_TIME] = ["0000-01-01T00:00:00Z", "+010000-01-01T00:00:00Z"].map(Date.parse);

let speed, size, readerCounts;
beforeAll(() => {
  const batch = buildBatch({ scalars: [SOURCE] });
  ({ readerCounts } = batch);
  ({ speed, size } = batch.load("scalars"));
});

const digits = (random: Random, count: number) =>
  random
    .some(count, count, () => (random.chance(0.2) ? random.pick([0, 9]) : random.below(10)))
    .join("");

function numberText(random: Random) {
  const whole = BigInt(digits(random, 1 + random.below(random.pick([3, 10, 22]))));
  const fraction = random.chance(0.7)
    ? `.${digits(random, 1 + random.below(random.pick([6, 24])))}`
    : "";
  const exponent = random.pick(["e", "E", "e+", "e-"]) + random.below(random.pick([25, 280]));
  return `${random.pick(["", "-"])}${whole}${fraction}${random.chance(0.1) ? exponent : ""}`;
}

/** The double that is `steps` away. */
function neighbour(value: number, steps: number) {
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

/** A double that needs up to 17 digits. Those with few bits lie on the ties between decimals. */
function longNumber(random: Random) {
  const fraction = (random.below(2 ** 26) * 2 ** 27 + random.below(2 ** 27)) / 2 ** 53;
  const value = fraction * 10 ** (random.below(23) - 6);
  const power = random.chance(0.5) ? 2 ** (random.below(72) - 21) : +`1e${random.below(22) - 6}`;
  const kinds = [
    value,
    Math.fround(value),
    +value.toPrecision(1 + random.below(16)),
    neighbour(power, random.below(9) - 4),
  ];
  return random.pick(kinds) * random.pick([1, -1]);
}

/** The point halfway between two doubles, cut to 16 to 20 digits, where rounding is hardest. */
function nearTie(random: Random) {
  const odd = (BigInt(2 ** 26 + random.below(2 ** 26)) << 27n) | BigInt(random.below(2 ** 27)) | 1n;
  const places = 1 + random.below(random.pick([4, 70]));
  const exact = `${odd * 5n ** BigInt(places)}`;
  const zeros = Math.max(places + 1 - exact.length, 0);
  const padded = "0".repeat(zeros) + exact;
  const text = `${padded.slice(0, -places)}.${padded.slice(-places)}`;
  return text.slice(0, zeros + 17 + random.below(5)).replace(/\.$/, "");
}

const BOUNDS = [
  1e-7,
  1e-6,
  1,
  1e3,
  1e4,
  1e7,
  1e8,
  1e9,
  9e14,
  2 ** 31,
  2 ** 32,
  1e15,
  2 ** 53,
  1e21,
  1e22,
  1e23,
];
const EDGES = [0, Number.MIN_VALUE, Number.MAX_VALUE]
  .concat(
    BOUNDS.flatMap((bound) => [-1, 0, 1].flatMap((step) => [neighbour(bound, step), bound + step])),
  )
  .flatMap((edge) => [edge, -edge]);

function checkReading(texts: string[]) {
  const [first, second = first] = texts;
  const inputs = {
    Lone: first,
    List: `[${texts}]`,
    Table: `[[${first},${second}]]`,
    Field: `{"n":${second}}`,
  };
  for (const [name, text] of Object.entries(inputs))
    mustAgree(name, show(speed[`unmarshal${name}`](text)), show(JSON.parse(text)), () => text);
}

function checkWriting(numbers: number[]) {
  const Table = numbers.map((number) => [number, -number]);
  const values = { Lone: numbers[0], List: numbers, Table, Field: { n: numbers.at(-1) } };
  for (const [name, value] of Object.entries(values))
    mustAgree(name, speed[`marshal${name}`](value), JSON.stringify(value), () => show(value));
}

describe(`numbers, seed ${SEED}`, () => {
  test("are read as JSON.parse reads them", () => {
    const random = new Random(SEED);
    Object.assign(readerCounts, { offered: 0, answered: 0 });
    for (const edge of EDGES) checkReading([show(edge)]);
    for (let done = 0; done < SCALARS; done += 5)
      checkReading(random.some(5, 5, () => numberText(random)));
    expect(readerCounts.answered).toBeGreaterThan(readerCounts.offered * 0.9);
  });

  test("are written as JSON.stringify writes them", () => {
    const random = new Random(SEED);
    const near = () => neighbour(Number(numberText(random)) || 1, random.pick([0, 0, 0, 1, -1]));
    for (const edge of EDGES) checkWriting([edge]);
    checkWriting(EDGES);
    // Long enough to fill the writer's buffer several times.
    checkWriting(random.some(20_000, 20_000, near));
    for (let done = 0; done < SCALARS; done += 10) checkWriting(random.some(1, 19, near));
  });

  test("of 15 to 19 digits are read and written as the engine does, in long arrays", () => {
    const random = new Random(SEED);
    for (let done = 0; done < SCALARS; done += 100) {
      const numbers = random.some(100, 100, () => longNumber(random));
      checkWriting(numbers);
      checkReading(numbers.map((number) => show(number)));
      checkReading(random.some(100, 100, () => nearTie(random)));
    }
  });

  test("keep every bit through a round trip", () => {
    const doubles = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
    const property = fc.property(doubles, (numbers) => {
      checkWriting(numbers);
      checkReading(numbers.map((number) => show(number)));
    });
    fc.assert(property, { seed: SEED, numRuns: SCALARS / 50 });
  });
});

describe(`dates, seed ${SEED}`, () => {
  test("are written as toISOString writes them, and read back", () => {
    const random = new Random(SEED);
    // The long run meets every day of the ten thousand years.
    const stride = Math.max(1, Math.floor((END_TIME - FIRST_TIME) / DAY / SCALARS)) * DAY;
    const times = [FIRST_TIME, END_TIME - 1, -1, 0];
    for (let day = FIRST_TIME; day < END_TIME; day += stride) times.push(day + random.below(DAY));
    for (const time of times) {
      const date = new Date(time);
      const text = JSON.stringify(date);
      const day = `${text.slice(0, 11)}"`;
      const actual = [
        speed.marshalTime(date),
        +speed.unmarshalTime(text),
        +speed.unmarshalDay(day),
      ];
      const expected = [text, time, Math.floor(time / DAY) * DAY];
      mustAgree("a date", `${actual}`, `${expected}`, () => text);
    }
  });

  test("are read as Date.parse reads them, unless the day does not exist", () => {
    const random = new Random(SEED);
    const two = (limit: number) => String(random.below(limit)).padStart(2, "0");
    let refused = 0;
    for (let done = 0; done < SCALARS / 5; done++) {
      const day = `${two(100)}${random.chance(0.3) ? "00" : two(100)}-${two(14)}-${two(33)}`;
      const fraction = random.chance(0.6) ? `.${digits(random, 1 + random.below(9))}` : "";
      const zone = random.pick(["Z", `+${two(24)}:${two(60)}`, `-${two(24)}:${two(60)}`]);
      const text = `${day}T${two(24)}:${two(60)}:${two(60)}${fraction}${zone}`;
      // The engine carries February 30 into March.
      const exists = new Date(day).toJSON()?.startsWith(day);
      const time = Date.parse(text);
      const isValid = exists && time >= FIRST_TIME && time < END_TIME;
      refused += Number(!isValid);
      for (const codecs of [speed, size]) {
        const { ok, value } = outcomeOf(() => codecs.unmarshalTime(`"${text}"`));
        mustAgree(
          "a time",
          ok ? `${+value}` : "refused",
          isValid ? `${time}` : "refused",
          () => text,
        );
      }
    }
    expect(refused).toBeGreaterThan(0);
  });

  test("keep their milliseconds when read from Unix seconds", () => {
    const times = fc.integer({ min: FIRST_TIME, max: END_TIME - 1 });
    const property = fc.property(times, (time) => +speed.unmarshalUnix(`${time / 1000}`) === time);
    fc.assert(property, { seed: SEED, numRuns: SCALARS / 10 });
  });
});
