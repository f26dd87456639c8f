import fc from "fast-check";

/** A kind of leaf value: the ones chosen to be awkward, and a source of random ones. */
export interface Leaf<T> {
  edges: T[];
  random: fc.Arbitrary<T>;
}

export const DAY_MS = 86_400_000;

export const int32: Leaf<number> = {
  edges: [0, -1, 2 ** 31 - 1, -(2 ** 31)],
  random: fc.integer(),
};

export const int64: Leaf<bigint> = {
  edges: [0n, 2n ** 63n - 1n, -(2n ** 63n), 2n ** 53n + 1n, -(2n ** 53n) - 1n, 2n ** 53n - 1n, -1n],
  random: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
};

export const uint64: Leaf<bigint> = {
  edges: [0n, 2n ** 64n - 1n, 2n ** 63n, 2n ** 53n + 1n, 2n ** 53n, 10n ** 19n, 1n],
  random: fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }),
};

export const float: Leaf<number> = {
  edges: [0, 0.1 + 0.2, 1e20, 1e21, 1e-7, -4, Number.MAX_VALUE, Number.MIN_VALUE, 2 ** 53, 1e23],
  // Adding zero turns -0, which is written as 0, into 0.
  random: fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
    fc.integer().map((value) => value / 1000),
  ),
};

export const text: Leaf<string> = {
  edges: [
    "",
    "Grüße, 世界 🦀",
    '<a href="/">&</a>',
    "\0\b\t\n\f\r\x1f\x7f",
    "\u2028\u2029\ufeff\ufffd\u{10ffff}",
    "__proto__",
    "18446744073709551615",
    '\\u0041\\","kind":"x"}',
    "null",
    "7",
    "long é ".repeat(300),
  ],
  random: fc.oneof(fc.string(), fc.string({ unit: "grapheme" }), fc.string({ unit: "binary" })),
};

export const bytes: Leaf<Uint8Array> = {
  // Each length of base64 padding, the two digits that its alphabets disagree on, and every byte.
  edges: [[], [0], [0xfb, 0xff], [0xfb, 0xef, 0xff], [...Array(256).keys()]].map((values) =>
    Uint8Array.from(values),
  ),
  random: fc.uint8Array({ maxLength: 40 }),
};

const milliseconds = fc.integer({ min: Date.parse("0002-01-01"), max: Date.parse("9998-12-31") });

/** Milliseconds since 1970, further nanoseconds, and the zone's offset in minutes. */
export const time: Leaf<[number, number, number]> = {
  edges: [
    [0, 0, 0],
    [Date.parse("2024-02-29T23:59:59.999Z"), 999_999, 345],
    [Date.parse("0001-01-01T00:00:00Z"), 0, 0],
    [Date.parse("9999-12-31T23:59:59.999Z"), 999_999, 0],
    [-1, 1, -720],
    [Date.parse("2038-01-19T03:14:08.100Z"), 0, 840],
    [Date.parse("0099-12-31T23:30:00Z"), 0, -30],
  ],
  random: fc.tuple(milliseconds, fc.nat(999_999), fc.integer({ min: -720, max: 840 })),
};

/** Days since 1970. */
export const day: Leaf<number> = {
  edges: ["1970-01-01", "2024-02-29", "0001-01-01", "9999-12-31", "1969-12-31", "1582-10-10"].map(
    (date) => Date.parse(date) / DAY_MS,
  ),
  random: milliseconds.map((value) => Math.floor(value / DAY_MS)),
};

/** -1 is an empty collection that Go holds as nil. */
export const length: Leaf<number> = {
  edges: [-1, 0, 1, 2],
  random: fc.integer({ min: -1, max: 3 }),
};

export const MOST_EDGES = Math.max(
  ...[int32, int64, uint64, float, text, bytes, time, day, length].map(({ edges }) => edges.length),
);
