/** Checks one `key=value` against the option table. */
import { nearest } from "../../diagnostics/suggest.js";
import { DERIVATIONS, OPTION_SPECS } from "../../model/options.js";
import type { OptionName, OptionSpec, Site } from "../../model/options.js";

export interface Problem {
  problem: string;
  fix: string;
}

export function parseOption(
  word: string,
  site: Site,
): { name: OptionName; value: unknown } | Problem {
  const [, key = word, text] = /^([^=]*)=([^]*)$/.exec(word) ?? [];
  if (!Object.hasOwn(OPTION_SPECS, key)) return unknownOption(key, site);
  const name = key as keyof typeof OPTION_SPECS;
  const spec = OPTION_SPECS[name];
  if (!spec.sites.includes(site)) {
    const sites = spec.sites.map((each) =>
      each === "type" && name !== "sealed" ? "type or union member" : each,
    );
    return {
      problem: `"${name}" cannot stand on ${article(site)}`,
      fix: `Put it on ${sites.map(article).join(" or ")}.`,
    };
  }
  const kind = spec.value === "flag or json" && site !== "field" ? "flag" : spec.value;
  const result = parseValue(name, kind, text);
  return "value" in result ? { name, value: result.value } : result;
}

/** An option in the "defaults" of a package.json, where only `names` can stand. */
export function parseDefault(
  word: string,
  names: readonly string[],
): ReturnType<typeof parseOption> {
  const [key = ""] = word.split("=");
  if (names.includes(key)) return parseOption(word, "type");
  const list = `Defaults can hold ${names.join(", ")}, with a space between two.`;
  if (Object.hasOwn(OPTION_SPECS, key))
    return { problem: `"${key}" cannot be a default`, fix: `Put it in a tag. ${list}` };
  const guess = nearest(key, names);
  return {
    problem: `unknown option ${JSON.stringify(key)}`,
    fix: guess ? `Did you mean "${guess}"?` : list,
  };
}

function article(site: string): string {
  return `${/^[aeiou]/.test(site) ? "an" : "a"} ${site}`;
}

function unknownOption(key: string, site: Site): Problem {
  const guess = nearest(key, Object.keys(OPTION_SPECS));
  const valid = Object.entries(OPTION_SPECS).flatMap(([name, spec]) =>
    spec.sites.includes(site) ? [name] : [],
  );
  const fix =
    key === "discriminator"
      ? 'It is a tag of its own: "@discriminator kind".'
      : guess
        ? `Did you mean "${guess}"?`
        : `Options here are ${valid.join(", ")}. A description goes before the tags.`;
  return { problem: `unknown option ${JSON.stringify(key)}`, fix };
}

function parseValue(
  name: string,
  kind: OptionSpec["value"],
  text: string | undefined,
): { value: unknown } | Problem {
  if (kind === "flag")
    return text === undefined
      ? { value: true }
      : { problem: `"${name}" takes no value here`, fix: `Write "${name}" alone.` };
  if (typeof kind !== "string") return parseChoice(name, kind, text);
  if (kind === "derivations") return parseDerivations(name, text);
  if (!text)
    return {
      problem: `"${name}" needs a value`,
      fix: `Write ${name}=<value>, with no space around "=".`,
    };
  if (kind !== "flag or json" && /^(['`‘“]).*(?:\1|[’”])$/.test(text))
    return {
      problem: `the quotes in ${name}=${text} would be part of the value`,
      fix: `Write ${name}=${text.replace(/['`‘’“”]/g, '"')}. If they are meant, write ${name}=${JSON.stringify(text)}.`,
    };
  try {
    if (kind === "flag or json") return (JSON.parse(text), { value: text });
    return {
      value: kind === "text" ? unquote(text) : parseList(text, kind === "path" ? "." : ","),
    };
  } catch {
    const example =
      kind === "flag or json"
        ? `${name}="text", ${name}=3 or ${name}=[]`
        : kind === "text"
          ? `${name}="a b"`
          : `${name}=a${kind === "path" ? "." : ","}b or ${name}=["a b","c"]`;
    return {
      problem: `the value of "${name}" is not valid${kind === "flag or json" ? " JSON" : ""}`,
      fix: `Write it like ${example}.`,
    };
  }
}

function parseChoice(
  name: string,
  choices: readonly (string | boolean)[],
  text: string | undefined,
): { value: unknown } | Problem {
  const spelt = (text ?? "true").replace(/^"(.*)"$/, "$1");
  const value = choices.find((choice) => String(choice) === spelt);
  if (value !== undefined) return { value };
  const guess = text && nearest(spelt, choices.map(String));
  return {
    problem: text
      ? `${JSON.stringify(spelt)} is not a value of "${name}"`
      : `"${name}" needs a value`,
    fix: `${guess ? `Did you mean "${guess}"? ` : ""}The values are ${choices.join(", ")}.`,
  };
}

/** `none` takes back the list of a package's defaults. */
function parseDerivations(name: string, text = ""): { value: unknown } | Problem {
  const words = text.replace(/^"(.*)"$/, "$1").split(",");
  if (words.join() === "none") return { value: [] };
  if (words.length > 1 && words.includes(""))
    return {
      problem: `the list of "${name}" has a gap`,
      fix: `Write it with no space after a comma: ${name}=wire,schema.`,
    };
  const fault = words
    .map((word) => parseChoice(name, DERIVATIONS, word))
    .find((result) => "problem" in result);
  return fault ?? { value: DERIVATIONS.filter((each) => words.includes(each)) };
}

function unquote(text: string): string {
  return text.startsWith('"') ? (JSON.parse(text) as string) : text;
}

function parseList(text: string, separator: "." | ","): string[] {
  const items: unknown = text.startsWith("[")
    ? JSON.parse(text)
    : /^"(?:[^"\\]|\\.)*"$/.test(text)
      ? unquote(text).split(separator)
      : splitOutsideQuotes(text, separator);
  if (
    !Array.isArray(items) ||
    items.length === 0 ||
    !items.every((item) => typeof item === "string")
  )
    throw new SyntaxError();
  return items;
}

function splitOutsideQuotes(text: string, separator: string): string[] {
  const items = text.match(new RegExp(`"(?:[^"\\\\]|\\\\.)*"|[^${separator}]+`, "g")) ?? [];
  if (items.join(separator) !== text) throw new SyntaxError();
  return items.map(unquote);
}
