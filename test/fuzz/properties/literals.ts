// Small types whose keys often meet, with guesses at their values. Only the compiler knows which guesses fit.
import type { Random } from "../support/random.js";

export interface Guessed {
  text: string;
  /** An expression that may have this type. */
  guess(): string;
  /** For an object: the fields of such an expression. */
  fields?(): Record<string, string[]>;
}

/** `Money` is converted, and `Point` has a method, so a plain object is neither. */
export const PRELUDE = `export class Money { constructor(readonly cents: number) {} double() { return this.cents * 2; } }
export const money = { encode: (value: Money) => value.cents + " cents", decode: (text: string) => new Money(parseInt(text) || 0) };
/** @json with=money */
export type Price = Money;
export class Point { constructor(public x: number, public y: number) {} sum() { return this.x + this.y; } }
`;

const KEYS = ["a", "b", "c", "d"];
/** No `string` or `number` has a literal's value, since a tag's value belongs to the member that names it. */
const LEAVES = {
  string: [`""`, `"text"`],
  number: ["2", "0.5"],
  boolean: ["true", "false"],
  null: ["null"],
  '"x"': [`"x"`],
  '("x" | "y")': [`"x"`, `"y"`],
  "1": ["1"],
  Date: ["new Date(86400000)"],
  Price: ["new Money(250)"],
  Point: ["new Point(1, 2)"],
};

export function guessedType(random: Random, depth: number): Guessed {
  const inner = () => guessedType(random, depth - 1);
  return random.weighted(
    [depth > 1 ? 0 : 8, () => leaf(random)],
    [depth > 0 ? 8 : 0, () => objectLike(random, depth)],
    [depth > 0 ? 1 : 0, () => collection(random, [inner()])],
    [
      depth > 0 ? 1 : 0,
      () =>
        collection(
          random,
          random.some(2, 2, () => object(random, depth, true)),
        ),
    ],
    [depth > 0 ? 2 : 0, () => union(random, random.some(2, 3, inner))],
  );
}

function leaf(random: Random, names = Object.keys(LEAVES)): Guessed {
  const text = random.pick(names);
  return { text, guess: () => random.pick(LEAVES[text]) };
}

/** In an intersection each key has one kind, since `Date & boolean` has no values, yet looks like a brand. */
function typeForKey(random: Random, key: string, depth: number): Guessed {
  if (key === "a") return leaf(random, ["string", '"x"', '("x" | "y")', "number"]);
  if (key === "b") return depth > 0 ? objectLike(random, depth, true) : leaf(random, ["Point"]);
  if (key === "c") return leaf(random, [depth > 0 ? "Date" : "Price"]);
  return depth > 0
    ? collection(random, [object(random, depth, true)], [ARRAY])
    : leaf(random, ["boolean"]);
}

function objectLike(random: Random, depth: number, isPart = false): Guessed {
  const part = (inIntersection = isPart) =>
    (random.chance(0.2) ? objectLike : object)(random, depth, inIntersection);
  return random.weighted(
    [2, () => object(random, depth, isPart)],
    [2, () => intersection(random, [part(true), part(true)])],
    [
      3,
      () =>
        union(
          random,
          random.some(2, 3, () => part()),
        ),
    ],
    [1, () => mapped(random, part())],
  );
}

function withFields(random: Random, text: string, fields: Guessed["fields"]): Guessed {
  const guess = () =>
    `{ ${Object.entries(fields())
      .map(([key, values]) => `${key}: ${merged(random, values)}`)
      .join(", ")} }`;
  return { text, fields, guess };
}

/** One expression for a key that several parts declare: objects are put together. */
function merged(random: Random, values: string[]): string {
  if (values.length > 1 && values.every((value) => value.startsWith("{")))
    return `{ ${values
      .map((value) => value.slice(1, -1).trim())
      .filter(Boolean)
      .join(", ")} }`;
  return random.pick(values);
}

function object(random: Random, depth: number, isPart = false): Guessed {
  const fields = random
    .shuffled(KEYS)
    .slice(0, 1 + random.below(3))
    .map((key) => ({
      key,
      optional: random.chance(0.3),
      type: isPart ? typeForKey(random, key, depth - 1) : guessedType(random, depth - 1),
    }));
  const lines = fields.map(
    ({ key, optional, type }) => `${key}${optional ? "?" : ""}: ${type.text}`,
  );
  return withFields(random, `{ ${lines.join("; ")} }`, () =>
    Object.fromEntries(
      fields
        .filter(({ optional }) => !optional || random.chance(0.6))
        .map(({ key, type }) => [key, [type.guess()]]),
    ),
  );
}

function intersection(random: Random, parts: Guessed[]): Guessed {
  return withFields(random, `(${parts.map(({ text }) => text).join(" & ")})`, () => {
    const all: Record<string, string[]> = {};
    for (const [key, values] of parts.flatMap((part) => Object.entries(part.fields())))
      all[key] = [...(all[key] ?? []), ...values];
    return all;
  });
}

function union(random: Random, members: Guessed[]): Guessed {
  return {
    text: `(${members.map(({ text }) => text).join(" | ")})`,
    guess: () => random.pick(members).guess(),
    fields: () => random.pick(members).fields(),
  };
}

function mapped(random: Random, operand: Guessed): Guessed {
  return {
    ...operand,
    text: `${random.pick(["Readonly", "Partial", "Required"])}<${operand.text}>`,
  };
}

type Collection = [text: (item: string) => string, guess: (item: () => string) => string];

const ARRAY: Collection = [(item) => `${item}[]`, (item) => `[${item()}, ${item()}]`];
const COLLECTIONS: Collection[] = [
  ARRAY,
  [(item) => `[${item}]`, (item) => `[${item()}]`],
  [(item) => `Record<string, ${item}>`, (item) => `{ k: ${item()} }`],
];

/** An intersection of collections, if there are several types of item. */
function collection(random: Random, items: Guessed[], kinds = COLLECTIONS): Guessed {
  const item = items.length > 1 ? intersection(random, items) : items[0];
  const [textOf, guess] = random.pick(kinds);
  return {
    text: `(${items.map(({ text }) => textOf(text)).join(" & ")})`,
    guess: () => guess(item.guess),
  };
}

/** A value as an expression. */
export function literalOf(value): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  if (Array.isArray(value)) return `[${value.map(literalOf).join(", ")}]`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Object.getPrototypeOf(value) !== Object.prototype)
    return `new ${value.constructor.name}(${Object.values(value).map(literalOf).join(", ")})`;
  const fields = Object.entries(value).map(
    ([key, item]) => `[${JSON.stringify(key)}]: ${literalOf(item)}`,
  );
  return `{ ${fields.sort().join(", ")} }`;
}
