// Types with no parts: primitives, built-in classes, literals, enums and constrained scalars.
import fc from "fast-check";
import { CASE_RULES, inCase, keepsUnlisted, UNLISTED } from "./options.js";
import { alias, within } from "./source.js";
import type { Scene, Source, Type } from "./source.js";
import { HOSTILE, literal, propertyName, Words } from "./words.js";

const DAY = 86_400_000;
export const TIMES = fc.integer({ min: -62_167_219_200_000, max: 253_402_300_799_999 });
export const STRINGS = fc.oneof(
  fc.string(),
  fc.stringMatching(/^[a-z ]{0,30}$/),
  fc.string({ unit: "binary" }),
  fc.constantFrom(...HOSTILE, "__proto__", "constructor", "", ""),
);
const NUMBERS = fc
  .oneof(
    fc.integer({ min: -3, max: 100 }),
    fc.integer().map((integer) => integer / 1000),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  )
  .map((number) => number + 0);
const BIGINTS = fc.oneof(fc.bigInt(-2n, 9n), fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.bigInt());
const BYTES = fc.uint8Array({ maxLength: 7 });
// Large numbers are left out: under bigint=number they would read back as bigints.
const ANY_JSON = fc.jsonValue({ maxDepth: 2 }).map((json) => {
  const small = (_, item) => (typeof item === "number" ? item % 1e9 : item);
  return JSON.parse(JSON.stringify(json, small));
});

const same = (value) => ({ value, wire: value });
export const numberOf = (value: number, { options }: Scene) => ({
  value,
  wire: options.number === "string" ? String(value) : value,
});
export const bigintOf = (value: bigint, { options }: Scene) => ({
  value,
  wire: options.bigint === "number" ? value : String(value),
});

/** An instant as Python, Java or Postgres may write it, in a zone that leaves it on the same day. */
function respelt(date: Date, random: Scene["random"]) {
  const [hours, sign] = date.getUTCHours() < 12 ? [5, "+"] : [-5, "-"];
  const local = new Date(+date + hours * 3_600_000).toISOString().slice(0, -1);
  const short = local.replace(/(:00)?\.000$/, "").replace("T", random.pick(["T", " "]));
  return short + sign + random.pick(["05", "0500", "05:00"]);
}

function sampleDate({ random, options, foreign }: Scene) {
  const unit = { day: DAY, unix: 1000 }[options.date as string] ?? 1;
  const value = new Date(Math.floor(random.from(TIMES) / unit) * unit);
  const text = value.toISOString();
  const other = foreign && random.chance(0.5) ? respelt(value, random) : undefined;
  const forms = { iso: other ?? text, naive: other ?? text.slice(0, -1), day: text.slice(0, 10) };
  return { value, wire: forms[options.date as string] ?? value.getTime() / unit };
}

function sampleBytes({ random, options: { bytes }, foreign }: Scene) {
  const value = random.from(BYTES);
  const form = foreign && /^base64/.test(`${bytes}`) ? random.pick(["base64", "base64url"]) : bytes;
  return {
    value,
    wire: form === "array" ? [...value] : Buffer.from(value).toString(form as "hex"),
  };
}

export const STRING: Type = {
  text: "string",
  hasEmpty: true,
  sample: ({ random }) => same(random.from(STRINGS)),
};
export const NUMBER: Type = {
  text: "number",
  hasEmpty: true,
  sample(scene) {
    if (scene.options.number !== "nonFinite" || scene.random.chance(0.7))
      return numberOf(scene.random.from(NUMBERS), scene);
    const value = scene.random.pick([NaN, Infinity, -Infinity]);
    return { value, wire: String(value) };
  },
};
export const BOOLEAN: Type = {
  text: "boolean",
  hasEmpty: true,
  sample: ({ random }) => same(random.chance(0.5)),
};
export const BIGINT: Type = {
  text: "bigint",
  hasEmpty: true,
  sample: (scene) => bigintOf(scene.random.from(BIGINTS), scene),
};
export const DATE: Type = { text: "Date", sample: sampleDate };
export const BINARY: Type = { text: "Uint8Array", hasEmpty: true, sample: sampleBytes };
export const UNKNOWN: Type = {
  text: "unknown",
  takesNull: true,
  sample: ({ random }) => same(random.from(ANY_JSON)),
};

function oneOf<T>(text: string, values: T[], wireOf: (value: T) => unknown = String): Type {
  const sample = ({ random }: Scene) => {
    const value = random.pick(values);
    return { value, wire: wireOf(value) };
  };
  return { text, sample };
}

