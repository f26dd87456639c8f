/** Values to try for a leaf: ordinary ones first, then those at the edges of its form and of any limit. */
import type { Hole } from "../../model/model.js";
import type { Constraint, FORMATS } from "../../wire/constraints.js";
import { stringsKeeping } from "../../wire/samples/strings.js";
import { SCALARS } from "../../wire/scalars.js";
import type { ScalarName } from "../../wire/scalars.js";
import { integer } from "../../wire/reading/json.js";
import type { Json } from "../../wire/reading/json.js";
import { UNKNOWN_NAME } from "../../wire/reading/unheard-of.js";
import type { Flags } from "../../wire/shapes.js";

/** No longer string or array is made. */
export const LONGEST_PROBE = 200_000;

const NUMBERS = [
  1,
  0,
  -1,
  1.5,
  -0.25,
  0.1,
  1e-7,
  256,
  2 ** 31,
  Number.MAX_SAFE_INTEGER,
  -Number.MAX_SAFE_INTEGER,
  1 + 2 ** -20,
];
const INTEGERS = [1n, 0n, -1n, 2n ** 53n + 1n, -(2n ** 63n) - 1n, 10n ** 40n + 1n];
const SECONDS = [1714555800, 0, -1, 253402300799];
const MILLISECONDS = [1714555800123, 1000, 0, -1];
const OTHER_STRINGS = ["a", "", "A b", "é/😀", "1.0", "-", UNKNOWN_NAME];
const ANY_JSON: Json[] = [
  1,
  "a",
  true,
  null,
  1.5,
  2n ** 53n + 1n,
  {},
  { [UNKNOWN_NAME]: 1 },
  [],
  [1],
  [1, 1],
];

/** As each is written. `string` has all strings that the others have. */
const WRITTEN: Record<ScalarName, readonly Json[]> = {
  string: OTHER_STRINGS,
  boolean: [true, false],
  number: NUMBERS,
  quotedNumber: NUMBERS.map(String),
  nonFinite: [...NUMBERS, "NaN", "Infinity", "-Infinity"],
  bigint: INTEGERS.map(String),
  bareBigint: INTEGERS.map(integer),
  date: ["2024-05-01T09:30:00.123Z"],
  naive: ["2024-05-01T09:30:00.123"],
  day: ["2024-05-01"],
  unix: SECONDS,
  unixMs: MILLISECONDS,
  quotedUnix: SECONDS.map(String),
  quotedUnixMs: MILLISECONDS.map(String),
  base64: ["+/8=", "abcd", "AQ==", ""],
  base64url: ["-_8", "abcd", "AQ", ""],
  hex: ["abcd", "fb", ""],
  byteArray: [[1], [], [255, 0, 0]],
  url: ["https://example.com/", "mailto:a@example.com", "https://example.com/a|b?c=[d]"],
  regExp: ["/a+/i"],
  unknown: ANY_JSON,
  exactUnknown: ANY_JSON,
  raw: ANY_JSON,
  never: [],
};

const FORMATTED: Record<keyof typeof FORMATS, string[]> = {
  email: ["a@example.com", "a@b", '"a b"@[10.0.0.1]'],
  uuid: ["123e4567-e89b-12d3-a456-426614174000", "123E4567-E89B-12D3-A456-426614174000"],
  uri: ["https://example.com/", "urn:a", "HTTP://Example.com", "https:"],
  date: ["2024-05-01"],
  "date-time": ["2024-05-01T09:30:00Z", "2024-05-01T09:30:00.123456+02:00"],
  ipv4: ["192.0.2.1", "255.255.255.255"],
  ipv6: ["2001:db8::1", "::"],
};

export function scalarProbes(name: ScalarName, constraints: readonly Constraint[]): Json[] {
  const { value = ["string", "number"], wire = ["string", "number"] } = SCALARS[name];
  const isNumeric = value.includes("number") || value.includes("bigint") || wire.includes("number");
  const numbers = isNumeric ? numbersNear(constraints) : [];
  const lengths = lengthsNear(constraints, wire.includes("array") ? "Items" : "Length");
  return [
    ...WRITTEN[name],
    ...(name === "string" ? stringProbes(constraints) : []),
    ...(wire.includes("number") ? numbers : []),
    ...(wire.includes("string") ? numbers.map(String) : []),
    // Digits are valid in most forms of text, and groups of four in Base64.
    ...(wire.includes("string")
      ? lengths.flatMap((length) => ["1".repeat(length), "1".repeat(length + 4 - (length % 4))])
      : []),
    ...(name === "url" ? lengths.map((length) => `https://example.com/${"a".repeat(length)}`) : []),
    ...(name === "regExp" ? lengths.map((length) => `/a${"a".repeat(length)}/`) : []),
    ...(name === "byteArray" ? lengths.map((length) => Array<Json>(length).fill(1)) : []),
  ];
}

