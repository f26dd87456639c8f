// The inherited options, presets and case rules, written apart from the generator's own.
import type { Random } from "../support/random.js";

export type Options = Record<string, string | boolean | string[] | undefined>;

export const CASE_RULES =
  "none camelCase PascalCase snake_case SCREAMING_SNAKE_CASE kebab-case lowercase UPPERCASE".split(
    " ",
  );

const LEAF_OPTIONS = {
  date: ["iso", "day", "unix", "unixMs", "naive"],
  bigint: ["string", "number"],
  number: ["number", "string", "nonFinite"],
  bytes: ["base64", "base64url", "hex", "array"],
  enum: ["value", "name"],
};
const INHERITED = {
  ...LEAF_OPTIONS,
  rename: CASE_RULES,
  unknownKeys: ["drop", "reject", "keep"],
  unknownValues: ["reject", "keep", "keep"],
  nulls: ["strict", "loose"],
};

export const DEFAULTS: Options = Object.fromEntries(
  Object.entries(INHERITED).map(([name, values]) => [name, values[0]]),
);

export const PRESETS = {
  gopolyjson: { style: "inline", tag: "kind" },
  jsonpoly: { style: "inline" },
  mkunion: { style: "keyed", tag: "$type" },
  serde: { style: "external" },
};

export const quotesMapKeys = ({ preset }: Options) => (preset as string) in PRESETS;

/** A tag or a literal that no type of the model lists. */
export const UNLISTED = "~new";

export const keepsUnlisted = ({ options, random }: { options: Options; random: Random }) =>
  options.unknownValues === "keep" && random.chance(0.3);

export function inherit(outer: Options, own: Options): Options {
  const bundle = own.preset && { nulls: "loose", bigint: "number" };
  return { ...outer, ...bundle, ...(own.preset === "serde" && { bytes: "array" }), ...own };
}

/** Usually none, sometimes several. */
export function randomOptions(random: Random, likelihood = 0.3): Options {
  const options: Options = {};
  if (!random.chance(likelihood)) return options;
  for (const name of random.some(1, 3, () => random.pick(Object.keys(INHERITED))))
    options[name] = random.pick(INHERITED[name]);
  if (random.chance(0.15)) options.ignoreCase = true;
  if (random.chance(0.25)) options.preset = random.pick(Object.keys(PRESETS));
  if (options.preset === "mkunion") options.package = random.pick(["pkg", "a/b", 'q"`']);
  return options;
}

/** Fixes the wire form of every leaf, whatever is inherited. */
export function pinnedOptions(random: Random): Options {
  return Object.fromEntries(
    Object.entries(LEAF_OPTIONS).map(([name, values]) => [name, random.pick(values)]),
  );
}

function wordsOf(name: string, atEveryCapital: boolean) {
  const isUpper = (char = "") => char !== char.toLowerCase();
  const isLower = (char = "") => char !== char.toUpperCase();
  const words = [""];
  [...name].forEach((char, index, chars) => {
    if (char === "_" || char === "-") return words.push("");
    const [before, after] = [chars[index - 1] ?? "", chars[index + 1]];
    const follows = isLower(before) || /\d/.test(before) || (isUpper(before) && isLower(after));
    if (isUpper(char) && (follows || atEveryCapital)) words.push("");
    words[words.length - 1] += char;
  });
  return words.filter((word) => word !== "");
}

export function inCase(name: string, rule: unknown = "none", atEveryCapital = false): string {
  if (rule === "none") return name;
  if (/^[_$]/.test(name)) return name[0] + inCase(name.slice(1), rule, atEveryCapital);
  const words = wordsOf(name, atEveryCapital);
  const pascal = words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  return {
    camelCase: pascal.slice(0, 1).toLowerCase() + pascal.slice(1),
    PascalCase: pascal,
    snake_case: words.join("_").toLowerCase(),
    SCREAMING_SNAKE_CASE: words.join("_").toUpperCase(),
    "kebab-case": words.join("-").toLowerCase(),
    lowercase: words.join("").toLowerCase(),
    UPPERCASE: words.join("").toUpperCase(),
  }[rule as string];
}