const RARE = [
  oneOf("URL", [new URL("https://example.com/a?b=%22#c"), new URL("mailto:a@example.com")]),
  oneOf("RegExp", [/a\/"b/gi, /(?:)/, /\p{L}+/u]),
  oneOf("`id-${number}`", ["id-1", "id--2.5"]),
  oneOf('`\\`${string}"*/\\${(${bigint}`', ['`"*/${(7', '`a\nb"*/${(-12']),
  { ...STRING, text: '(string & { readonly brand: "Id" })' },
];

/** A leaf that needs no declaration. */
export function builtIn({ random }: Source): Type {
  const common = [STRING, STRING, STRING, NUMBER, NUMBER, NUMBER, BOOLEAN, BIGINT, DATE, BINARY];
  return random.pick(random.chance(0.12) ? RARE : common);
}

export function literals({ random }: Source, kinds = ["string", "string", "mixed"]): Type {
  const words = new Words(random, ["0", "7", "10", "-1"]);
  const isMixed = random.pick(kinds) === "mixed";
  const others = random.shuffled([0, 1, -1, 12, 1.5, 1e21, true, false, 5n]);
  const values = random.some(1, 4, (at) => (isMixed && at !== 1 ? others[at] : words.next()));
  const sample = (scene: Scene) => {
    // The second literal is a string, and a lone one keeps nothing.
    if (values.length > 1 && keepsUnlisted(scene)) return same(UNLISTED);
    const value = scene.random.pick(values);
    if (typeof value === "bigint") return bigintOf(value, scene);
    return typeof value === "number" ? numberOf(value, scene) : same(value);
  };
  return { text: `(${values.map(literal).join(" | ")})`, sample };
}

export function enumType(source: Source): Type {
  const { random } = source;
  const [text, codec, isNumeric] = [source.name("Enum"), random.chance(0.2), random.chance(0.5)];
  const [names, values] = [new Words(random), new Words(random)];
  const isByName = random.chance(0.3);
  const own = isByName ? { enum: "name", renameVariants: random.pick(CASE_RULES) } : {};
  const members = random.some(1, 4, (index) => ({
    key: names.next((word) => Number.isNaN(Number(word)) && !/^(NaN|__proto__)$/.test(word)),
    value: isNumeric ? index * 5 - 5 : values.next(),
    name: isByName && random.chance(0.3) ? names.option() : undefined,
    alias: isByName && random.chance(0.3) ? [names.item()] : undefined,
  }));
  const hasFallback = random.chance(0.2);
  const lines = members.map(({ key, value, name, alias }, index) => {
    const fallback = index === 0 && hasFallback;
    return `${source.comment({ name, alias, fallback })}${propertyName(key)} = ${literal(value)},\n`;
  });
  source.add(text, `${source.comment(own, { codec })}export enum ${text} {\n${lines.join("")}}`);
  const sample = (outer: Scene) => {
    const { options, random, foreign } = within(outer, own, codec);
    if (!hasFallback && keepsUnlisted({ options, random })) return same(isNumeric ? 77 : UNLISTED);
    const { key, value, name, alias } = random.pick(members);
    if (options.enum !== "name") return same(value);
    const wire = name ?? inCase(key, own.renameVariants, options.preset === "serde");
    if (foreign && isNumeric && random.chance(0.3)) return same(value);
    return { value, wire: foreign && alias ? alias[0] : wire };
  };
  return source.offer({ text, sample }, codec);
}

const CONSTRAINED: [Type, tags: string[], values: unknown[]][] = [
  [NUMBER, ["@minimum -1.5", "@exclusiveMaximum 20"], [-1.5, 0, 19.99]],
  [NUMBER, ["@integer", "@exclusiveMinimum 0", "@maximum 99"], [1, 9, 99]],
  [NUMBER, ["@multipleOf 0.1"], [0.3, -7, 1.1]],
  [BIGINT, ["@minimum 2", "@multipleOf 2"], [2n, 10n ** 20n]],
  [STRING, ["@minLength 2", "@maxLength 3"], ["ab", "😀😀😀", 'a"\n']],
  [STRING, ['@pattern ^[a-c/`"]+\\$\\{?$'], ["a/$", '`"${']],
  [STRING, ["@format uuid"], ["123e4567-e89b-12d3-a456-426614174000"]],
  [STRING, ["@format ipv4"], ["10.0.0.255"]],
  [{ ...STRING, text: "string[]" }, ["@uniqueItems", "@maxItems 2"], [[], ["a", "b"], ["a", "aa"]]],
  [{ ...STRING, text: "boolean[][]" }, ["@uniqueItems", "@minItems 1"], [[[]], [[true], [false]]]],
];

export function constrained(source: Source): Type {
  const [base, tags, values] = source.random.pick(CONSTRAINED);
  const convert = base === NUMBER ? numberOf : base === BIGINT ? bigintOf : same;
  const sample = (scene: Scene) => convert(scene.random.pick(values) as never, scene);
  return alias(source, { text: base.text, sample }, {}, { tags });
}