/** Each flag, none, each with the first, and all; also as the strings of a map's keys. */
export function flagProbes({ members }: Flags): Json[] {
  const bits = members.map(({ value }) => BigInt(value));
  const pairs = bits.map((each) => each | (bits.find(Boolean) ?? 0n));
  const all = new Set([...bits, 0n, ...pairs, bits.reduce((a, b) => a | b)]);
  return [...[...all].map(integer), ...[...all].map(String)];
}

function stringProbes(constraints: readonly Constraint[]): string[] {
  const lengths = lengthsNear(constraints, "Length");
  const padded = (start: string, end = ""): string[] =>
    lengths.map(
      (length) => start + "a".repeat(Math.max(1, length - start.length - end.length)) + end,
    );
  const special = constraints.flatMap((constraint) => {
    if (constraint.name === "pattern") return stringsMatching(constraint, lengths);
    if (constraint.name !== "format") return [];
    const { format } = constraint;
    return [
      ...FORMATTED[format],
      ...(format === "email" ? padded("", "@b") : format === "uri" ? padded("a:") : []),
    ];
  });
  const others = Object.values(WRITTEN)
    .flat()
    .filter((each) => typeof each === "string");
  return [...special, ...lengths.map((length) => "a".repeat(length)), ...others];
}

/** A few, the shortest first, and one of each length. */
function stringsMatching(pattern: Constraint, lengths: readonly number[]): string[] {
  const ofLength = (length: number): Constraint[] => [
    { name: "minLength", limit: String(length) },
    { name: "maxLength", limit: String(length) },
  ];
  return [
    ...stringsKeeping([pattern], 6).sort((a, b) => a.length - b.length),
    ...lengths.flatMap((length) =>
      length > 2000 ? [] : stringsKeeping([pattern, ...ofLength(length)], 1),
    ),
  ];
}

const FILLINGS: Record<Hole, string[]> = {
  string: ["a", "", "A-b_1.c"],
  number: ["1", "-1.5", "1e3"],
  bigint: ["1", "-1", "0x1f"],
  Uppercase: ["A", "", "A-B_1.C"],
  Lowercase: ["a", "", "a-b_1.c"],
  Capitalize: ["Ab", "", "A-b_1.C"],
  Uncapitalize: ["aB", "", "a-B_1.c"],
};

/** Each hole is varied in turn, and made long enough to pass each limit. */
export function templateProbes(
  { texts, holes }: { texts: readonly string[]; holes: readonly Hole[] },
  constraints: readonly Constraint[],
): string[] {
  const filled = (at: number, filling: string): string =>
    texts.reduce(
      (text, next, index) =>
        text + (index - 1 === at ? filling : FILLINGS[holes[index - 1] ?? "string"][0]) + next,
    );
  return holes.flatMap((hole, at) => {
    const long = lengthsNear(constraints, "Length").map((length) =>
      "1".repeat(Math.max(0, length - filled(at, "").length)),
    );
    return [...FILLINGS[hole], ...long].map((filling) => filled(at, filling));
  });
}

export function lengthsNear(
  constraints: readonly Constraint[],
  measure: "Length" | "Items",
): number[] {
  const lengths = constraints
    .flatMap((each) => ("limit" in each && each.name.endsWith(measure) ? Number(each.limit) : []))
    .flatMap((limit) => [limit - 1, limit, limit + 1]);
  return [...new Set(lengths)]
    .filter((length) => length >= 0 && length <= LONGEST_PROBE)
    .sort((a, b) => a - b);
}

/** Each bound and its neighbours, also among the multiples of each step. */
function numbersNear(constraints: readonly Constraint[]): (number | bigint)[] {
  const limitsOf = (pattern: RegExp): string[] =>
    constraints.flatMap((each) => ("limit" in each && pattern.test(each.name) ? each.limit : []));
  const bounds = ["0", ...limitsOf(/m(?:in|ax)imum/i)];
  const steps = ["1", ...limitsOf(/multipleOf/)];
  const isInteger = (text: string): boolean => /^-?\d+$/.test(text);
  const multiples = bounds.flatMap((bound) =>
    steps.flatMap((step) =>
      [0, 1, -1, 2, -2].map((offset) =>
        isInteger(bound) && isInteger(step)
          ? integer((BigInt(bound) / BigInt(step) + BigInt(offset)) * BigInt(step))
          : Number(
              ((Math.trunc(Number(bound) / Number(step)) + offset) * Number(step)).toPrecision(15),
            ),
      ),
    ),
  );
  const beside = bounds.map(Number).flatMap((bound) => {
    const least = Math.max(Math.abs(bound) * Number.EPSILON, Number.MIN_VALUE);
    return [0, 0.5, 0.001, least].flatMap((distance) => [bound + distance, bound - distance]);
  });
  return [...multiples, ...beside];
}
