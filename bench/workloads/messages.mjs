// Seeded values of bench/types/messages.ts, and their wire forms, written here without the codecs.
import { randomChoices } from "../support/measure.mjs";

const WORDS = "amber birch cedar delta ember fjord grove harbor island juniper".split(" ");
const ESCAPED = ['"quoted"', "line\nbreak", "C:\\temp", "tab\there", "Zürich", "naïve"];

export function createMessages({ count = 2000, escapes = false } = {}) {
  const { random, integer, oneOf, list } = randomChoices(0x2545f491);
  const sometimes = (fields) => (random() < 0.4 ? fields : {});
  const word = () => oneOf(WORDS);
  const prose = () => `${word()} ${oneOf(escapes ? ESCAPED : WORDS)}`;

  const bodies = {
    PageView: () => ({
      pageUrl: `https://shop.example/${word()}/${oneOf([word(), `?q=${word()}&page=2`])}`,
      ...sometimes({ referrer: `https://${word()}.example/` }),
      viewport: { width: integer(320, 2560), height: integer(480, 1440) },
    }),
    Purchase: () => ({
      currency: oneOf(["EUR", "USD", "JPY"]),
      lineItems: list(1, 2, () => ({
        sku: `SKU-${integer(1000, 9999)}`,
        quantity: integer(1, 5),
        unitPrice: integer(99, 19_999) / 100,
      })),
      ...sometimes({ coupon: prose() }),
    }),
    Login: () => ({
      user: { displayName: prose(), email: `${word()}${integer(1, 99)}@mail.example` },
      succeeded: random() < 0.9,
      roles: list(0, 2, () => oneOf(["admin", "editor", "viewer"])),
    }),
    Reading: () => ({
      sensorName: `${word()}-${integer(1, 40)}`,
      takenAt: 1_760_000_000_000 + integer(0, 1e9),
      samples: list(1, 4, () => integer(1, 4000) / 10),
      note: random() < 0.3 ? prose() : null,
    }),
  };
  return Array.from({ length: count }, () => {
    const kind = oneOf(Object.keys(bodies));
    return { kind, id: integer(1, 9_999_999), ...bodies[kind]() };
  });
}

/** Rebuilds every object of a value from its changed entries. */
function mapEntries(value, change) {
  if (Array.isArray(value)) return value.map((item) => mapEntries(item, change));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([key, child]) => [key, mapEntries(child, change)]);
  return Object.fromEntries(change(entries));
}

export const snakeCase = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const sortKeys = (value) =>
  mapEntries(value, (entries) => entries.sort(([a], [b]) => (a < b ? -1 : 1)));
const keyed = ({ kind, ...body }) => ({ $type: `events.${kind}`, [`events.${kind}`]: body });

export const layouts = {
  external: ({ kind, ...body }) => ({ [kind]: body }),
  adjacent: ({ kind, ...body }) => ({ t: kind, c: body }),
  keyed,
  renamed: (message) =>
    mapEntries(message, (entries) => entries.map(([key, value]) => [snakeCase(key), value])),
  gopolyjson: ({ kind, ...body }) => ({ ...body, kind }),
  mkunion: (message) => sortKeys(keyed(message)),
  reversed: (message) => mapEntries(message, (entries) => entries.reverse()),
  extended: ({ kind, id, ...body }) => ({ kind, id, traceId: `t-${id}`, ...body, meta: { v: 2 } }),
};

/** Gives a function that puts the keys of each object into a new order. */
export function createShuffler() {
  const { integer } = randomChoices(0x165667b1);
  const shuffle = (entries) =>
    [...entries].map(() => entries.splice(integer(0, entries.length - 1), 1)[0]);
  return (message) => mapEntries(message, shuffle);
}

/** As `json.dumps(sort_keys=True)` writes: a space after each comma and colon. */
export const stringifyAsPython = (wire) =>
  JSON.stringify(sortKeys(wire), null, 1).replace(/,\n */g, ", ").replace(/\n */g, "");

const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Go escapes HTML's characters, and writes a slice that was never appended to as `null`. */
export const stringifyAsGo = (wire) =>
  JSON.stringify(wire, (_, value) =>
    Array.isArray(value) && value.length === 0 ? null : value,
  ).replace(/[<>&]/g, unicodeEscape);

/** Python and PHP escape everything beyond ASCII. */
export const stringifyAsAscii = (wire) => JSON.stringify(wire).replace(/[^ -~]/g, unicodeEscape);
